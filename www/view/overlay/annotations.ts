/** The legends and titles that `src/render/legend` lays out, as an SVG element. */

import { html, svg } from "../dom.ts";
import type { Viewer } from "../viewer.ts";

/** As in `src/render/legend/mod.rs`. */
const FONT_FAMILY = 'Inter, system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

let ruler: CanvasRenderingContext2D | null | undefined;

export function textWidth(text: string, size: number, weight: number): number {
  ruler ??= html("canvas").getContext("2d");
  if (!ruler) return 0.6 * size * text.length;
  ruler.font = `${weight} ${size}px ${FONT_FAMILY}`;
  return ruler.measureText(text).width;
}

/** For a picture of `width` × `height` CSS pixels. */
export function drawAnnotations(viewer: Viewer, width: number, height: number): Element {
  const xml = viewer.session?.renderLoop?.uploader.mesh.annotations(width, height, textWidth);
  return xml ? new DOMParser().parseFromString(xml, "image/svg+xml").documentElement : svg("svg");
}
