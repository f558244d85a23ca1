/** What the page says over the picture: a problem, a load's progress, and news that fades. */

import type { Refusal } from "../engine/client.ts";
import type { Progress } from "../types.ts";
import { html } from "../view/dom.ts";
import type { BaryView } from "../view/element.ts";
import { withMeshPair } from "../view/link-text.ts";
import { describeProgress } from "../view/overlay/status.ts";
import type { Viewer } from "../view/viewer.ts";

export type Action = [label: string, act: () => void];

const NEWS_MILLISECONDS = 5000;
const MILLISECONDS_PER_LETTER = 40;

export class Notices {
  /** The latest failure, until a mesh opens. Further files may mend it. */
  refusal?: Refusal;

  readonly #problem = document.getElementById("problem")!;
  readonly #news = document.getElementById("news")!;
  readonly #progress = document.getElementById("progress")!;
  #fading?: ReturnType<typeof setTimeout>;

  constructor(view: BaryView, viewer: Viewer) {
    // A link can fail in two ways at once, and the second message must not hide the first.
    let earlier: string[] = [];
    let actions: Action[] = [];
    view.addEventListener("error", (event) => event.preventDefault());
    viewer.on("error", ({ message, unopened, cause }) => {
      this.refusal = cause as Refusal | undefined;
      if (viewer.meshHandle) earlier = actions = [];
      earlier = [...earlier, message];
      if (unopened) {
        const open = (pair: string) => () => viewer.applyLink(withMeshPair(viewer.link, pair));
        // The choice is the fragment of an address, which is itself a value in the link.
        const inside = (path: string): string => encodeURIComponent(`#${encodeURIComponent(path)}`);
        const choices = this.refusal?.choices?.map((path): Action => [path, open(unopened + inside(path))]);
        actions = choices ?? [["Try again", open(unopened)]];
      }
      this.complain([...new Set(earlier)].join("\n"), ...actions);
    });
    view.addEventListener("progress", (event) => {
      event.preventDefault();
      this.showProgress(event.detail);
    });
    viewer.on("opened", () => (this.refusal = undefined));
    viewer.on("loadend", () => this.hideProgress());
    this.#progress.querySelector("button")!.addEventListener("click", () => viewer.cancel());
  }

  /** News that stays, as it asks for a choice. */
  offer(message: string, ...actions: Action[]): void {
    this.clear();
    clearTimeout(this.#fading);
    fill(this.#news, message, actions);
  }

  /** Stays until it is dismissed, or the next file is opened. */
  complain(message: string, ...actions: Action[]): void {
    this.#news.replaceChildren();
    fill(this.#problem, message, actions);
  }

  tell(message: string, ...actions: Action[]): void {
    fill(this.#news, message, actions);
    clearTimeout(this.#fading);
    const fade = (): void => {
      if (this.#news.matches(":hover, :focus-within")) this.#fading = setTimeout(fade, NEWS_MILLISECONDS);
      else this.#news.replaceChildren();
    };
    this.#fading = setTimeout(fade, NEWS_MILLISECONDS + message.length * MILLISECONDS_PER_LETTER);
  }

  clear(): void {
    this.#problem.replaceChildren();
    this.#news.replaceChildren();
  }

  hideProgress(): void {
    this.#progress.hidden = true;
  }

  showProgress(progress: Progress): void {
    const bar = this.#progress.querySelector("progress")!;
    this.#progress.hidden = false;
    this.#progress.querySelector("span")!.textContent = describeProgress(progress);
    if (progress.fraction === null) bar.removeAttribute("value");
    else bar.value = progress.fraction;
  }
}

function fill(notice: HTMLElement, message: string, actions: Action[]): void {
  const button = (label: string, act?: () => void): HTMLElement => {
    const element = html("button", { type: "button" }, label);
    element.addEventListener("click", () => {
      notice.replaceChildren();
      act?.();
    });
    return element;
  };
  const dismiss = Object.assign(button(""), { className: "dismiss", ariaLabel: "Dismiss" });
  const choices = actions.length > 0 ? [html("div", {}, ...actions.map((action) => button(...action)))] : [];
  notice.replaceChildren(html("div", {}, html("p", {}, message), ...choices), dismiss);
}
