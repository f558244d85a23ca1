/** Every parameter that affects the pane's look, by group. */

import { html, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { PageState } from "../state/page-state.ts";
import { controls } from "../widgets/controls.ts";
import { Folds } from "../widgets/folds.ts";
import { icon } from "../widgets/icons.ts";
import { thumbnail } from "../widgets/thumbnail.ts";
import { isAboutData } from "./data.ts";

export class AdjustPanel {
  readonly #state: PageState;
  readonly #folds = new Folds("Colour", "Lines", "On top");

  constructor(state: PageState) {
    this.#state = state;
  }

  render(): TemplateResult {
    const state = this.#state;
    const { look, settings } = state;
    const preset = settings.presets.find(({ name }) => name === look.preset)!;
    const shown = look.settings.filter((setting) => setting.applies && !isAboutData(setting));
    const section = (title: string): TemplateResult => {
      const members = shown.filter(({ group }) => group === title);
      const changed = members.filter(({ value, initial }) => value !== initial).length;
      return this.#folds.render(title, controls(state, members), changed > 0 ? `${changed} changed` : "");
    };
    return html`<section class="preset">
        ${thumbnail(preset.name)}
        <p>
          <strong>${preset.label}</strong>${state.differsFromPreset ? "With your changes" : "As it comes"}
        </p>
        <button type="button" aria-disabled=${!state.differsFromPreset} @click=${() => state.resetLook()}>
          ${icon("reset")}Reset
        </button>
      </section>
      ${repeat(new Set(shown.map(({ group }) => group)), (title) => title, section)}`;
  }
}
