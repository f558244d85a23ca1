/** How frames are paced, and when a lower level of detail is drawn. The page's clock is emulated, so load does not matter. */

import { expect } from "../support/fixtures.ts";
import { test } from "../support/hosts.ts";
import { arraysOf, torus } from "./shapes.ts";

const SHAPE = torus(1, 0.4, 200, 50);
const WHOLE = 3 * SHAPE.triangles.length;

/**
 * Notes the corners of each frame, and how many frames were unreported when it began. The clock
 * moves only by the given milliseconds: for a corner, for the first use of a pipeline with the
 * mesh, and from the end of the GPU's work until that is reported.
 */
function emulateGpu({ corner = 0, compilation = 0, report = 0 }) {
  if (!navigator.gpu) return;
  let [now, busyUntil, unreported] = [0, 0, 0];
  const compiled = new WeakSet();
  globalThis.passes = [];
  performance.now = () => now;

  const pass = GPURenderPassEncoder.prototype;
  const { draw, end, setPipeline } = pass;
  pass.setPipeline = function (pipeline) {
    setPipeline.call(this, (this.pipeline = pipeline));
  };
  pass.draw = function (corners, ...rest) {
    this.corners = (this.corners ?? 0) + corners;
    draw.call(this, corners, ...rest);
  };
  pass.end = function () {
    end.call(this);
    if (!this.corners) return;
    globalThis.passes.push({ corners: this.corners, unreported });
    const work = this.corners * corner + (compiled.has(this.pipeline) ? 0 : compilation);
    busyUntil = Math.max(busyUntil, now) + work;
    compiled.add(this.pipeline);
  };
  const { onSubmittedWorkDone } = GPUQueue.prototype;
  GPUQueue.prototype.onSubmittedWorkDone = async function () {
    const due = Math.max(busyUntil, now) + report;
    unreported++;
    await onSubmittedWorkDone.call(this);
    // The browser's own frames stand in for the wait, because they too slow down under load.
    for (let waited = 0; waited < report; waited += 16) await new Promise(requestAnimationFrame);
    unreported--;
    now = Math.max(now, due);
  };
}

test.beforeEach(({ page }) => page.setViewportSize({ width: 340, height: 260 }));

async function showShape({ app, page, embed }, gpu) {
  await page.addInitScript(emulateGpu, gpu);
  // With tinted backs, no face of a mesh in full view is skipped.
  await embed(`<bary-view look="preset=triangle-flat&back-tint=on"></bary-view>`);
  await app.load(arraysOf(SHAPE));
  // The engine answers in order, so any lower level of detail that was asked for has been made by then.
  await app.view.evaluate((view) => view.mesh().then(() => {}));
  expect(await page.evaluate(() => globalThis.passes.at(-1).corners)).toBe(WHOLE);
}

/** Moves the pointer in each of the browser's frames until `count` passes are drawn, and gives those. */
function drag(app, count) {
  return app.view.locator(".surface").evaluate(async (surface, wanted) => {
    const send = (type, clientX) => surface.dispatchEvent(new PointerEvent(type, { clientX }));
    globalThis.passes = [];
    send("pointerdown", 0);
    for (let x = 5; globalThis.passes.length < wanted; x += 5) {
      send("pointermove", x);
      await new Promise(requestAnimationFrame);
    }
    send("pointerup", 0);
    return globalThis.passes;
  }, count);
}

const fewestCorners = (passes) => Math.min(...passes.map(({ corners }) => corners));

for (const report of [0, 100]) {
  test(`a heavy mesh is dragged as a lod, and comes to rest in full, with reports ${report} ms late`, async ({
    app,
    page,
    embed,
  }) => {
    await showShape({ app, page, embed }, { corner: 100 / WHOLE, report });
    let passes;
    await expect.poll(async () => fewestCorners((passes = await drag(app, 4)))).toBeLessThan(WHOLE / 2);
    expect(fewestCorners(passes)).toBeGreaterThan(WHOLE / 20);
    await expect.poll(() => page.evaluate(() => globalThis.passes.at(-1).corners)).toBe(WHOLE);
  });
}

test("a slow GPU gets one frame at a time", async ({ app, page, embed }) => {
  // With no more than this to draw, there is no lower level of detail.
  await page.addInitScript(emulateGpu, { corner: 10, report: 30 });
  await embed(`<bary-view src="cube.obj" look="preset=triangle-flat&back-tint=on"></bary-view>`);
  await app.drawn();
  const passes = await drag(app, 8);
  // The one that may be unreported is a measurement of the delay.
  expect(Math.max(...passes.map(({ unreported }) => unreported))).toBeLessThanOrEqual(1);
});

test("a browser that reports frames late neither holds up the next nor causes a lower level of detail", async ({
  app,
  page,
  embed,
}) => {
  await showShape({ app, page, embed }, { report: 100 });
  const passes = await drag(app, 12);
  expect(fewestCorners(passes)).toBe(WHOLE);
  expect(Math.max(...passes.map(({ unreported }) => unreported))).toBeGreaterThanOrEqual(3);
});

test("compiling a shader is not taken for a slow GPU", async ({ app, page, embed }) => {
  await showShape({ app, page, embed }, { compilation: 500 });
  expect(fewestCorners(await drag(app, 6))).toBe(WHOLE);
  for (const preset of ["max-diagram", "min-diagram"]) await app.setLook(`preset=${preset}&back-tint=on`);
  await app.view.evaluate((view) => view.mesh().then(() => {}));
  expect(fewestCorners(await drag(app, 6))).toBe(WHOLE);
});

test("a spin is drawn in every one of the browser's frames", async ({ app, page, embed }) => {
  await page.addInitScript(emulateGpu, {});
  await embed(`<bary-view src="cube.obj" look="preset=triangle-flat&back-tint=on&spin=on"></bary-view>`);
  await app.drawn();
  const passesInFrames = async (frames) => {
    globalThis.passes = [];
    for (let frame = 0; frame < frames; frame++) await new Promise(requestAnimationFrame);
    return globalThis.passes.length;
  };
  await expect.poll(() => page.evaluate(passesInFrames, 12)).toBeGreaterThanOrEqual(11);
});
