/** Looks that the user has named, kept in the browser. */

import { messageOf } from "../../errors.ts";
import { describeSkipped } from "../../view/link-text.ts";
import { download } from "../download.ts";
import { counted } from "../words.ts";
import type { Bench } from "./bench.ts";
import { panesAndLayout } from "./links.ts";
import { readLooks, type SavedLook, writeLooks } from "./looks-file.ts";

const STORAGE_KEY = "baryview.looks";
const BLOCKED = "This browser’s storage is blocked or full.";

export class SavedLooks {
  all: SavedLook[] = [];
  /** Whether the browser has promised not to clear the storage by itself. */
  isPersistent = false;

  readonly #bench: Bench;
  /** Why the storage is left alone. The looks then last as long as the page. */
  #obstacle?: string;
  #hasAsked = false;

  constructor(bench: Bench) {
    this.#bench = bench;
    this.#read();
    this.#notePersistence(navigator.storage?.persisted?.());
    addEventListener("storage", () => {
      this.#read();
      bench.refresh();
    });
  }

  /** What saving now would keep. */
  get presentLink(): string {
    return panesAndLayout(this.#bench.viewer.link);
  }

  save(name: string): void {
    const look = { name, link: this.presentLink };
    if (this.#update((all) => [...all.filter((other) => other.name !== name), look])) {
      this.#bench.notices.tell(`Saved “${name}” in this browser.`);
    }
  }

  apply({ link }: SavedLook): void {
    const skipped = this.#bench.showPanes(link);
    if (skipped.length > 0) this.#bench.notices.complain(describeSkipped(skipped));
  }

  remove(look: SavedLook): void {
    if (!this.#update((all) => all.filter(({ name }) => name !== look.name))) return;
    const restore = (): void => void this.#update((all) => merged(all, [look]));
    this.#bench.notices.tell(`Deleted “${look.name}”.`, ["Bring it back", restore]);
  }

  export(): void {
    download(new Blob([writeLooks(this.all)], { type: "application/json" }), "baryview-looks.json");
  }

  async import(file: File): Promise<void> {
    const looks = readLooks(await file.text(), file.name);
    if (this.#update((all) => merged(all, looks))) {
      this.#bench.notices.tell(`Imported ${counted(looks.length, "look")} from ${file.name}.`);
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
      this.#bench.refresh();
    };
    answer?.then(note, () => {});
  }

  /** Says whether the change was stored. */
  #update(change: (all: SavedLook[]) => SavedLook[]): boolean {
    // Another tab may have saved since.
    this.#read();
    this.all = change(this.all);
    this.#bench.refresh();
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
    this.#bench.notices.complain(message, ["Export them", () => this.export()]);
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
