/** How the surface's area is spread over the values, with a handle on each limit. */

import { html, svg, type TemplateResult } from "lit";
import { digitsFor, formatNumber } from "../../view/numbers.ts";
import type { Legend } from "../../view/schema.ts";
import type { PageState } from "../state/page-state.ts";
import type { End } from "../state/limits.ts";

type Interval = [low: number, high: number];

const BINS = 60;
/** The axis goes on beyond each limit by this share of the range, where there is data. */
const REACH = 0.6;
/** Shares of the axis. It is laid out anew once a handle is this near its end, or they this near each other. */
const NEAR_END = 0.02;
const NARROW = 0.12;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -0.01,
  ArrowDown: -0.01,
  ArrowRight: 0.01,
  ArrowUp: 0.01,
  PageDown: -0.1,
  PageUp: 0.1,
};

export class Histogram {
  readonly #state: PageState;
  /** What the axis was laid out for. */
  #topic = "";
  #axis: Interval = [0, 1];
  /** Of the area, in each bin. */
  #shares: number[] = [];
  #clipped?: [below: number, above: number];
  #asked = { bins: "", clipped: "" };
  #isAsking = false;
  #revision = 0;
  /** While a handle is held: from the pointer to its line, in pixels. */
  #grip?: number;

  constructor(state: PageState) {
    this.#state = state;
    state.viewer.on("fields", () => this.#revision++);
  }

  render(legend: Legend): TemplateResult {
    this.#layOut(legend);
    this.#state.attempt(this.#ask(legend));
    const [low, high] = this.#axis;
    const [below, above] = this.#clipped?.map(percentage) ?? ["", ""];
    const zero = low < 0 && high > 0 ? this.#along(0) : undefined;
    return html`<div class="histogram" role="group" aria-label="Histogram, by area">
        <svg viewBox="0 0 ${BINS} 1" preserveAspectRatio="none" aria-hidden="true">${this.#bars(legend)}</svg>
        ${zero === undefined ? "" : html`<span class="zero" .style=${`left: ${zero * 100}%`}>0</span>`}
        ${this.#handle("min", legend)} ${this.#handle("max", legend)}
      </div>
      <p class="clipped">
        <span>${below && `${below} of the area below`}</span><span>${above && `${above} above`}</span>
      </p>`;
  }

  #along(value: number): number {
    const [low, high] = this.#axis;
    return Math.min(Math.max((value - low) / (high - low), 0), 1);
  }

  #valueAt(along: number): number {
    const [low, high] = this.#axis;
    return low + along * (high - low);
  }

  /** Heights are square roots, or a flat part's peak at zero would hide all else. */
  #bars(legend: Legend): TemplateResult[] {
    const tallest = Math.max(...this.#shares) || 1;
    return this.#shares.map((share, bin) => {
      const height = share > 0 ? Math.max(Math.sqrt(share / tallest), 0.02) : 0;
      const colour = colourOf(legend, this.#valueAt((bin + 0.5) / BINS));
      return svg`<rect x=${bin} y=${1 - height} width="1" height=${height} fill=${colour} />`;
    });
  }

  #handle(end: End, legend: Legend): TemplateResult {
    const value = end === "min" ? legend.low : legend.high;
    const press = (event: PointerEvent): void => {
      const handle = event.currentTarget as HTMLElement;
      const { left, width } = handle.getBoundingClientRect();
      this.#grip = left + width / 2 - event.clientX;
      handle.setPointerCapture(event.pointerId);
    };
    const drag = (event: PointerEvent): void => {
      if (this.#grip === undefined) return;
      const { left, width } = (event.currentTarget as HTMLElement).parentElement!.getBoundingClientRect();
      this.#move(end, (event.clientX + this.#grip - left) / width, legend);
    };
    const release = (): void => {
      this.#grip = undefined;
      this.#state.refresh();
    };
    const onKey = (event: KeyboardEvent): void => {
      const step = KEY_STEPS[event.key];
      if (step === undefined) return;
      event.preventDefault();
      this.#move(end, this.#along(value) + step, legend);
    };
    return html`<div
      class="handle"
      role="slider"
      tabindex="0"
      aria-label=${this.#state.setting(end).label}
      aria-valuemin=${this.#axis[0]}
      aria-valuemax=${this.#axis[1]}
      aria-valuenow=${value}
      aria-valuetext=${formatNumber(value, digitsFor(legend.low, legend.high))}
      .style=${`left: ${this.#along(value) * 100}%`}
      @pointerdown=${press}
      @pointermove=${drag}
      @lostpointercapture=${release}
      @keydown=${onKey}
    ></div>`;
  }

  #move(end: End, along: number, legend: Legend): void {
    const [least, most] =
      end === "min" ? [0, this.#along(legend.high) - 0.01] : [this.#along(legend.low) + 0.01, 1];
    const value = this.#valueAt(Math.min(Math.max(along, least), most));
    // Round, and still finer than a pixel.
    const unit = 10 ** Math.floor(Math.log10((this.#axis[1] - this.#axis[0]) / 300));
    this.#state.limits.set(end, (Math.round(value / unit) * unit).toPrecision(15), true);
  }

  /** The axis holds still for as long as it suits the limits, so that handles stay where they are put. */
  #layOut(legend: Legend): void {
    if (this.#grip !== undefined) return;
    const { low, high, data, extremes } = legend;
    const [least, greatest] = extremes ?? [low, high];
    const reach = (high - low) * REACH;
    const axis: Interval = [
      Math.max(low - reach, Math.min(least, low)),
      Math.min(high + reach, Math.max(greatest, high)),
    ];
    const topic = [this.#revision, this.#state.pane, data, extremes].join();
    const [start, end] = [this.#along(low), this.#along(high)];
    const isCramped =
      (start < NEAR_END && axis[0] < this.#axis[0]) || (end > 1 - NEAR_END && axis[1] > this.#axis[1]);
    if (topic !== this.#topic) [this.#shares, this.#clipped] = [[], undefined];
    else if (this.#state.limits.areSet() && !isCramped && end - start > NARROW) return;
    [this.#topic, this.#axis] = [topic, axis];
  }

  /** One question at a time, so that a drag does not queue up work for the engine. */
  async #ask({ low, high }: Legend): Promise<void> {
    const state = this.#state;
    const { meshHandle } = state.viewer;
    const pickQuery = state.viewer.pickQuery(state.pane);
    const wanted = { bins: `${this.#topic} ${this.#axis}`, clipped: `${this.#topic} ${low} ${high}` };
    const asked = this.#asked;
    if (this.#isAsking || !meshHandle || !pickQuery) return;
    if (wanted.bins === asked.bins && wanted.clipped === asked.clipped) return;
    [this.#isAsking, this.#asked] = [true, wanted];
    try {
      if (wanted.bins !== asked.bins) {
        this.#shares = [...(await meshHandle.call("histogram", pickQuery, ...this.#axis, BINS))].slice(1, -1);
      }
      const [below = 0, , above = 0] = await meshHandle.call("histogram", pickQuery, low, high, 1);
      this.#clipped = [below, above];
    } finally {
      this.#isAsking = false;
      state.refresh();
    }
  }
}

function percentage(share: number): string {
  return share > 0 && share < 0.001 ? "under 0.1%" : `${formatNumber(share * 100, share < 0.01 ? 1 : 2)}%`;
}

/** The colour that the shader gives `value`. */
function colourOf({ low, middle, high, bands, ramp }: Legend, value: number): string {
  const position = 0.5 + (0.5 * (value - middle)) / (value < middle ? middle - low : high - middle);
  let along = Math.min(Math.max(position, 0), 1);
  if (bands > 0) along = (Math.min(Math.floor(along * bands), bands - 1) + 0.5) / bands;
  return `#${(ramp[Math.round(along * (ramp.length - 1))] ?? 0).toString(16).padStart(6, "0")}`;
}
