import { PNG } from "pngjs";

/** A decoded PNG. */
export class Picture {
  constructor(bytes) {
    const { width, height, data } = PNG.sync.read(bytes);
    Object.assign(this, { width, height, data, bytes });
  }

  /** Red, green, blue and alpha of the pixel that holds (x, y). */
  at(x, y) {
    const start = (Math.floor(y) * this.width + Math.floor(x)) * 4;
    return [...this.data.subarray(start, start + 4)];
  }

  rgb(x, y) {
    return this.at(x, y).slice(0, 3);
  }

  /** How many pixels pass `test(red, green, blue, alpha)`. */
  count(test) {
    const { data } = this;
    let count = 0;
    for (let i = 0; i < data.length; i += 4)
      count += test(data[i], data[i + 1], data[i + 2], data[i + 3]) ? 1 : 0;
    return count;
  }

  /** In 255ths, over all channels. */
  meanDifference(other) {
    if (this.width !== other.width || this.height !== other.height) return 255;
    return this.data.reduce((sum, value, i) => sum + Math.abs(value - other.data[i]), 0) / this.data.length;
  }

  /** The share of pixels in which a channel differs from `other`'s by more than `tolerance`. */
  shareDiffering(other, tolerance = 2) {
    if (this.width !== other.width || this.height !== other.height) return 1;
    let count = 0;
    for (let i = 0; i < this.data.length; i += 4) {
      let most = 0;
      for (let j = i; j < i + 4; j++) most = Math.max(most, Math.abs(this.data[j] - other.data[j]));
      if (most > tolerance) count++;
    }
    return count / (this.width * this.height);
  }
}

export function channelDistance(a, b) {
  return Math.max(...a.map((channel, index) => Math.abs(channel - b[index])));
}
