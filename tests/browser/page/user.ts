import { readFileSync } from "node:fs";
import { expect, test as base } from "../support/fixtures.ts";

export { expect };

export const TETRAHEDRON = {
  name: "tetrahedron.obj",
  content: "v 1 1 1\nv 1 -1 -1\nv -1 1 -1\nv -1 -1 1\nf 1 2 3\nf 1 4 2\nf 1 3 4\nf 2 4 3\n",
};

/** Its first vertex is unused, so the file's numbers are one more than the repaired mesh's. */
export const PYRAMID = {
  name: "pyramid.obj",
  content: "v 9 9 9\nv -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nv 0 0 1\nf 2 3 6\nf 3 4 6\nf 4 5 6\nf 5 2 6\n",
};

export const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };

/** Someone at the page, who finds things by their names. */
class User {
  constructor(app) {
    Object.assign(this, { app, page: app.page });
    this.problem = app.page.locator("#problem[role=alert]");
    this.news = app.page.locator("#news[role=status]");
    this.legend = app.page.getByRole("img", { name: /^Legend/ });
    this.tip = app.page.locator(".readout.hovered");
    this.card = app.page.locator(".readout.selected");
  }

  /** Opens the page, and waits for its panels. */
  async visit(link = "sample=icosahedron", tab = undefined) {
    await this.app.open(link);
    await this.page.getByRole("tablist").waitFor();
    if (tab) await this.tab(tab);
  }

  find(role, name) {
    return this.page.getByRole(role, { name, exact: true });
  }

  press(name) {
    return this.find("button", name).click();
  }

  tab(name) {
    return this.find("tab", name).click();
  }

  unfold(title) {
    return this.page.locator("summary", { hasText: title }).click();
  }

  async type(name, text) {
    await this.find("textbox", name).fill(text);
    await this.page.keyboard.press("Enter");
  }

  async dropMesh(file, ...others) {
    await this.app.view.evaluate((view) => {
      globalThis.loaded = new Promise((resolve) => view.addEventListener("load", resolve, { once: true }));
    });
    await this.app.drop(file, ...others);
    await this.page.evaluate(() => globalThis.loaded.then(() => {}));
    await this.app.drawn();
  }

  /** The link's keys and values. */
  async keys() {
    return Object.fromEntries(new URLSearchParams(await this.app.look()));
  }

  async camera() {
    const [yaw, pitch, zoom, x = 0, y = 0, z = 0, roll = 0] = (await this.keys()).camera
      .split(",")
      .map(Number);
    return { yaw, pitch, zoom, target: [x, y, z], roll };
  }

  /** From an offset from the picture's middle: the point on the page, and in the element. */
  async spot(dx = 0, dy = 0) {
    const box = await this.app.view.boundingBox();
    const [x, y] = [Math.round(box.width / 2 + dx), Math.round(box.height / 2 + dy)];
    return { page: [box.x + x, box.y + y], view: [x, y] };
  }

  pick(spot) {
    return this.app.view.evaluate((view, [x, y]) => view.pick(x, y), spot.view);
  }

  async drag([x, y], dx, dy, button = "left") {
    const { mouse } = this.page;
    await mouse.move(x, y);
    await mouse.down({ button });
    await mouse.move(x + dx, y + dy, { steps: 4 });
    await mouse.up({ button });
  }

  async dragBy(locator, dx, dy = 0) {
    await locator.scrollIntoViewIfNeeded();
    const { x, y, width, height } = await locator.boundingBox();
    await this.drag([x + width / 2, y + height / 2], dx, dy);
  }

  /** Presses a button, and gives the file that it saves. */
  async save(button) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(button)]);
    return { name: download.suggestedFilename(), content: readFileSync(await download.path()) };
  }

  values(name) {
    return this.app.view.evaluate(async (view, data) => [...(await view.values(data))], name);
  }
}

export const test = base.extend({ user: async ({ app }, use) => use(new User(app)) });

/** The smallest box around the pixels that are not white. */
export function extentOf(picture) {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      const at = 4 * (y * picture.width + x);
      if (Math.min(picture.data[at], picture.data[at + 1], picture.data[at + 2]) > 250) continue;
      [box.left, box.right] = [Math.min(box.left, x), Math.max(box.right, x)];
      [box.top, box.bottom] = [Math.min(box.top, y), Math.max(box.bottom, y)];
    }
  }
  return box;
}
