/** Draws that fail, and looks that are too much for the GPU. */

import { expect } from "../support/fixtures.ts";
import { coverage, sheet, shown, test } from "../support/hosts.ts";
import { instruments } from "../support/instruments.ts";

const CORNERS = 40 * 40 * 6;
const REGIONS = "preset=mean-edge&wireframe=on&back-tint=on&2.preset=vertex-flat&2.back-tint=on";
const INDEXED =
  "preset=mean-edge&draw=values&back-tint=on&2.preset=vertex-flat&2.light-at=pixel&2.back-tint=on";

test.use({ viewport: { width: 400, height: 480 } });

test.beforeEach(async ({ page, host }) => {
  host.routes["/vast.obj"] = sheet(40);
  await page.addInitScript(instruments);
});

/** Each draw of the whole sheet without indices loses the device. */
function loseAtUnindexedDraws(page) {
  return page.evaluate((corners) => {
    const { after, lose } = window.instruments;
    const hang = (_, __, parameters) => parameters.includes(corners) && queueMicrotask(lose);
    after(window.GPURenderPassEncoder?.prototype, "draw", hang);
    for (const method of ["drawArrays", "drawArraysInstanced"]) {
      after(WebGL2RenderingContext.prototype, method, hang);
    }
  }, CORNERS);
}

/** WebGL leaves out the next `count` draws of the whole sheet without indices, and notes `error`. */
function refuseUnindexedDraws(page, error, count = Infinity) {
  return page.evaluate(
    ([corners, name, most]) => {
      window.refusals = 0;
      const gl = WebGL2RenderingContext.prototype;
      const failed = new WeakSet();
      for (const method of ["drawArrays", "drawArraysInstanced"]) {
        const draw = gl[method];
        gl[method] = function (...parameters) {
          if (!parameters.includes(corners) || window.refusals >= most) return draw.apply(this, parameters);
          window.refusals++;
          failed.add(this);
        };
      }
      const { getError } = gl;
      gl.getError = function () {
        return failed.delete(this) ? this[name] : getError.call(this);
      };
    },
    [CORNERS, error, count],
  );
}

async function expectIndexedLook(app) {
  await expect(shown(app.page, /could not draw vast.obj in this look, so a simpler one/)).toBeVisible();
  const [picture, look] = [await app.picture(), await app.look()];
  expect(coverage(picture)).toBeGreaterThan(0.1);
  await app.setLook(INDEXED);
  expect([await app.look(), (await app.picture()).shareDiffering(picture, 0)]).toEqual([look, 0]);
}

test("a mesh whose regions lose the device is shown in an indexed look @gpu", async ({
  app,
  page,
  embed,
}) => {
  await embed(`<bary-view src="cube.obj" look="${REGIONS}"></bary-view>`);
  await app.drawn();
  await loseAtUnindexedDraws(page);
  expect((await app.load("vast.obj")).triangles).toBe(CORNERS / 3);
  await expectIndexedLook(app);
});

test("a new look that loses the device gives way to an indexed one", async ({ app, page, embed }) => {
  await embed(`<bary-view src="vast.obj" look="preset=phong"></bary-view>`);
  await app.drawn();
  await loseAtUnindexedDraws(page);
  await app.setLook(REGIONS);
  await expectIndexedLook(app);
});

for (const [error, cause] of [
  ["OUT_OF_MEMORY", "out of memory"],
  ["INVALID_OPERATION", "WebGL error 0x502"],
]) {
  test(`a draw that WebGL leaves out with ${error} is reported, and fails a picture`, async ({
    app,
    page,
    host,
  }) => {
    await app.open(`preset=phong&url=${host.url}vast.obj`, "?backend=webgl2");
    await refuseUnindexedDraws(page, error);
    await app.setLook(REGIONS);
    await expect(page.locator("#problem")).toContainText(`failed to draw this look (${cause})`);
    await expect(app.picture()).rejects.toThrow(/failed to draw this look/);

    await page.getByRole("button", { name: "Dismiss" }).click();
    await app.setLook("preset=phong");
    expect(coverage(await app.picture())).toBeGreaterThan(0.1);
    await expect(page.locator("#problem")).toBeEmpty();
  });
}

test("a draw that fails only once is made again, with no message", async ({ app, page, host }) => {
  const refusals = () => page.evaluate(() => window.refusals);
  await app.open(`${REGIONS}&url=${host.url}vast.obj`, "?backend=webgl2");
  const [screen, picture] = [await app.screenshot(), await app.picture()];
  await app.setLook("preset=phong");
  await refuseUnindexedDraws(page, "INVALID_FRAMEBUFFER_OPERATION", 1);
  await app.setLook(REGIONS);
  expect([(await app.screenshot()).shareDiffering(screen, 0), await refusals()]).toEqual([0, 1]);

  await page.evaluate(() => (window.refusals = 0));
  expect([(await app.picture()).shareDiffering(picture, 0), await refusals()]).toEqual([0, 1]);
  await expect(page.locator("#problem")).toBeEmpty();
});
