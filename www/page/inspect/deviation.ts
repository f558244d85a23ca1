/** How far the mesh is from a reference. */

import { html, type TemplateResult } from "lit";
import type { ReferenceAttachment } from "../../engine/mesh-handle.ts";
import type { Findings, ReferenceFindings } from "../../types.ts";
import { referenceFor, setReference } from "../../view/inspection/tools.ts";
import { formatNumber } from "../../view/numbers.ts";
import type { PageState } from "../state/page-state.ts";
import { tool } from "../widgets/buttons.ts";
import { facts } from "../widgets/facts.ts";
import { icon } from "../widgets/icons.ts";
import { toggle } from "../widgets/inputs.ts";
import { button, limitControl, shows, type Task, unitControl, withUnit } from "./task.ts";

const NO_FIT = "Alignment found no fit, so the reference was not moved. Do both show the same object?";

export class DeviationTask implements Task {
  readonly title = "Check against a design";
  readonly hint = "How far it is from a second mesh";
  readonly icon = "deviation";
  readonly #state: PageState;
  readonly #input = Object.assign(document.createElement("input"), { type: "file", multiple: true });

  constructor(state: PageState) {
    this.#state = state;
    this.#input.addEventListener("change", () => {
      const files = [...(this.#input.files ?? [])];
      this.#input.value = "";
      if (files.length > 0) state.attempt(this.take(files));
    });
  }

  get isOn(): boolean {
    return shows(this.#state, "deviation");
  }

  get reference(): ReferenceAttachment | undefined {
    return this.#state.viewer.meshHandle?.attachments.find((data) => "reference" in data);
  }

  start(): void {
    if (this.reference && !this.isOn) this.#state.choosePreset("deviation");
  }

  /** A mesh, with any files that it names. */
  async take(files: File[]): Promise<void> {
    await this.#compare(await referenceFor(this.#state.viewer, files), true);
  }

  render(findings: Findings | undefined): TemplateResult {
    const [state, { reference }] = [this.#state, this];
    if (!reference) {
      const isSample = state.viewer.meshHandle?.input.kind === "sample";
      return html`<section>
        <p class="note">
          ${isSample ? "Open your scan or part first, and then" : "Now"} drop the mesh that it should be: its
          design, or an earlier scan.
        </p>
        <div class="buttons">
          ${button([icon("plus"), "Choose the reference…"], () => this.#input.click(), "primary")}
        </div>
      </section>`;
    }
    const setAligned = (align: boolean): void =>
      state.attempt(this.#compare({ ...reference, options: { ...reference.options, align } }, false));
    const remove = async (): Promise<void> => {
      await setReference(state.viewer, undefined);
      if (this.isOn) state.choosePreset("curvature");
    };
    const found = findings?.reference;
    const hasBand = this.isOn && state.value("mark") === "within";
    return html`<section>
      <div class="row reference">
        <span>Against <strong>${reference.name}</strong></span>
        ${tool("close", "Remove the reference", () => state.attempt(remove()))}
      </div>
      ${toggle("Align first", reference.options.align, setAligned)} ${found ? this.#placing(found) : ""}
      ${hasBand ? limitControl(state, "Tolerance ±", state.viewer.unit, findings) : ""}
      ${found ? this.#figures(found) : ""} ${unitControl(state)}
    </section>`;
  }

  #placing({ alignment, foundNoFit, scale }: ReferenceFindings): TemplateResult {
    const degrees = alignment && ((alignment.angle * 180) / Math.PI).toFixed(2);
    const sentences = [
      scale !== 1 && `The reference was scaled by ${formatNumber(scale, 5)}.`,
      alignment &&
        `The reference was turned by ${degrees}° and moved by ${withUnit(this.#state, alignment.distance, "", 4)}.`,
      foundNoFit && NO_FIT,
    ];
    return html`<p class="note" role="status">${sentences.filter(Boolean).join(" ")}</p>`;
  }

  #figures({ comparison: { min, max, mean, rms, hausdorff, coverage } }: ReferenceFindings): TemplateResult {
    const length = (value: number): string => withUnit(this.#state, value, "", 4);
    const rest = `${formatNumber(100 * (1 - coverage), 2)}% of the area`;
    return html`${facts(
      ["Mean", length(mean)],
      ["RMS", length(rms)],
      ["Least", length(min)],
      ["Greatest", length(max)],
      ["Hausdorff distance", length(hausdorff)],
    )}
    ${coverage < 1 ? html`<p class="note">${rest} is grey: it lies beyond the reference’s holes and rims.</p>` : ""}`;
  }

  async #compare(reference: ReferenceAttachment, asks: boolean): Promise<void> {
    const state = this.#state;
    state.notices.clear();
    const compared = await setReference(state.viewer, reference, { asks }).finally(() => state.refresh());
    if (compared?.comparison) return this.start();
    if (!compared?.suggestedScale) return;
    const { scale, suggestedScale } = compared;
    const answer = (chosen: number) => (): void =>
      state.attempt(this.#compare({ ...reference, options: { ...reference.options, scale: chosen } }, false));
    const ratio = suggestedScale / scale;
    const size = `about ${formatNumber(Math.max(ratio, 1 / ratio), 3)} times ${ratio > 1 ? "smaller" : "larger"}`;
    state.notices.complain(
      `${reference.name} is ${size} than this mesh. Is it in other units?`,
      [`Scale it by ${formatNumber(suggestedScale, 4)}`, answer(suggestedScale)],
      ["Keep its size", answer(scale)],
    );
  }
}
