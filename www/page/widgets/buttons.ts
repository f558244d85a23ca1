import { html, nothing, type TemplateResult } from "lit";
import { icon, type IconName } from "./icons.ts";

export interface ToolOptions {
  pressed?: boolean;
  /** It keeps the focus, which `disabled` would drop. */
  idle?: boolean;
  shortcut?: string;
  /** Left out on a narrow screen. */
  spare?: boolean;
}

/** A button that shows only an icon. */
export function tool(
  name: IconName,
  label: string,
  act: () => void,
  options: ToolOptions = {},
): TemplateResult {
  const { pressed, idle, shortcut, spare } = options;
  return html`<button
    class="tool ${spare ? "spare" : ""}"
    type="button"
    aria-label=${label}
    title=${shortcut ? `${label} (${shortcut})` : label}
    aria-pressed=${pressed ?? nothing}
    aria-disabled=${idle || nothing}
    @click=${() => idle || act()}
  >
    ${icon(name)}
  </button>`;
}
