/** The element's own progress line and messages, for a page that shows neither itself. */

import type { Progress } from "../../types.ts";
import { html } from "../dom.ts";

const VERBS = { download: "Downloading from", read: "Reading", analyse: "Analysing", draw: "Drawing" };

export function describeProgress({ stage, name }: Progress): string {
  return `${VERBS[stage]} ${name}…`;
}

export class Status {
  readonly #label = html("span");
  readonly #bar = html("progress");
  readonly #progress = html(
    "label",
    { class: "progress", part: "progress", hidden: "" },
    this.#label,
    this.#bar,
  );
  readonly #text = html("span", { role: "alert" });
  readonly #dismiss = html("button", { type: "button", "aria-label": "Dismiss" }, "×");
  readonly #message = html(
    "div",
    { class: "message", part: "message", hidden: "" },
    this.#text,
    this.#dismiss,
  );
  readonly elements = [this.#progress, this.#message];

  constructor() {
    this.#dismiss.addEventListener("click", () => this.showMessage(undefined));
  }

  showProgress(progress: Progress | undefined): void {
    this.#progress.hidden = !progress;
    if (!progress) return;
    this.#label.textContent = describeProgress(progress);
    if (progress.fraction === null) this.#bar.removeAttribute("value");
    else this.#bar.value = progress.fraction;
  }

  showMessage(message: string | undefined): void {
    this.#message.hidden = !message;
    this.#text.textContent = message ?? "";
  }
}
