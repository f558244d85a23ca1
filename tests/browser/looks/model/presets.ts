/** The presets' values, from the permanent file of links and not from the product. */

import { readFileSync } from "node:fs";
import { join } from "node:path";

const text = readFileSync(join(import.meta.dirname, "../../../look/links-v1.txt"), "utf8");
const sections = new Map(
  text
    .split(/^link /m)
    .slice(1)
    .map((section) => {
      const [link, ...lines] = section.split("\n");
      return [link, lines.filter((line) => line.startsWith(" ")).map((line) => line.trim().split(" = "))];
    }),
);

export const PRESETS = [...sections.keys()].flatMap((link) => link.match(/^v=1&preset=([^&]+)$/)?.[1] ?? []);

/** Every value of a link that begins with `preset=`. */
export function lookOf(link) {
  const [preset, ...changes] = link.split("&");
  const pairs = [
    ...sections.get("v=1&preset=blinn-phong"),
    ...sections.get(`v=1&${preset}`),
    ...changes.map((change) => change.split("=")),
  ];
  return Object.fromEntries(pairs.map(([key, value]) => [key, typed(value)]));
}

function typed(value) {
  if (value === "on" || value === "off") return value === "on";
  return /^[\da-f]{6}$/.test(value) || Number.isNaN(Number(value)) ? value : Number(value);
}
