/** The handle between two wiped panes. */

import { html } from "../dom.ts";
import type { PaneArea } from "../schema.ts";
import type { Viewer } from "../viewer.ts";

const KEY_STEPS: Record<string, number> = { ArrowLeft: -0.05, ArrowRight: 0.05, Home: -1, End: 1 };

export function wipeHandle(viewer: Viewer): HTMLElement {
  const handle = html("div", {
    class: "wipe",
    role: "slider",
    tabindex: 0,
    "aria-label": "Wipe position",
    hidden: "",
  });
  const position = (): number => Number(viewer.scene?.sceneValue("wipe"));
  const moveTo = (fraction: number): void =>
    void viewer.edit("wipe", Math.min(Math.max(fraction, 0), 1).toFixed(3), true);

  viewer.on("shown", () => {
    const areas: PaneArea[] = viewer.scene?.paneAreas(1000, 1000) ?? [];
    handle.hidden = areas.length !== 2 || viewer.scene?.sceneValue("layout") !== "wipe";
    handle.style.left = `${position() * 100}%`;
    handle.ariaValueNow = String(Math.round(position() * 100));
  });
  handle.addEventListener("pointerdown", (event) => handle.setPointerCapture(event.pointerId));
  handle.addEventListener("pointermove", (event) => {
    const box = handle.offsetParent?.getBoundingClientRect();
    if (box && handle.hasPointerCapture(event.pointerId)) moveTo((event.clientX - box.left) / box.width);
  });
  handle.addEventListener("keydown", (event) => {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    moveTo(position() + step);
  });
  return handle;
}
