/** Thin walls, overhangs and too little draft. */

import { html, type TemplateResult } from "lit";
import type { Findings } from "../../types.ts";
import { goToExtreme } from "../state/actions.ts";
import type { PageState } from "../state/page-state.ts";
import { directionControl } from "../widgets/direction.ts";
import { type Option, segments } from "../widgets/inputs.ts";
import { button, limitControl, shows, type Task, unitControl } from "./task.ts";

const CHECKS: Option[] = [
  ["walls", "Thin walls"],
  ["overhang", "Overhangs"],
  ["draft", "Draft"],
];

export class PrintingTask implements Task {
  readonly title = "Check for printing";
  readonly hint = "Thin walls, overhangs and draft";
  readonly icon = "print";
  readonly #state: PageState;

  constructor(state: PageState) {
    this.#state = state;
  }

  get isOn(): boolean {
    return this.#check !== "";
  }

  get #check(): string {
    const [state, mark] = [this.#state, this.#state.value("mark")];
    if (shows(state, "thickness")) return mark === "below" ? "walls" : "";
    return (shows(state, "overhang") && { above: "overhang", within: "draft" }[mark]) || "";
  }

  start(): void {
    if (!this.isOn) this.#choose("walls");
  }

  render(findings: Findings | undefined): TemplateResult {
    const check = this.#check;
    return html`<section>
      ${segments("Find", CHECKS, check, (chosen) => this.#choose(chosen))}
      ${check === "walls" ? this.#walls(findings) : check ? this.#slopes(check === "draft", findings) : ""}
    </section>`;
  }

  #choose(check: string): void {
    const state = this.#state;
    // Until the user says otherwise, it is built as it stands on screen.
    const up = state.value("up");
    const isZUp = up === "auto" ? state.viewer.meshHandle?.isZUp : up === "z";
    const direction = shows(state, "overhang") ? state.value("direction") : isZUp ? "0,0,1" : "0,1,0";
    state.choosePreset(check === "walls" ? "thickness" : "overhang");
    if (check !== "walls") state.edit("direction", direction);
    if (check === "draft") state.edit("mark", "within");
  }

  #walls(findings: Findings | undefined): TemplateResult {
    const state = this.#state;
    const { legend, viewer } = state;
    return html`${limitControl(state, "Thinner than", viewer.unit, findings)} ${unitControl(state)}
    ${legend?.missing ? html`<p class="note">Grey has no thickness: no other side lies behind it.</p>` : ""}
    ${legend?.extremes ? html`<div class="buttons">${button("Go to the thinnest", () => goToExtreme(state, false))}</div>` : ""}`;
  }

  #slopes(isDraft: boolean, findings: Findings | undefined): TemplateResult {
    const state = this.#state;
    const down = Float64Array.from(state.value("direction").split(","), (along) => -Number(along));
    const lookUp = (): void => state.viewer.move((scene) => scene.lookAt(new Float64Array(), down), false);
    const note = isDraft
      ? "A wall along the pull has no draft, and may stick in the mould."
      : "A wall is 0° and a ceiling 90°. What lies on the build plate is grey.";
    return html`${limitControl(state, isDraft ? "Draft under" : "Steeper than", "°", findings)}
      ${directionControl(isDraft ? "Pulled towards" : "Built towards", state.value("direction"), (value) => state.edit("direction", value))}
      <p class="note">${note}</p>
      ${isDraft ? "" : html`<div class="buttons">${button("Look from below", lookUp)}</div>`}`;
  }
}
