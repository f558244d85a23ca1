import { join } from "node:path";
import { CASES } from "../support/fixtures.ts";
import { expect, extentOf, PYRAMID, test, TETRAHEDRON } from "./user.ts";

/** Holds back the matching requests until the function that it gives is called. */
async function holdBack(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

test("the page opens on a drawn sample, and nothing moves when the panels arrive @gpu", async ({
  app,
  page,
  user,
  backend,
}) => {
  const release = await holdBack(page, /workbench-.*\.js/);
  await app.open();
  expect(await app.view.evaluate((view) => view.backend)).toBe(backend);
  await expect(page.locator("bary-view")).toHaveCount(1);
  await expect(page.locator("input[type=file]")).toHaveCount(1);
  await expect(page.getByText("or drop it anywhere")).toBeVisible();
  const picture = await app.screenshot();
  // The pretzel's tubes are convex, and its forks are nearly minimal surfaces.
  expect(picture.count((red, _, blue) => blue > red + 60)).toBeGreaterThan(20_000);
  expect(picture.count((red, _, blue) => red < 235 && red > 150 && blue < red + 30)).toBeGreaterThan(1000);

  const boxes = () =>
    Promise.all([app.view, page.locator("#open"), page.locator("aside")].map((one) => one.boundingBox()));
  const before = await boxes();
  release();
  await expect(user.find("tab", "Looks")).toBeVisible();
  expect(await boxes()).toEqual(before);
  await expect(page.locator("input[type=file]")).toHaveCount(1);
});

test("a file opens from a drop anywhere and from the picker, framed, in the link's look", async ({
  app,
  page,
  user,
}) => {
  await user.visit("preset=toon");
  // The browser's own drag, as from a file manager, over the panels and not the picture.
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [join(CASES, "plain.obj")], dragOperationsMask: 1 };
  const dragEvent = (type) => session.send("Input.dispatchDragEvent", { type, x: 850, y: 300, data });
  await dragEvent("dragEnter");
  await dragEvent("dragOver");
  await expect(page.getByText("Drop to open")).toBeVisible();
  await dragEvent("drop");
  await expect(page).toHaveTitle("plain.obj · Baryview");
  await expect(page.getByText("Drop to open")).toBeHidden();
  expect(await user.keys()).toMatchObject({ preset: "toon" });

  await page.mouse.move(...(await user.spot(80, 40)).page);
  await page.mouse.wheel(0, -900);
  await expect.poll(async () => (await user.camera()).zoom).toBeGreaterThan(2);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    page.getByLabel("Open a mesh").click(),
  ]);
  await chooser.setFiles(join(CASES, "plain_ascii.stl"));
  await expect(page).toHaveTitle("plain_ascii.stl · Baryview");
  const picture = await app.picture();
  const { top, bottom } = extentOf(picture);
  expect(top).toBeGreaterThan(0);
  expect(bottom).toBeLessThan(picture.height - 1);
  expect(bottom - top).toBeGreaterThan(0.6 * picture.height);
});

test("a mesh is found among its companions, and under a table's extension", async ({ app, user }) => {
  await user.visit();
  await user.dropMesh({ name: "pyramid.mtl", content: "newmtl stone\n" }, PYRAMID);
  expect(await app.info()).toMatchObject({ vertices: 5 });
  await user.dropMesh({ ...TETRAHEDRON, name: "notes.txt" });
  expect(await app.info()).toMatchObject({ vertices: 4 });
  await expect(user.problem).toBeHidden();
});

test("a bad file gets its cause as text, and the view stays", async ({ app, user }) => {
  await user.visit();
  const [look, picture] = [await app.look(), await app.picture()];
  await app.drop({ name: "<img src=x>.obj", content: "v 0 0 0\nv 1 0 0\nv 0 1 0\n" });
  await expect(user.problem).toContainText(/<img src=x>\.obj.*point cloud/);
  expect(await app.look()).toBe(look);
  expect((await app.picture()).shareDiffering(picture, 0)).toBe(0);
  await user.press("Dismiss");
  await expect(user.problem).toBeHidden();

  await user.dropMesh(join(CASES, "stl_binary_cut_short.stl"));
  await expect(user.news).toContainText((await app.info()).warnings[0]);
  await expect(user.find("button", /1 warning/)).toBeVisible();
});

test("a load shows its progress and can be cancelled", async ({ app, page, user }) => {
  const release = await holdBack(page, /engine_bg.*\.wasm/);
  await user.visit();
  await app.drop(PYRAMID);
  await expect(user.find("progressbar", "Reading pyramid.obj…")).toBeVisible();
  await user.press("Cancel");
  await expect(page.getByRole("progressbar")).toBeHidden();
  release();
  await app.drawn();
  expect(await app.info()).toMatchObject({ format: "sample", triangles: 20 });
  await expect(user.problem).toBeHidden();
  await user.dropMesh(PYRAMID);
  expect(await app.info()).toMatchObject({ triangles: 4 });
});

test("every sample in the menu opens, and has its picture", async ({ page, user }) => {
  await user.visit("preset=triangle-flat&sample=icosahedron");
  for (const name of ["Pretzel", "Relief", "Bracket", "Torus", "Saddle", "Sphere", "Icosahedron"]) {
    await user.press("Samples");
    const item = user.find("group", "Samples").getByRole("button", { name: new RegExp(`^${name}`) });
    await expect(item.locator("img")).toHaveCount(1);
    await item.click();
    await expect(page).toHaveURL(new RegExp(`preset=triangle-flat.*sample=${name.toLowerCase()}`));
  }
});

test("?backend= forces a back end, and with none the page says so", async ({ app, page, user }) => {
  await app.open("sample=icosahedron", "?backend=webgl2");
  expect(await app.view.evaluate((view) => view.backend)).toBe("webgl2");

  await page.addInitScript(() => {
    delete Navigator.prototype.gpu;
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await page.goto(app.site);
  await expect(user.problem).toContainText("needs WebGPU or WebGL2");
  await app.drop(PYRAMID);
  await expect(page.locator("#progress")).toBeHidden();
  await expect(user.problem).toContainText("needs WebGPU or WebGL2");
});

test("Copy link gives the same picture, and a denied clipboard is explained", async ({
  app,
  context,
  page,
  user,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await user.visit(undefined, "Looks");
  await user.press("Gooch");
  await user.drag((await user.spot()).page, 70, 30);
  await user.press("Copy link");
  await expect(user.news).toHaveText("Link copied.");
  const [address, picture] = [await page.evaluate(() => navigator.clipboard.readText()), await app.picture()];
  await user.visit(address.split("#")[1]);
  expect((await app.picture()).shareDiffering(picture, 0)).toBe(0);

  await page.evaluate(() => {
    const deny = () => Promise.reject(new DOMException("Denied", "NotAllowedError"));
    Object.assign(navigator.clipboard, { write: deny, writeText: deny });
  });
  await user.press("Copy link");
  await expect(user.problem).toContainText(/clipboard.*address bar/);
  await user.tab("Export");
  await user.press("Copy picture");
  await expect(user.problem).toContainText(/clipboard.*Save the PNG/);
  await user.press("Share");
  await expect(user.find("dialog", "Share")).toBeVisible();
});
