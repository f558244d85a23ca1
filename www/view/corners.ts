/** The corners of a pane that a framed mesh leaves free. It lies within a disc, whatever its shape. */

import { Block, blockHeight, type Word } from "./lettering.ts";
import type { PaneArea } from "./schema.ts";

export type Side = "left" | "right";

/** The unit ball's radius on screen, as a share of the frame's shorter side (`src/look/lens.rs`). */
const DISC_RADIUS = 0.479;
const MOST_LINES = 4;
const NARROWEST_BLOCK = 96;

export class Corners {
  /** A pane among others uses one, or its words could be taken for its neighbour's. Under a wipe that is the outer. */
  readonly sides: Side[];
  readonly width: number;
  readonly height: number;
  readonly margin: number;
  readonly #frameWidth: number;

  /** Its lengths are from the top left of what is visible, in units of `scale` pixels. */
  constructor({ frame, visible }: PaneArea, scale: number, isAlone: boolean) {
    this.sides = isAlone ? ["left", "right"] : [visible.x > frame.x ? "right" : "left"];
    [this.width, this.height] = [visible.width / scale, visible.height / scale];
    this.#frameWidth = frame.width / scale;
    this.margin = Math.min(Math.max(Math.max(this.#frameWidth, this.height) / 50 - 6, 2), 12);
  }

  /** The widest box of this height that fits a corner. */
  room(height: number): number {
    const radius = DISC_RADIUS * Math.min(this.#frameWidth, this.height);
    const fromCentre = Math.max(this.height / 2 - this.margin - height, 0);
    const free = this.#frameWidth / 2 - Math.sqrt(radius ** 2 - fromCentre ** 2) - this.margin;
    return Math.min(fromCentre >= radius ? Infinity : free, this.width - 2 * this.margin);
  }

  /** Where a box of `width` starts. */
  start(side: Side, width: number): number {
    return side === "left" ? this.margin : this.width - this.margin - width;
  }

  /** `words` in the fewest lines that fit a corner or, in a pane too small for that, in a narrow block. */
  wrap(words: Word[]): Block {
    const narrowest = Math.min(NARROWEST_BLOCK, this.width - 2 * this.margin);
    for (let lines = 1; ; lines++) {
      const block = new Block(words, Math.max(this.room(blockHeight(lines)), narrowest));
      if (block.lines.length <= lines || lines === MOST_LINES) return block;
    }
  }
}
