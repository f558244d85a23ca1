/** Keeps one worker started for all viewers on the page, so that opening a file does not wait for a worker. */

import { wasmModule } from "../wasm-modules.ts";
import { engineWorker, WorkerClient } from "./client.ts";
import type { MeshRequest } from "./mesh-input.ts";

/** Starting a worker would compete with showing the mesh that has just been drawn. */
const DELAY_MILLISECONDS = 250;

let spare: WorkerClient | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let hasRehearsed = false;
const claims = new Set<SpareWorker>();

/** One viewer's claim on the spare worker, which is closed when the last claim is released. */
export class SpareWorker {
  /** Begins the download for the first mesh, while the GPU starts. */
  expect(what: "file" | "sample"): void {
    wasmModule(what === "file" ? "engine" : "sampler").catch(() => {});
    if (what === "file") engineWorker().catch(() => {});
  }

  /** If a file is likely to come, the page's first spare worker has its code compiled for that. */
  prepare(expectsFile: boolean): void {
    claims.add(this);
    clearTimeout(timer);
    timer = setTimeout(() => {
      spare ??= new WorkerClient();
      if (expectsFile && !hasRehearsed) rehearse(spare).catch(() => {});
    }, DELAY_MILLISECONDS);
  }

  take(input: MeshRequest): WorkerClient {
    const worker = spare;
    spare = undefined;
    clearTimeout(timer);
    if (worker && !worker.closed) return worker;
    // The bracket's code would add 3 kB to every first visit, and its creases need the engine anyway.
    return new WorkerClient(input.kind === "sample" && input.name !== "bracket" ? "sampler" : "engine");
  }

  release(): void {
    claims.delete(this);
    if (claims.size > 0) return;
    clearTimeout(timer);
    spare?.close();
    spare = undefined;
  }
}

async function rehearse(worker: WorkerClient): Promise<void> {
  hasRehearsed = true;
  while (await worker.call("rehearse")) {
    if (worker !== spare) return;
  }
}
