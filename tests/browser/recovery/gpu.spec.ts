/** A GPU that is lost, or has no room. */

import { expect } from "../support/fixtures.ts";
import { coverage, sheet, shown, test } from "../support/hosts.ts";
import { instruments } from "../support/instruments.ts";
import { Picture } from "../support/picture.ts";

const LOOK = "preset=gaussian-constant&data=heat&2.preset=toon&camera=70,-15,1.2";

test.beforeEach(async ({ app, page, embed }) => {
  await page.addInitScript(instruments);
  await embed(`<bary-view src="cube.obj"></bary-view>`);
  await app.view.evaluate((view) => view.addData("heat", "vertex", [1, 2, 3, 4, 5, 6, 7, 8]));
  await app.setLook(LOOK);
});

test("after each loss, mesh, data, look and camera come back by themselves @gpu", async ({
  app,
  page,
  backend,
}) => {
  const [before, look] = [await app.screenshot(), await app.look()];
  expect(coverage(before)).toBeGreaterThan(0.1);
  for (let loss = 0; loss < 2; loss++) {
    const canvas = await app.view.locator("canvas").elementHandle();
    await page.evaluate(() => window.instruments.lose());
    // Nothing here calls the element, which might prompt it.
    await expect.poll(() => canvas.evaluate((lost) => lost.isConnected)).toBe(false);
    await expect.poll(async () => new Picture(await app.view.screenshot()).shareDiffering(before, 0)).toBe(0);
  }
  const after = await app.view.evaluate((view) => [view.look, view.backend, window.instruments.gpus()]);
  expect(after).toEqual([look, backend, 1]);
});

test("a loss in the middle of a load does not fail it @gpu", async ({ app, page, host }) => {
  host.routes["/sheet.obj"] = sheet(20);
  // This look's layers are all textures.
  await app.setLook("preset=vertex-flat");
  await page.evaluate(() => {
    const { after, lose } = window.instruments;
    let armed = true;
    const loseOnce = () => armed && ((armed = false), lose());
    after(window.GPUQueue?.prototype, "writeTexture", loseOnce);
    after(WebGL2RenderingContext.prototype, "texSubImage3D", loseOnce);
    window.hasLost = () => !armed;
  });
  expect((await app.load("sheet.obj")).triangles).toBe(800);
  expect(await page.evaluate(() => window.hasLost())).toBe(true);
  expect(coverage(await app.screenshot())).toBeGreaterThan(0.1);
});

test("a mesh too large for the GPU is refused, and the view stays usable @gpu", async ({
  app,
  page,
  host,
}) => {
  host.routes["/vast.obj"] = sheet(150);
  const before = await app.screenshot();
  const objects = () => page.evaluate(() => window.instruments.gpuObjects());
  const objectsBefore = await objects();
  // A GPU with no room for a table of more than a few rows, which says so as a real one does.
  await page.evaluate(() => {
    const { after } = window.instruments;
    const [device, gl] = [window.GPUDevice?.prototype ?? {}, WebGL2RenderingContext.prototype];
    let isFull = false;
    const wasFull = () => [isFull, (isFull = false)][0];
    after(
      device,
      "createTexture",
      (texture) => (isFull ||= /uint/.test(texture.format) && texture.height > 4),
    );
    after(gl, "texStorage3D", (_, __, parameters) => (isFull ||= parameters[4] > 4));
    const [{ popErrorScope }, { getError }] = [device, gl];
    device.popErrorScope = async function () {
      const error = await popErrorScope.call(this);
      return wasFull() ? new GPUOutOfMemoryError("full") : error;
    };
    gl.getError = function () {
      return wasFull() ? this.OUT_OF_MEMORY : getError.call(this);
    };
  });
  await expect(app.load("vast.obj")).rejects.toThrow(
    /vast.obj is too large for this graphics card, at 45,000/,
  );
  await expect(shown(page, "too large for this graphics card")).toBeVisible();
  await page.getByRole("button", { name: "Dismiss" }).dispatchEvent("click");
  expect((await app.screenshot()).shareDiffering(before, 0)).toBe(0);
  await expect.poll(objects).toBeLessThanOrEqual(objectsBefore);
  await app.setLook("preset=mean-edge");
  expect((await app.screenshot()).shareDiffering(before)).toBeGreaterThan(0.1);
});

test("a mesh whose drawing resets the GPU gives way to the one before @gpu", async ({ app, page, host }) => {
  host.routes["/vast.obj"] = sheet(40);
  const [before, look] = [await app.picture(), await app.look()];
  await page.evaluate(() => {
    const { after, lose } = window.instruments;
    const hang = (_, __, parameters) => parameters.includes(40 * 40 * 6) && queueMicrotask(lose);
    for (const method of ["draw", "drawIndexed"]) after(window.GPURenderPassEncoder?.prototype, method, hang);
    for (const method of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"]) {
      after(WebGL2RenderingContext.prototype, method, hang);
    }
  });
  await expect(app.load("vast.obj")).rejects.toThrow(/gave up on vast.obj/);
  await expect(shown(page, "gave up on vast.obj")).toBeVisible();
  expect([(await app.picture()).shareDiffering(before, 0), await app.look()]).toEqual([0, look]);
});

test("a GPU that never comes back is reported, and the numbers stay in reach", async ({ app, page }) => {
  await page.clock.install();
  await page.evaluate(() => {
    HTMLCanvasElement.prototype.getContext = () => null;
    window.instruments.lose();
  });
  const message = shown(page, "could not be restarted");
  await expect
    .poll(async () => (await page.clock.fastForward(5000), message.isVisible()), { intervals: [20] })
    .toBe(true);
  expect(await app.view.evaluate(async (view) => (await view.values("heat"))[7])).toBe(8);
});

test("a loss while a picture is being made does not fail it @gpu", async ({ app, page }) => {
  const before = await app.picture();
  await page.evaluate(() => {
    const { after, lose } = window.instruments;
    const loseOnce = () => !window.hasLost && ((window.hasLost = true), lose());
    after(window.GPUCommandEncoder?.prototype, "copyTextureToBuffer", loseOnce);
    after(WebGL2RenderingContext.prototype, "readPixels", loseOnce);
  });
  expect((await app.picture()).shareDiffering(before, 0)).toBe(0);
  expect(await page.evaluate(() => window.hasLost)).toBe(true);
});
