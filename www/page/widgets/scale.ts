/** The length at which curvature is measured: a slider from scratches to overall form. */

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Subject } from "../../engine/subject.ts";
import { formatNumber } from "../../view/numbers.ts";
import type { Bench } from "../state/bench.ts";
import { numberBox, type Take, valueOf } from "./inputs.ts";

/** Percentages of the diagonal. The slider is even in their logarithm. */
const PERCENTS = { least: 0.05, most: 10 };
const STEPS = 40;

export function scaleControl(bench: Bench, label: string, value: string, take: Take): TemplateResult {
  const diagonal = Math.hypot(...(bench.viewer.subject?.info.size ?? [1]));
  const isAutomatic = value === "auto";
  const typed = value.endsWith("%") ? (parseFloat(value) / 100) * diagonal : Number(value);
  const length = isAutomatic ? (bench.legend?.scale ?? strokeScale(bench)) : typed;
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

const strokeScales = new WeakMap<Subject, number>();

/** Strokes have no legend to give their scale, so the engine is asked. NaN until it answers. */
function strokeScale(bench: Bench): number {
  const { subject } = bench.viewer;
  if (!subject || (bench.value("strokes") === "off" && !bench.value("data").includes("direction")))
    return NaN;
  if (!strokeScales.has(subject)) {
    strokeScales.set(subject, NaN);
    const answer = subject.call("scale", {}, true).then((length) => strokeScales.set(subject, length));
    bench.attempt(answer.then(() => bench.refresh()));
  }
  return strokeScales.get(subject)!;
}
