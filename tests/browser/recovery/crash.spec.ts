/** A tab that is killed, and then reloaded with its session storage, as iOS does when memory runs out. */

import { expect } from "../support/fixtures.ts";
import { CUBE, shown, test } from "../support/hosts.ts";

const CRASHED = /This tab crashed on the mesh in this link/;

test.use({ viewport: { width: 400, height: 480 } });

/** A killed page runs no handler on its way out. */
async function killAndReload(page) {
  await page.evaluate(() => {
    Storage.prototype.removeItem = Storage.prototype.setItem = () => {};
  });
  await page.reload();
}

async function openHalfway({ page, site, host }) {
  host.routes["/cube.obj"] = () => {};
  await page.goto(`${site}#preset=toon&url=${encodeURIComponent(`${host.url}cube.obj`)}`);
  await expect.poll(() => host.requests.length).toBe(1);
  host.routes["/cube.obj"] = CUBE;
}

test("a link that killed the tab is not opened again until the user asks", async ({
  app,
  page,
  site,
  host,
}) => {
  await openHalfway({ page, site, host });
  for (const reload of [() => killAndReload(page), () => page.reload()]) {
    await reload();
    await app.drawn();
    await expect(shown(page, CRASHED)).toBeVisible();
    expect([(await app.info()).format, host.requests.length]).toEqual(["sample", 1]);
    await expect(page).toHaveURL(/preset=toon&.*url=http.*cube.obj$/);
  }

  await page.getByRole("button", { name: "Try again" }).click();
  await app.drawn();
  expect((await app.info()).triangles).toBe(12);
  await expect.poll(() => page.evaluate(() => sessionStorage.length)).toBe(0);
  await killAndReload(page);
  await app.drawn();
  expect((await app.info()).triangles).toBe(12);
});

test("an ordinary reload in the middle of a load is no crash", async ({ app, page, site, host }) => {
  await openHalfway({ page, site, host });
  await page.reload();
  await app.drawn();
  expect((await app.info()).triangles).toBe(12);
});

test("a look that killed the tab is not drawn again", async ({ app, page, host }) => {
  await app.open(`preset=toon&url=${host.url}cube.obj`);
  await app.view.evaluate((view) => {
    Worker.prototype.postMessage = () => {};
    view.look = "preset=mean-edge";
  });
  await killAndReload(page);
  await app.drawn();
  await expect(shown(page, CRASHED)).toBeVisible();
  expect((await app.info()).format).toBe("sample");
});

test("a framed page notices a crash too, though its address is put back", async ({
  page,
  site,
  host,
  embed,
}) => {
  host.routes["/cube.obj"] = () => {};
  await embed(
    `<iframe src="${site}#preset=toon&url=${encodeURIComponent(`${host.url}cube.obj`)}"></iframe>`,
    "",
  );
  await expect.poll(() => host.requests.map(({ url }) => url)).toContain("/cube.obj");
  await page.frames()[1].evaluate(() => void (Storage.prototype.removeItem = () => {}));
  await page.reload();
  await expect(page.frameLocator("iframe").getByText(CRASHED)).toBeVisible();
});
