/**
 * Notices that the tab was killed while it opened or drew a link's mesh. iOS does that when memory
 * runs out, and then reloads the same address. The mesh is noted in the tab's session storage for
 * as long as the work lasts, so a note that a later page finds means a crash.
 */

import { meshPair } from "../view/link-text.ts";
import type { Viewer } from "../view/viewer.ts";

/** Waiting for the picture ends a lower level of detail, so that is left until the changes have stopped. */
const QUIET_MILLISECONDS = 500;

/** The frames of a page share its storage. */
const FRAME_INDEX = Array.from({ length: parent.length }, (_, index) => parent[index]).indexOf(window);
const STORAGE_KEY = `baryview.opening.${FRAME_INDEX}`;

export class CrashGuard {
  /** What this page has noted. */
  #noted?: string;

  constructor(viewer: Viewer) {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const clear = (): void => this.#note(undefined);
    viewer.on("change", ({ cameraOnly }) => {
      if (cameraOnly) return;
      const pair = meshPair(viewer.link);
      this.#note(pair?.startsWith("sample=") ? undefined : pair);
      clearTimeout(timer);
      if (!this.#noted) return;
      const own = (timer = setTimeout(
        () => viewer.drawn().then(() => own === timer && clear(), clear),
        QUIET_MILLISECONDS,
      ));
    });
    viewer.on("loadend", clear);
    addEventListener("pagehide", clear);
  }

  /** `pair` is a link's `url=…` or `mesh=…`. It stays suspect until it is tried again. */
  crashedOn(pair: string | undefined): boolean {
    try {
      const found = sessionStorage.getItem(STORAGE_KEY);
      if (!pair || !found || found === this.#noted) return false;
      // An iframe comes back with its `src`, which may be escaped in another way than the viewer's link.
      return decodeURIComponent(pair) === decodeURIComponent(found);
    } catch {
      return false;
    }
  }

  #note(pair: string | undefined): void {
    if (pair === this.#noted) return;
    this.#noted = pair;
    try {
      if (pair) sessionStorage.setItem(STORAGE_KEY, pair);
      else sessionStorage.removeItem(STORAGE_KEY);
    } catch {
      // With storage blocked or full, a crash goes unnoticed.
    }
  }
}
