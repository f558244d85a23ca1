/** The link in the page's address. */

import { expect } from "../support/fixtures.ts";
import { coverage, CUBE, dropMesh, MARKUP, shown, test } from "../support/hosts.ts";
import { passFrames } from "../support/instruments.ts";

const fragment = (page) => new URL(page.url()).hash.slice(1);

async function drag(app) {
  const { x, y, width, height } = await app.view.boundingBox();
  await app.page.mouse.move(x + width / 4, y + height / 2);
  await app.page.mouse.down();
  await app.page.mouse.move(x + width / 4 + 43, y + height / 2 + 17, { steps: 3 });
  await app.page.mouse.up();
  await app.page.mouse.wheel(0, -130);
  await expect.poll(() => app.look()).toMatch(/camera=[^,]+,[^,]+,1\.\d/);
}

test("the address gives the same picture again @gpu", async ({ app, page }) => {
  await app.open("sample=torus");
  const start = await app.picture();
  await app.setLook(
    "preset=mean-edge&min=-1&max=2.5&bands=7&2.preset=toon&2.wireframe=on&projection=orthographic",
  );
  await drag(app);
  const [picture, look] = [await app.picture({ legend: true }), await app.look()];
  await expect.poll(() => fragment(page)).toBe(look);
  expect(look).toMatch(/^v=1&preset=mean-edge&[\w.,=&-]{60,170}&sample=torus$/);
  expect(picture.shareDiffering(start)).toBeGreaterThan(0.1);

  await app.open(look);
  expect(await app.look()).toBe(look);
  expect((await app.picture({ legend: true })).shareDiffering(picture, 0)).toBe(0);
});

test("a file dropped on a link takes its look, and its camera if the link was made for a file", async ({
  app,
}) => {
  await app.open("preset=toon&wireframe=on&camera=50,10,2&sample=icosahedron");
  await dropMesh(app, "cube.obj", CUBE);
  // It is seen from the same side, and framed afresh.
  expect(await app.look()).toMatch(/^v=1&preset=toon&wireframe=on&camera=50,10,1\.[0-3][-\d.,]*$/);
  await drag(app);
  const [picture, look] = [await app.picture(), await app.look()];

  await app.open(look);
  expect((await app.info()).format).toBe("sample");
  await expect(shown(app.page, "holds a look but no mesh")).toBeVisible();
  await dropMesh(app, "cube.obj", CUBE);
  expect([await app.look(), (await app.picture()).shareDiffering(picture, 0)]).toEqual([look, 0]);
});

test("Back, Forward and editing the address work, with no entry for a slider's steps", async ({
  app,
  page,
}) => {
  await app.open("preset=toon&sample=icosahedron");
  const entries = () => page.evaluate(() => history.length);
  const start = await entries();
  await app.view.evaluate(async (view) => {
    for (let step = 1; step <= 24; step++) {
      view.look = `preset=toon&crease=${step}`;
      await new Promise((resolve) => setTimeout(resolve));
    }
  });
  const toon = "v=1&preset=toon&crease=24&camera=30,20,1&sample=icosahedron";
  await expect.poll(() => fragment(page)).toBe(toon);
  expect(await entries()).toBe(start);

  await dropMesh(app, "cube.obj", CUBE);
  const cube = "v=1&preset=toon&crease=24&camera=30,20,1";
  await expect.poll(() => fragment(page)).toBe(cube);
  await page.evaluate(() => (location.hash = "preset=gooch&sample=sphere"));
  const gooch = "v=1&preset=gooch&camera=30,20,1&sample=sphere";
  const state = async () => (
    await app.drawn(),
    [fragment(page), await app.look(), (await app.info()).triangles]
  );
  await expect.poll(state).toEqual([gooch, gooch, 5120]);

  for (const [go, link, triangles] of [
    ["goBack", cube, 12],
    ["goBack", toon, 20],
    ["goForward", cube, 12],
    ["goForward", gooch, 5120],
  ]) {
    await page[go]();
    await expect.poll(state).toEqual([link, link, triangles]);
  }
  await passFrames(page);
  expect(await entries()).toBe(start + 2);
});

test("a faulty link applies what it can, and says what it skipped", async ({ app, page }) => {
  await app.open("v=7&preset=toon&sparkle=1&crease=900&data=%E0%A4%A&wireframe=on&sample=icosahedron");
  expect(await app.look()).toBe("v=1&preset=toon&wireframe=on&camera=30,20,1&sample=icosahedron");
  await expect(shown(page, /v=7.*newer.*sparkle=1.*no such key.*crease=900.*180/)).toBeVisible();
  await expect(shown(page, /data=%E0%A4%A.*broken % escape/)).toBeVisible();
  expect(coverage(await app.picture())).toBeGreaterThan(0.1);
});

test("a mesh that a link cannot give yields to the default sample, with a message", async ({ app, page }) => {
  await page.setViewportSize({ width: 320, height: 400 });
  for (const [link, message] of [
    [`sample=${encodeURIComponent(MARKUP)}`, `There is no sample named “${MARKUP}”`],
    ["sample=%E0%A4%A", "broken % escape"],
    ["url=%E0%A4%A", "broken % escape"],
    ["mesh=cube.obj:@@@", "The mesh in this link is damaged"],
    ["mesh=cube.obj:H4sIAAAAAAAAAytT0DVEQVxl", "The mesh in this link is damaged"],
  ]) {
    await app.open(`preset=lambert&${link}`);
    await expect(shown(page, message)).toBeVisible();
    expect([await app.look(), (await app.info()).genus]).toEqual(["v=1&preset=lambert&camera=30,20,1", 3]);
    expect(await page.evaluate(() => window.ran ?? document.querySelector("img[src=x]"))).toBeNull();
  }
});
