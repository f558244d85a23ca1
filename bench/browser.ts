/** The viewers side by side in Chromium. Every run has a fresh page, warmed up on a small file. */

import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { type Browser, chromium, type Page } from "@playwright/test";
import { build } from "vite";
import { BACKENDS, chromiumOptions } from "../scripts/chromium.ts";
import { type Server, serveFolder } from "../scripts/static-server.ts";
import type { Backend } from "../www/types.ts";
import type { MeshFile } from "./meshes.ts";
import { CANVAS } from "./page/contestant.ts";
import type { Name, Timing } from "./page/main.ts";
import { heading, inTurns, ratio, row, type Samples, whole } from "./table.ts";

const ILLUSTRATIONS = [
  "technical",
  "drawing",
  "ridges",
  "hatching",
  "occlusion",
  "clay",
  "metal",
  "zebra",
  "raking",
  "exaggerated",
  "mean-edge-smooth",
];
const PRESETS = [
  "curvature",
  "blinn-phong",
  "gaussian-constant",
  "mean-edge",
  "vertex-flat",
  "edge-flat",
  "enhanced-blinn-phong",
  "enhanced-toon",
  "enhanced-gooch",
  "radiance-scaling",
];
/** A person takes at least this long to find the file. */
const SETTLE_MILLISECONDS = 700;
const GIVE_UP_MILLISECONDS = 180_000;

export interface ArenaOptions {
  folder: string;
  warmUp: MeshFile;
  rounds: number;
  peers: boolean;
}

export class Arena {
  readonly #options: ArenaOptions;
  readonly #server: Server;
  readonly #browser: Browser;

  private constructor(options: ArenaOptions, server: Server, browser: Browser) {
    this.#options = options;
    this.#server = server;
    this.#browser = browser;
  }

  static async open(options: ArenaOptions): Promise<Arena> {
    const outDir = join(options.folder, "page");
    const settings = { outDir, emptyOutDir: true, target: "es2022", assetsInlineLimit: 0 };
    await build({ root: "bench/page", base: "./", configFile: false, logLevel: "error", build: settings });
    const browser = await chromium.launch(chromiumOptions("webgpu"));
    console.log(`Chromium ${browser.version()}, with the GPU emulated by SwiftShader.`);
    return new Arena(options, await serveFolder(outDir), browser);
  }

  async analysis(files: MeshFile[]): Promise<void> {
    const peers: Name[] = ["three.js", "Online3DViewer"];
    heading("File to analysed mesh, ms", ["Mesh", "Baryview", ...peers.flatMap((peer) => [peer, "Ratio"])]);
    for (const file of files) {
      const entrant = (name: Name) => () =>
        this.#run(name, name, "webgl2", async (page) => ({
          [name]: [(await this.#time(page, "analyse", file)).milliseconds],
        }));
      const names: Name[] = ["Baryview", ...(this.#options.peers ? peers : [])];
      const times = await inTurns(this.#options.rounds, names.map(entrant));
      const cells = peers.flatMap((peer) => [whole(times[peer]), ratio(times[peer], times.Baryview)]);
      row([file.label, whole(times.Baryview), ...cells]);
    }
  }

  async firstFrame(files: MeshFile[], preset: string): Promise<void> {
    const times = ["three.js", "WebGPU", "Ratio", "WebGL2", "Ratio"];
    const columns = [...times, ...times.map((name) => `${name}, before drawing`), "Longest task"];
    heading(`File to first frame with \`${preset}\`, ms`, ["Mesh", ...columns, "Bytes a triangle"]);
    for (const file of files) {
      const found = await this.#eachViewer(async (page, key) => {
        if (key !== "three") await setPreset(page, preset);
        const { milliseconds, beforeDrawing, longestTask } = await this.#time(page, "show", file);
        const bytes = await page.evaluate(async () => (await stopwatch).contestant.wasmBytes?.() ?? 0);
        return {
          [key]: [milliseconds],
          [`${key} before`]: [beforeDrawing],
          [`${key} task`]: [longestTask],
          [`${key} bytes`]: [bytes],
        };
      });
      const worse = (what: string): number =>
        Math.max(...BACKENDS.map((key) => found[`${key} ${what}`] ?? NaN));
      const race = (suffix: string): string[] => {
        const [theirs, ...ours] = ["three", ...BACKENDS].map((key) => found[key + suffix]);
        return [whole(theirs), ...ours.flatMap((time) => [whole(time), ratio(theirs, time)])];
      };
      row([
        file.label,
        ...race(""),
        ...race(" before"),
        worse("task") === 0 ? "< 50" : whole(worse("task")),
        whole(worse("bytes") / file.triangles),
      ]);
    }
  }

  /** What the page's opening look costs beyond the element's default. */
  async openingLook(files: MeshFile[]): Promise<void> {
    const presets = ["gaussian-constant", "curvature"];
    const columns = BACKENDS.flatMap((backend) => [
      ...presets.map((preset) => `${backend}, \`${preset}\``),
      "Ratio",
    ]);
    heading("File to first frame with `curvature`, ms", ["Mesh", ...columns, "Bytes a triangle"]);
    for (const file of files) {
      const entrant = (backend: Backend, preset: string) => () =>
        this.#run(preset, "Baryview", backend, async (page) => {
          await setPreset(page, preset);
          const { milliseconds } = await this.#time(page, "show", file);
          const bytes = await page.evaluate(async () => (await stopwatch).contestant.wasmBytes!());
          return { [backend + preset]: [milliseconds], [preset]: [bytes] };
        });
      const entrants = BACKENDS.flatMap((backend) => presets.map((preset) => entrant(backend, preset)));
      const found = await inTurns(this.#options.rounds, entrants);
      const cells = BACKENDS.flatMap((backend) => {
        const [plain, opening] = presets.map((preset) => found[backend + preset]);
        return [whole(plain), whole(opening), ratio(opening, plain)];
      });
      row([file.label, ...cells, whole(found.curvature! / file.triangles)]);
    }
  }

  /** The viewers stay open and take turns frame by frame, as a machine's speed drifts within a minute. */
  async frames(file: MeshFile): Promise<void> {
    const pages = new Map<string, Page>();
    for (const [key, name, backend] of this.#viewers) {
      pages.set(key, await this.#open(name, backend));
      await this.#time(pages.get(key)!, "show", file);
    }
    const columns = ["three.js's Phong", "WebGPU", "Ratio", "WebGL2", "Ratio"];
    heading(`Frame time, ms (${file.label})`, ["Look", ...columns]);
    for (const preset of PRESETS) {
      const entrants = [...pages].map(([key, page]) => async () => ({
        [key]: [await page.evaluate(async (look) => (await stopwatch).timeFrame(look), preset)],
      }));
      // The first frame waits for the look's shader and layers.
      await inTurns(1, entrants);
      const times = await inTurns(this.#options.rounds, entrants);
      const cells = BACKENDS.flatMap((key) => [whole(times[key]), ratio(times[key], times.three)]);
      row([`\`${preset}\``, whole(times.three), ...cells]);
    }
    for (const page of pages.values()) await page.close();
  }

  /** Each look takes turns with `blinn-phong`, in the same page. */
  async illustration(file: MeshFile): Promise<void> {
    const rows = new Map(ILLUSTRATIONS.map((preset) => [preset, [`\`${preset}\``]]));
    for (const backend of BACKENDS) {
      const page = await this.#open("Baryview", backend);
      await this.#time(page, "show", file);
      const frame = (preset: string): Promise<number> =>
        page.evaluate(async (look) => (await stopwatch).timeFrame(look), preset);
      // The first frame after a change of look waits for its layers.
      const entrant = (preset: string) => async () => ({
        [preset]: [await frame(preset).then(() => frame(preset))],
      });
      for (const [preset, cells] of rows) {
        const first = await frame(preset);
        const times = await inTurns(this.#options.rounds, [entrant(preset), entrant("blinn-phong")]);
        cells.push(whole(first), ratio(times[preset], times["blinn-phong"]));
      }
      await page.close();
    }
    const columns = BACKENDS.flatMap((backend) => [`${backend}: finished, ms`, "Frame over blinn-phong's"]);
    heading(`Lines and light (${file.label})`, ["Look", ...columns]);
    rows.forEach((cells) => row(cells));
  }

  /** Each step of the plane is cut, capped, uploaded and drawn, in turns with a frame of the uncut mesh. */
  async section(file: MeshFile): Promise<void> {
    heading(`Dragging a section's plane, ms (${file.label})`, [
      "Look",
      "Uncut",
      "Half cut away",
      "Ratio",
      "A sliver cut away",
      "Ratio",
    ]);
    for (const backend of BACKENDS) {
      const page = await this.#open("Baryview", backend);
      await this.#time(page, "show", file);
      for (const preset of ["blinn-phong", "gaussian-constant"]) {
        let step = 0;
        const frame = (key: string, offset?: number) => async () => {
          const plane = offset === undefined ? "" : `&plane=1,0,0,${offset + ++step / 1000}`;
          return {
            [key]: [await page.evaluate(async (look) => (await stopwatch).timeFrame(look), preset + plane)],
          };
        };
        const entrants = [frame("uncut"), frame("half", 0), frame("sliver", 1.2)];
        await inTurns(1, entrants);
        const times = await inTurns(this.#options.rounds, entrants);
        const cells = [times.half, times.sliver].flatMap((time) => [whole(time), ratio(time, times.uncut)]);
        row([`\`${preset}\`, ${backend}`, whole(times.uncut), ...cells]);
      }
      await page.close();
    }
  }

  async close(): Promise<void> {
    await this.#browser.close();
    await this.#server.close();
  }

  get #viewers(): [key: string, name: Name, backend: Backend][] {
    const ours = BACKENDS.map((backend): [string, Name, Backend] => [backend, "Baryview", backend]);
    return this.#options.peers ? [...ours, ["three", "three.js", "webgl2"]] : ours;
  }

  #eachViewer(measure: (page: Page, key: string) => Promise<Samples>): Promise<Record<string, number>> {
    const entrants = this.#viewers.map(
      ([key, name, backend]) =>
        () =>
          this.#run(key, name, backend, (page) => measure(page, key)),
    );
    return inTurns(this.#options.rounds, entrants);
  }

  async #open(name: Name, backend: Backend): Promise<Page> {
    const page = await this.#browser.newPage({ viewport: CANVAS });
    await page.goto(`${this.#server.url}?contestant=${name}&backend=${backend}`);
    return page;
  }

  /** A peer that crashes or never finishes is marked as failed under `key`. */
  async #run(
    key: string,
    name: Name,
    backend: Backend,
    measure: (page: Page) => Promise<Samples>,
  ): Promise<Samples> {
    const page = await this.#open(name, backend);
    const giveUp = setTimeout(() => void page.close(), GIVE_UP_MILLISECONDS);
    try {
      return await measure(page);
    } catch (error) {
      if (name === "Baryview") throw error;
      console.error(`${name}: ${String(error).split("\n")[0]}`);
      return { [key]: [NaN] };
    } finally {
      clearTimeout(giveUp);
      await page.close();
    }
  }

  async #time(page: Page, job: "analyse" | "show", file: MeshFile): Promise<Timing> {
    const once = async ({ path, triangles }: MeshFile): Promise<Timing> => {
      await page.setInputFiles("input", path);
      const timing = await page.evaluate(async (what) => (await stopwatch).time(what), job);
      if (timing.triangles !== triangles) throw new Error(`${timing.triangles} triangles, not ${triangles}`);
      return timing;
    };
    await once(this.#options.warmUp);
    await pause(SETTLE_MILLISECONDS);
    return once(file);
  }
}

function setPreset(page: Page, preset: string): Promise<void> {
  return page
    .locator("bary-view")
    .evaluate((view, look) => view.setAttribute("look", look), `preset=${preset}`);
}
