/** Looks that the user has named, kept in the browser. */

import { messageOf } from "../../errors.ts";
import { describeSkipped } from "../../view/link-text.ts";
import { download } from "../download.ts";
import { counted } from "../words.ts";
import type { PageState } from "./page-state.ts";
import { panesAndLayout } from "./links.ts";
import { readLooks, type SavedLook, writeLooks } from "./looks-file.ts";

const STORAGE_KEY = "baryview.looks";
const BLOCKED = "This browser’s storage is blocked or full.";

export class SavedLooks {
  all: SavedLook[] = [];
  /** Whether the browser has promised not to clear the storage by itself. */
  isPersistent = false;

  readonly #state: PageState;
  /** Why the storage is left alone. The looks then last as long as the page. */
  #obstacle?: string;
  #hasAsked = false;

  constructor(state: PageState) {
    this.#state = state;
    this.#read();
    this.#notePersistence(navigator.storage?.persisted?.());
    addEventListener("storage", () => {
      this.#read();
      state.refresh();
    });
  }

  /** What saving now would keep. */
  get presentLink(): string {
    return panesAndLayout(this.#state.viewer.link);
  }

  save(name: string): void {
    const look = { name, link: this.presentLink };
    if (this.#update((all) => [...all.filter((other) => other.name !== name), look])) {
      this.#state.notices.tell(`Saved “${name}” in this browser.`);
    }
  }

  apply({ link }: SavedLook): void {
    const skipped = this.#state.showPanes(link);
    if (skipped.length > 0) this.#state.notices.complain(describeSkipped(skipped));
  }

  remove(look: SavedLook): void {
    if (!this.#update((all) => all.filter(({ name }) => name !== look.name))) return;
    const restore = (): void => void this.#update((all) => merged(all, [look]));
    this.#state.notices.tell(`Deleted “${look.name}”.`, ["Bring it back", restore]);
  }

  export(): void {
    download(new Blob([writeLooks(this.all)], { type: "application/json" }), "baryview-looks.json");
  }

  async import(file: File): Promise<void> {
    const looks = readLooks(await file.text(), file.name);
    if (this.#update((all) => merged(all, looks))) {
      this.#state.notices.tell(`Imported ${counted(looks.length, "look")} from ${file.name}.`);
    }
  }

  #read(): void {
    if (this.#obstacle) return;
    try {
      const text = localStorage.getItem(STORAGE_KEY);
      this.all = text === null ? [] : readLooks(text, "This browser’s store of looks");
    } catch (error) {
      this.#obstacle = error instanceof DOMException ? BLOCKED : messageOf(error);
    }
  }

  /** Firefox puts the question to the user, so it waits until there is a look to keep, and is asked once. */
  #askToPersist(): void {
    if (this.#hasAsked || this.all.length === 0) return;
    this.#hasAsked = true;
    this.#notePersistence(navigator.storage?.persist?.());
  }

  /** There is no answer without https. */
  #notePersistence(answer: Promise<boolean> | undefined): void {
    const note = (isPersistent: boolean): void => {
      this.isPersistent ||= isPersistent;
      this.#state.refresh();
    };
    answer?.then(note, () => {});
  }

  /** Says whether the change was stored. */
  #update(change: (all: SavedLook[]) => SavedLook[]): boolean {
    // Another tab may have saved since.
    this.#read();
    this.all = change(this.all);
    this.#state.refresh();
    try {
      if (!this.#obstacle) localStorage.setItem(STORAGE_KEY, writeLooks(this.all));
    } catch {
      this.#obstacle = BLOCKED;
    }
    if (!this.#obstacle) {
      this.#askToPersist();
      return true;
    }
    const message = `${this.#obstacle} Your looks will last only until you close this page, unless you export them.`;
    this.#state.notices.complain(message, ["Export them", () => this.export()]);
    return false;
  }
}

/** A different look under a name that is taken gets a number, so that neither is lost. */
function merged(present: SavedLook[], added: SavedLook[]): SavedLook[] {
  const links = new Map(present.map(({ name, link }) => [name, link]));
  for (const { name, link } of added) {
    let free = name;
    for (let number = 2; (links.get(free) ?? link) !== link; number++) free = `${name} (${number})`;
    links.set(free, link);
  }
  return Array.from(links, ([name, link]) => ({ name, link }));
}
