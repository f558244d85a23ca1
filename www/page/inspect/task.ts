/** What the tasks of the Inspect panel have in common. */

import { html, type TemplateResult } from "lit";
import type { Findings } from "../../types.ts";
import { formatNumber } from "../../view/numbers.ts";
import type { PageState } from "../state/page-state.ts";
import type { IconName } from "../widgets/icons.ts";
import { menu, numberBox, options } from "../widgets/inputs.ts";

export interface Task {
  readonly title: string;
  readonly hint: string;
  readonly icon: IconName;
  /** Whether the picture shows it now. */
  readonly isOn: boolean;
  /** It has just been chosen. */
  start(): void;
  /** A task with no controls of its own leaves the list in place. `findings` may lag the look. */
  render?(findings: Findings | undefined): TemplateResult;
  /** What it draws over the picture while it is open. */
  guides?(findings: Findings | undefined): unknown;
  /** Told whenever it is opened or left. */
  setOpen?(isOpen: boolean): void;
}

/** `power` is a superscript. */
export function withUnit({ viewer }: PageState, value: number, power = "", digits = 5): string {
  const unit = Number.isNaN(value) ? "" : viewer.unit;
  return formatNumber(value, digits) + (unit && ` ${unit}${power}`);
}

export function unitControl(state: PageState): TemplateResult {
  const { control, value } = state.setting("unit");
  if (state.viewer.meshHandle?.info.unit || control.kind !== "choice") {
    return html`<div class="row"><span>Unit</span>${state.viewer.unit}, from the file</div>`;
  }
  return html`<div data-key="unit">
    ${menu("Unit", options(control.options, value), (unit) => state.edit("unit", unit))}
  </div>`;
}

/** While the limit is automatic, the box is empty and shows it faintly. */
export function limitControl(
  state: PageState,
  label: string,
  unit: string,
  findings?: Findings,
): TemplateResult {
  const [value, marked] = [state.value("limit"), findings?.marked];
  const take = (typed: string): void => state.edit("limit", typed || "auto");
  const share = marked?.text && `${marked.text}${unit && unit !== "°" ? ` ${unit}` : ""}`;
  return html`<label class="row limit">
      <span>${label}</span>
      ${numberBox(label, value === "auto" ? "" : value, take, marked ? String(marked.limit) : "auto")}${unit}
    </label>
    <p class="finding" role="status">
      ${share ? html`<i class="swatch" .style=${`background: #${state.value("mark-colour")}`}></i>${share.replace("%", "% of the area is")}` : ""}
    </p>`;
}

export function button(label: unknown, act: () => unknown, style = ""): TemplateResult {
  return html`<button class=${style} type="button" @click=${act}>${label}</button>`;
}

/** Whether the pane's colours are those of a built-in quantity. */
export function shows(state: PageState, quantity: string): boolean {
  const field = state.viewer.meshHandle?.fieldNamed(state.value("data"));
  return state.value("colour") === "data" && field?.qualifiedName === `builtin:${quantity}`;
}
