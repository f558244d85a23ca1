/** The link's `url`, and what else the page may request. Every server is on loopback. */

import { expect } from "../support/fixtures.ts";
import { CUBE, dropMesh, excuse, shown, test } from "../support/hosts.ts";

test("url shows host and progress, and sends no cookie or referrer", async ({ app, page, host, site }) => {
  let response;
  host.routes["/slow.obj"] = (opened) => {
    (response = opened)
      .writeHead(200, { "content-length": CUBE.length })
      .write(CUBE.slice(0, CUBE.length / 2));
  };
  await page.context().addCookies([{ name: "login", value: "secret", url: host.url }]);
  await page.goto(`${site}#preset=toon&url=${host.url}slow.obj`);
  await expect(shown(page, `Downloading from ${host.name}`)).toBeVisible();
  const bar = page.locator("progress").filter({ visible: true });
  await expect.poll(() => bar.evaluate((progress) => progress.position)).toBe(0.5);
  response.end(CUBE.slice(CUBE.length / 2));
  await app.drawn();
  expect((await app.info()).triangles).toBe(12);
  await expect(page).toHaveURL(`${site}#v=1&preset=toon&camera=30,20,1&url=${host.url}slow.obj`);
  expect(host.requests.map(({ headers }) => [headers.cookie, headers.referer])).toEqual([
    [undefined, undefined],
  ]);

  // On its own origin a browser would send the cookie, which holds for every port.
  const [own] = await Promise.all([
    page.waitForRequest("**/own.obj"),
    page.route("**/own.obj", (route) => route.fulfill({ body: CUBE })),
    app.load("own.obj"),
  ]);
  expect((await own.allHeaders()).cookie).toBeUndefined();
});

test("each way that url fails is explained, and a mesh is still shown", async ({
  app,
  page,
  host,
  complaints,
}) => {
  await page.setViewportSize({ width: 320, height: 400 });
  Object.assign(host.routes, {
    "/private.obj": (response) => response.writeHead(403).end(),
    "/no-cors.obj": (response) => (response.removeHeader("access-control-allow-origin"), response.end(CUBE)),
    "/vast.obj": (response) => response.writeHead(200, { "content-length": 5 * 2 ** 30 }).write(CUBE),
    "/cut.obj": (response) =>
      response.writeHead(200, { "content-length": 9999 }).write(CUBE, () => response.socket.end()),
    "/page.obj": "<!doctype html><html><body>Please sign in</body></html>",
  });
  await app.open(`preset=lambert&url=${host.url}none.obj`);
  await expect(shown(page, `${host.name} has no file at /none.obj (404`)).toBeVisible();
  expect((await app.info()).format).toBe("sample");

  await app.setLook("sample=icosahedron");
  for (const [url, message] of [
    [`${host.url}private.obj`, /refused the request \(403\)/],
    [`${host.url}no-cors.obj`, /does not let other sites read its files \(CORS\)/],
    [`${host.url}vast.obj`, /larger than the limit of 4 GiB/],
    [`${host.url}cut.obj`, /broke off/],
    [`${host.url}page.obj`, /web page/],
    [`http://me:secret@${host.name}/cube.obj`, /user name or password/],
    [`data:,${CUBE}`, /only over http or https, not data:/],
    ["javascript:window.ran=1", /only over http or https, not javascript:/],
    ["http://", /is not an address/],
  ]) {
    await page.evaluate((link) => (location.hash = link), `preset=lambert&url=${encodeURIComponent(url)}`);
    await expect(shown(page, message)).toBeVisible();
    await app.drawn();
    expect(await app.look()).toBe("v=1&preset=lambert&camera=30,20,1&sample=icosahedron");
  }
  expect(host.requests.map(({ url }) => url)).not.toContain("/cube.obj");
  excuse(complaints, /Failed to load resource|CORS/);
});

test("the page asks only its own site, and its policy blocks what is injected", async ({
  app,
  page,
  site,
  host,
  complaints,
}) => {
  const outside = [];
  page
    .context()
    .on(
      "request",
      (request) =>
        /^(blob|data):/.test(request.url()) || request.url().startsWith(site) || outside.push(request.url()),
    );
  await app.open();
  await dropMesh(app, "cube.obj", CUBE);
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  expect([outside, complaints]).toEqual([[], []]);

  await page.evaluate((url) => {
    window.blocked = [];
    document.addEventListener("securitypolicyviolation", (event) =>
      window.blocked.push(event.effectiveDirective),
    );
    const markup = `<script>window.ran = 1</script><script src="${url}a.js"></script><img src="${url}a.png"><style>* {}</style>`;
    document.body.append(document.createRange().createContextualFragment(markup));
  }, host.url);
  await expect
    .poll(() => page.evaluate(() => window.blocked.toSorted()))
    .toEqual(["img-src", "script-src-elem", "script-src-elem", "style-src-elem"]);
  expect([await page.evaluate(() => window.ran), host.requests]).toEqual([undefined, []]);
  excuse(complaints, /Content Security Policy/);
});

test("a url that failed stays in the address, and can be tried again", async ({
  app,
  page,
  site,
  host,
  complaints,
}) => {
  await page.setViewportSize({ width: 400, height: 480 });
  const url = `url=${host.url}late.obj`;
  const retry = page.getByRole("button", { name: "Try again" });
  await app.open(`preset=toon&${url}`);
  await app.setLook("preset=gooch&camera=10,5");
  const address = `${site}#v=1&preset=gooch&camera=10,5,1&${url}`;
  await expect(page).toHaveURL(address);
  expect((await app.info()).format).toBe("sample");
  await retry.click();
  await expect.poll(() => host.requests.length).toBe(2);

  host.routes["/late.obj"] = CUBE;
  await retry.click();
  await expect.poll(async () => (await app.info()).triangles).toBe(12);
  await expect(page).toHaveURL(address);
  await expect(page.locator("#problem")).toBeEmpty();

  // Another mesh takes the place of the one that failed.
  await page.evaluate((link) => (location.hash = link), `preset=toon&url=${host.url}none.obj`);
  await expect(page).toHaveURL(`${site}#v=1&preset=toon&camera=30,20,1&url=${host.url}none.obj`);
  await expect(retry).toBeVisible();
  await dropMesh(app, "cube.obj", CUBE);
  await expect(page).toHaveURL(`${site}#v=1&preset=toon&camera=30,20,1`);
  excuse(complaints, /Failed to load resource/);
});
