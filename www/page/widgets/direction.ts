import type { TemplateResult } from "lit";
import { menu, type Option, options, type Take } from "./inputs.ts";

const AXES: Option[] = [
  ["0,0,1", "+Z"],
  ["0,0,-1", "−Z"],
  ["0,1,0", "+Y"],
  ["0,-1,0", "−Y"],
  ["1,0,0", "+X"],
  ["-1,0,0", "−X"],
];

/** One of the axes, or whatever other direction a link has brought. */
export function directionControl(label: string, value: string, take: Take): TemplateResult {
  const others: Option[] = AXES.some(([axis]) => axis === value) ? [] : [[value, value]];
  return menu(label, options([...AXES, ...others], value), take);
}
