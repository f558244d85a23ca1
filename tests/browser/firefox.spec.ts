/** The main job in Firefox, on WebGL2. Playwright cannot drive a stock Firefox, so Puppeteer does. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { launch } from "puppeteer-core";
import { findOnPath } from "../../scripts/chromium.ts";
import { serveFolder } from "../../scripts/static-server.ts";
import { CASES, DIST } from "./support/fixtures.ts";
import { coverage, CUBE } from "./support/hosts.ts";
import { channelDistance, Picture } from "./support/picture.ts";

const FIREFOX = process.env.BARYVIEW_FIREFOX ?? findOnPath("firefox-esr", "firefox");

/** Headless, Firefox has no WebGL. */
async function startDisplay() {
  const xvfb = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1200x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(xvfb.stdout, "data");
  return { name: `:${String(number).trim()}`, close: () => xvfb.kill() };
}

test("Firefox opens a mesh, shows its curvature, recovers, and shares it offline", async ({}, testInfo) => {
  test.skip(!FIREFOX || !findOnPath("Xvfb"), "Firefox or Xvfb is not installed");
  test.slow();
  const downloads = testInfo.outputPath("downloads");
  mkdirSync(downloads);
  const [display, server] = [await startDisplay(), await serveFolder(DIST)];
  let browser;
  try {
    browser = await launch({
      browser: "firefox",
      executablePath: FIREFOX,
      headless: false,
      timeout: 90_000,
      env: { ...process.env, DISPLAY: display.name },
      defaultViewport: { width: 1000, height: 640 },
      extraPrefsFirefox: {
        "webgl.force-enabled": true,
        "browser.download.folderList": 2,
        "browser.download.dir": downloads,
        "browser.download.alwaysOpenPanel": false,
      },
    });
    await mainJob(browser, server, downloads);
  } finally {
    await browser?.close();
    display.close();
    await server.close();
  }
});

async function mainJob(browser, server, downloads) {
  const errors = [];
  let page;
  const onView = (work, ...parameters) => page.$eval("bary-view", work, ...parameters);
  const open = async (address) => {
    // A new tab, because Firefox reports the requests that leaving a page cuts off as errors.
    page = await browser.newPage();
    page.on("pageerror", (error) => errors.push(error));
    await page.goto(address);
    await onView((view) => view.ready);
  };
  const screen = async () => {
    await onView((view) => view.drawn());
    return new Picture(Buffer.from(await (await page.$("bary-view")).screenshot()));
  };
  const picture = async () => {
    const bytes = await onView(async (view) => [
      ...new Uint8Array(await (await view.toBlob({ width: 200, height: 200 })).arrayBuffer()),
    ]);
    return new Picture(Buffer.from(bytes));
  };
  const untilFormat = (format) => expect.poll(() => onView((view) => view.info.format)).toBe(format);
  const press = (name) => page.locator(`::-p-aria([name="${name}"][role="button"])`).click();

  await open(server.url);
  expect(await onView((view) => view.backend)).toBe("webgl2");
  expect(coverage(await screen())).toBeGreaterThan(0.1);
  await (await page.$("input[type=file]")).uploadFile(join(CASES, "plain_ascii.stl"));
  await untilFormat("stl");
  await onView((view, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "cube.obj"));
    view.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, CUBE);
  await untilFormat("obj");

  // Each corner of a cube has the angle defect π/2, which is the top of this range.
  const range = `map=red-green-blue&min=${-Math.PI / 2}&max=${Math.PI / 2}`;
  await onView(
    (view, look) => (view.look = look),
    `preset=gaussian-constant&lighting=none&data=angle-defect&${range}`,
  );
  const shot = await screen();
  expect(channelDistance(shot.rgb(shot.width / 2, shot.height / 2), [0, 0, 255])).toBeLessThanOrEqual(2);

  await onView((view) => (view.look = "preset=mean-edge&camera=55,25"));
  const expected = await picture();
  expect(coverage(expected)).toBeGreaterThan(0.2);
  await onView((view) =>
    view.shadowRoot
      .querySelector("canvas")
      .getContext("webgl2")
      .getExtension("WEBGL_lose_context")
      .loseContext(),
  );
  expect((await picture()).shareDiffering(expected, 0)).toBe(0);

  await press("Share");
  await page.locator("dialog.share [type=checkbox]:enabled").click();
  const link = await page.$eval("dialog.share [aria-label=Link]", (input) => input.value);
  await press("Save as web page");
  await page.waitForSelector("::-p-text(Saved cube.html)");
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  await server.close();
  await open(link);
  expect((await picture()).shareDiffering(expected, 0)).toBe(0);

  await expect.poll(() => readdirSync(downloads)).toEqual(["cube.html"]);
  await open(pathToFileURL(join(downloads, "cube.html")).href);
  expect((await picture()).shareDiffering(expected, 0)).toBe(0);
  expect(errors).toEqual([]);
}
