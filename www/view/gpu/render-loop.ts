/**
 * Draws an uploaded mesh when something changed.
 *
 * A change of look may need layers from the engine; meanwhile the camera goes on with the old
 * look. While something is dragged, a mesh that is too slow is drawn at a lower level of detail.
 */

import { isAbort } from "../../errors.ts";
import { type GpuCanvas, DeviceLost, DrawFailed, type Scene } from "./canvas.ts";
import { windowOf } from "../dom.ts";
import { LodChoice } from "./lod-choice.ts";
import type { MeshUploader } from "./uploader.ts";
import { FramePacer } from "./frame-pacer.ts";
import { withoutKeys } from "../link-text.ts";
import type { Size } from "../size.ts";

/** How long after the last movement the picture is drawn in full. */
const SETTLE_MILLISECONDS = 200;
/** A look that is ready sooner than this shows no progress. */
const QUIET_MILLISECONDS = 400;

export interface RenderLoopHooks {
  size(): Size;
  /** A frame was just handed to the GPU. */
  onFrame(): void;
  onLookShown(): void;
  /** The share of a slow look that is ready: null if it is not known, and nothing once the work has ended. */
  onPreparing(fraction?: number | null): void;
  /** The scene's looks could not be supplied, and the earlier ones are still drawn. */
  onLookFailed(error: unknown): void;
  /** The GPU has finished a first frame of a new look. */
  onLookDrawn(): void;
  /** A frame may be incomplete. It is said once for each look. */
  onDrawFailed(error: unknown): void;
}

export class RenderLoop {
  readonly uploader: MeshUploader;
  readonly #gpuCanvas: GpuCanvas;
  readonly #scene: Scene;
  readonly #hooks: RenderLoopHooks;
  readonly #pacer: FramePacer;
  readonly #lod: LodChoice;

  #lookIsStale = false;
  #supplying?: Promise<void>;
  #refining?: Promise<void>;
  #frameIsStale = false;
  #painting = false;
  #waiters: (() => void)[] = [];
  #hurry?: () => void;
  #lastFrame?: Promise<unknown>;

  /** Links without their camera, each one step further on its way to the screen. */
  #suppliedLook = "";
  #submittedLook?: string;
  #drawnLook?: string;
  #failedLook?: string;

  #settling?: ReturnType<typeof setTimeout>;
  #showsLod = false;

  /** Takes over an uploaded mesh that is already supplied. */
  constructor(gpuCanvas: GpuCanvas, uploader: MeshUploader, scene: Scene, hooks: RenderLoopHooks) {
    this.uploader = uploader;
    this.#gpuCanvas = gpuCanvas;
    this.#scene = scene;
    this.#hooks = hooks;
    this.#pacer = new FramePacer(gpuCanvas);
    this.#lod = new LodChoice(uploader);
  }

  /** Whether the GPU has finished a frame of the scene's present looks. */
  get hasDrawnLook(): boolean {
    return !this.#supplying && this.#drawnLook === this.#suppliedLook;
  }

  lookChanged(): void {
    if (this.#supplying && !this.#lookIsStale) this.uploader.meshHandle.abandonLayers();
    this.#lookIsStale = true;
    this.#supplying ??= this.#supply();
  }

  viewChanged(): void {
    this.#frameIsStale = true;
    if (!this.#painting) void this.#paint();
  }

  /** More changes are about to follow, so speed matters more than quality. */
  moving(): void {
    clearTimeout(this.#settling);
    this.#settling = setTimeout(() => {
      this.#settling = undefined;
      if (this.#showsLod) this.viewChanged();
    }, SETTLE_MILLISECONDS);
  }

  /** Resolves once the looks that are drawn are the scene's. */
  async supplied(): Promise<void> {
    while (this.#supplying) await this.#supplying;
  }

  /** Resolves once what improves over time is finished, too. */
  async refined(): Promise<void> {
    while (this.#supplying ?? this.#refining) await (this.#supplying ?? this.#refining);
  }

  /** Resolves once the GPU has drawn the present state in full, or the render loop has closed. */
  async drawn(): Promise<void> {
    await this.supplied();
    if (this.uploader.closed) return;
    if (this.#showsLod) this.viewChanged();
    if (this.#painting) {
      await new Promise<void>((resolve) => {
        this.#waiters.push(resolve);
        this.hurry();
      });
    }
    await this.#lastFrame;
  }

  /** Stops waiting for an animation frame. */
  hurry(): void {
    this.#hurry?.();
  }

  close(): void {
    clearTimeout(this.#settling);
    this.uploader.close();
    this.hurry();
  }

  async #supply(): Promise<void> {
    // Several changes in one task need supplying only once.
    await Promise.resolve();
    const slow = setTimeout(() => this.#hooks.onPreparing(null), QUIET_MILLISECONDS);
    while (this.#lookIsStale && !this.uploader.closed) {
      this.#lookIsStale = false;
      try {
        const look = withoutKeys(this.#scene.link(), "camera");
        await this.uploader.supply(this.#scene);
        if (this.uploader.closed) break;
        this.#suppliedLook = look;
        this.#hooks.onLookShown();
        this.viewChanged();
      } catch (error) {
        if (!isAbort(error) && !(error instanceof DeviceLost)) this.#hooks.onLookFailed(error);
      }
    }
    clearTimeout(slow);
    this.#supplying = undefined;
    this.#refining ??= this.#refine();
  }

  /** In short steps, so that it ends soon after the look that needs it. */
  async #refine(): Promise<void> {
    const { uploader } = this;
    const unfinished = (): Uint8Array | undefined =>
      uploader.closed ? undefined : uploader.mesh.layerToRefine();
    // Or it could end before the caller has noted that it began.
    await Promise.resolve();
    try {
      for (let layer; (layer = unfinished());) {
        const { fraction, hasImproved } = await uploader.refine(layer);
        if (hasImproved) this.viewChanged();
        if (fraction === 1) break;
        this.#hooks.onPreparing(fraction);
      }
    } catch (error) {
      if (!isAbort(error) && !(error instanceof DeviceLost) && !uploader.closed)
        this.#hooks.onDrawFailed(error);
    }
    this.#refining = undefined;
    this.#hooks.onPreparing();
  }

  async #paint(): Promise<void> {
    this.#painting = true;
    // It ends only after an animation frame with no change. Ending sooner would skip every second step of a spin.
    for (;;) {
      await this.#pacer.ready();
      await this.#nextFrame();
      if (this.uploader.closed || !this.#frameIsStale) break;
      this.#frameIsStale = false;
      const waiters = this.#waiters.splice(0);
      this.#lastFrame = this.#drawFrame(waiters.length === 0 && this.#settling ? this.#lod.faces : undefined);
      for (const resolve of waiters) resolve();
    }
    this.#painting = false;
    for (const resolve of this.#waiters.splice(0)) resolve();
  }

  /** Whoever waits for a frame gets it at once: a hidden tab has no animation frames. */
  #nextFrame(): Promise<void> {
    if (this.#waiters.length > 0 || this.uploader.closed) return Promise.resolve();
    return new Promise((resolve) => {
      const home = windowOf(this.#gpuCanvas.canvas);
      const request = home.requestAnimationFrame(() => resolve());
      this.#hurry = () => {
        home.cancelAnimationFrame(request);
        resolve();
      };
    });
  }

  /** Resolves once the GPU has finished the frame, or failed at it. */
  async #drawFrame(lod: number | undefined, isRetry = false): Promise<void> {
    const look = this.#suppliedLook;
    try {
      const size = this.#hooks.size();
      if (size.deviceWidth > 0 && size.deviceHeight > 0) await this.#submit(size, lod);
    } catch (error) {
      if (error instanceof DeviceLost || this.uploader.closed || look === this.#failedLook) return;
      if (error instanceof DrawFailed && !isRetry) return this.#drawFrame(lod, true);
      this.#hooks.onDrawFailed(error);
      this.#failedLook = look;
    }
    if (look === this.#drawnLook || this.uploader.closed) return;
    this.#drawnLook = look;
    if (look !== this.#failedLook) this.#failedLook = undefined;
    this.#hooks.onLookDrawn();
  }

  #submit(size: Size, lod: number | undefined): Promise<void> {
    const started = performance.now();
    // A control that is dragged changes the look in every frame, and almost never its shaders.
    const isNewLook = this.#suppliedLook !== this.#submittedLook && !this.#settling;
    this.#submittedLook = this.#suppliedLook;
    this.#showsLod = lod !== undefined;
    const refusal = this.#gpuCanvas.use((gpu) => {
      const fit = Math.min(1, gpu.largestSide() / Math.max(size.deviceWidth, size.deviceHeight));
      const pixels = Uint32Array.of(Math.ceil(size.deviceWidth * fit), Math.ceil(size.deviceHeight * fit));
      return gpu.draw(this.uploader.mesh, this.#scene, pixels, size.pixelRatio * fit, lod);
    });
    const finished = this.#gpuCanvas.finishFrame(refusal);
    this.#pacer.follow(started, finished, isNewLook, (milliseconds) => {
      if (lod === undefined && !this.uploader.closed) this.#lod.record(milliseconds, isNewLook);
    });
    this.#hooks.onFrame();
    return finished;
  }
}
