/** The page's keys, and the list of them and of the picture's own gestures. */

import { html, type TemplateResult } from "lit";
import * as actions from "./state/actions.ts";
import type { PageState } from "./state/page-state.ts";
import { toggle } from "./widgets/inputs.ts";

/** `act` is told which of the keys it was. */
type Shortcut = [keys: string[], description: string, act: (state: PageState, which: number) => void];

const SHORTCUTS: Shortcut[] = [
  [["O"], "Open a file", actions.pickFile],
  [["[", "]"], "Previous or next look", (state, which) => actions.stepPreset(state, which === 0 ? -1 : 1)],
  [["W"], "Wireframe", (state) => state.toggle("wireframe")],
  [["N", "X"], "Go to the minimum or maximum", (state, which) => actions.goToExtreme(state, which === 1)],
  [["F"], "Frame the mesh", actions.frameMesh],
  [
    [..."123456"],
    "Front, back, left, right, top, bottom",
    (state, which) => actions.viewFrom(state, actions.STANDARD_VIEWS[which]![1]),
  ],
  [
    ["P"],
    "Perspective or orthographic",
    (state) => state.toggle("projection", "orthographic", "perspective"),
  ],
  [["R"], "Rotate by itself", actions.toggleSpin],
  [["L"], "Drag the light, or the mesh", actions.toggleLightDrag],
  [["T"], "Light or dark", actions.toggleTheme],
  [["H"], "Hide or show the panels", (state) => (state.isFolded = !state.isFolded)],
  [["C"], "Copy the link", actions.copyAddress],
];

/** As `www/view/gestures.ts` has them. */
const GESTURES: [description: string, pointer: string, ...keys: string[]][] = [
  ["Turn", "Drag", "Arrows"],
  ["Move", "Right-drag, or two fingers", "Shift", "Arrows"],
  ["Zoom", "Wheel, or pinch", "+", "−"],
  ["Read values", "Hover, click or tap", "Enter"],
  ["Let go of them", "Click the background", "Esc"],
  ["Centre a point", "Double-click"],
  ["Move the light", "Alt-drag"],
];

const TAKES_LETTERS = "input[type=text], textarea, select";

export class Shortcuts {
  readonly #state: PageState;
  /** Speech input can set off a shortcut of one letter by accident. */
  #lettersAreOn = true;

  constructor(state: PageState) {
    this.#state = state;
    addEventListener("keydown", (event) => this.#onKey(event) && event.preventDefault());
  }

  showList(): void {
    document.querySelector<HTMLDialogElement>("#shortcuts")!.showModal();
  }

  render(): TemplateResult {
    const caps = (keys: string[]): TemplateResult[] => keys.map((key) => html`<kbd>${key}</kbd>`);
    const row = (description: string, keys: unknown): TemplateResult =>
      html`<div>
        <dt>${description}</dt>
        <dd>${keys}</dd>
      </div>`;
    const close = (event: Event): void => (event.target as Element).closest("dialog")!.close();
    return html`<dialog id="shortcuts" aria-labelledby="shortcuts-title">
      <h2 id="shortcuts-title">Shortcuts</h2>
      <button class="dismiss" type="button" aria-label="Close" @click=${close}></button>
      <section>
        <h3>On the picture</h3>
        <dl class="facts">
          ${GESTURES.map(([description, pointer, ...keys]) => row(description, [html`<span>${pointer}</span>`, caps(keys)]))}
        </dl>
        ${toggle("Shortcuts of one key", this.#lettersAreOn, (isOn) => (this.#lettersAreOn = isOn))}
      </section>
      <section>
        <h3>Anywhere</h3>
        <dl class="facts">
          ${SHORTCUTS.map(([keys, description]) => row(description, caps(keys.length > 2 ? [`${keys[0]}–${keys.at(-1)}`] : keys)))}
          ${row("Undo", caps(["Ctrl", "Z"]))} ${row("Redo", caps(["Ctrl", "Shift", "Z"]))}
          ${row("This list", caps(["?"]))}
        </dl>
      </section>
    </dialog>`;
  }

  /** Says whether the key was taken. */
  #onKey(event: KeyboardEvent): boolean {
    const { target, ctrlKey, metaKey, altKey, shiftKey } = event;
    const key = event.key?.toUpperCase();
    const focus = target instanceof Element ? target : document.body;
    if (event.defaultPrevented || focus.closest("dialog")) return false;
    // Many layouts need AltGr, which is Control and Alt, for a bracket.
    if (metaKey || (ctrlKey && !altKey)) {
      if (focus.matches("input[type=text]") || (key !== "Z" && (key !== "Y" || metaKey))) return false;
      this.#state.history[key === "Y" || shiftKey ? "redo" : "undo"]();
      return true;
    }
    if (!this.#lettersAreOn || focus.matches(TAKES_LETTERS) || (altKey && /^\w$/.test(key))) return false;
    const [keys, , act] = SHORTCUTS.find(([all]) => all.includes(key)) ?? [];
    if (key === "?") this.showList();
    else act?.(this.#state, keys!.indexOf(key));
    return key === "?" || act !== undefined;
  }
}
