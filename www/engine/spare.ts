/** Keeps one engine started, so that opening a file does not wait for a worker. */

import { wasmModule } from "../wasm-modules.ts";
import { Engine } from "./client.ts";
import type { Job } from "./job.ts";

/** Starting a worker would compete with showing the mesh that has just been drawn. */
const DELAY_MILLISECONDS = 250;

export class SpareEngine {
  #engine?: Engine;
  #timer?: ReturnType<typeof setTimeout>;

  /** Begins the download for the first mesh, while the GPU starts. */
  expect(what: "file" | "sample"): void {
    wasmModule(what === "file" ? "engine" : "sampler").catch(() => {});
  }

  prepare(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      try {
        this.#engine ??= new Engine();
      } catch {
        // `take` meets the same failure when there is a load to report it to.
      }
    }, DELAY_MILLISECONDS);
  }

  take(job: Job): Engine {
    const engine = this.#engine;
    this.#engine = undefined;
    clearTimeout(this.#timer);
    return engine && !engine.closed ? engine : new Engine(job.kind === "sample" ? "sampler" : "engine");
  }

  release(): void {
    clearTimeout(this.#timer);
    this.#engine?.close();
    this.#engine = undefined;
  }
}
