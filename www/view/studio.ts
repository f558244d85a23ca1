/** Keeps a mesh drawn: starts a display, and after a loss starts another and puts everything back. */

import type { Subject } from "../engine/subject.ts";
import { abortable, abortError, isAbort } from "../errors.ts";
import type { Backend } from "../types.ts";
import { Display, DisplayLost, type Renderer, type Scene } from "./display.ts";
import { windowOf } from "./dom.ts";
import { Exhibit } from "./exhibit.ts";
import { type FallbackHooks, LookFallback } from "./look-fallback.ts";
import { Painter, type PainterHooks } from "./painter.ts";

/** The wait before each attempt in a row. A crashed GPU process takes a moment to come back. */
const RECOVERY_DELAYS = [0, 100, 500, 1500, 4000];
/** A display that lasted this long counts as recovered. */
const STABLE_MILLISECONDS = 3000;
/** So many losses, each soon after the last, mean that trying again is no use. */
const MOST_QUICK_LOSSES = 8;

export class MeshOverwhelmsGpu extends Error {
  constructor({ job }: Subject) {
    super(`The graphics card gave up on ${job.name}, which may be too large for it. Try a simplified mesh.`);
  }
}

export interface StudioHooks extends Omit<PainterHooks, "onLookDrawn">, FallbackHooks {
  /** The scene, made anew if it belongs to the other renderer. */
  sceneFor(renderer: Renderer): Scene;
  onCanvas(canvas: HTMLCanvasElement): void;
  /** Nothing can be drawn. */
  onFailure(error: unknown): void;
  /** A new display works, but the mesh could not be put back on it. */
  onMeshFailed(error: unknown): void;
}

export class Studio {
  display?: Display;
  painter?: Painter;

  readonly #hooks: StudioHooks;
  readonly #life = new AbortController();
  readonly #backends: Backend[];
  readonly #fallback: LookFallback;
  #scene!: Scene;
  #subject?: Subject;
  #uploading?: Exhibit;
  #quickLosses = 0;
  #ready: Promise<void>;
  #wake?: () => void;

  constructor(backends: Backend[], subject: Subject | undefined, hooks: StudioHooks) {
    this.#backends = backends;
    this.#subject = subject;
    this.#hooks = hooks;
    this.#fallback = new LookFallback(hooks);
    this.#ready = this.#reported(
      this.#setUp(backends).catch((error: unknown) =>
        error instanceof DisplayLost ? this.#restart(backends, error) : Promise.reject(error),
      ),
    );
  }

  /** Settles when the display, and the mesh if there is one, are in place. A loss renews it. */
  get ready(): Promise<void> {
    this.#wake?.();
    return this.#ready;
  }

  /**
   * Uploads `subject` beside the mesh on screen, then calls `onSwap` and draws it in its place.
   * If that fails, the mesh on screen stays.
   */
  async show(subject: Subject, signal: AbortSignal, onSwap: () => void): Promise<void> {
    for (;;) {
      try {
        const display = await abortable(this.#settledDisplay(), signal);
        const exhibit = await this.#stage(subject, display, signal);
        this.#hang(exhibit, display);
        return onSwap();
      } catch (error) {
        if (!(error instanceof DisplayLost)) {
          this.#fallback.restoreLook();
          throw error;
        }
        if (this.#fallback.hasGivenUp(subject)) throw new MeshOverwhelmsGpu(subject);
      }
    }
  }

  /**
   * Also waits out a recovery, and a change of mesh. A `suspect` that keeps bringing the display
   * down is not put back on the next, and this rejects.
   */
  async drawn(suspect?: Subject): Promise<void> {
    for (;;) {
      const display = await this.#settledDisplay();
      const { painter } = this;
      await painter?.drawn();
      if (!display.isLost && painter === this.painter) return;
      if (suspect && suspect === this.#subject && this.#fallback.hasGivenUp(suspect)) {
        this.#subject = undefined;
        throw new MeshOverwhelmsGpu(suspect);
      }
    }
  }

  close(): void {
    this.#life.abort(abortError("The viewer was removed from the page."));
    this.#takeDown();
    this.#fallback.restoreLook();
  }

  async #settledDisplay(): Promise<Display> {
    for (;;) {
      const { ready } = this;
      await ready;
      this.#life.signal.throwIfAborted();
      if (ready === this.#ready && this.display) return this.display;
    }
  }

  async #setUp(backends: Backend[]): Promise<void> {
    const display = await Display.start(backends);
    display.lost.addEventListener("abort", () => this.#blameLoss());
    try {
      this.#life.signal.throwIfAborted();
      this.#scene = this.#hooks.sceneFor(display.renderer);
      const exhibit = this.#subject && (await this.#restage(this.#subject, display));
      this.#life.signal.throwIfAborted();
      display.lost.throwIfAborted();
      this.display = display;
      this.#hooks.onCanvas(display.canvas);
      if (exhibit) this.#hang(exhibit, display);
    } catch (error) {
      display.close();
      throw error;
    }
    // From the first frame, since a system resets a GPU only after it has hung for seconds.
    let since = Infinity;
    void Promise.resolve(this.painter?.drawn()).then(() => (since = performance.now()));
    display.lost.addEventListener("abort", () => {
      if (this.#life.signal.aborted) return;
      this.#quickLosses = performance.now() - since < STABLE_MILLISECONDS ? this.#quickLosses + 1 : 0;
      this.#ready = this.#reported(this.#recover(display));
    });
  }

  /** Counts a loss against the mesh that was being uploaded, or drawn in a new look. */
  #blameLoss(): void {
    const exhibit = this.#uploading ?? (this.painter?.hasDrawnLook ? undefined : this.painter?.exhibit);
    if (exhibit && !this.#life.signal.aborted) this.#fallback.countLoss(exhibit.subject, this.#scene);
  }

  async #recover(lost: Display): Promise<void> {
    await this.#wanted(lost.canvas);
    // A WebGPU that keeps failing gives way to WebGL2.
    const others = this.#backends.filter((backend) => backend !== lost.backend);
    const backends = this.#quickLosses >= MOST_QUICK_LOSSES ? others : [lost.backend, ...others];
    await this.#restart(backends, lost.lost.reason);
  }

  async #restart(backends: Backend[], cause: unknown): Promise<void> {
    for (const delay of RECOVERY_DELAYS) {
      await abortable(new Promise((resolve) => setTimeout(resolve, delay)), this.#life.signal);
      this.#takeDown();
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

  async #restage(subject: Subject, display: Display): Promise<Exhibit | undefined> {
    try {
      return await this.#stage(subject, display, this.#life.signal);
    } catch (error) {
      if (error instanceof DisplayLost || isAbort(error)) throw error;
      this.#hooks.onMeshFailed(error);
      return undefined;
    }
  }

  async #stage(subject: Subject, display: Display, signal: AbortSignal): Promise<Exhibit> {
    const exhibit = (this.#uploading = new Exhibit(subject, display));
    try {
      await abortable(abortable(exhibit.supply(this.#scene), signal), display.lost);
      signal.throwIfAborted();
      display.lost.throwIfAborted();
      return exhibit;
    } catch (error) {
      exhibit.close();
      throw error;
    } finally {
      if (this.#uploading === exhibit) this.#uploading = undefined;
    }
  }

  #hang(exhibit: Exhibit, display: Display): void {
    this.painter?.close();
    this.#subject = exhibit.subject;
    const onLookDrawn = (): void => this.#fallback.onDrawn(exhibit.subject);
    this.painter = new Painter(display, exhibit, this.#scene, { ...this.#hooks, onLookDrawn });
    // The look may have changed during the upload.
    this.painter.lookChanged();
  }

  #takeDown(): void {
    this.painter?.close();
    this.display?.close();
    this.painter = this.display = undefined;
  }

  #reported(work: Promise<void>): Promise<void> {
    work.catch((error: unknown) => isAbort(error) || this.#hooks.onFailure(error));
    return work;
  }
}
