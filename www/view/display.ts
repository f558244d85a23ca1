/** A GPU on a canvas. Once lost it stays lost, and a new one on a new canvas takes its place. */

import { abortable, messageOf } from "../errors.ts";
import type { Backend } from "../types.ts";
import { wasmModule } from "../wasm-modules.ts";
import type * as WebGpuModule from "../wasm/webgpu.js";

/** The two modules are built from the same source, and export the same. */
export type Renderer = Pick<typeof WebGpuModule, "Gpu" | "GpuMesh" | "Scene">;
export type Gpu = WebGpuModule.Gpu;
export type GpuMesh = WebGpuModule.GpuMesh;
export type Scene = WebGpuModule.Scene;

const NAMES = { webgpu: "WebGPU", webgl2: "WebGL2" };
const POLL_MILLISECONDS = 2;

/** Why work on a display stopped. */
export class DisplayLost extends Error {}

export class Display {
  readonly backend: Backend;
  readonly renderer: Renderer;
  readonly canvas: HTMLCanvasElement;
  readonly #gl: WebGL2RenderingContext | null;
  readonly #gpu: Gpu;
  readonly #life: AbortController;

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
  }

  /** Starts the first of `backends` that works. */
  static async start(backends: Backend[]): Promise<Display> {
    const reasons = [];
    for (const backend of backends) {
      try {
        return await Display.#startOne(backend);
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

  static async #startOne(backend: Backend): Promise<Display> {
    // A canvas keeps its first kind of context, so each attempt has its own.
    const canvas = document.createElement("canvas");
    const renderer = await (backend === "webgpu" ? tryWebGpu(canvas) : loadRenderer(backend));
    const life = new AbortController();
    const lose = (reason: string): void => life.abort(new DisplayLost(reason));
    canvas.addEventListener("webglcontextlost", () => lose("The WebGL context was lost."));
    // wgpu panics at a lost context, and its promise then never settles.
    const start = (): Promise<Gpu> => abortable(renderer.Gpu.start(canvas, lose), life.signal);
    const gpu = await (backend === "webgpu" ? start() : withWebGl2(canvas, start));
    return new Display(backend, renderer, canvas, gpu, life);
  }

  /** Aborts, with a `DisplayLost`, when the display is lost or closed. */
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

  /** Waits for the GPU. WebGL has no callbacks, so there it has to be asked again and again. */
  async finish<T>(work: (gpu: Gpu) => Promise<T>): Promise<T> {
    const finished = abortable(this.use(work), this.lost);
    if (!this.#gl) return finished;
    const poll = setInterval(() => this.#poll(), POLL_MILLISECONDS);
    return finished.finally(() => clearInterval(poll));
  }

  /** Waits for the frame that `Gpu.draw` began. A device that refuses one is as good as lost. */
  async finishFrame(refusal: Promise<string | undefined>): Promise<void> {
    const [reason] = await this.finish((gpu) => Promise.all([refusal, gpu.idle()]));
    if (reason !== undefined) this.#lose(reason);
    this.lost.throwIfAborted();
  }

  /** Whether WebGL has run out of memory since this was last asked. wgpu does not ask. */
  ranOutOfMemory(): boolean {
    const gl = this.#gl;
    if (!gl) return false;
    // A failed allocation brings other errors in its wake, and each is given once, in any order.
    const errors = new Set<number>();
    for (let error; (error = gl.getError()) !== gl.NO_ERROR && !errors.has(error);) errors.add(error);
    return errors.has(gl.OUT_OF_MEMORY);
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

  #poll(): void {
    try {
      this.use((gpu) => gpu.poll());
    } catch {
      // `finish` rejects through `lost`.
    }
  }

  #lose(reason: string): void {
    this.#life.abort(new DisplayLost(reason));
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
    const script = backend === "webgpu" ? import("../wasm/webgpu.js") : import("../wasm/webgl2.js");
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
