/** The length at which curvature is measured: a slider from scratches to overall form. */

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { MeshHandle } from "../../engine/mesh-handle.ts";
import { formatNumber } from "../../view/numbers.ts";
import type { PageState } from "../state/page-state.ts";
import { numberBox, type Take, valueOf } from "./inputs.ts";

/** Percentages of the diagonal. The slider is even in their logarithm. */
const PERCENTS = { least: 0.05, most: 10 };
const STEPS = 40;

export function scaleControl(state: PageState, label: string, value: string, take: Take): TemplateResult {
  const diagonal = Math.hypot(...(state.viewer.meshHandle?.info.size ?? [1]));
  const isAutomatic = value === "auto";
  const typed = value.endsWith("%") ? (parseFloat(value) / 100) * diagonal : Number(value);
  const length = isAutomatic ? (state.legend?.scale ?? strokeScale(state)) : typed;
  const percent = (100 * length) / diagonal;
  const span = Math.log(PERCENTS.most / PERCENTS.least);
  const filled = Math.min(Math.max(Math.log(percent / PERCENTS.least) / span || 0, 0), 1);
  const slide = (event: Event): void => {
    const chosen = PERCENTS.least * Math.exp((span * Number(valueOf(event))) / STEPS);
    take(`${Number(chosen.toPrecision(2))}%`, true);
  };
  const size =
    length === 0
      ? "no smoothing"
      : `${formatNumber(length, 3)} units, ${formatNumber(percent, 2)}% of the diagonal`;
  const taken = Number.isNaN(length) ? "Automatic" : `${isAutomatic ? "Automatic" : "Measured at"}: ${size}`;
  return html`<div class="row slider">
      <span aria-hidden="true">${label}</span>
      <input
        type="range"
        aria-label=${label}
        aria-valuetext=${taken}
        max=${STEPS}
        .value=${live(String(Math.round(filled * STEPS)))}
        .style=${`--filled: ${filled}`}
        @input=${slide}
      />
      ${numberBox(label, isAutomatic ? "" : value, (text) => take(text || "auto"), "auto")}
    </div>
    <p class="note">${taken}.</p>`;
}

const strokeScales = new WeakMap<MeshHandle, number>();

/** Strokes have no legend to give their scale, so the engine is asked. NaN until it answers. */
function strokeScale(state: PageState): number {
  const { meshHandle } = state.viewer;
  if (!meshHandle || (state.value("strokes") === "off" && !state.value("data").includes("direction")))
    return NaN;
  if (!strokeScales.has(meshHandle)) {
    strokeScales.set(meshHandle, NaN);
    const answer = meshHandle.call("scale", {}, true).then((length) => strokeScales.set(meshHandle, length));
    state.attempt(answer.then(() => state.refresh()));
  }
  return strokeScales.get(meshHandle)!;
}
