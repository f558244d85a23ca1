/** What is shown through the colour map, and its range. */

import { html, type TemplateResult } from "lit";
import { digitsFor, formatNumber } from "../../view/numbers.ts";
import type { Legend, Setting } from "../../view/schema.ts";
import { goToExtreme, pickFile } from "../state/actions.ts";
import type { PageState } from "../state/page-state.ts";
import { tool } from "../widgets/buttons.ts";
import { controls, fieldOptions, limitBox } from "../widgets/controls.ts";
import { Folds } from "../widgets/folds.ts";
import { Histogram } from "../widgets/histogram.ts";
import { icon } from "../widgets/icons.ts";
import { options, valueOf } from "../widgets/inputs.ts";
import { labelList } from "../widgets/label-list.ts";

const MAP_KEYS = ["map", "reverse", "contrast", "bands", "no-value"];

/** Whether the Adjust panel leaves a parameter to this one. */
export function isAboutData({ key, group }: Setting): boolean {
  return (
    key === "data" || key === "vectors" || group === "Range" || group === "Marking" || MAP_KEYS.includes(key)
  );
}

export class DataPanel {
  readonly #state: PageState;
  readonly #histogram: Histogram;
  readonly #folds = new Folds("Colours");

  constructor(state: PageState) {
    this.#state = state;
    this.#histogram = new Histogram(state);
  }

  render(): TemplateResult {
    const state = this.#state;
    const { value, applies } = state.setting("data");
    // Isolines follow data too, in a look that keeps its own colours.
    const choose = (name: string): void =>
      applies && state.value("colour") !== "data" ? state.edit("data", name) : state.showData(name);
    const field = applies ? state.viewer.meshHandle?.fieldNamed(value) : undefined;
    const labels = field && state.legend && state.viewer.meshHandle?.info.data[field.name]?.labels;
    return html`<section data-key="data">
        <select class="wide" aria-label="Data" @change=${(event: Event) => choose(valueOf(event))}>
          ${options(applies ? [] : [["", "Choose a quantity to show…"]], "")}
          ${fieldOptions(state, applies ? value : "")}
        </select>
      </section>
      ${field?.isVector ? html`<section>${controls(state, [state.setting("vectors")])}</section>` : ""}
      ${labels ? labelList(labels, field.on) : applies ? this.#range() : html`<p class="note">This look shows no data.</p>`}
      <section>
        <h2>Your own data</h2>
        <p class="note">
          Drop a CSV, text or NumPy file with a row for each vertex, face or edge, or FreeSurfer or GIFTI
          data. What a PLY or VTK file holds is already in the list.
        </p>
        <div class="buttons">
          <button type="button" @click=${pickFile}>${icon("plus")}Add a table…</button>
        </div>
      </section>`;
  }

  #range(): TemplateResult {
    const state = this.#state;
    const { legend, look } = state;
    const charted = legend?.extremes ? legend : undefined;
    const where = (test: (setting: Setting) => boolean): unknown =>
      controls(state, look.settings.filter(test));
    const colours = where(({ key }) => key === "draw" || MAP_KEYS.includes(key));
    return html`<section>
        ${where(({ key }) => key === "scale")} ${charted ? this.#chart(charted) : ""}
        ${where(({ group, control }) => group === "Range" && !(charted && control.kind === "limit"))}
      </section>
      ${state.setting("map").applies ? this.#folds.render("Colours", colours) : ""}
      ${
        state.setting("map").applies
          ? this.#folds.render(
              "Mark beyond a limit",
              where(({ group }) => group === "Marking"),
            )
          : ""
      }
      ${this.#folds.render(
        "Measurement",
        where(({ key, group }) => group === "Measurement" && key !== "scale"),
      )}`;
  }

  #chart(legend: Legend): TemplateResult {
    const state = this.#state;
    const { limits } = state;
    const isLocked = limits.isLocked();
    const toggleLock = (): void => (isLocked ? limits.unlock() : limits.lock());
    const jump = (label: string, greatest: boolean): TemplateResult =>
      html`<button class="jump" type="button" @click=${() => goToExtreme(state, greatest)}>
        Go to ${label}
        <small
          >${formatNumber(legend.extremes![Number(greatest)]!, digitsFor(legend.low, legend.high) + 1)}</small
        >
      </button>`;
    return html`${this.#histogram.render(legend)}
      <div class="limits">
        <span data-key="min">${limitBox(state, "min")}</span>
        ${tool(isLocked ? "locked" : "unlocked", "Keep this range for the next mesh", toggleLock, {
          pressed: isLocked,
        })}
        ${tool("reset", "Automatic limits", () => limits.clear(), { idle: !limits.areSet() })}
        <span data-key="max">${limitBox(state, "max")}</span>
      </div>
      <div class="buttons even">${jump("minimum", false)}${jump("maximum", true)}</div>`;
  }
}
