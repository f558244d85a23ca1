/**
 * What becomes of a pane's limits and data when the next mesh opens.
 *
 * Limits in the look are locked unless they were set by hand, so those of a link stay. They are
 * known by their values, which follow a pane through undo and through the removal of others.
 */

import type { Subject } from "../../engine/subject.ts";
import { digitsFor } from "../../view/numbers.ts";
import type { Bench } from "./bench.ts";
import { keyInPane } from "./links.ts";

export type End = "min" | "max";

const ENDS: End[] = ["min", "max"];
/** Beyond those that the legend shows, so that locking changes no colour. */
const SPARE_DIGITS = 2;

export class Limits {
  readonly #bench: Bench;
  readonly #loose = new Set<string>();
  /** Automatic limits that only the lock has fixed. */
  readonly #pinned = new Set<string>();
  #subject?: Subject;

  constructor(bench: Bench) {
    this.#bench = bench;
    const { viewer } = bench;
    this.#subject = viewer.subject;
    viewer.on("fields", () => {
      const earlier = this.#subject;
      this.#subject = viewer.subject;
      if (earlier && earlier !== viewer.subject) this.#leave(earlier);
    });
    addEventListener("popstate", () => this.#loose.clear());
  }

  areSet(pane = this.#bench.pane): boolean {
    return ENDS.some((end) => this.#bench.value(end, pane) !== "auto");
  }

  isLocked(pane = this.#bench.pane): boolean {
    return this.areSet(pane) && !this.#loose.has(this.#signature(pane));
  }

  set(end: End, value: string, moving = false): void {
    const wasLocked = this.isLocked();
    this.#bench.edit(end, value, moving);
    this.#loose[wasLocked ? "delete" : "add"](this.#signature());
  }

  clear(): void {
    for (const end of ENDS) this.#bench.edit(end, "auto");
  }

  lock(): void {
    const bench = this.#bench;
    const { legend } = bench;
    const wereSet = this.areSet();
    if (legend) {
      const digits = digitsFor(legend.low, legend.high) + SPARE_DIGITS;
      if (bench.value("min") === "auto") bench.edit("min", legend.low.toPrecision(digits));
      if (bench.value("max") === "auto") bench.edit("max", legend.high.toPrecision(digits));
    }
    this.#loose.delete(this.#signature());
    if (!wereSet) this.#pinned.add(this.#signature());
    bench.refresh();
  }

  unlock(): void {
    if (this.#pinned.has(this.#signature())) return this.clear();
    this.#loose.add(this.#signature());
    this.#bench.refresh();
  }

  #signature(pane = this.#bench.pane): string {
    return [...ENDS, "data"].map((key) => this.#bench.value(key, pane)).join();
  }

  #leave(earlier: Subject): void {
    const bench = this.#bench;
    for (const pane of bench.settings.panes.keys()) {
      if (this.isLocked(pane)) continue;
      if (this.areSet(pane)) for (const end of ENDS) bench.viewer.edit(keyInPane(end, pane), "auto");
      // Data that went with the last mesh would leave this one blank.
      const { value, initial } = bench.setting("data", pane);
      const isIn = (subject?: Subject): boolean =>
        subject?.fields.some(({ name }) => name === value) ?? false;
      if (isIn(earlier) && !isIn(this.#subject)) bench.viewer.edit(keyInPane("data", pane), initial);
    }
  }
}
