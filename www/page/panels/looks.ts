/** The gallery of presets, and the user's saved looks. */

import { html, type TemplateResult } from "lit";
import type { Preset } from "../../view/schema.ts";
import { pickFile } from "../state/actions.ts";
import type { PageState } from "../state/page-state.ts";
import type { SavedLook } from "../state/looks-file.ts";
import type { SavedLooks } from "../state/saved-looks.ts";
import { tool } from "../widgets/buttons.ts";
import { fileColoursSwitch } from "../widgets/file-colours.ts";
import { icon } from "../widgets/icons.ts";
import { popover } from "../widgets/popover.ts";
import { thumbnail } from "../widgets/thumbnail.ts";

const MAY_BE_CLEARED =
  "A browser may clear saved looks, as Safari does after seven days without a visit. Export them to keep them.";

export class LooksPanel {
  readonly #state: PageState;
  readonly #saved: SavedLooks;
  /** The preset under the pointer or the focus, whose sentence is shown. */
  #considered?: Preset;

  constructor(state: PageState, saved: SavedLooks) {
    this.#state = state;
    this.#saved = saved;
  }

  render(): TemplateResult {
    const { settings, look } = this.#state;
    const groups = [...new Set(settings.presets.map(({ group }) => group))];
    const chosen = settings.presets.find(({ name }) => name === look.preset)!;
    const described = this.#considered ?? chosen;
    const gallery = (title: string): TemplateResult =>
      html`<section>
        <h2>${title}</h2>
        <div class="gallery">
          ${settings.presets.filter(({ group }) => group === title).map((preset) => this.#tile(preset))}
        </div>
      </section>`;
    return html`${fileColoursSwitch(this.#state)} ${this.#savedSection()} ${groups.map(gallery)}
      <div class="caption">
        <p><strong>${described.label}</strong> ${described.summary}</p>
        ${popover("save-look", "Save this look", html`${icon("plus")}Save`, this.#saveForm())}
      </div>`;
  }

  #tile(preset: Preset): TemplateResult {
    const state = this.#state;
    const consider = (considered?: Preset) => (): void => {
      this.#considered = considered;
      state.refresh();
    };
    return html`<button
      type="button"
      aria-pressed=${preset.name === state.look.preset}
      aria-description=${preset.summary}
      @click=${() => state.choosePreset(preset.name)}
      @pointerenter=${consider(preset)}
      @pointerleave=${consider()}
      @focus=${consider(preset)}
      @blur=${consider()}
    >
      ${thumbnail(preset.name)}${preset.label}
    </button>`;
  }

  #savedSection(): TemplateResult | "" {
    const saved = this.#saved;
    if (saved.all.length === 0) return "";
    const { presentLink } = saved;
    const item = (look: SavedLook): TemplateResult =>
      html`<li>
        <button type="button" aria-pressed=${look.link === presentLink} @click=${() => saved.apply(look)}>
          ${thumbnail(/(?:^|&)preset=([\w-]+)/.exec(look.link)?.[1] ?? "")}<span>${look.name}</span>
        </button>
        ${tool("close", `Delete ${look.name}`, () => saved.remove(look))}
      </li>`;
    return html`<section>
      <h2>Saved</h2>
      <ul class="list">
        ${saved.all.map(item)}
      </ul>
      ${this.#clearingNote()}
    </section>`;
  }

  #clearingNote(): TemplateResult | "" {
    return this.#saved.isPersistent ? "" : html`<p class="note">${MAY_BE_CLEARED}</p>`;
  }

  #saveForm(): TemplateResult {
    const saved = this.#saved;
    const submit = (event: SubmitEvent): void => {
      event.preventDefault();
      const form = event.target as HTMLFormElement;
      saved.save(form.querySelector("input")!.value.trim());
      form.reset();
      form.closest<HTMLElement>("[popover]")!.hidePopover();
    };
    return html`<form class="buttons" @submit=${submit}>
        <input
          type="text"
          aria-label="Name of the look"
          placeholder="Name of the look"
          pattern=".*\\S.*"
          maxlength="80"
          required
          ?autofocus=${window.top === window}
        />
        <button class="primary" type="submit">Save look</button>
      </form>
      <p class="note">Looks are kept in this browser. A file takes them to another.</p>
      ${this.#clearingNote()}
      <div class="buttons even">
        <button type="button" ?disabled=${saved.all.length === 0} @click=${() => saved.export()}>
          Export looks
        </button>
        <button type="button" @click=${pickFile}>Import looks…</button>
      </div>`;
  }
}
