/** From a value to its colour. The published maps come from d3, and not from the product. */

import * as d3 from "d3-scale-chromatic";
import { rgb } from "./lighting.ts";
import { percentile } from "./surface.ts";
import { clamp, mix } from "./vector.ts";

const published = (map) => (t) => {
  const css = map(t);
  return css.startsWith("#") ? rgb(css.slice(1)) : css.match(/\d+/g).map((channel) => channel / 255);
};
const linear = (stops) => through(stops.split(" ").map(rgb));
/** d3 steps through these tables of 256 colours. */
const table = (map) => through(Array.from({ length: 256 }, (_, i) => published(map)((i + 0.5) / 256)));
const through = (colours) => (t) => {
  const place = t * (colours.length - 1);
  const before = Math.min(Math.floor(place), colours.length - 2);
  return mix(colours[before], colours[before + 1], place - before);
};

const MAPS = {
  "red-blue": (t) => published(d3.interpolateRdBu)(0.07 + 0.86 * t),
  viridis: table(d3.interpolateViridis),
  cividis: published(d3.interpolateCividis),
  magma: table(d3.interpolateMagma),
  turbo: published(d3.interpolateTurbo),
  grey: linear("000000 ffffff"),
  "red-green-blue": linear("ff0000 00ff00 0000ff"),
  hue: linear("ff0000 ffff00 00ff00 00ffff 0000ff"),
};
const DIVERGING = ["red-blue", "red-green-blue", "hue"];

/** Signed `values` must reach both sides of zero. */
export function colourScale(look, values, signed) {
  const between = (low, high) => [percentile(values, low), percentile(values, high)];
  const size = percentile(values.map(Math.abs), 90);
  const found = {
    auto: signed ? [-size, size] : between(2, 98),
    percentiles: between(look["percentile-low"], look["percentile-high"]),
    full: between(0, 100),
  }[look.range];
  const [low, high] = [look.min, look.max].map((typed, end) => (typed === "auto" ? found[end] : typed));
  const map = look.map === "auto" ? (signed ? "red-blue" : "viridis") : look.map;
  const middle = signed && DIVERGING.includes(map) ? 0 : (low + high) / 2;
  return (value) => {
    if (Number.isNaN(value)) return rgb(look["no-value"]);
    let t = clamp(0.5 + (0.5 * (value - middle)) / (value < middle ? middle - low : high - middle));
    if (look.bands) t = (Math.min(Math.floor(t * look.bands), look.bands - 1) + 0.5) / look.bands;
    return MAPS[map](look.reverse ? 1 - t : t);
  };
}
