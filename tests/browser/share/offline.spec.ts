/** The service worker: offline use, installing, and a new release. */

import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { serveFolder } from "../../../scripts/static-server.ts";
import { App, CASES, DIST, expect } from "../support/fixtures.ts";
import { coverage, CUBE, dropMesh, excuse, test } from "../support/hosts.ts";
import { passFrames } from "../support/instruments.ts";

test.use({ serviceWorkers: "allow", viewport: { width: 800, height: 500 } });

const LINK = "preset=toon&sample=icosahedron";

const untilControlled = (page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");

const cached = (page) =>
  page.evaluate(async () => {
    const lists = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys()),
    );
    return lists
      .flat()
      .map(({ url }) => url)
      .toSorted();
  });

/** Turns a copy of the site into a later release, in which every script has a new name. */
function release(folder) {
  const scripts = readdirSync(join(folder, "assets")).filter((name) => name.endsWith(".js"));
  for (const file of ["index.html", "service-worker.js", ...scripts.map((name) => `assets/${name}`)]) {
    let text = readFileSync(join(folder, file), "utf8").replace('RELEASE = {"id":"', "$&next");
    for (const name of scripts) text = text.replaceAll(name, name.replace(/js$/, "next.js"));
    writeFileSync(join(folder, file), text);
    if (file.startsWith("assets/"))
      renameSync(join(folder, file), join(folder, file.replace(/js$/, "next.js")));
  }
  return scripts.length;
}

test("after one visit it works with the server gone, and can be installed", async ({ page }) => {
  const server = await serveFolder(DIST);
  const app = new App(page, server.url);
  await app.open(LINK);
  await untilControlled(page);
  const session = await page.context().newCDPSession(page);
  const { errors, data } = await session.send("Page.getAppManifest");
  expect([errors, JSON.parse(data)]).toMatchObject([[], { name: "Baryview", display: "standalone" }]);
  const { installabilityErrors } = await session.send("Page.getInstallabilityErrors");
  // Every test's profile is a private one.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);
  await server.close();

  // The first visit used neither this back end, nor the readers, nor the dialog.
  await app.open(LINK, "?backend=webgl2");
  await dropMesh(app, "cube.obj", CUBE);
  expect(coverage(await app.picture())).toBeGreaterThan(0.1);
  for (const [path, format] of [
    ["../io/meshopt/version-1.glb", "glb"],
    ["../science/squares-raw-lz4.vtp", "vtp"],
  ]) {
    await dropMesh(app, basename(path), readFileSync(join(CASES, path)));
    expect((await app.info()).format).toBe(format);
    expect(coverage(await app.picture({ width: 100, height: 100 }))).toBeGreaterThan(0.05);
  }
  await page.getByRole("button", { name: "Share" }).click();
  await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Save as web page" }).click(),
  ]);
});

test("a new release replaces the cached one whole, or not at all", async ({ page, complaints }, testInfo) => {
  const folder = testInfo.outputPath("site");
  cpSync(DIST, folder, { recursive: true });
  const server = await serveFolder(folder);
  const app = new App(page, server.url);
  await app.open(LINK);
  await untilControlled(page);
  const first = await cached(page);

  const scripts = release(folder);
  rmSync(join(folder, "icon-512.png"));
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    await new Promise((resolve) => installing.addEventListener("statechange", resolve));
    return installing.state;
  });
  expect([outcome, await cached(page)]).toEqual(["redundant", first]);
  excuse(complaints, /404/);

  cpSync(join(DIST, "icon-512.png"), join(folder, "icon-512.png"));
  await page.reload();
  const second = first.map((url) => url.replace(/\.js$/, ".next.js")).toSorted();
  expect(second.filter((url) => !first.includes(url))).toHaveLength(scripts);
  await expect.poll(() => cached(page)).toEqual(second);
  await server.close();
  await app.open(LINK);
  expect(await page.locator("script[type=module]").getAttribute("src")).toMatch(/next\.js$/);
  expect(coverage(await app.picture())).toBeGreaterThan(0.1);
});

test("nothing is stored before the first picture", async ({ page, site, host }) => {
  let response;
  host.routes["/late.obj"] = (opened) => (response = opened);
  await page.goto(`${site}#url=${host.url}late.obj`);
  await expect.poll(() => response).toBeDefined();
  await passFrames(page, 20);
  expect(await page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
  response.end(CUBE);
  await untilControlled(page);
});

test("with storage blocked it still works online", async ({ app, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    Object.defineProperty(Navigator.prototype, "serviceWorker", { get });
    for (const name of ["caches", "localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get });
  });
  await app.open(LINK);
  await dropMesh(app, "cube.obj", CUBE);
  expect(coverage(await app.screenshot())).toBeGreaterThan(0.1);
});
