/** Auto-rotation. */

import { windowOf } from "../dom.ts";
import type { Gestures } from "./gestures.ts";
import type { Viewer } from "../viewer.ts";

const DEGREES_PER_SECOND = 18;
const LONGEST_STEP_SECONDS = 0.25;

/** Turns the camera while the scene's `spin` is on, unless the system asks for reduced motion. */
export function driveSpin(viewer: Viewer, gestures: Gestures, surface: Element): void {
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  let last: number | undefined;
  let cancel: (() => void) | undefined;

  const step = (now: number): void => {
    if (!viewer.session || viewer.scene?.sceneValue("spin") !== "on") {
      last = undefined;
      return;
    }
    if (reducedMotion.matches) {
      last = undefined;
      return reducedMotion.addEventListener("change", request, { once: true });
    }
    const seconds = Math.min((now - (last ?? now)) / 1000, LONGEST_STEP_SECONDS);
    last = now;
    if (!gestures.isHeld) viewer.move((scene) => scene.turn(-DEGREES_PER_SECOND * seconds));
    request();
  };
  const request = (): void => {
    cancel?.();
    const home = windowOf(surface);
    const frame = home.requestAnimationFrame(step);
    cancel = () => home.cancelAnimationFrame(frame);
  };
  viewer.on("shown", () => viewer.scene?.sceneValue("spin") === "on" && request());
}
