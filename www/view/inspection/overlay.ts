/**
 * Measurements, the bounding box and the scale bar, which `src/render/legend/overlay` draws. They
 * must keep up with the camera, so the page runs an engine of its own for them, with no mesh in it.
 */

import { wasmModule } from "../../wasm-modules.ts";
import init, { Overlay } from "../../wasm/engine.js";
import { svg } from "../dom.ts";
import { MESH_KEYS, withoutKeys } from "../link-text.ts";
import { textWidth } from "../overlay/annotations.ts";
import type { Viewer } from "../viewer.ts";

let started: Promise<unknown> | undefined;

/** The rest of this file needs it to have resolved. */
export async function startOverlay(): Promise<void> {
  const module = await wasmModule("engine");
  await (started ??= init({ module_or_path: module }));
}

export function withOverlay<T>(
  viewer: Viewer,
  use: (overlay: Overlay) => T,
  { width, height }: { width: number; height: number } = viewer.sizes.size,
): T | undefined {
  if (!viewer.meshHandle) return undefined;
  const overlay = new Overlay(withoutKeys(viewer.link, ...MESH_KEYS), viewer.meshHandle.facts, width, height);
  try {
    return use(overlay);
  } finally {
    overlay.free();
  }
}

export function drawOverlay(
  viewer: Viewer,
  hasLegends: boolean,
  size?: { width: number; height: number },
): Element {
  const xml = viewer.hasOverlay && withOverlay(viewer, (overlay) => overlay.svg(hasLegends, textWidth), size);
  return xml ? new DOMParser().parseFromString(xml, "image/svg+xml").documentElement : svg("svg");
}

/** Keeps the overlay drawn over `surface`. */
export async function followViewer(viewer: Viewer, surface: Element): Promise<void> {
  await startOverlay();
  let shown = drawOverlay(viewer, true);
  surface.after(shown);
  viewer.on("frame", () => {
    const next = drawOverlay(viewer, true);
    shown.replaceWith(next);
    shown = next;
  });
}
