/** Undo and redo, of everything in the link but the camera and the mesh. */

import { MESH_KEYS, withoutKeys } from "../../view/link-text.ts";
import type { Viewer } from "../../view/viewer.ts";
import { only } from "./links.ts";

const MOST_STEPS = 200;

export class History {
  readonly #viewer: Viewer;
  #steps: string[];
  #at = 0;
  /** Further changes belong to the same action, such as a drag, and so to the same step. */
  #stepIsOpen = false;

  constructor(viewer: Viewer) {
    this.#viewer = viewer;
    this.#steps = [this.#present()];
    viewer.on("change", ({ cameraOnly }) => cameraOnly || this.#record());

    let keyIsHeld = false;
    const close = (): void => {
      if (!keyIsHeld) this.#stepIsOpen = false;
    };
    const noteKey = (event: KeyboardEvent): void => {
      keyIsHeld = event.repeat;
      close();
    };
    addEventListener("keydown", noteKey, true);
    addEventListener("keyup", noteKey, true);
    for (const type of ["pointerdown", "click", "drop", "popstate"]) addEventListener(type, close, true);
    // A slider and the system's colour picker end with this, after their last value.
    addEventListener("change", close);
  }

  get canUndo(): boolean {
    return this.#at > 0;
  }

  get canRedo(): boolean {
    return this.#at < this.#steps.length - 1;
  }

  undo(): void {
    if (this.canUndo) this.#goTo(this.#at - 1);
  }

  redo(): void {
    if (this.canRedo) this.#goTo(this.#at + 1);
  }

  #present(): string {
    return withoutKeys(this.#viewer.link, "camera", ...MESH_KEYS);
  }

  #record(): void {
    const step = this.#present();
    if (step === this.#steps[this.#at]) return;
    const earlier = this.#steps.slice(0, this.#stepIsOpen ? this.#at : this.#at + 1).slice(-MOST_STEPS);
    // A drag that is back where it began is no step.
    this.#stepIsOpen = step !== earlier.at(-1);
    this.#steps = this.#stepIsOpen ? [...earlier, step] : earlier;
    this.#at = this.#steps.length - 1;
  }

  #goTo(at: number): void {
    this.#at = at;
    this.#stepIsOpen = false;
    this.#viewer.change((scene) => scene.applyLink(`${this.#steps[at]}&${only(scene.link(), "camera")}`));
  }
}
