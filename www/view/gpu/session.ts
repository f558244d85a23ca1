/** Keeps a mesh drawn: starts a GPU canvas, and after a loss starts another and puts everything back. */

import type { MeshHandle } from "../../engine/mesh-handle.ts";
import { abortable, abortError, isAbort } from "../../errors.ts";
import type { Backend } from "../../types.ts";
import { GpuCanvas, DeviceLost, type Renderer, type Scene } from "./canvas.ts";
import { windowOf } from "../dom.ts";
import { MeshUploader } from "./uploader.ts";
import { type FallbackHooks, LookFallback } from "./look-fallback.ts";
import { RenderLoop, type RenderLoopHooks } from "./render-loop.ts";

/** The wait before each attempt in a row. A crashed GPU process takes a moment to come back. */
const RECOVERY_DELAYS = [0, 100, 500, 1500, 4000];
/** A GPU canvas that lasted this long counts as recovered. */
const STABLE_MILLISECONDS = 3000;
/** So many losses, each soon after the last, mean that trying again is no use. */
const MOST_QUICK_LOSSES = 8;

export class MeshOverwhelmsGpu extends Error {
  constructor({ input }: MeshHandle) {
    super(
      `The graphics card gave up on ${input.name}, which may be too large for it. Try a simplified mesh.`,
    );
  }
}

export interface GpuSessionHooks extends Omit<RenderLoopHooks, "onLookDrawn">, FallbackHooks {
  /** The scene, made anew if it belongs to the other renderer. */
  sceneFor(renderer: Renderer): Scene;
  /** The texels of the image that the scene names. */
  matcap: () => Uint8Array;
  onCanvas(canvas: HTMLCanvasElement): void;
  /** Nothing can be drawn. */
  onFailure(error: unknown): void;
  /** A new GPU canvas works, but the mesh could not be put back on it. */
  onMeshFailed(error: unknown): void;
}

export class GpuSession {
  gpuCanvas?: GpuCanvas;
  renderLoop?: RenderLoop;

  readonly #hooks: GpuSessionHooks;
  readonly #life = new AbortController();
  readonly #backends: Backend[];
  readonly #fallback: LookFallback;
  #scene!: Scene;
  #meshHandle?: MeshHandle;
  #uploading?: MeshUploader;
  #quickLosses = 0;
  #ready: Promise<void>;
  #wake?: () => void;

  constructor(backends: Backend[], meshHandle: MeshHandle | undefined, hooks: GpuSessionHooks) {
    this.#backends = backends;
    this.#meshHandle = meshHandle;
    this.#hooks = hooks;
    this.#fallback = new LookFallback(hooks);
    this.#ready = this.#reported(
      this.#setUp(backends).catch((error: unknown) =>
        error instanceof DeviceLost ? this.#restart(backends, error) : Promise.reject(error),
      ),
    );
  }

  /** Settles when the GPU canvas, and the mesh if there is one, are in place. A loss renews it. */
  get ready(): Promise<void> {
    this.#wake?.();
    return this.#ready;
  }

  /**
   * Uploads `meshHandle` beside the mesh on screen, then calls `onSwap` and draws it in its place.
   * If that fails, the mesh on screen stays.
   */
  async show(meshHandle: MeshHandle, signal: AbortSignal, onSwap: () => void): Promise<void> {
    for (;;) {
      try {
        const gpuCanvas = await abortable(this.#settledCanvas(), signal);
        const uploader = await this.#upload(meshHandle, gpuCanvas, signal);
        this.#startDrawing(uploader, gpuCanvas);
        return onSwap();
      } catch (error) {
        if (!(error instanceof DeviceLost)) {
          this.#fallback.restoreLook();
          throw error;
        }
        if (this.#fallback.hasGivenUp(meshHandle)) throw new MeshOverwhelmsGpu(meshHandle);
      }
    }
  }

  /**
   * Also waits out a recovery, and a change of mesh. A `suspect` that keeps bringing the GPU canvas
   * down is not put back on the next, and this rejects.
   */
  async drawn(suspect?: MeshHandle): Promise<void> {
    for (;;) {
      const gpuCanvas = await this.#settledCanvas();
      const { renderLoop } = this;
      // A load has succeeded once its mesh is on screen.
      if (!suspect) await renderLoop?.refined();
      await renderLoop?.drawn();
      if (!gpuCanvas.isLost && renderLoop === this.renderLoop) return;
      if (suspect && suspect === this.#meshHandle && this.#fallback.hasGivenUp(suspect)) {
        this.#meshHandle = undefined;
        throw new MeshOverwhelmsGpu(suspect);
      }
    }
  }

  close(): void {
    this.#life.abort(abortError("The viewer was removed from the page."));
    this.#tearDown();
    this.#fallback.restoreLook();
  }

  async #settledCanvas(): Promise<GpuCanvas> {
    for (;;) {
      const { ready } = this;
      await ready;
      this.#life.signal.throwIfAborted();
      if (ready === this.#ready && this.gpuCanvas) return this.gpuCanvas;
    }
  }

  async #setUp(backends: Backend[]): Promise<void> {
    const gpuCanvas = await GpuCanvas.start(backends);
    gpuCanvas.lost.addEventListener("abort", () => this.#blameLoss());
    try {
      this.#life.signal.throwIfAborted();
      this.#scene = this.#hooks.sceneFor(gpuCanvas.renderer);
      const uploader = this.#meshHandle && (await this.#uploadAgain(this.#meshHandle, gpuCanvas));
      this.#life.signal.throwIfAborted();
      gpuCanvas.lost.throwIfAborted();
      this.gpuCanvas = gpuCanvas;
      this.#hooks.onCanvas(gpuCanvas.canvas);
      if (uploader) this.#startDrawing(uploader, gpuCanvas);
    } catch (error) {
      gpuCanvas.close();
      throw error;
    }
    // From the first frame, since a system resets a GPU only after it has hung for seconds.
    let since = Infinity;
    void Promise.resolve(this.renderLoop?.drawn()).then(() => (since = performance.now()));
    gpuCanvas.lost.addEventListener("abort", () => {
      if (this.#life.signal.aborted) return;
      this.#quickLosses = performance.now() - since < STABLE_MILLISECONDS ? this.#quickLosses + 1 : 0;
      this.#ready = this.#reported(this.#recover(gpuCanvas));
    });
  }

  /** Counts a loss against the mesh that was being uploaded, or drawn in a new look. */
  #blameLoss(): void {
    const uploader =
      this.#uploading ?? (this.renderLoop?.hasDrawnLook ? undefined : this.renderLoop?.uploader);
    if (uploader && !this.#life.signal.aborted) this.#fallback.countLoss(uploader.meshHandle, this.#scene);
  }

  async #recover(lost: GpuCanvas): Promise<void> {
    await this.#wanted(lost.canvas);
    // A WebGPU that keeps failing gives way to WebGL2.
    const others = this.#backends.filter((backend) => backend !== lost.backend);
    const backends = this.#quickLosses >= MOST_QUICK_LOSSES ? others : [lost.backend, ...others];
    await this.#restart(backends, lost.lost.reason);
  }

  async #restart(backends: Backend[], cause: unknown): Promise<void> {
    for (const delay of RECOVERY_DELAYS) {
      await abortable(new Promise((resolve) => setTimeout(resolve, delay)), this.#life.signal);
      this.#tearDown();
      if (backends.length === 0 || this.#quickLosses >= 2 * MOST_QUICK_LOSSES) break;
      try {
        return await this.#setUp(backends);
      } catch (error) {
        cause = error;
      }
    }
    throw new Error("The graphics card stopped drawing, and could not be restarted. Reload the page.", {
      cause,
    });
  }

  /**
   * Waits until the canvas is in view or someone needs it. Browsers keep only so many WebGL
   * contexts, and many viewers on one page would otherwise take them from each other for ever.
   */
  async #wanted(canvas: HTMLCanvasElement): Promise<void> {
    const observer = new (windowOf(canvas).IntersectionObserver)(
      (entries) => entries.at(-1)?.isIntersecting && this.#wake?.(),
    );
    observer.observe(canvas);
    const woken = new Promise<void>((resolve) => (this.#wake = resolve));
    await abortable(woken, this.#life.signal).finally(() => observer.disconnect());
  }

  async #uploadAgain(meshHandle: MeshHandle, gpuCanvas: GpuCanvas): Promise<MeshUploader | undefined> {
    try {
      return await this.#upload(meshHandle, gpuCanvas, this.#life.signal);
    } catch (error) {
      if (error instanceof DeviceLost || isAbort(error)) throw error;
      this.#hooks.onMeshFailed(error);
      return undefined;
    }
  }

  async #upload(meshHandle: MeshHandle, gpuCanvas: GpuCanvas, signal: AbortSignal): Promise<MeshUploader> {
    const uploader = (this.#uploading = new MeshUploader(meshHandle, gpuCanvas, this.#hooks.matcap));
    try {
      await abortable(abortable(uploader.supply(this.#scene), signal), gpuCanvas.lost);
      signal.throwIfAborted();
      gpuCanvas.lost.throwIfAborted();
      return uploader;
    } catch (error) {
      uploader.close();
      throw error;
    } finally {
      if (this.#uploading === uploader) this.#uploading = undefined;
    }
  }

  #startDrawing(uploader: MeshUploader, gpuCanvas: GpuCanvas): void {
    this.renderLoop?.close();
    this.#meshHandle = uploader.meshHandle;
    const onLookDrawn = (): void => this.#fallback.onDrawn(uploader.meshHandle);
    this.renderLoop = new RenderLoop(gpuCanvas, uploader, this.#scene, { ...this.#hooks, onLookDrawn });
    // The look may have changed during the upload.
    this.renderLoop.lookChanged();
  }

  #tearDown(): void {
    this.renderLoop?.close();
    this.gpuCanvas?.close();
    this.renderLoop = this.gpuCanvas = undefined;
  }

  #reported(work: Promise<void>): Promise<void> {
    work.catch((error: unknown) => isAbort(error) || this.#hooks.onFailure(error));
    return work;
  }
}
