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
  #isLoading = false;

  constructor() {
    this.#dismiss.addEventListener("click", () => this.showMessage(undefined));
  }

  showProgress(progress: Progress | undefined): void {
    this.#isLoading = progress !== undefined;
    this.#showBar(progress ? describeProgress(progress) : "", progress?.fraction);
  }

  /** A load's progress comes first. */
  showPreparing(fraction: number | null | undefined): void {
    if (!this.#isLoading) this.#showBar("Preparing the look…", fraction);
  }

  #showBar(label: string, fraction: number | null | undefined): void {
    this.#progress.hidden = fraction === undefined;
    if (fraction === undefined) return;
    this.#label.textContent = label;
    if (fraction === null) this.#bar.removeAttribute("value");
    else this.#bar.value = fraction;
  }

  showMessage(message: string | undefined): void {
    this.#message.hidden = !message;
    this.#text.textContent = message ?? "";
  }
}
