/** The header's buttons. */

import { html, type TemplateResult } from "lit";
import type { Shortcuts } from "../shortcuts.ts";
import { copyAddress, isDark, share, toggleTheme } from "../state/actions.ts";
import type { PageState } from "../state/page-state.ts";
import { tool } from "../widgets/buttons.ts";
import { icon } from "../widgets/icons.ts";
import { closePopover, popover } from "../widgets/popover.ts";
import { thumbnail } from "../widgets/thumbnail.ts";
import { capitalised } from "../words.ts";
import { SAMPLES } from "./samples.ts";

export function toolbar(state: PageState, shortcuts: Shortcuts): TemplateResult {
  const { history } = state;
  const theme = isDark() ? "Light theme" : "Dark theme";
  return html`${popover("samples", "Samples", html`Samples${icon("down")}`, samples(state))}
    <span class="gap"></span>
    ${tool("undo", "Undo", () => history.undo(), { idle: !history.canUndo, shortcut: "Ctrl+Z" })}
    ${tool("redo", "Redo", () => history.redo(), { idle: !history.canRedo, shortcut: "Ctrl+Shift+Z" })}
    <span class="divider"></span>
    ${tool(isDark() ? "sun" : "moon", theme, () => toggleTheme(state), { shortcut: "T", spare: true })}
    ${tool("keys", "Shortcuts", () => shortcuts.showList(), { shortcut: "?", spare: true })}
    <span class="divider"></span>
    <button class="shrinks" type="button" @click=${() => copyAddress(state)}>
      ${icon("link")}<span>Copy link</span>
    </button>
    <button class="primary shrinks" type="button" @click=${() => share(state)}>
      ${icon("share")}<span>Share</span>
    </button>
    ${shortcuts.render()}`;
}

function samples(state: PageState): TemplateResult {
  const input = state.viewer.meshHandle?.input;
  const card = ([name, summary]: [string, string]): TemplateResult => {
    const open = (event: Event): void => {
      closePopover(event);
      state.notices.clear();
      // The viewer reports a failure itself.
      state.viewer.loadLinked(["sample", name]).catch(() => {});
    };
    return html`<button
      type="button"
      aria-pressed=${input?.kind === "sample" && input.name === name}
      @click=${open}
    >
      ${thumbnail(`sample-${name}`)}<span><strong>${capitalised(name)}</strong>${summary}</span>
    </button>`;
  };
  return html`<div class="cards">${Object.entries(SAMPLES).map(card)}</div>`;
}
