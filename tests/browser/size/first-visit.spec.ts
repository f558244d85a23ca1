import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST, expect, test } from "../support/fixtures.ts";

const MOST_BYTES = { webgpu: 275_000, webgl2: 900_000 };

test("a first visit downloads little until it is drawn @gpu", async ({ app, page, site, backend }) => {
  await page.addInitScript(() => {
    // On the way down, so that it hears of the first picture before the page does.
    document.addEventListener(
      "load",
      ({ target }) => target.localName === "bary-view" && (globalThis.drawnAt ??= performance.now()),
      true,
    );
  });
  await app.open();
  await page.waitForLoadState("networkidle");
  const addresses = await page.evaluate(() =>
    performance
      .getEntriesByType("resource")
      .filter(({ startTime }) => startTime < globalThis.drawnAt)
      .map(({ name }) => name),
  );
  const files = ["index.html", ...new Set(addresses.map((address) => address.slice(site.length)))];
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(DIST, file))).length, 0);
  console.log(`First visit on ${backend}: ${bytes} bytes gzipped, in ${files.length} files`);

  expect(files.filter((file) => file.endsWith(".wasm")).toSorted()).toEqual([
    expect.stringContaining("sampler"),
    expect.stringContaining(backend),
  ]);
  expect(bytes).toBeLessThanOrEqual(MOST_BYTES[backend]);
});
