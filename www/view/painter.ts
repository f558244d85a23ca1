/**
 * Draws an exhibit when something changed, with one frame on the GPU at a time.
 *
 * A change of look may need layers from the engine; meanwhile the camera goes on with the old
 * look. While something is dragged, a mesh that is too slow is drawn as a draft.
 */

import { isAbort } from "../errors.ts";
import { type Display, DisplayLost, type Scene } from "./display.ts";
import type { Exhibit } from "./exhibit.ts";
import type { Size } from "./size.ts";

const SLOW_FRAME_MILLISECONDS = 60;
const DRAFT_FRAME_MILLISECONDS = 25;
const FEWEST_DRAFT_FACES = 2 ** 13;
/** How long after the last movement the picture is drawn in full. */
const SETTLE_MILLISECONDS = 200;

export interface PainterHooks {
  size(): Size;
  /** A frame was just handed to the GPU. */
  onFrame(): void;
  onLookShown(): void;
  /** The scene's looks could not be supplied, and the earlier ones are still drawn. */
  onLookFailed(error: unknown): void;
}

export class Painter {
  readonly exhibit: Exhibit;
  readonly #display: Display;
  readonly #scene: Scene;
  readonly #hooks: PainterHooks;

  #lookIsStale = false;
  #supplying?: Promise<void>;
  #frameIsStale = false;
  #painting = false;
  #waiters: (() => void)[] = [];
  #hurry?: () => void;

  #settling?: ReturnType<typeof setTimeout>;
  #draftFaces?: number;
  #showsDraft = false;

  /** Takes over an exhibit that is already supplied. */
  constructor(display: Display, exhibit: Exhibit, scene: Scene, hooks: PainterHooks) {
    this.exhibit = exhibit;
    this.#display = display;
    this.#scene = scene;
    this.#hooks = hooks;
  }

  lookChanged(): void {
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
      if (this.#showsDraft) this.viewChanged();
    }, SETTLE_MILLISECONDS);
  }

  /** Resolves once the looks that are drawn are the scene's. */
  async supplied(): Promise<void> {
    while (this.#supplying) await this.#supplying;
  }

  /** Resolves once the GPU has drawn the present state in full, or the painter has closed. */
  async drawn(): Promise<void> {
    await this.supplied();
    if (this.exhibit.closed) return;
    if (this.#showsDraft) this.viewChanged();
    if (!this.#painting) return;
    await new Promise<void>((resolve) => {
      this.#waiters.push(resolve);
      this.#hurry?.();
    });
  }

  close(): void {
    clearTimeout(this.#settling);
    this.exhibit.close();
    this.#hurry?.();
  }

  async #supply(): Promise<void> {
    // Several changes in one task need supplying only once.
    await Promise.resolve();
    while (this.#lookIsStale && !this.exhibit.closed) {
      this.#lookIsStale = false;
      try {
        await this.exhibit.supply(this.#scene);
        if (this.exhibit.closed) break;
        this.#hooks.onLookShown();
        this.viewChanged();
      } catch (error) {
        if (!isAbort(error) && !(error instanceof DisplayLost)) this.#hooks.onLookFailed(error);
      }
    }
    this.#supplying = undefined;
  }

  async #paint(): Promise<void> {
    this.#painting = true;
    try {
      while (this.#frameIsStale) {
        await this.#nextFrame();
        if (this.exhibit.closed) break;
        this.#frameIsStale = false;
        const waiters = this.#waiters.length;
        await this.#drawFrame(waiters === 0 && this.#settling ? this.#draftFaces : undefined);
        for (const resolve of this.#waiters.splice(0, waiters)) resolve();
      }
    } catch (error) {
      if (!(error instanceof DisplayLost)) throw error;
    } finally {
      this.#painting = false;
      for (const resolve of this.#waiters.splice(0)) resolve();
    }
  }

  /** Whoever waits for a frame gets it at once: a hidden tab has no animation frames. */
  #nextFrame(): Promise<void> {
    if (this.#waiters.length > 0) return Promise.resolve();
    return new Promise((resolve) => {
      const request = requestAnimationFrame(() => resolve());
      this.#hurry = () => {
        cancelAnimationFrame(request);
        resolve();
      };
    });
  }

  async #drawFrame(draft: number | undefined): Promise<void> {
    const size = this.#hooks.size();
    if (size.deviceWidth === 0 || size.deviceHeight === 0) return;
    const started = performance.now();
    this.#showsDraft = draft !== undefined;
    const refusal = this.#display.use((gpu) => {
      const fit = Math.min(1, gpu.largestSide() / Math.max(size.deviceWidth, size.deviceHeight));
      const pixels = Uint32Array.of(Math.ceil(size.deviceWidth * fit), Math.ceil(size.deviceHeight * fit));
      return gpu.draw(this.exhibit.mesh, this.#scene, pixels, size.pixelRatio * fit, draft);
    });
    this.#hooks.onFrame();
    await this.#display.finishFrame(refusal);
    if (draft === undefined && !this.exhibit.closed) this.#chooseDraft(performance.now() - started);
  }

  #chooseDraft(frameMilliseconds: number): void {
    const { triangles } = this.exhibit.subject.info;
    const affordable = (triangles * DRAFT_FRAME_MILLISECONDS) / frameMilliseconds;
    const faces = Math.max(FEWEST_DRAFT_FACES, 2 ** Math.floor(Math.log2(affordable)));
    const helps = frameMilliseconds > SLOW_FRAME_MILLISECONDS && faces <= triangles / 2;
    const nearLast = this.#draftFaces && Math.abs(Math.log2(faces / this.#draftFaces)) <= 1;
    this.#draftFaces = helps ? (nearLast ? this.#draftFaces : faces) : undefined;
    // Without its draft the mesh is drawn in full, so a failure here needs no message.
    if (this.#draftFaces) this.exhibit.supplyDraft(this.#draftFaces).catch(() => {});
  }
}
