/** The installed app's icon: a triangle, split into the regions of its three vertices. */

import { PNG } from "pngjs";

const BACKGROUND = [0x15, 0x17, 0x1c];
const REGIONS = [
  [0xe0, 0x50, 0x3c],
  [0x3b, 0x74, 0xf0],
  [0xf2, 0xee, 0xe6],
];
/** As a share of the side. A launcher may crop whatever lies beyond 0.4. */
const CIRCUMRADIUS = 0.36;
const SUBPIXELS = [0.125, 0.375, 0.625, 0.875];

export function icon(side: number): Buffer {
  const png = new PNG({ width: side, height: side });
  for (let pixel = 0; pixel < side * side; pixel++) {
    const [x, y] = [pixel % side, Math.floor(pixel / side)];
    const sum = [0, 0, 0];
    for (const [sample, dy] of SUBPIXELS.entries()) {
      const dx = SUBPIXELS[(2 * sample + (sample < 2 ? 1 : 0)) % 4]!;
      colourAt((x + dx) / side - 0.5, 0.54 - (y + dy) / side).forEach((value, i) => (sum[i]! += value));
    }
    png.data.set([...sum.map((total) => total / SUBPIXELS.length), 255], 4 * pixel);
  }
  return PNG.sync.write(png);
}

function colourAt(x: number, y: number): number[] {
  const top = (1 + (2 * y) / CIRCUMRADIUS) / 3;
  const across = x / (CIRCUMRADIUS * Math.sqrt(3));
  const weights = [top, (1 - top) / 2 - across, (1 - top) / 2 + across];
  return Math.min(...weights) < 0 ? BACKGROUND : REGIONS[weights.indexOf(Math.max(...weights))]!;
}
