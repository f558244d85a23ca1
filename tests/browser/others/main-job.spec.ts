/** The main job in the browsers other than Chromium. Each starts once, since that takes long. */

import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { serveFolder } from "../../../scripts/static-server.ts";
import { CASES, DIST } from "../support/fixtures.ts";
import { coverage, CUBE } from "../support/hosts.ts";
import { channelDistance } from "../support/picture.ts";
import { HAS_DISPLAY, HAS_VULKAN, startDisplay } from "./display.ts";
import { findFirefox, startFirefox } from "./firefox.ts";
import { Visitor } from "./visitor.ts";
import { findWebKit, startWebKit } from "./webkit.ts";

const HEAT = [1, 2, 3, 4, 5, 6, 7, 8];

for (const [name, backend, find, start] of [
  ["Firefox", "webgl2", findFirefox, startFirefox],
  ["Firefox", "webgpu", findFirefox, startFirefox],
  ["WebKit", "webgl2", findWebKit, startWebKit],
]) {
  test(`${name} on ${backend} opens a mesh, shows its curvature, turns it and shares it`, async ({}, info) => {
    const program = find();
    test.skip(!program || !HAS_DISPLAY, `${name} or Xvfb is not installed`);
    test.skip(backend === "webgpu" && !HAS_VULKAN, "No Vulkan driver is installed");
    test.slow();
    const folder = info.outputPath("files");
    mkdirSync(folder);
    const [display, server] = [await startDisplay(), await serveFolder(DIST)];
    let browser;
    try {
      browser = await start({ program, env: display.env, folder, backend });
      const visitor = new Visitor(browser);
      await visitor.open(`${server.url}#preset=blinn-phong&sample=icosahedron`);
      expect(await visitor.onView((view) => view.backend)).toBe(backend);
      await test.step("open files", () => openFiles(visitor));
      await test.step("show curvature", () => showCurvature(visitor));
      await test.step("drag", () => drag(visitor));
      await test.step("recover", () => recover(visitor));
      await test.step("share", () => share(visitor, server, folder));
      await test.step("embed from disk, and move to another document", () => embedFromDisk(visitor, folder));
      await visitor.expectNoProblem();
    } finally {
      await browser?.close();
      display.close();
      await server.close();
    }
  });
}

async function openFiles(visitor) {
  const untilFormat = (format) => expect.poll(() => visitor.onView((view) => view.info.format)).toBe(format);
  expect(coverage(await visitor.screenshot())).toBeGreaterThan(0.1);
  await visitor.browser.chooseFile("input[type=file]", join(CASES, "plain_ascii.stl"));
  await untilFormat("stl");
  await visitor.drop("cube.obj", CUBE);
  await untilFormat("obj");
}

async function showCurvature(visitor) {
  // Each corner of a cube has the angle defect π/2, which is the top of this range.
  const range = `map=red-green-blue&min=${-Math.PI / 2}&max=${Math.PI / 2}`;
  await visitor.setLook(`preset=gaussian-constant&lighting=none&data=angle-defect&${range}`);
  const shot = await visitor.screenshot();
  expect(channelDistance(shot.rgb(shot.width / 2, shot.height / 2), [0, 0, 255])).toBeLessThanOrEqual(2);
}

async function drag(visitor) {
  await visitor.setLook("preset=mean-edge&camera=55,25");
  const before = await visitor.screenshot();
  await visitor.browser.drag(Array.from({ length: 9 }, (_, step) => [200 + 10 * step, 300]));
  await expect.poll(() => visitor.onView((view) => view.look)).toMatch(/camera=(?!55,)[^,]+,25,1$/);
  expect((await visitor.screenshot()).shareDiffering(before)).toBeGreaterThan(0.05);
}

async function recover(visitor) {
  const before = await visitor.picture();
  await visitor.onView((view) => {
    window.lostCanvas = view.shadowRoot.querySelector("canvas");
    const context = window.lostCanvas.getContext(view.backend);
    if (view.backend === "webgpu") context.getConfiguration().device.destroy();
    else context.getExtension("WEBGL_lose_context").loseContext();
  });
  await expect.poll(() => visitor.onView(() => window.lostCanvas.isConnected)).toBe(false);
  expect((await visitor.picture()).shareDiffering(before, 0)).toBe(0);
}

async function share(visitor, server, folder) {
  const expected = await visitor.picture();
  expect(coverage(expected)).toBeGreaterThan(0.2);
  const heat = () => visitor.onView((view) => view.values("heat").then(Array.from, () => null));
  await visitor.drop("heat.csv", `heat\n${HEAT.join("\n")}\n`);
  await expect.poll(heat).toEqual(HEAT);
  await visitor.setLook("preset=mean-edge");

  await visitor.click("button", "Share");
  await visitor.click("dialog.share [type=checkbox]:enabled");
  const link = await visitor.onView(() => document.querySelector("dialog.share [aria-label=Link]").value);
  // WebKit would ask where to put a download, so the file is taken on its way there.
  await visitor.onView(() => {
    const { createObjectURL } = URL;
    URL.createObjectURL = (blob) => createObjectURL((window.offered = blob));
    if (!navigator.userAgent.includes("Firefox")) HTMLAnchorElement.prototype.click = () => {};
  });
  await visitor.click("button", "Save as web page");
  await expect.poll(() => visitor.onView(() => document.body.innerText)).toContain("Saved cube.html");
  const saved = join(folder, "saved.html");
  writeFileSync(saved, await visitor.bytesOf("offered"));

  await expect.poll(() => visitor.onView(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  await server.close();
  await visitor.open(link);
  expect((await visitor.picture()).shareDiffering(expected, 0)).toBe(0);

  await visitor.open(pathToFileURL(saved).href);
  await visitor.expectNoProblem();
  expect((await visitor.picture()).shareDiffering(expected, 0)).toBe(0);
  expect(await heat()).toEqual(HEAT);
}

async function embedFromDisk(visitor, folder) {
  const page = join(folder, "embedding.html");
  copyFileSync(join(DIST, "baryview.js"), join(folder, "baryview.js"));
  writeFileSync(
    page,
    `<!doctype html><script src="baryview.js"></script>
     <bary-view style="width: 320px" look="preset=phong&lighting=none&material=ff0000"></bary-view>`,
  );
  await visitor.open(pathToFileURL(page).href);
  const info = await visitor.onView((view, text) => view.load(new Blob([text])), CUBE);
  expect(info.triangles).toBe(12);
  expect((await visitor.screenshot()).rgb(160, 120)).toEqual([255, 0, 0]);

  const inFrame = await visitor.onView(async (view) => {
    const frame = document.body.appendChild(document.createElement("iframe"));
    frame.srcdoc = "<body>";
    await new Promise((resolve) => frame.addEventListener("load", resolve));
    frame.contentDocument.body.append(view);
    await view.drawn();
    const size = [view.clientWidth, view.clientHeight];
    frame.replaceWith(view);
    return size;
  });
  expect(inFrame).toEqual([320, 240]);
  await visitor.setLook("preset=phong&lighting=none&material=0000ff");
  expect((await visitor.screenshot()).rgb(160, 120)).toEqual([0, 0, 255]);
}
