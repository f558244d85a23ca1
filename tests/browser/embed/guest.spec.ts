/** Elements as guests on someone else's page. */

import { App, expect } from "../support/fixtures.ts";
import { coverage, excuse, shown, test } from "../support/hosts.ts";
import { instruments, passFrames } from "../support/instruments.ts";
import { Picture } from "../support/picture.ts";

const flat = (colour) => `preset=phong&lighting=none&material=${colour}`;

test("several share a page, and removing them frees workers and GPUs @gpu", async ({ page, embed }) => {
  await page.addInitScript(instruments);
  await embed(
    `<bary-view src="cube.obj" look="${flat("ff0000")}"></bary-view>
     <bary-view look="${flat("0000ff")}&sample=icosahedron"></bary-view>`,
  );
  const [first, second] = [0, 1].map((index) =>
    Object.assign(new App(page), { view: page.locator("bary-view").nth(index) }),
  );
  expect((await first.screenshot()).rgb(160, 120)).toEqual([255, 0, 0]);
  expect((await second.screenshot()).rgb(160, 120)).toEqual([0, 0, 255]);
  const inUse = async () => [await page.evaluate(() => window.instruments.gpus()), page.workers().length];
  // One worker for each mesh, and a spare for the next.
  await expect.poll(inUse).toEqual([2, 3]);

  await first.view.evaluate((view) => view.addData("heat", "face", Array(12).fill(7)));
  await first.view.evaluate((view) => (window.removed = view).remove());
  await expect.poll(inUse).toEqual([1, 2]);
  await first.setLook(flat("00ff00"));
  expect((await first.screenshot()).rgb(160, 120)).toEqual([0, 255, 0]);
  await first.view.evaluate((view) => view.remove());
  await expect.poll(inUse).toEqual([0, 0]);

  await page.evaluate(() => document.body.append(window.removed));
  expect((await first.screenshot()).rgb(160, 120)).toEqual([255, 0, 0]);
  expect(await first.view.evaluate(async (view) => (await view.values("heat"))[11])).toBe(7);
});

test("more elements than the browser has WebGL contexts are each drawn when in view", async ({
  page,
  embed,
}) => {
  test.slow();
  await page.addInitScript(instruments);
  await embed(`<bary-view src="cube.obj" backend="webgl2" look="${flat("ff0000")}"></bary-view>`.repeat(18));
  const views = page.locator("bary-view");
  await views.evaluateAll((all) => Promise.all(all.map((view) => view.ready)));
  expect(await page.evaluate(() => window.instruments.gpus())).toBeLessThan(18);
  const lost = await views.evaluateAll((all) =>
    all.findIndex((view) => view.shadowRoot.querySelector("canvas")?.getContext("webgl2").isContextLost()),
  );
  expect(lost).toBeGreaterThanOrEqual(0);
  for (const view of [views.nth(lost), views.first(), views.last()]) {
    await expect.poll(async () => new Picture(await view.screenshot()).rgb(160, 120)).toEqual([255, 0, 0]);
  }
});

test("a removed element can be collected @gpu", async ({ page, embed }) => {
  await embed("");
  await page.evaluate(async () => {
    const view = document.body.appendChild(document.createElement("bary-view"));
    await view.load("cube.obj");
    view.remove();
    window.removed = new WeakRef(view);
  });
  await expect
    .poll(async () => (await page.requestGC(), page.evaluate(() => window.removed.deref() === undefined)))
    .toBe(true);
});

test("removal during a load ends it, and src loads on return", async ({ app, page, embed, host }) => {
  let answer;
  const cube = host.routes["/cube.obj"];
  host.routes["/cube.obj"] = (response) => (answer = response);
  await embed(`<bary-view src="cube.obj"></bary-view>`);
  await expect.poll(() => answer?.destroyed).toBe(false);
  await app.view.evaluate((view) => (window.removed = view).remove());
  await expect.poll(() => answer.destroyed).toBe(true);

  host.routes["/cube.obj"] = cube;
  await page.evaluate(() => document.body.appendChild(window.removed).ready);
  expect((await app.info()).triangles).toBe(12);
});

test("it leaves the page's address, styles and scrolling alone", async ({ app, page, embed, host }) => {
  await embed(`<bary-view src="cube.obj"></bary-view><div style="height: 3000px"></div>`);
  const entries = await page.evaluate(() => history.length);
  await app.setLook("preset=toon");
  const look = await app.look();
  await page.mouse.move(160, 120);
  await page.mouse.wheel(0, 50);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(50);
  expect(await app.look()).toBe(look);

  // A press hands it the wheel.
  await page.mouse.down();
  await page.mouse.move(200, 150);
  await page.mouse.up();
  await page.mouse.wheel(0, -200);
  await expect.poll(() => app.look()).toMatch(/camera=[^,]+,[^,]+,1\.\d/);
  await passFrames(page);
  const state = await page.evaluate(() => [
    location.href,
    history.length,
    scrollY,
    document.styleSheets.length + document.adoptedStyleSheets.length,
    localStorage.length,
  ]);
  expect(state).toEqual([host.url, entries, 50, 1, 0]);
});

test("the policy that the docs give is enough, and a stricter one is explained", async ({
  app,
  page,
  site,
  embed,
  complaints,
}) => {
  const open = (workers) => {
    const policy = `default-src 'self'; script-src ${site} 'wasm-unsafe-eval'; worker-src ${workers}`;
    const meta = `<meta http-equiv="Content-Security-Policy" content="${policy}">`;
    return embed(
      `<bary-view src="cube.obj"></bary-view>`,
      `${meta}<script src="${site}baryview.js" defer></script>`,
    );
  };
  await open("blob:");
  expect(coverage(await app.screenshot())).toBeGreaterThan(0.15);
  expect(complaints).toEqual([]);
  await open("'none'");
  await expect(shown(page, "worker-src blob:")).toBeVisible();
  excuse(complaints, /Content Security Policy/);
});
