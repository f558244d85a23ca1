import { html, type TemplateResult } from "lit";
import { icon } from "./icons.ts";

/** Sections that fold away, and stay as the user left them. */
export class Folds {
  readonly #open: Set<string>;

  constructor(...open: string[]) {
    this.#open = new Set(open);
  }

  render(title: string, content: unknown, note = ""): TemplateResult {
    const remember = (event: Event): void =>
      void this.#open[(event.target as HTMLDetailsElement).open ? "add" : "delete"](title);
    return html`<details ?open=${this.#open.has(title)} @toggle=${remember}>
      <summary>${title}<small>${note}</small>${icon("down")}</summary>
      ${content}
    </details>`;
  }
}
