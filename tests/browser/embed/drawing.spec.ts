/** When the element draws, and at what size. */

import { expect } from "../support/fixtures.ts";
import { coverage, test } from "../support/hosts.ts";
import { instruments, passFrames } from "../support/instruments.ts";

const BLACK_CUBE = `<bary-view src="cube.obj" look="preset=phong&lighting=none&material=000000"></bary-view>`;

test("it draws only when something changed @gpu", async ({ app, page, embed }) => {
  await page.addInitScript(instruments);
  await embed(BLACK_CUBE);
  const drawsDuring = async (action) => {
    await app.drawn();
    await passFrames(page, 3);
    await page.evaluate(() => (window.instruments.draws = 0));
    await action();
    await passFrames(page, 15);
    return page.evaluate(() => window.instruments.draws);
  };
  expect(await drawsDuring(() => app.drawn())).toBe(0);
  expect(await drawsDuring(() => app.view.hover())).toBe(0);
  const turn = (yaws) =>
    app.view.evaluate((view, list) => list.forEach((yaw) => (view.look = `camera=${yaw},0`)), yaws);
  await turn([1]);
  const oneFrame = await drawsDuring(() => turn([2]));
  expect(oneFrame).toBeGreaterThan(0);
  expect(await drawsDuring(() => turn([3, 4, 5, 6]))).toBe(oneFrame);
});

for (const ratio of [1, 1.5, 3]) {
  test.describe(`at a pixel ratio of ${ratio}`, () => {
    test.use({ deviceScaleFactor: ratio, viewport: { width: 400, height: 300 } });

    test("it is sharp and antialiased at every size @gpu", async ({ app, embed }) => {
      await embed(BLACK_CUBE);
      const resize = (cssText) => app.view.evaluate((view, text) => (view.style.cssText = text), cssText);
      for (const [width, height] of [
        [320, 240],
        [102, 258],
      ]) {
        await resize(`width: ${width}px; height: ${height}px`);
        const screen = await app.screenshot();
        const canvas = await app.view.locator("canvas").evaluate((one) => [one.width, one.height]);
        expect(canvas).toEqual([width * ratio, height * ratio]);
        // Any scaling on the way to the screen would blur the outline.
        expect(screen.shareDiffering(await app.picture())).toBe(0);
        expect(screen.count((red) => red > 30 && red < 225)).toBeGreaterThan(50 * ratio);

        await resize("display: none");
        await app.drawn();
      }
    });
  });
}

test("it follows a change of pixel ratio, and a size past the GPU's @gpu", async ({ app, page, embed }) => {
  await embed(BLACK_CUBE);
  await app.drawn();
  const canvasWidth = () => app.view.locator("canvas").evaluate((canvas) => canvas.width);
  await app.view.evaluate((view) => (view.style.cssText = "width: 40000px; height: 100px"));
  await app.drawn();
  expect(await canvasWidth()).toBeLessThan(40000);
  await app.view.evaluate((view) => (view.style.cssText = ""));
  expect(coverage(await app.screenshot())).toBeGreaterThan(0.15);

  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setDeviceMetricsOverride", {
    width: 900,
    height: 600,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await expect.poll(canvasWidth).toBe(640);
});
