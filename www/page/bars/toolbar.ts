/** The header's buttons. */

import { html, type TemplateResult } from "lit";
import type { Shortcuts } from "../shortcuts.ts";
import { copyAddress, isDark, share, toggleTheme } from "../state/actions.ts";
import type { Bench } from "../state/bench.ts";
import { tool } from "../widgets/buttons.ts";
import { icon } from "../widgets/icons.ts";
import { closePopover, popover } from "../widgets/popover.ts";
import { thumbnail } from "../widgets/thumbnail.ts";
import { capitalised } from "../words.ts";
import { SAMPLES } from "./samples.ts";

export function toolbar(bench: Bench, shortcuts: Shortcuts): TemplateResult {
  const { history } = bench;
  const theme = isDark() ? "Light theme" : "Dark theme";
  return html`${popover("samples", "Samples", html`Samples${icon("down")}`, samples(bench))}
    <span class="gap"></span>
    ${tool("undo", "Undo", () => history.undo(), { idle: !history.canUndo, shortcut: "Ctrl+Z" })}
    ${tool("redo", "Redo", () => history.redo(), { idle: !history.canRedo, shortcut: "Ctrl+Shift+Z" })}
    <span class="divider"></span>
    ${tool(isDark() ? "sun" : "moon", theme, () => toggleTheme(bench), { shortcut: "T", spare: true })}
    ${tool("keys", "Shortcuts", () => shortcuts.showList(), { shortcut: "?", spare: true })}
    <span class="divider"></span>
    <button class="shrinks" type="button" @click=${() => copyAddress(bench)}>
      ${icon("link")}<span>Copy link</span>
    </button>
    <button class="primary shrinks" type="button" @click=${() => share(bench)}>
      ${icon("share")}<span>Share</span>
    </button>
    ${shortcuts.render()}`;
}

function samples(bench: Bench): TemplateResult {
  const job = bench.viewer.subject?.job;
  const card = ([name, summary]: [string, string]): TemplateResult => {
    const open = (event: Event): void => {
      closePopover(event);
      bench.notices.clear();
      // The viewer reports a failure itself.
      bench.viewer.loadLinked(["sample", name]).catch(() => {});
    };
    return html`<button
      type="button"
      aria-pressed=${job?.kind === "sample" && job.name === name}
      @click=${open}
    >
      ${thumbnail(`sample-${name}`)}<span><strong>${capitalised(name)}</strong>${summary}</span>
    </button>`;
  };
  return html`<div class="cards">${Object.entries(SAMPLES).map(card)}</div>`;
}
