/** The corners of a pane that a framed mesh leaves free. It lies within a disc, whatever its shape. */

import { Block, blockHeight, type Word } from "./lettering.ts";
import type { PaneArea } from "./schema.ts";

export type Side = "left" | "right";

/** The unit ball's radius on screen, as a share of the frame's shorter side (`src/look/pane_camera.rs`). */
const DISC_RADIUS = 0.479;
const MOST_LINES = 4;
const NARROWEST_BLOCK = 48;

export class Corners {
  /** A pane among others uses one, or its words could be taken for its neighbour's. Under a wipe that is the outer. */
  readonly sides: Side[];
  readonly width: number;
  readonly height: number;
  readonly margin: number;
  /** Under a wipe it is not. */
  readonly isWhole: boolean;
  readonly #frameWidth: number;

  /** Its lengths are from the top left of what is visible, in units of `scale` pixels. */
  constructor({ frame, visible }: PaneArea, scale: number, isAlone: boolean) {
    this.sides = isAlone ? ["left", "right"] : [visible.x > frame.x ? "right" : "left"];
    [this.width, this.height] = [visible.width / scale, visible.height / scale];
    this.#frameWidth = frame.width / scale;
    this.isWhole = visible.width === frame.width;
    this.margin = Math.min(Math.max(Math.max(this.#frameWidth, this.height) / 50 - 6, 2), 12);
  }

  /** The widest box of this height that fits a corner. */
  room(height: number): number {
    const radius = DISC_RADIUS * Math.min(this.#frameWidth, this.height);
    const fromCentre = Math.max(this.height / 2 - this.margin - height, 0);
    const free = this.#frameWidth / 2 - Math.sqrt(radius ** 2 - fromCentre ** 2) - this.margin;
    return Math.min(fromCentre >= radius ? Infinity : free, this.width - 2 * this.margin);
  }

  /** How far the disc stays from the bottom. */
  get clearance(): number {
    return this.height / 2 - DISC_RADIUS * Math.min(this.#frameWidth, this.height);
  }

  /** Where a box of `width` starts. */
  start(side: Side, width: number): number {
    return side === "left" ? this.margin : this.width - this.margin - width;
  }

  /** As many of `words` as a corner holds, in the fewest lines. Nothing if it has no room for any. */
  wrap(words: Word[]): Block | undefined {
    const blocks = Array.from({ length: MOST_LINES }, (_, index) => index + 1).flatMap((lines) => {
      const room = this.room(blockHeight(lines));
      const block = new Block(words, room);
      // More lines are no gain if they are too narrow for whole words.
      const cutsWords = lines > 1 && block.lines.flat().some((word) => !words.includes(word));
      return room >= NARROWEST_BLOCK && !cutsWords ? [{ lines, block }] : [];
    });
    const whole = blocks.find(({ lines, block }) => block.lines.length <= lines);
    if (whole) return whole.block;
    const shown = ({ lines, block }: (typeof blocks)[number]): number =>
      block.lines.slice(0, lines).flat().length;
    const best = blocks.toSorted((a, b) => shown(b) - shown(a))[0];
    best?.block.lines.splice(best.lines);
    return best?.block;
  }
}
