/** The control for each kind of parameter in `src/look/`. */

import { html, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Field } from "../../engine/service.ts";
import { digitsFor, formatNumber } from "../../view/numbers.ts";
import type { Setting } from "../../view/schema.ts";
import type { PageState } from "../state/page-state.ts";
import type { End } from "../state/limits.ts";
import { hasFileColours } from "./file-colours.ts";
import { PLURALS } from "../words.ts";
import { tool } from "./buttons.ts";
import { directionControl } from "./direction.ts";
import {
  colourWell,
  menu,
  numberBox,
  type Option,
  options,
  segments,
  slider,
  type Take,
  toggle,
} from "./inputs.ts";
import { scaleControl } from "./scale.ts";

/** Options with no more letters than this, all together, stand side by side. */
const SEGMENT_LETTERS = 24;
const NEW_LIGHT = "40,30,808080";
const NEW_DISTANCE = "3";

/** Those of `settings` that make a difference to the picture. */
export function controls(state: PageState, settings: Setting[]): unknown {
  const one = (setting: Setting): TemplateResult => {
    const { key, label, value, initial } = setting;
    const reset = (): void => state.edit(key, initial);
    return html`<div class="setting" data-key=${key}>
      <div>${control(state, setting)}</div>
      ${value === initial ? "" : tool("reset", `Reset ${label}`, reset)}
    </div>`;
  };
  return repeat(
    settings.filter(({ applies }) => applies),
    ({ key }) => key,
    one,
  );
}

function control(state: PageState, { key, label, value, initial, control: form }: Setting): TemplateResult {
  const take: Take = (next, moving) => state.edit(key, next, moving);
  switch (form.kind) {
    case "switch":
      return toggle(label, value === "on", (isOn) => take(isOn ? "on" : "off"));
    case "number":
      return slider(label, value, form, take);
    case "colour":
      return html`<label class="row"><span>${label}</span>${colourWell(label, value, take)}</label>`;
    case "choice": {
      const offered = form.options.filter(([option]) => option === value || isOffered(state, option));
      return offered.map(([, text]) => text).join("").length <= SEGMENT_LETTERS
        ? segments(label, offered, value, take)
        : menu(label, options(offered, value), take);
    }
    case "scale":
      return scaleControl(state, label, value, take);
    case "data":
      return menu(label, fieldOptions(state, value), take);
    case "text":
      return directionControl(label, value, take);
    case "limit":
      if (key === "limit") {
        const box = numberBox(label, value === "auto" ? "" : value, (typed) => take(typed || "auto"), "auto");
        return html`<label class="row"><span>${label}</span>${box}</label>`;
      }
      return html`<label class="row"><span>${label}</span>${limitBox(state, key as End)}</label>`;
    case "light":
      return light(label, value, initial === "off" ? NEW_LIGHT : initial, take);
  }
}

function isOffered(state: PageState, option: string): boolean {
  if (option === "file") return hasFileColours(state);
  const colours = state.viewer.meshHandle?.fileColours;
  if (option === "vertex-colours") return colours?.onVertices ?? false;
  return option !== "face-colours" || (colours?.onFaces ?? false);
}

/** While the limit is automatic, the box is empty and shows it faintly. */
export function limitBox(state: PageState, end: End): TemplateResult {
  const { legend, limits } = state;
  const { label, value } = state.setting(end);
  const automatic =
    legend && formatNumber(end === "min" ? legend.low : legend.high, digitsFor(legend.low, legend.high));
  const take: Take = (typed) => limits.set(end, typed || "auto");
  return numberBox(label, value === "auto" ? "" : value, take, automatic ?? "auto");
}

/** The user's own data comes first. */
export function fieldOptions(state: PageState, named: string): unknown[] {
  const chosen = state.viewer.meshHandle?.fieldNamed(named)?.name ?? named;
  const hasReference = state.viewer.meshHandle?.attachments.some((data) => "reference" in data);
  const fields = (state.viewer.meshHandle?.fields ?? []).filter(
    ({ name, qualifiedName }) => qualifiedName !== "builtin:deviation" || hasReference || name === chosen,
  );
  const group = (label: string, members: Field[], describe: (field: Field) => string): unknown => {
    const all = members.map((field): Option => [field.name, describe(field)]);
    return all.length > 0 ? html`<optgroup label=${label}>${options(all, chosen)}</optgroup>` : "";
  };
  const isAbsent = chosen !== "" && !fields.some(({ name }) => name === chosen);
  const own = fields.filter(({ builtIn }) => !builtIn);
  return [
    options(isAbsent ? [[chosen, `${chosen} (not in this mesh)`]] : [], chosen),
    group("Your data", own, ({ label, on }) => `${label} (${PLURALS[on]})`),
    ...Object.entries(PLURALS).map(([kind, plural]) =>
      group(
        `On ${plural}`,
        fields.filter(({ builtIn, on }) => builtIn && on === kind),
        ({ label }) => label,
      ),
    ),
  ];
}

/** The value is `off`, or `azimuth,elevation,rrggbb` and for a point light its distance. */
function light(label: string, value: string, whenOn: string, take: Take): TemplateResult {
  const parts = value.split(",");
  const [azimuth = "", elevation = "", colour = "", distance] = parts;
  const part =
    (index: number): Take =>
    (next, moving) =>
      take(parts.with(index, next).join(), moving);
  const setPoint = (isPoint: boolean): void =>
    take([...parts.slice(0, 3), ...(isPoint ? [NEW_DISTANCE] : [])].join());
  const details = html`<div class="nested" role="group" aria-label=${label}>
    ${slider("Azimuth", azimuth, { min: -180, max: 180, step: 1 }, part(0))}
    ${slider("Elevation", elevation, { min: -90, max: 90, step: 1 }, part(1))}
    <label class="row"><span>Colour</span>${colourWell("Colour", colour, part(2))}</label>
    ${toggle("Point light", distance !== undefined, setPoint)}
    ${distance === undefined ? "" : slider("Distance", distance, { min: 0, max: 10, step: 0.1 }, part(3))}
  </div>`;
  return html`${toggle(label, value !== "off", (isOn) => take(isOn ? whenOn : "off"))}
  ${value === "off" ? "" : details}`;
}
