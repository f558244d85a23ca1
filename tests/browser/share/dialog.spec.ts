/** The share dialog: links, snippets and the saved page. */

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { App, expect, realMesh } from "../support/fixtures.ts";
import { coverage, CUBE, dropMesh, MARKUP, sheet, shown, test, TETRAHEDRON } from "../support/hosts.ts";
import { Picture } from "../support/picture.ts";

const SIZE = { width: 300, height: 240 };

async function share(page) {
  await page.getByRole("button", { name: "Share" }).click();
  return page.getByRole("dialog", { name: "Share" });
}

const linkIn = (dialog) => dialog.getByRole("textbox", { name: "Link" }).inputValue();
const positions = (app) => app.view.evaluate(async (view) => (await view.mesh()).positions.join());

/** Saves the view, and opens the file from disk with the network off. */
async function saveAndOpen(page, testInfo) {
  const dialog = await share(page);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    dialog.getByRole("button", { name: "Save as web page" }).click(),
  ]);
  const path = testInfo.outputPath("saved.html");
  await download.saveAs(path);
  await page.context().setOffline(true);
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  const saved = new App(page, pathToFileURL(path).href);
  await saved.open();
  expect(requests).toEqual([saved.site]);
  return saved;
}

test("it says whether the mesh travels, and copies the link", async ({ app, page, host }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open("preset=toon&sample=icosahedron");
  const dialog = await share(page);
  await expect(dialog).toContainText("The mesh travels with this link. It is a built-in sample.");
  await dialog.getByRole("button", { name: "Copy link" }).click();
  await expect(dialog).toContainText("Copied the link");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(page.url());

  await page.keyboard.press("Escape");
  await app.load(`${host.url}cube.obj`);
  await expect(await share(page)).toContainText(`downloads the mesh from ${host.name}`);

  await page.keyboard.press("Escape");
  await dropMesh(app, "large.obj", sheet(130));
  await expect(await share(page)).toContainText(/does not travel with this link.*own copy of large.obj/);
  await expect(dialog).toContainText("too large: a link has at most 200,000 characters");
  await expect(dialog.getByRole("checkbox")).toBeDisabled();
});

test("with the clipboard denied, the link is selected for copying", async ({ app, page }) => {
  await app.open("sample=icosahedron");
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  const dialog = await share(page);
  await dialog.getByRole("button", { name: "Copy link" }).click();
  await expect(dialog).toContainText("did not allow access to the clipboard");
  expect(await page.evaluate(() => getSelection().toString())).toBe(page.url());
});

test("a small mesh goes inside the link, exactly", async ({ app, page }) => {
  const carry = async () => {
    const dialog = await share(page);
    expect(await linkIn(dialog)).not.toContain("mesh=");
    await dialog.getByRole("checkbox", { name: "Put the mesh in the link" }).check();
    await expect(dialog).toContainText("The mesh travels with this link.");
    const [link, exact, picture] = [await linkIn(dialog), await positions(app), await app.picture(SIZE)];
    await app.open(new URL(link).hash.slice(1));
    expect(await positions(app)).toEqual(exact);
    expect((await app.picture(SIZE)).shareDiffering(picture, 0)).toBe(0);
    return link;
  };
  await app.open("preset=mean-edge&sample=icosahedron");
  await dropMesh(app, `ü: ${MARKUP}.obj`, sheet(85));
  expect((await carry()).length).toBeGreaterThan(100_000);
  await expect(page).toHaveURL(/&mesh=%C3%BC/);
  expect(await page.locator("img[src=x]").count()).toBe(0);

  await app.load({ ...TETRAHEDRON, positions: TETRAHEDRON.positions.map((x) => x / 3e7) });
  await carry();
});

test("the iframe and element snippets show the view on another site", async ({ app, page, embed, host }) => {
  await app.open(`preset=phong&lighting=none&material=ff0000&url=${host.url}cube.obj`);
  const dialog = await share(page);
  const [iframe, element] = [
    await dialog.getByLabel("Iframe", { exact: true }).inputValue(),
    await dialog.getByLabel("Element", { exact: true }).inputValue(),
  ];
  await embed(element, "");
  expect((await app.screenshot()).rgb(160, 120)).toEqual([255, 0, 0]);

  await embed(`${iframe}<div style="height: 2000px"></div>`, "");
  const entries = await page.evaluate(() => history.length);
  const framed = Object.assign(new App(page), { view: page.frameLocator("iframe").locator("bary-view") });
  await expect.poll(() => framed.view.evaluate((view) => view.info?.triangles)).toBe(12);
  await framed.drawn();
  const screen = new Picture(await page.screenshot());
  expect(screen.count((red, green, blue) => red === 255 && green + blue === 0)).toBeGreaterThan(20_000);
  await framed.setLook("preset=toon");
  await framed.view.hover();
  await page.mouse.wheel(0, 40);
  await expect.poll(() => page.evaluate(() => [scrollY, history.length])).toEqual([40, entries]);
});

test("a saved page holds mesh, data and look, and names stay text @gpu", async ({
  app,
  page,
  backend,
}, testInfo) => {
  await app.open("sample=icosahedron");
  await dropMesh(app, `${MARKUP}.obj`, CUBE);
  await app.view.evaluate(
    (view, name) => view.addData(name, "vertex", [1, 2, 3, NaN, 5, 6, 7, 1 / 3]),
    MARKUP,
  );
  await app.drop({ name: "wear.csv", content: `wear\n${[...Array(12).keys()].join("\n")}\n` });
  const values = (viewer, name) =>
    viewer.view.evaluate(async (view, data) => [...(await view.values(data))], name);
  await expect.poll(() => values(app, "wear").catch(() => [])).toHaveLength(12);
  await app.setLook(
    `preset=gaussian-constant&data=${encodeURIComponent(MARKUP)}&2.preset=mean-edge&2.data=wear&camera=100,-30,1.2`,
  );
  const state = async (viewer) => [
    await viewer.look(),
    await values(viewer, MARKUP),
    await values(viewer, "wear"),
  ];
  const [before, picture] = [await state(app), await app.picture(SIZE)];

  const saved = await saveAndOpen(page, testInfo);
  expect(await saved.view.evaluate((view) => view.backend)).toBe(backend);
  expect(await state(saved)).toEqual(before);
  expect((await saved.picture(SIZE)).shareDiffering(picture, 0)).toBe(0);
  expect(coverage(await saved.screenshot())).toBeGreaterThan(0.1);
  await expect(page).toHaveTitle(`${MARKUP}.obj · Baryview`);
  await expect(page.getByRole("heading")).toHaveText(`${MARKUP}.obj`);
  expect(await page.locator("img").count()).toBe(0);

  await page.getByLabel("Look").selectOption("toon");
  await expect.poll(() => saved.look()).toContain("v=1&preset=toon");
  await page.getByRole("button", { name: "Saved view" }).click();
  expect(await saved.look()).toBe(before[0]);
});

test("the copies of the viewer that travel alone hold the licences", async ({
  app,
  page,
  site,
}, testInfo) => {
  const served = async (name) => (await page.request.get(site + name)).text();
  const lines = (await served("licences.txt")).split(/\r?\n/).filter((line) => /^[ -~]+$/.test(line));
  for (const library of ["baryview", "wgpu", "glam"]) {
    expect(lines.some((line) => line.startsWith(`${library} `))).toBe(true);
  }
  await app.open("sample=icosahedron");
  await saveAndOpen(page, testInfo);
  for (const copy of [await served("baryview.js"), readFileSync(testInfo.outputPath("saved.html"), "utf8")]) {
    const held = new Set(copy.split("\n"));
    expect(lines.filter((line) => !held.has(line))).toEqual([]);
  }
});

for (const [what, open] of Object.entries({
  "a sample": (app) => app.open("preset=toon&sample=torus"),
  "a real part": async (app) => {
    const content = readFileSync(realMesh("trimesh/featuretype.STL"));
    await app.open("preset=toon&sample=icosahedron");
    await dropMesh(app, "featuretype.STL", content);
  },
})) {
  test(`a saved page shows ${what}`, async ({ app, page }, testInfo) => {
    await open(app);
    const [info, picture] = [await app.info(), await app.picture(SIZE)];
    const saved = await saveAndOpen(page, testInfo);
    expect([await saved.info(), (await saved.picture(SIZE)).shareDiffering(picture, 0)]).toEqual([info, 0]);
    await expect(shown(page, `${info.triangles.toLocaleString("en")} triangles`)).toBeVisible();
  });
}
