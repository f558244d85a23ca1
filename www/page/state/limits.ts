/**
 * What becomes of a pane's limits and data when the next mesh opens.
 *
 * Limits in the look are locked unless they were set by hand, so those of a link stay. They are
 * known by their values, which follow a pane through undo and through the removal of others.
 */

import type { MeshHandle } from "../../engine/mesh-handle.ts";
import { digitsFor } from "../../view/numbers.ts";
import type { PageState } from "./page-state.ts";
import { keyInPane } from "./links.ts";

export type End = "min" | "max";

const ENDS: End[] = ["min", "max"];
/** Beyond those that the legend shows, so that locking changes no colour. */
const SPARE_DIGITS = 2;

export class Limits {
  readonly #state: PageState;
  readonly #loose = new Set<string>();
  /** Automatic limits that only the lock has fixed. */
  readonly #pinned = new Set<string>();
  #meshHandle?: MeshHandle;

  constructor(state: PageState) {
    this.#state = state;
    const { viewer } = state;
    this.#meshHandle = viewer.meshHandle;
    viewer.on("fields", () => {
      const earlier = this.#meshHandle;
      this.#meshHandle = viewer.meshHandle;
      if (earlier && earlier !== viewer.meshHandle) this.#leave(earlier);
    });
    addEventListener("popstate", () => this.#loose.clear());
  }

  areSet(pane = this.#state.pane): boolean {
    return ENDS.some((end) => this.#state.value(end, pane) !== "auto");
  }

  isLocked(pane = this.#state.pane): boolean {
    return this.areSet(pane) && !this.#loose.has(this.#signature(pane));
  }

  set(end: End, value: string, moving = false): void {
    const wasLocked = this.isLocked();
    this.#state.edit(end, value, moving);
    this.#loose[wasLocked ? "delete" : "add"](this.#signature());
  }

  clear(): void {
    for (const end of ENDS) this.#state.edit(end, "auto");
  }

  lock(): void {
    const state = this.#state;
    const { legend } = state;
    const wereSet = this.areSet();
    if (legend) {
      const digits = digitsFor(legend.low, legend.high) + SPARE_DIGITS;
      if (state.value("min") === "auto") state.edit("min", legend.low.toPrecision(digits));
      if (state.value("max") === "auto") state.edit("max", legend.high.toPrecision(digits));
    }
    this.#loose.delete(this.#signature());
    if (!wereSet) this.#pinned.add(this.#signature());
    state.refresh();
  }

  unlock(): void {
    if (this.#pinned.has(this.#signature())) return this.clear();
    this.#loose.add(this.#signature());
    this.#state.refresh();
  }

  #signature(pane = this.#state.pane): string {
    return [...ENDS, "data"].map((key) => this.#state.value(key, pane)).join();
  }

  #leave(earlier: MeshHandle): void {
    const state = this.#state;
    for (const pane of state.settings.panes.keys()) {
      if (this.isLocked(pane)) continue;
      if (this.areSet(pane)) for (const end of ENDS) state.viewer.edit(keyInPane(end, pane), "auto");
      // Data that went with the last mesh would leave this one blank.
      const { value, initial } = state.setting("data", pane);
      const isIn = (meshHandle?: MeshHandle): boolean =>
        meshHandle?.fields.some(({ name }) => name === value) ?? false;
      if (isIn(earlier) && !isIn(this.#meshHandle)) state.viewer.edit(keyInPane("data", pane), initial);
    }
  }
}
