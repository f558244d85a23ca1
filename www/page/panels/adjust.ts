/** Every parameter that affects the pane's look, by group. */

import { html, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Bench } from "../state/bench.ts";
import { controls } from "../widgets/controls.ts";
import { Folds } from "../widgets/folds.ts";
import { icon } from "../widgets/icons.ts";
import { thumbnail } from "../widgets/thumbnail.ts";
import { isAboutData } from "./data.ts";

export class AdjustPanel {
  readonly #bench: Bench;
  readonly #folds = new Folds("Colour", "On top");

  constructor(bench: Bench) {
    this.#bench = bench;
  }

  render(): TemplateResult {
    const bench = this.#bench;
    const { look, settings } = bench;
    const preset = settings.presets.find(({ name }) => name === look.preset)!;
    const shown = look.settings.filter((setting) => setting.applies && !isAboutData(setting));
    const section = (title: string): TemplateResult => {
      const members = shown.filter(({ group }) => group === title);
      const changed = members.filter(({ value, initial }) => value !== initial).length;
      return this.#folds.render(title, controls(bench, members), changed > 0 ? `${changed} changed` : "");
    };
    return html`<section class="preset">
        ${thumbnail(preset.name)}
        <p>
          <strong>${preset.label}</strong>${bench.differsFromPreset ? "With your changes" : "As it comes"}
        </p>
        <button type="button" aria-disabled=${!bench.differsFromPreset} @click=${() => bench.resetLook()}>
          ${icon("reset")}Reset
        </button>
      </section>
      ${repeat(new Set(shown.map(({ group }) => group)), (title) => title, section)}`;
  }
}
