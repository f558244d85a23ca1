import type { ElementKind } from "../types.ts";

export const PLURALS: Record<ElementKind, string> = { vertex: "vertices", edge: "edges", face: "faces" };

export function count(number: number): string {
  return number.toLocaleString("en");
}

/** As in "1 warning" and "1,200 triangles". */
export function counted(number: number, noun: string): string {
  return `${count(number)} ${noun}${number === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
