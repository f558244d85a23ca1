/** Words in SVG, wrapped into a block on a plate that keeps them readable over the mesh. */

import { html, svg } from "./dom.ts";

export const FONT = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';
export const PADDING = 6;
const LINE_HEIGHT = 15;
const BASELINE = 11.5;
const GAP = 4;
const SWATCH = 10;

export interface Inks {
  text: string;
  faint: string;
  plate: string;
}

/** It is never broken across lines. */
export interface Word {
  text: string;
  strong?: boolean;
  /** The colour of a square before it. */
  swatch?: string;
}

let ruler: CanvasRenderingContext2D | null | undefined;

export function textWidth(text: string, strong = false): number {
  ruler ??= html("canvas").getContext("2d");
  if (!ruler) return text.length * 7;
  ruler.font = `${strong ? "600 12px" : "11px"} ${FONT}`;
  return ruler.measureText(text).width;
}

/** A name from a file can be of any length. */
export function strongWords(text: string): Word[] {
  return shortened(text, 60)
    .split(/\s+/)
    .map((word) => ({ text: word, strong: true }));
}

export function blockHeight(lines: number): number {
  return lines * LINE_HEIGHT + PADDING;
}

export class Block {
  readonly lines: Word[][] = [];

  constructor(words: Word[], widest: number) {
    const room = widest - 2 * PADDING;
    for (const word of words.map((whole) => cutTo(whole, room))) {
      const line = this.lines.at(-1);
      if (line && lineWidth([...line, word]) <= room) line.push(word);
      else this.lines.push([word]);
    }
  }

  get width(): number {
    return Math.max(...this.lines.map(lineWidth)) + 2 * PADDING;
  }

  get height(): number {
    return blockHeight(this.lines.length);
  }

  /** From its top left corner. Each line has a plate of its own, to hide no more than it must. */
  draw(x: number, y: number, inks: Inks, flushRight = false): SVGElement[] {
    const plates: string[] = [];
    const drawn = this.lines.flatMap((line, row) => {
      const width = lineWidth(line);
      const left = flushRight ? x + this.width - PADDING - width : x + PADDING;
      const top = y + PADDING / 2 + row * LINE_HEIGHT;
      plates.push(`M${left - GAP} ${top}h${width + 2 * GAP}v${LINE_HEIGHT}H${left - GAP}z`);
      return drawLine(line, left, top + BASELINE, inks);
    });
    return [svg("path", { d: plates.join(""), fill: inks.plate }), ...drawn];
  }
}

function drawLine(line: Word[], left: number, baseline: number, inks: Inks): SVGElement[] {
  const text = svg("text", { y: baseline });
  const swatches: SVGElement[] = [];
  let x = left;
  for (const { text: letters, strong, swatch } of line) {
    if (swatch) {
      swatches.push(
        svg("rect", { x, y: baseline + 1 - SWATCH, width: SWATCH, height: SWATCH, rx: 2, fill: swatch }),
      );
      x += SWATCH + GAP;
    }
    const style = strong ? { x, "font-size": 12, "font-weight": 600 } : undefined;
    text.append(svg("tspan", style ?? { x, fill: inks.faint }, `${letters} `));
    x += textWidth(letters, strong) + GAP;
  }
  return [text, ...swatches];
}

function wordWidth({ text, strong, swatch }: Word): number {
  return textWidth(text, strong) + (swatch ? SWATCH + GAP : 0);
}

function lineWidth(line: Word[]): number {
  return line.reduce((sum, word) => sum + GAP + wordWidth(word), -GAP);
}

function cutTo(word: Word, room: number): Word {
  let cut = word;
  for (let letters = word.text.length; letters > 1 && wordWidth(cut) > room; letters--) {
    cut = { ...word, text: shortened(word.text, letters - 1) };
  }
  return cut;
}

function shortened(text: string, most: number): string {
  const letters = Array.from(text.slice(0, 2 * most + 1));
  return letters.length <= most ? text : `${letters.slice(0, most - 1).join("")}…`;
}
