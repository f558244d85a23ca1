import { html, type TemplateResult } from "lit";
import { icon, type IconName } from "./icons.ts";

export interface Tab<Name> {
  /** Also its icon's. */
  name: Name;
  label: string;
}

export function tabList<Name extends IconName>(
  tabs: Tab<Name>[],
  open: Name,
  choose: (name: Name) => void,
): TemplateResult {
  const onKey = (event: KeyboardEvent): void => {
    const at = tabs.findIndex(({ name }) => name === open);
    const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    const { name } = tabs.at(next)!;
    choose(name);
    document.getElementById(`tab-${name}`)?.focus();
  };
  const tab = ({ name, label }: Tab<Name>): TemplateResult =>
    html`<button
      id="tab-${name}"
      type="button"
      role="tab"
      aria-controls="panel"
      aria-selected=${name === open}
      tabindex=${name === open ? 0 : -1}
      @click=${() => choose(name)}
    >
      ${icon(name)}${label}
    </button>`;
  return html`<div role="tablist" aria-label="Panels" @keydown=${onKey}>${tabs.map(tab)}</div>`;
}
