/** Playwright cannot drive a stock Firefox, so Puppeteer does. It has the methods of `webkit.ts`. */

import { launch } from "puppeteer-core";
import { findBrowser } from "../../../scripts/programs.ts";

export const findFirefox = () => process.env.BARYVIEW_FIREFOX ?? findBrowser("firefox-esr", "firefox");

export async function startFirefox({ program, env, folder, backend }) {
  const browser = await launch({
    browser: "firefox",
    executablePath: program,
    headless: false,
    timeout: 90_000,
    env,
    defaultViewport: { width: 1000, height: 640 },
    extraPrefsFirefox: {
      "webgl.force-enabled": true,
      "dom.webgpu.enabled": backend === "webgpu",
      "gfx.webgpu.ignore-blocklist": true,
      "browser.download.folderList": 2,
      "browser.download.dir": folder,
      "browser.download.alwaysOpenPanel": false,
    },
  });
  let page;
  return {
    /** In a new tab, because Firefox reports the requests that leaving a page cuts off as errors. */
    async open(address) {
      page = await browser.newPage();
      await page.goto(address);
    },
    evaluate: (script) => page.evaluate(script),
    screenshot: async (selector) => Buffer.from(await (await page.$(selector)).screenshot()),
    click: (selector) => page.locator(selector).click(),
    chooseFile: async (selector, path) => (await page.$(selector)).uploadFile(path),
    async drag([start, ...rest]) {
      await page.mouse.move(...start);
      await page.mouse.down();
      for (const point of rest) await page.mouse.move(...point);
      await page.mouse.up();
    },
    close: () => browser.close(),
  };
}
