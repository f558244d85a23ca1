/** A mesh on a display: fetches the layers that its looks need from its engine, and uploads them. */

import type { Subject } from "../engine/subject.ts";
import type { Upload } from "../wasm/webgpu.js";
import { type Display, freeQuietly, type GpuMesh, type Scene } from "./display.ts";

/** The longest that uploading holds the main thread before it lets other work run. */
const SLICE_MILLISECONDS = 8;

export class Exhibit {
  readonly subject: Subject;
  readonly mesh: GpuMesh;
  readonly #display: Display;
  readonly #life = new AbortController();

  constructor(subject: Subject, display: Display) {
    this.subject = subject;
    this.mesh = new display.renderer.GpuMesh();
    this.#display = display;
  }

  get closed(): boolean {
    return this.#life.signal.aborted;
  }

  /** Makes the scene's present looks the ones that are drawn. One call at a time. */
  async supply(scene: Scene): Promise<void> {
    this.mesh.setFacts(this.subject.facts);
    const missing = this.mesh.request(scene);
    if (missing.length > 0) await this.#fetch(missing);
    this.#life.signal.throwIfAborted();
    this.mesh.showRequested();
  }

  async supplyDraft(faces: number): Promise<void> {
    const missing = this.mesh.requestDraft(faces);
    if (missing.length > 0) await this.#fetch(missing);
  }

  close(): void {
    this.#life.abort();
    freeQuietly(this.mesh);
    this.#display.reclaim();
  }

  /** All are asked for at once, so that the engine makes the next while one is uploaded. */
  async #fetch(layers: Uint8Array[]): Promise<void> {
    const requests = layers.map((layer) => ({ layer, bytes: this.subject.layer(layer) }));
    for (const { bytes } of requests) bytes.catch(() => {});
    for (let request; (request = requests.shift());) {
      const [layer, bytes] = [request.layer, await request.bytes];
      await this.#display.uploading((ranOutOfMemory) => this.#upload(layer, bytes, ranOutOfMemory));
    }
  }

  async #upload(layer: Uint8Array, bytes: Uint8Array, ranOutOfMemory: () => boolean): Promise<void> {
    const display = this.#display;
    const upload: Upload | undefined = await display.finish((gpu) => gpu.beginUpload(layer, bytes.length));
    if (!upload) throw this.#tooLarge();
    try {
      for (let since = performance.now(); display.use((gpu) => gpu.send(upload, bytes));) {
        if (performance.now() - since < SLICE_MILLISECONDS) continue;
        await nextTask();
        this.#life.signal.throwIfAborted();
        display.use((gpu) => gpu.poll());
        since = performance.now();
      }
      this.#life.signal.throwIfAborted();
      if (ranOutOfMemory()) throw this.#tooLarge();
    } catch (error) {
      freeQuietly(upload);
      display.reclaim();
      throw error;
    }
    this.mesh.keep(upload);
  }

  #tooLarge(): Error {
    const { job, info } = this.subject;
    return new Error(
      `${job.name} is too large for this graphics card, at ${info.triangles.toLocaleString("en")} triangles. ` +
        "Close other tabs, or use a simplified mesh.",
    );
  }
}

/** Unlike a timer, a message is not slowed down in a background tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener("message", resolve);
    port1.start();
    port2.postMessage(null);
  }).finally(() => port1.close());
}
