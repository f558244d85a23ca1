/** What lines and light need of the browser. `tests/render` checks their pixels. */

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { expect, test } from "../page/user.ts";
import { App } from "../support/fixtures.ts";
import { arraysOf, torus } from "./shapes.ts";

/** Red above and blue below. */
function matcap() {
  const image = new PNG({ width: 64, height: 64 });
  for (let i = 0; i < 64 * 64; i++) image.data.set(i < 64 * 32 ? [255, 0, 0, 255] : [0, 0, 255, 255], 4 * i);
  return PNG.sync.write(image);
}

async function expectMatcap(app) {
  const picture = await app.picture({ width: 100, height: 100 });
  expect([picture.rgb(50, 30), picture.rgb(50, 70)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
}

test("occlusion improves while the mesh turns, shows its progress, and stops with the look", async ({
  app,
  page,
}) => {
  await app.open("preset=blinn-phong&sample=icosahedron");
  await app.load(arraysOf(torus(1, 0.6, 300, 150)));
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    globalThis.steps = 0;
    Worker.prototype.postMessage = function (request, ...rest) {
      globalThis.steps += Number(request.method === "refine");
      post.call(this, request, ...rest);
    };
  });
  const steps = () => page.evaluate(() => globalThis.steps);
  const setLook = (look) => app.view.evaluate((view, link) => void (view.look = link), look);
  const progress = app.view.getByRole("progressbar");

  await setLook("preset=occlusion&camera=0,0,1");
  await expect(progress).toHaveAttribute("value", /^0\./);
  await expect(app.view.getByText("Preparing the look…")).toBeVisible();
  await setLook("preset=occlusion&camera=0,10,1");
  expect(
    await app.view.evaluate((view) => view.pick(view.clientWidth / 2, view.clientHeight / 4)),
  ).not.toBeNull();

  await app.setLook("preset=toon");
  const stopped = await steps();
  await expect(progress).toBeHidden();
  await app.picture({ width: 50, height: 50 });
  expect(await steps()).toBe(stopped);

  await setLook("preset=occlusion&camera=0,0,1");
  const exported = await app.picture({ width: 200, height: 200 });
  expect(await steps()).toBeGreaterThan(stopped + 5);
  await expect(progress).toBeHidden();
  await app.setLook("preset=occlusion&occlusion=0");
  expect(exported.shareDiffering(await app.picture({ width: 200, height: 200 }), 20)).toBeGreaterThan(0.03);
});

test("a dropped image is the matcap, also in a saved page, and a broken one changes nothing @gpu", async ({
  app,
  page,
  user,
}, testInfo) => {
  await user.visit("preset=curvature&sample=sphere");
  const before = await app.look();
  await app.drop({ name: "broken.png", content: matcap().subarray(0, 30) });
  await expect(user.problem).toContainText("broken.png could not be read as an image");
  expect(await app.look()).toBe(before);

  await app.drop({ name: "ball.png", content: matcap() });
  await expect.poll(() => app.look()).toContain("lighting=matcap");
  await expectMatcap(app);

  await user.press("Share");
  const file = await user.save("Save as web page");
  writeFileSync(testInfo.outputPath("saved.html"), file.content);
  await page.goto(pathToFileURL(testInfo.outputPath("saved.html")).href);
  await expect(() => expectMatcap(new App(page))).toPass();
});

test("an SVG has paths over its shading, and looks like the PNG", async ({ app, page, user }) => {
  await user.visit("preset=technical&sample=bracket&2.preset=mean-gouraud&2.isolines=4", "Export");
  await user.type("Width", "700");
  await user.type("Height", "400");
  const file = await user.save("Save SVG");
  expect(file.name).toBe("bracket-technical.svg");
  const png = await app.picture({ width: 700, height: 400, legend: true });

  await page.setViewportSize({ width: 700, height: 400 });
  await page.goto(`data:image/svg+xml;base64,${file.content.toString("base64")}`);
  for (const group of ["contours", "creases", "pane2-isolines"]) {
    expect(await page.locator(`#${group} path`).count(), group).toBeGreaterThan(2);
  }
  await expect(page.locator("#legend")).toContainText("Mean curvature");
  const shown = PNG.sync.read(await page.screenshot());
  expect(png.meanDifference(shown)).toBeLessThan(2);
});
