/** The element in another document, and the page in a sandbox. */

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { serveFolder } from "../../../scripts/static-server.ts";
import { App, DIST, expect } from "../support/fixtures.ts";
import { coverage, excuse, shown, test } from "../support/hosts.ts";
import { Picture } from "../support/picture.ts";

const LINK = "#preset=toon&sample=icosahedron";

const inFrame = (page) =>
  Object.assign(new App(page), { view: page.frameLocator("iframe").locator("bary-view") });

test("an element that moves to another document keeps its styles, and works there @gpu", async ({
  app,
  page,
  embed,
}) => {
  const view = `<bary-view src="cube.obj" look="preset=mean-edge" style="width: 320px"></bary-view>`;
  await embed(`${view}<iframe width="500" height="320" srcdoc="<body>"></iframe>`);
  const before = await app.screenshot();
  await app.view.evaluate((one) => frames[0].document.body.append((window.moved = one)));
  const framed = inFrame(page);
  expect((await framed.screenshot()).shareDiffering(before)).toBe(0);

  await framed.view.evaluate((one) => (one.style.width = "400px"));
  await expect.poll(() => framed.view.locator("canvas").evaluate((canvas) => canvas.width)).toBe(400);
  await framed.view.evaluate((one) => (one.style.width = "320px"));

  // Out of the page for a while, and then back in the first document.
  await page.evaluate(() => document.createElement("template").content.append(window.moved));
  await page.evaluate(() => document.querySelector("iframe").replaceWith(window.moved));
  expect((await app.screenshot()).shareDiffering(before)).toBe(0);
  await app.view.evaluate((one) => (one.look = "preset=mean-edge&camera=80,0"));
  await expect
    .poll(async () => new Picture(await app.view.screenshot()).shareDiffering(before))
    .toBeGreaterThan(0.05);
});

test("it loads a file that another window made", async ({ app, embed, host }) => {
  await embed(`<bary-view look="preset=toon"></bary-view><iframe></iframe>`);
  const load = (view, text) => view.load(new frames[0].File([text], "cube.obj"));
  expect((await app.view.evaluate(load, host.routes["/cube.obj"])).triangles).toBe(12);
});

for (const [sandbox, message] of [
  ["allow-scripts", /could not load its scripts.*“allow-scripts allow-same-origin”/],
  ["", /needs JavaScript.*“allow-scripts allow-same-origin”/],
]) {
  test(`in an iframe with sandbox="${sandbox}" the page says what it needs`, async ({
    page,
    site,
    embed,
    complaints,
  }) => {
    await embed(`<iframe sandbox="${sandbox}" width="440" height="220" src="${site}${LINK}"></iframe>`, "");
    // Playwright's search for text leaves out <noscript>.
    const notice = page.frameLocator("iframe").locator(".notice p");
    await expect(notice).toBeInViewport({ ratio: 1 });
    expect(await notice.textContent()).toMatch(message);
    await page.waitForLoadState("networkidle");
    excuse(complaints, /CORS|ERR_FAILED|sandboxed/);
  });
}

test("the sandbox that the message names is enough", async ({ page, site, embed }) => {
  const sandbox = "allow-scripts allow-same-origin";
  await embed(`<iframe sandbox="${sandbox}" width="500" height="320" src="${site}${LINK}"></iframe>`, "");
  expect(coverage(await inFrame(page).picture())).toBeGreaterThan(0.1);
});

test("from a host that allows CORS, the page needs only allow-scripts", async ({ page, embed }) => {
  const { url, close } = await serveFolder(DIST, { "access-control-allow-origin": "*" });
  try {
    await embed(`<iframe sandbox="allow-scripts" width="500" height="320" src="${url}${LINK}"></iframe>`, "");
    expect(coverage(await inFrame(page).picture())).toBeGreaterThan(0.1);
    await page.waitForLoadState("networkidle");
  } finally {
    await page.goto("about:blank");
    await close();
  }
});

test("opened from disk, the page says that it must be served", async ({ page, complaints }) => {
  await page.goto(pathToFileURL(join(DIST, "index.html")).href);
  await expect(shown(page, "must be served over http")).toBeVisible();
  excuse(complaints, /CORS|ERR_FAILED/);
});
