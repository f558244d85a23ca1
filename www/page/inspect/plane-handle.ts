/** The section's plane on the picture, with a handle that slides it. */

import { html, type TemplateResult } from "lit";
import type * as OverlayModule from "../../view/inspection/overlay.ts";
import type { PageState } from "../state/page-state.ts";
import type { Span } from "../widgets/inputs.ts";

type Pixel = [x: number, y: number];

/** `PlaneHandle` in `src/render/legend/overlay/plane_handle.rs`. */
interface Place {
  corners: Pixel[];
  at: Pixel;
  perUnit: Pixel;
}

/** A plane that would travel less than this on screen faces the eye, and is dragged up and down. */
const SHORTEST_TRAVEL = 60;
const UPRIGHT_TRAVEL = 240;
/** As shares of the mesh. */
const KEY_STEPS: Record<string, number> = {
  ArrowUp: 0.01,
  ArrowRight: 0.01,
  ArrowDown: -0.01,
  ArrowLeft: -0.01,
  PageUp: 0.1,
  PageDown: -0.1,
};

/** a, b, c and d. */
export function planeOf(state: PageState): number[] | undefined {
  const value = state.value("plane");
  return value === "none" ? undefined : value.split(",").map(Number);
}

/** In round steps, a few hundred or more, with the ends just outside. */
export function spanOf(ends: number[]): Span {
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const step = Number(`1e${Math.floor(Math.log10((high - low || 1) / 300))}`);
  return { min: rounded(low - step, step), max: rounded(high + step, step), step };
}

function rounded(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(14));
}

export class PlaneHandle {
  readonly #state: PageState;
  #overlay?: typeof OverlayModule;
  #drag?: { from: Pixel; offset: number; perUnit: Pixel };

  constructor(state: PageState) {
    this.#state = state;
  }

  async load(): Promise<typeof OverlayModule> {
    const overlay = await import("../../view/inspection/overlay.ts");
    await overlay.startOverlay();
    this.#state.refresh();
    return (this.#overlay = overlay);
  }

  render(reach: [number, number] | undefined): TemplateResult | "" {
    const state = this.#state;
    const plane = planeOf(state);
    const place: Place | undefined =
      plane && this.#overlay?.withOverlay(state.viewer, (it) => it.planeHandle());
    if (!plane || !place || !reach) return "";
    const [{ min, max, step }, offset] = [spanOf(reach), plane[3]!];
    const faces = Math.hypot(...place.perUnit) * (max - min) < SHORTEST_TRAVEL;
    const perUnit: Pixel = faces ? [0, UPRIGHT_TRAVEL / (max - min)] : place.perUnit;
    const moveTo = (to: number): void =>
      state.edit("plane", plane.with(3, rounded(Math.min(Math.max(to, min), max), step)).join(), true);

    const press = (event: PointerEvent): void => {
      (event.target as Element).setPointerCapture(event.pointerId);
      this.#drag = { from: [event.clientX, event.clientY], offset, perUnit };
    };
    const move = ({ clientX, clientY }: PointerEvent): void => {
      if (!this.#drag) return;
      const {
        from,
        perUnit: [x, y],
        offset: start,
      } = this.#drag;
      moveTo(start + ((clientX - from[0]) * x + (clientY - from[1]) * y) / (x * x + y * y));
    };
    const key = (event: KeyboardEvent): void => {
      const share = KEY_STEPS[event.key];
      if (share === undefined) return;
      event.preventDefault();
      moveTo(offset + share * (max - min));
    };
    const [x, y] = place.at;
    return html`<svg aria-hidden="true"><polygon points=${place.corners.join(" ")} /></svg>
      <div
        class="plane-handle"
        role="slider"
        tabindex="0"
        aria-label="Section plane"
        aria-valuemin=${min}
        aria-valuemax=${max}
        aria-valuenow=${offset}
        .style=${`left: ${x}px; top: ${y}px; rotate: ${Math.atan2(perUnit[1], perUnit[0])}rad`}
        @pointerdown=${press}
        @pointermove=${move}
        @lostpointercapture=${() => (this.#drag = undefined)}
        @keydown=${key}
      >
        <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
          <path d="M3 10h14M6.5 6.5 3 10l3.5 3.5M13.5 6.5 17 10l-3.5 3.5" />
        </svg>
      </div>`;
  }
}
