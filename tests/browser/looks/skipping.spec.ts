/** Faces that cannot be seen are not sent to the GPU, and the picture is the same without them. */

import { expect, test } from "../support/fixtures.ts";
import { arraysOf, torus } from "./shapes.ts";

const SHAPE = torus(1, 0.4, 200, 60);
const SIZE = { width: 320, height: 240 };

/** Counts the corners that are drawn. While `widenTo` is set, each draw takes that many, from the first. */
function watchDraws() {
  const watch = (prototype, method, countAt, firstAt) => {
    const draw = prototype[method];
    prototype[method] = function (...parameters) {
      if (globalThis.widenTo) [parameters[countAt], parameters[firstAt]] = [globalThis.widenTo, 0];
      globalThis.corners += parameters[countAt];
      draw.apply(this, parameters);
    };
  };
  watch(WebGL2RenderingContext.prototype, "drawArraysInstanced", 2, 1);
  watch(WebGL2RenderingContext.prototype, "drawElementsInstanced", 1, 3);
  if (!navigator.gpu) return;
  watch(GPURenderPassEncoder.prototype, "draw", 0, 2);
  watch(GPURenderPassEncoder.prototype, "drawIndexed", 0, 2);
}

test("a solid looks the same with its hidden faces skipped @gpu", async ({ app, page }) => {
  const whole = 3 * SHAPE.triangles.length;
  await page.addInitScript(watchDraws);
  await app.open("sample=icosahedron");
  await app.load(arraysOf(SHAPE));
  const draw = async (widenTo) => {
    await page.evaluate((count) => void Object.assign(globalThis, { corners: 0, widenTo: count }), widenTo);
    const picture = await app.picture(SIZE);
    return { picture, corners: await page.evaluate(() => globalThis.corners) };
  };
  for (const look of [
    "preset=blinn-phong&camera=30,20,1",
    "preset=gaussian-constant&camera=200,-50,1",
    "preset=mean-edge&projection=orthographic&camera=110,35,1",
    "preset=toon&back-tint=on&camera=30,20,6,0.7,0,0",
  ]) {
    await app.setLook(look);
    const [all, skipping] = [await draw(whole), await draw(0)];
    expect(all.corners).toBeGreaterThanOrEqual(whole);
    expect(skipping.corners / whole).toBeLessThan(0.85);
    expect(skipping.corners).toBeGreaterThan(0);
    expect(skipping.picture.shareDiffering(all.picture), look).toBeLessThan(0.001);
  }
});
