/** Labelled inputs that know nothing of looks. */

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

/** `moving` is true while more values are about to follow. */
export type Take = (value: string, moving?: boolean) => void;
export type Option = [value: string, label: string];

export interface Span {
  min: number;
  max: number;
  step: number;
}

export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function toggle(label: unknown, isOn: boolean, take: (isOn: boolean) => void): TemplateResult {
  return html`<label class="row">
    <span>${label}</span>
    <input
      type="checkbox"
      role="switch"
      .checked=${live(isOn)}
      @change=${(event: Event) => take((event.target as HTMLInputElement).checked)}
    />
  </label>`;
}

/** `name` is for a screen reader, where the label alone does not say enough. */
export function slider(label: string, value: string, span: Span, take: Take, name = label): TemplateResult {
  const { min, max, step } = span;
  return html`<div class="row slider">
    <span aria-hidden="true">${label}</span>
    <input
      type="range"
      aria-label=${name}
      min=${min}
      max=${max}
      step=${step}
      .value=${live(value)}
      .style=${`--filled: ${(Number(value) - min) / (max - min)}`}
      @input=${(event: Event) => take(valueOf(event), true)}
    />
    ${numberBox(name, value, take)}
  </div>`;
}

/** Takes a decimal comma and a true minus sign too. A value that is not taken springs back. */
export function numberBox(name: string, value: string, take: Take, placeholder?: string): TemplateResult {
  const commit = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    const typed = input.value.trim().replace(",", ".").replaceAll("−", "-");
    input.value = value;
    take(typed);
  };
  return html`<input
    class="number"
    type="text"
    aria-label=${name}
    placeholder=${placeholder ?? nothing}
    autocomplete="off"
    spellcheck="false"
    .value=${value}
    @change=${commit}
  />`;
}

export function colourWell(name: string, rrggbb: string, take: Take): TemplateResult {
  return html`<input
    type="color"
    aria-label=${name}
    .value=${live(`#${rrggbb}`)}
    @input=${(event: Event) => take(valueOf(event).slice(1), true)}
  />`;
}

export function options(all: Option[], chosen: string): TemplateResult[] {
  return all.map(
    ([value, label]) => html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
}

export function menu(label: string, content: unknown, take: Take): TemplateResult {
  return html`<label class="row">
    <span>${label}</span>
    <select aria-label=${label} @change=${(event: Event) => take(valueOf(event))}>
      ${content}
    </select>
  </label>`;
}

export function segments(label: string, all: Option[], chosen: string, take: Take): TemplateResult {
  const segment = ([value, text]: Option): TemplateResult =>
    html`<label>
      <input type="radio" name=${label} .checked=${live(value === chosen)} @change=${() => take(value)} />
      ${text}
    </label>`;
  return html`<div class="row">
    <span aria-hidden="true">${label}</span>
    <div class="segments" role="radiogroup" aria-label=${label}>${all.map(segment)}</div>
  </div>`;
}
