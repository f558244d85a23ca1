/** Keeps one engine started for all viewers on the page, so that opening a file does not wait for a worker. */

import { wasmModule } from "../wasm-modules.ts";
import { Engine } from "./client.ts";
import type { Job } from "./job.ts";

/** Starting a worker would compete with showing the mesh that has just been drawn. */
const DELAY_MILLISECONDS = 250;

let spare: Engine | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
const claims = new Set<SpareEngine>();

/** One viewer's claim on the spare engine, which is closed when the last claim is released. */
export class SpareEngine {
  /** Begins the download for the first mesh, while the GPU starts. */
  expect(what: "file" | "sample"): void {
    wasmModule(what === "file" ? "engine" : "sampler").catch(() => {});
  }

  prepare(): void {
    claims.add(this);
    clearTimeout(timer);
    timer = setTimeout(() => {
      try {
        spare ??= new Engine();
      } catch {
        // `take` meets the same failure when there is a load to report it to.
      }
    }, DELAY_MILLISECONDS);
  }

  take(job: Job): Engine {
    const engine = spare;
    spare = undefined;
    clearTimeout(timer);
    return engine && !engine.closed ? engine : new Engine(job.kind === "sample" ? "sampler" : "engine");
  }

  release(): void {
    claims.delete(this);
    if (claims.size > 0) return;
    clearTimeout(timer);
    spare?.close();
    spare = undefined;
  }
}
