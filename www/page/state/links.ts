/** The parts of a link that the page keeps apart. */

import { MESH_KEYS, withoutKeys } from "../../view/link-text.ts";

/** What stays when the panes are replaced. */
const SURROUNDINGS = [
  "camera",
  "projection",
  "up",
  "orbit",
  "spin",
  "background",
  "highlight",
  "unit",
  "plane",
  "measure",
  "bounding-box",
  "scale-bar",
];

export function keyInPane(key: string, pane: number): string {
  return pane === 0 ? key : `${pane + 1}.${key}`;
}

export function only(link: string, ...keys: string[]): string {
  return link
    .split("&")
    .filter((pair) => keys.includes(pair.split("=", 1)[0]!))
    .join("&");
}

export function settingsAndCamera(link: string): string {
  return only(link, ...SURROUNDINGS);
}

export function panesAndLayout(link: string): string {
  return withoutKeys(link, ...SURROUNDINGS, ...MESH_KEYS);
}
