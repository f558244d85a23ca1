/**
 * Decides when the next frame may start, and measures how long the GPU takes over one.
 *
 * While the GPU keeps up, frames follow the screen's refresh and do not wait for each other: a
 * browser may report a finished frame long after it has finished. Otherwise the GPU gets one at
 * a time, so that the picture does not fall further and further behind the pointer.
 */

import type { GpuCanvas } from "./canvas.ts";

/** A GPU that finishes a frame within this keeps up. */
const QUICK_MILLISECONDS = 35;
/** A report delay below this is not measured again. */
const SHORT_DELAY_MILLISECONDS = 12;
/** A longer one means that the GPU was busy with something else. */
const LONGEST_DELAY_MILLISECONDS = 120;

export class FramePacer {
  readonly #gpuCanvas: GpuCanvas;
  /** Oldest first. */
  readonly #unfinished = new Set<{ started: number; timed: Promise<unknown> }>();
  #keepsUp = false;
  /** How long the browser takes to report that an idle GPU is idle. */
  #reportDelay?: number;

  constructor(gpuCanvas: GpuCanvas) {
    this.#gpuCanvas = gpuCanvas;
  }

  async ready(): Promise<void> {
    for (const { started, timed } of this.#unfinished) {
      if (!this.#keepsUp || this.#gpuTimeSince(started) > QUICK_MILLISECONDS) await timed;
    }
  }

  /** Calls `onTime` only for a frame that had no other ahead of it. */
  follow(
    started: number,
    finished: Promise<void>,
    isNewLook: boolean,
    onTime: (milliseconds: number) => void,
  ): void {
    const isFirst = this.#unfinished.size === 0;
    if (isNewLook) this.#keepsUp = false;
    const time = async (): Promise<void> => {
      await finished;
      const elapsed = performance.now() - started;
      if (elapsed > QUICK_MILLISECONDS && this.#unfinished.size === 1) {
        const measured = this.#measureReportDelay().catch(() => {});
        // Later measurements only refine the first, and need not hold up the next frame.
        if (this.#reportDelay === undefined) await measured;
      }
      const milliseconds = elapsed - (this.#reportDelay ?? 0);
      this.#keepsUp = milliseconds <= QUICK_MILLISECONDS;
      if (isFirst) onTime(milliseconds);
    };
    // The render loop hears of a failure through `finished`.
    const forget = (): boolean => this.#unfinished.delete(frame);
    const frame = { started, timed: time().then(forget, forget) };
    this.#unfinished.add(frame);
  }

  #gpuTimeSince(started: number): number {
    return performance.now() - started - (this.#reportDelay ?? 0);
  }

  async #measureReportDelay(): Promise<void> {
    const least = this.#reportDelay ?? LONGEST_DELAY_MILLISECONDS;
    if (least < SHORT_DELAY_MILLISECONDS) return;
    const asked = performance.now();
    await this.#gpuCanvas.finish((gpu) => gpu.idle());
    this.#reportDelay = Math.min(this.#reportDelay ?? least, performance.now() - asked);
  }
}
