import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { serveFolder } from "../../../scripts/static-server.ts";
import { Picture } from "./picture.ts";

export { expect };

export const CASES = join(import.meta.dirname, "../../cases");
export const DIST = join(import.meta.dirname, "../../../dist");
/** The native tests build it. */
export const COMMAND = join(process.env.BARYVIEW_TARGET ?? join(DIST, "../target"), "debug/baryview");

/** The built page, as a test drives it. */
export class App {
  constructor(page, site) {
    this.page = page;
    this.site = site;
    this.view = page.locator("bary-view").first();
  }

  /** Opens the page afresh at `link`, and waits for its first picture. */
  async open(link = "", query = "") {
    await this.page.goto("about:blank");
    await this.page.goto(`${this.site}${query}${link && `#${link}`}`);
    await this.view.evaluate((view) => view.ready);
  }

  drawn() {
    return this.view.evaluate((view) => view.drawn());
  }

  look() {
    return this.view.evaluate((view) => view.look);
  }

  info() {
    return this.view.evaluate((view) => view.info);
  }

  setLook(look) {
    return this.view.evaluate((view, link) => ((view.look = link), view.drawn()), look);
  }

  load(arrays) {
    return this.view.evaluate((view, source) => view.load(source), arrays);
  }

  /** What `toBlob` gives: the GPU's own pixels, with nothing of the page over them. */
  async picture(options = {}) {
    const address = await this.view.evaluate(async (view, given) => {
      const reader = new FileReader();
      reader.readAsDataURL(await view.toBlob(given));
      await new Promise((resolve) => reader.addEventListener("load", resolve));
      return reader.result;
    }, options);
    return new Picture(Buffer.from(address.split(",")[1], "base64"));
  }

  /** What the screen shows where the element is. */
  async screenshot() {
    await this.drawn();
    return new Picture(await this.view.screenshot());
  }

  /** Drops files on the page with real drag events. Each is a path, or `{ name, content }`. */
  async drop(...files) {
    const encoded = files.map((file) => ({
      name: file.name ?? basename(file),
      base64: Buffer.from(file.content ?? readFileSync(file)).toString("base64"),
    }));
    const dataTransfer = await this.page.evaluateHandle((list) => {
      const transfer = new DataTransfer();
      for (const { name, base64 } of list) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      }
      return transfer;
    }, encoded);
    for (const type of ["dragenter", "dragover", "drop"])
      await this.view.dispatchEvent(type, { dataTransfer });
    await dataTransfer.dispose();
  }
}

export const test = base.extend({
  site: [
    async ({}, use) => {
      const server = await serveFolder(DIST);
      await use(server.url);
      await server.close();
    },
    { scope: "worker" },
  ],

  backend: async ({}, use, testInfo) => use(testInfo.project.name),

  /** Console errors and uncaught exceptions. Any that a test has not taken out fails it. */
  complaints: [
    async ({ page }, use) => {
      const complaints = [];
      page.on("pageerror", (error) => complaints.push(String(error)));
      page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
      await use(complaints);
      expect(complaints).toEqual([]);
    },
    { auto: true },
  ],

  app: async ({ page, site }, use) => use(new App(page, site)),
});

/** A file among other people's meshes. Skips the test where that folder is not set. */
export function realMesh(path) {
  const folder = process.env.BARYVIEW_MESHES;
  test.skip(!folder, "BARYVIEW_MESHES is not set");
  return join(folder, path);
}
