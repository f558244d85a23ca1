/** Workers that crash or run out of memory, and loads in quick succession. */

import { chromium } from "@playwright/test";
import { chromiumOptions } from "../../../scripts/chromium.ts";
import { App, expect } from "../support/fixtures.ts";
import { CUBE, sheet, shown, test } from "../support/hosts.ts";
import { instruments } from "../support/instruments.ts";

test("a crashed worker is reported, and the mesh and its data stay usable", async ({ app, page, embed }) => {
  await embed(`<bary-view src="cube.obj"></bary-view>`);
  await app.view.evaluate((view) => view.addData("heat", "vertex", [1, 2, 3, 4, 5, 6, 7, 8]));
  const before = await app.picture();
  await page.workers()[0].evaluate(() => void setTimeout(() => reportError(new Error("crash")), 50));
  await expect(shown(page, "The worker that holds the mesh crashed")).toBeVisible();
  expect((await app.picture()).shareDiffering(before, 0)).toBe(0);

  await app.setLook("preset=gaussian-constant&data=heat");
  expect((await app.picture()).shareDiffering(before)).toBeGreaterThan(0.1);
  expect(await app.view.evaluate((view) => view.pick(165, 115))).toMatchObject({
    on: "vertex",
    index: 7,
    value: 8,
  });
});

test("a mesh that exhausts the worker's memory is refused, and the view stays usable", async ({ site }) => {
  const options = chromiumOptions("webgpu");
  // 16 MiB, in pages of 64 KiB.
  const browser = await chromium.launch({
    ...options,
    args: [...options.args, "--js-flags=--wasm-max-mem-pages=256"],
  });
  try {
    const app = new App(await browser.newPage({ serviceWorkers: "block" }), site);
    await app.open("preset=toon&sample=icosahedron");
    const [before, look] = [await app.picture(), await app.look()];
    await app.drop({ name: "vast.obj", content: sheet(350) });
    await expect(shown(app.page, /memory/)).toBeVisible();
    expect([await app.look(), (await app.picture()).shareDiffering(before, 0)]).toEqual([look, 0]);
    await app.drop({ name: "cube.obj", content: CUBE });
    await expect.poll(async () => (await app.info()).triangles).toBe(12);
  } finally {
    await browser.close();
  }
});

test("of several quick drops the last wins", async ({ app, page }) => {
  await app.open("sample=icosahedron");
  const loads = await app.view.evaluate(
    async (view, contents) => {
      const counts = [];
      view.addEventListener("load", ({ detail }) => counts.push(detail.triangles));
      for (const content of contents) {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], "mesh.obj"));
        view.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        await new Promise((resolve) => view.addEventListener("progress", resolve, { once: true }));
      }
      await view.drawn();
      return counts;
    },
    [sheet(200), sheet(150), sheet(100), CUBE],
  );
  expect([loads, (await app.info()).triangles]).toEqual([[12], 12]);
  await expect.poll(() => page.workers().length).toBe(2);
});

test("a hundred loads leave memory flat @gpu", async ({ app, page }) => {
  test.slow();
  await page.setViewportSize({ width: 320, height: 320 });
  await page.addInitScript(instruments);
  await app.open("preset=mean-edge&sample=icosahedron");
  const session = await page.context().newCDPSession(page);
  const afterLoads = async (count) => {
    await app.view.evaluate(
      async (view, [text, times]) => {
        for (let load = 0; load < times; load++) await view.load(new File([text], "sheet.obj"));
      },
      [sheet(30), count],
    );
    await expect.poll(() => page.workers().length).toBe(2);
    await page.requestGC();
    const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
    const [gpuObjects, wasm] = await page.evaluate(() => [
      window.instruments.gpuObjects(),
      window.instruments.wasmBytes(),
    ]);
    return { heap: usedSize + backingStorageSize, gpuObjects, wasm };
  };
  const [early, late] = [await afterLoads(10), await afterLoads(90)];
  expect(Math.min(early.gpuObjects, early.wasm)).toBeGreaterThan(0);
  expect(late.gpuObjects).toBeLessThanOrEqual(early.gpuObjects);
  // Keeping each mesh's layers would take over 5 MB. Some growth is compiled code.
  expect(late.wasm - early.wasm).toBeLessThan(300_000);
  expect(late.heap - early.heap).toBeLessThan(1_000_000);
});
