/** A mesh on a GPU canvas: fetches the layers that its looks need from its engine, and uploads them. */

import type { MeshHandle } from "../../engine/mesh-handle.ts";
import { nextTask } from "../../next-task.ts";
import type { Upload } from "../../wasm/webgpu.js";
import { type GpuCanvas, freeQuietly, type GpuMesh, type Scene } from "./canvas.ts";

/** The longest that uploading holds the main thread before it lets other work run. */
const SLICE_MILLISECONDS = 8;
/** WebGL blocks the main thread once this much is on its way to the GPU, so each step of more waits for it. */
const MOST_UNPACED_BYTES = 16 << 20;

export class MeshUploader {
  readonly meshHandle: MeshHandle;
  readonly mesh: GpuMesh;
  readonly #gpuCanvas: GpuCanvas;
  readonly #matcap: () => Uint8Array;
  readonly #life = new AbortController();

  constructor(meshHandle: MeshHandle, gpuCanvas: GpuCanvas, matcap: () => Uint8Array) {
    this.meshHandle = meshHandle;
    this.mesh = new gpuCanvas.renderer.GpuMesh();
    this.#gpuCanvas = gpuCanvas;
    this.#matcap = matcap;
  }

  get closed(): boolean {
    return this.#life.signal.aborted;
  }

  /** Makes the scene's present looks the ones that are drawn. One call at a time. */
  async supply(scene: Scene): Promise<void> {
    this.mesh.setFacts(this.meshHandle.facts);
    const missing = this.mesh.request(scene);
    if (missing.length > 0) await this.#fetch(missing);
    this.#life.signal.throwIfAborted();
    this.mesh.showRequested();
  }

  async supplyLod(faces: number): Promise<void> {
    const missing = this.mesh.requestLod(faces);
    if (missing.length > 0) await this.#fetch(missing);
  }

  /** Takes a step towards the finished `layer`. Gives the share done, and whether the picture has changed. */
  async refine(layer: Uint8Array): Promise<{ fraction: number; hasImproved: boolean }> {
    const step = await this.meshHandle.call("refine");
    if (step.hasImproved) await this.#fetch([layer]);
    return step;
  }

  close(): void {
    this.#life.abort();
    freeQuietly(this.mesh);
    this.#gpuCanvas.reclaim();
  }

  /** All are asked for at once, so that the engine makes the next while one is uploaded. */
  async #fetch(layers: Uint8Array[]): Promise<void> {
    this.#life.signal.throwIfAborted();
    const requests = layers.map((layer) => ({
      layer,
      bytes: this.mesh.isMatcap(layer) ? Promise.resolve(this.#matcap()) : this.meshHandle.layer(layer),
    }));
    for (const { bytes } of requests) bytes.catch(() => {});
    for (let request; (request = requests.shift());) {
      const [layer, bytes] = [request.layer, await request.bytes];
      await this.#gpuCanvas.uploading((ranOutOfMemory) => this.#upload(layer, bytes, ranOutOfMemory));
    }
  }

  async #upload(layer: Uint8Array, bytes: Uint8Array, ranOutOfMemory: () => boolean): Promise<void> {
    const gpuCanvas = this.#gpuCanvas;
    const upload: Upload | undefined = await gpuCanvas.finish((gpu) => gpu.beginUpload(layer, bytes.length));
    if (!upload) throw this.#tooLarge();
    try {
      const isPaced = gpuCanvas.backend === "webgl2" && bytes.length > MOST_UNPACED_BYTES;
      let since = performance.now();
      do {
        if (isPaced) await this.#catchUp();
        else if (performance.now() - since > SLICE_MILLISECONDS) await nextTask();
        else continue;
        this.#life.signal.throwIfAborted();
        gpuCanvas.use((gpu) => gpu.poll());
        since = performance.now();
      } while (gpuCanvas.use((gpu) => gpu.send(upload, bytes)));
      if (isPaced) await this.#catchUp();
      this.#life.signal.throwIfAborted();
      if (ranOutOfMemory()) throw this.#tooLarge();
    } catch (error) {
      freeQuietly(upload);
      gpuCanvas.reclaim();
      throw error;
    }
    this.mesh.keep(upload);
  }

  /** Waiting for the GPU takes timers, which are slow in a background tab. */
  #catchUp(): Promise<unknown> {
    return document.hidden ? nextTask() : this.#gpuCanvas.finish((gpu) => gpu.idle());
  }

  #tooLarge(): Error {
    const { input, info } = this.meshHandle;
    return new Error(
      `${input.name} is too large for this graphics card, at ${info.triangles.toLocaleString("en")} triangles. ` +
        "Close other tabs, or use a simplified mesh.",
    );
  }
}
