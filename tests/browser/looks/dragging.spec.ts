import { expect, test } from "../support/fixtures.ts";
import { arraysOf, torus } from "./shapes.ts";

const SHAPE = torus(1, 0.4, 300, 100);

/** Notes the corners drawn in each pass, and makes each frame seem to take a tenth of a second more. */
function watchSlowGpu() {
  if (!navigator.gpu) return;
  globalThis.draws = [];
  const { draw, end } = GPURenderPassEncoder.prototype;
  GPURenderPassEncoder.prototype.draw = function (corners, ...rest) {
    this.corners = (this.corners ?? 0) + corners;
    draw.call(this, corners, ...rest);
  };
  GPURenderPassEncoder.prototype.end = function () {
    if (this.corners) globalThis.draws.push(this.corners);
    end.call(this);
  };
  const { onSubmittedWorkDone } = GPUQueue.prototype;
  GPUQueue.prototype.onSubmittedWorkDone = async function () {
    await onSubmittedWorkDone.call(this);
    await new Promise((resolve) => setTimeout(resolve, 100));
  };
}

test("a heavy mesh is dragged as a draft, and comes to rest in full", async ({ app, page }) => {
  const whole = 3 * SHAPE.triangles.length;
  const lastDraw = () => page.evaluate(() => globalThis.draws.at(-1));
  await page.addInitScript(watchSlowGpu);
  // With tinted backs, no face of a mesh in full view is skipped.
  await app.open("sample=icosahedron&back-tint=on");
  await app.load(arraysOf(SHAPE));
  expect(await lastDraw()).toBe(whole);

  let x = 200;
  await page.mouse.move(x, 300);
  await page.mouse.down();
  await page.evaluate(() => (globalThis.draws = []));
  const fewestAfterMoving = async () => {
    await page.mouse.move((x += 5), 300, { steps: 3 });
    return page.evaluate(() => Math.min(...globalThis.draws));
  };
  await expect.poll(fewestAfterMoving, { intervals: [50] }).toBeLessThan(whole / 2);
  expect(await fewestAfterMoving()).toBeGreaterThan(whole / 20);
  await page.mouse.up();
  await expect.poll(lastDraw).toBe(whole);
});
