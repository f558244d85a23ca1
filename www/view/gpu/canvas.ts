/** A GPU on a canvas. Once lost it stays lost, and a new one on a new canvas takes its place. */

import { abortable, messageOf } from "../../errors.ts";
import type { Backend } from "../../types.ts";
import { wasmModule } from "../../wasm-modules.ts";
import type * as WebGpuModule from "../../wasm/webgpu.js";

/** The two modules are built from the same source, and export the same. */
export type Renderer = Pick<typeof WebGpuModule, "Gpu" | "GpuMesh" | "Scene">;
export type Gpu = WebGpuModule.Gpu;
export type GpuMesh = WebGpuModule.GpuMesh;
export type Scene = WebGpuModule.Scene;

const NAMES = { webgpu: "WebGPU", webgl2: "WebGL2" };
const GL_OUT_OF_MEMORY = 0x505;
const POLL_MILLISECONDS = { webgpu: 8, webgl2: 2 };

/** Why work on a GPU canvas stopped. */
export class DeviceLost extends Error {}

/** WebGL left out a draw. That is worth a second try: WebKit may drop one call after a lost context. */
export class DrawFailed extends Error {}

export class GpuCanvas {
  readonly backend: Backend;
  readonly renderer: Renderer;
  readonly canvas: HTMLCanvasElement;
  readonly #gl: WebGL2RenderingContext | null;
  readonly #gpu: Gpu;
  readonly #life: AbortController;
  /** Frames and uploads under way. WebGL's errors do not say which of them failed. */
  #unchecked = 0;

  private constructor(
    backend: Backend,
    renderer: Renderer,
    canvas: HTMLCanvasElement,
    gpu: Gpu,
    life: AbortController,
  ) {
    this.backend = backend;
    this.renderer = renderer;
    this.canvas = canvas;
    this.#gl = backend === "webgl2" ? canvas.getContext("webgl2") : null;
    this.#gpu = gpu;
    this.#life = life;
    // wgpu provokes errors while it finds out what the context can do.
    this.#takeErrors();
  }

  /** Starts the first of `backends` that works. */
  static async start(backends: Backend[]): Promise<GpuCanvas> {
    const reasons = [];
    for (const backend of backends) {
      try {
        return await GpuCanvas.#startOne(backend);
      } catch (error) {
        reasons.push(`${NAMES[backend]}: ${messageOf(error).replace(/\.$/, "")}.`);
      }
    }
    const needed = backends.map((backend) => NAMES[backend]).join(" or ");
    throw new Error(
      `Baryview needs ${needed} to draw, and this browser could not start ${backends.length > 1 ? "either" : "it"}. ` +
        `Turn on hardware acceleration, or try a current Chrome, Firefox or Safari. (${reasons.join(" ")})`,
    );
  }

  static async #startOne(backend: Backend): Promise<GpuCanvas> {
    // A canvas keeps its first kind of context, so each attempt has its own.
    const canvas = document.createElement("canvas");
    const renderer = await (backend === "webgpu" ? tryWebGpu(canvas) : loadRenderer(backend));
    const life = new AbortController();
    const lose = (reason: string): void => life.abort(new DeviceLost(reason));
    canvas.addEventListener("webglcontextlost", () => lose("The WebGL context was lost."));
    // wgpu panics at a lost context, and its promise then never settles.
    const start = (): Promise<Gpu> => abortable(renderer.Gpu.start(canvas, lose), life.signal);
    const gpu = await (backend === "webgpu" ? start() : withWebGl2(canvas, start));
    return new GpuCanvas(backend, renderer, canvas, gpu, life);
  }

  /** Aborts, with a `DeviceLost`, when the GPU canvas is lost or closed. */
  get lost(): AbortSignal {
    return this.#life.signal;
  }

  /** WebGL's event comes later than the loss, so this also asks the context. */
  get isLost(): boolean {
    if (this.#gl?.isContextLost()) this.#lose("The WebGL context was lost.");
    return this.lost.aborted;
  }

  use<T>(work: (gpu: Gpu) => T): T {
    // wgpu does not expect a lost context.
    if (this.isLost) throw this.lost.reason;
    try {
      return work(this.#gpu);
    } catch (error) {
      this.#lose(messageOf(error));
      throw this.lost.reason;
    }
  }

  /** Waits for the GPU, which has to be asked again and again: see `#poll`. */
  async finish<T>(work: (gpu: Gpu) => Promise<T>): Promise<T> {
    const finished = abortable(this.use(work), this.lost);
    const poll = setInterval(() => this.#poll(), POLL_MILLISECONDS[this.backend]);
    return finished.finally(() => clearInterval(poll));
  }

  /** Waits for the frame that `Gpu.draw` began. A device that refuses one is as good as lost. */
  async finishFrame(refusal: Promise<string | undefined>): Promise<void> {
    const [reason] = await this.finishDrawing((gpu) => Promise.all([refusal, gpu.idle()]));
    if (reason !== undefined) this.#lose(reason);
    this.lost.throwIfAborted();
  }

  /** As `finish`, but rejects if WebGL left out a draw. wgpu does not ask it. */
  async finishDrawing<T>(work: (gpu: Gpu) => Promise<T>): Promise<T> {
    this.#unchecked++;
    const result = await this.finish(work).finally(() => this.#unchecked--);
    // Errors keep, and asking for them would block until the other work is done.
    const errors = this.#unchecked > 0 ? [] : this.#takeErrors();
    if (this.isLost) throw this.lost.reason;
    if (errors.length === 0) return result;
    const cause = errors.includes(GL_OUT_OF_MEMORY)
      ? "out of memory"
      : `WebGL error 0x${errors[0]!.toString(16)}`;
    throw new DrawFailed(
      `The graphics card failed to draw this look (${cause}), so the picture may be incomplete. ` +
        "Try another look, a simplified mesh or another browser.",
    );
  }

  /** Runs an upload, which can ask at its end whether WebGL ran out of memory. */
  async uploading(work: (ranOutOfMemory: () => boolean) => Promise<void>): Promise<void> {
    const ranOutOfMemory = (): boolean => this.#takeErrors().includes(GL_OUT_OF_MEMORY);
    this.#unchecked++;
    try {
      await work(ranOutOfMemory);
    } catch (error) {
      // Or the next frame would be blamed for them.
      this.#takeErrors();
      throw error;
    } finally {
      this.#unchecked--;
    }
  }

  /** On WebGL, wgpu frees what was dropped only when it next hears from the GPU. */
  reclaim(): void {
    if (this.#gl) this.finish((gpu) => gpu.idle()).catch(() => {});
  }

  close(): void {
    this.#lose("The display was closed.");
    freeQuietly(this.#gpu);
    // Browsers allow few contexts, and would count this one until it is collected.
    if (this.#gl && !this.#gl.isContextLost()) this.#gl.getExtension("WEBGL_lose_context")?.loseContext();
    this.canvas.remove();
  }

  /** One failure brings others in its wake, and each is given once, in any order. */
  #takeErrors(): number[] {
    const errors: number[] = [];
    for (let error; (error = this.#gl?.getError()) && !errors.includes(error);) errors.push(error);
    return errors;
  }

  /**
   * WebGL has no callbacks. Firefox's WebGPU runs them only every 100 ms, or when something is
   * submitted (https://bugzilla.mozilla.org/show_bug.cgi?id=1870699).
   */
  #poll(): void {
    try {
      this.use((gpu) => gpu.poll());
      const context = this.#gl ? null : (this.canvas.getContext("webgpu") as GPUCanvasContext | null);
      context?.getConfiguration?.()?.device.queue.submit([]);
    } catch {
      // `finish` rejects through `lost`.
    }
  }

  #lose(reason: string): void {
    this.#life.abort(new DeviceLost(reason));
  }
}

/** A call that failed on a lost device leaves its objects borrowed, and beyond freeing. */
export function freeQuietly(object: { free(): void } | undefined): void {
  try {
    object?.free();
  } catch {
    // Their GPU memory went with the device.
  }
}

const renderers: Partial<Record<Backend, Promise<Renderer>>> = {};

/** Only the module that the browser can use is downloaded, and it is set up once for all elements. */
function loadRenderer(backend: Backend): Promise<Renderer> {
  const load = async (): Promise<Renderer> => {
    const script = backend === "webgpu" ? import("../../wasm/webgpu.js") : import("../../wasm/webgl2.js");
    const [glue, module] = await Promise.all([script, wasmModule(backend)]);
    await glue.default({ module_or_path: module });
    return glue as unknown as Renderer;
  };
  return (renderers[backend] ??= load().catch((error: unknown) => {
    delete renderers[backend];
    throw error;
  }));
}

async function tryWebGpu(canvas: HTMLCanvasElement): Promise<Renderer> {
  const adapter = await navigator.gpu?.requestAdapter();
  if (!adapter) throw new Error("not available");
  // A canvas can still refuse a device (gfx-rs/wgpu#5332), and wgpu would panic at that.
  const rehearse = async (): Promise<void> => {
    const device = await adapter.requestDevice();
    try {
      const context = canvas.getContext("webgpu") as GPUCanvasContext | null;
      if (!context) throw new Error("the canvas does not offer it");
      context.configure({ device, format: navigator.gpu.getPreferredCanvasFormat() });
      context.unconfigure();
    } finally {
      device.destroy();
    }
  };
  return (await Promise.all([loadRenderer("webgpu"), rehearse()]))[0];
}

let lastWebGlStart: Promise<unknown> = Promise.resolve();

/** One at a time: past the browser's limit, each new context takes the place of an earlier one. */
function withWebGl2(canvas: HTMLCanvasElement, start: () => Promise<Gpu>): Promise<Gpu> {
  const started = lastWebGlStart.then(() => {
    // wgpu draws into its own attachments, and gets this context when it asks for one.
    const gl = canvas.getContext("webgl2", { antialias: false, depth: false });
    if (!gl || gl.isContextLost()) throw new Error("not available");
    return start();
  });
  lastWebGlStart = started.then(
    () => {},
    () => {},
  );
  return started;
}
