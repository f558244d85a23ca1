/** Takes the steps of a slow layer, and between them hears whether the page still wants it. */

import { nextTask } from "../next-task.ts";

/** A layer that is ready sooner is never abandoned, so that a small mesh follows a slider. */
const SLICE_MILLISECONDS = 50;

export class Preparation {
  /** How many requests to abandon have arrived, and are still in the queue. */
  #abandons = 0;
  /** One layer has stopped, so the rest of its look is of no use. */
  #hasStopped = false;

  noteAbandon(): void {
    this.#abandons++;
  }

  passAbandon(): void {
    this.#abandons--;
    this.#hasStopped = false;
  }

  /** `take` says whether there are further steps. False if they were abandoned. */
  async run(take: (step: number) => boolean): Promise<boolean> {
    for (let step = 0, since = performance.now(); !this.#hasStopped && take(step); step++) {
      if (performance.now() - since < SLICE_MILLISECONDS) continue;
      await nextTask();
      this.#hasStopped = this.#abandons > 0;
      since = performance.now();
    }
    return !this.#hasStopped;
  }
}
