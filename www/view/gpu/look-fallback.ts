/**
 * What to do when a mesh keeps losing the device: try its look without regions, and then give up.
 * Such a look is drawn from a vertex buffer, with as little as a sixth of the vertex work.
 */

import type { MeshHandle } from "../../engine/mesh-handle.ts";
import type { Scene } from "./canvas.ts";
import type { Settings } from "../schema.ts";

/** One loss may be chance. After this many, assume that the mesh is too large for the look. */
const LOSSES_PER_LOOK = 2;

/** By link key: the values that `src/render/plan.rs` may draw from tables, and what replaces them. */
const INDEXED: Record<string, [from: RegExp, to: string]> = {
  colour: [/diagram|colours/, "material"],
  draw: [/regions|edges/, "values"],
  "light-at": [/triangle|region/, "pixel"],
  occlusion: [/[1-9]/, "0"],
  wireframe: [/on/, "off"],
  borders: [/on/, "off"],
};

export interface FallbackHooks {
  edit(key: string, value: string): void;
  onLookSimplified(message: string): void;
}

export class LookFallback {
  readonly #hooks: FallbackHooks;
  /** Losses since each mesh was last drawn. */
  readonly #losses = new WeakMap<MeshHandle, number>();
  /** The keys that were changed for the indexed look now on trial, with their earlier values. */
  #replaced: [key: string, value: string][] = [];

  constructor(hooks: FallbackHooks) {
    this.#hooks = hooks;
  }

  countLoss(meshHandle: MeshHandle, scene: Scene): void {
    const losses = (this.#losses.get(meshHandle) ?? 0) + 1;
    this.#losses.set(meshHandle, losses);
    if (losses === LOSSES_PER_LOOK) this.#useIndexedLook(scene);
    if (losses === 2 * LOSSES_PER_LOOK) this.restoreLook();
  }

  hasGivenUp(meshHandle: MeshHandle): boolean {
    return this.#isBlamed(meshHandle) && this.#replaced.length === 0;
  }

  onDrawn(meshHandle: MeshHandle): void {
    if (this.#isBlamed(meshHandle) && this.#replaced.splice(0).length > 0) {
      this.#hooks.onLookSimplified(
        `The graphics card could not draw ${meshHandle.input.name} in this look, so a simpler one is shown: ` +
          "no regions or wireframe, and any values blended between the vertices.",
      );
    }
    this.#losses.delete(meshHandle);
  }

  /** Ends a trial that has not succeeded. */
  restoreLook(): void {
    for (const [key, value] of this.#replaced.splice(0)) this.#hooks.edit(key, value);
  }

  #isBlamed(meshHandle: MeshHandle): boolean {
    return (this.#losses.get(meshHandle) ?? 0) >= LOSSES_PER_LOOK;
  }

  #useIndexedLook(scene: Scene): void {
    const { panes }: Settings = scene.settings();
    for (const [pane, { settings }] of panes.entries()) {
      for (const { key, value, applies } of settings) {
        const [from, to] = INDEXED[key] ?? [];
        if (!applies || !to || !from?.test(value)) continue;
        const keyInPane = pane === 0 ? key : `${pane + 1}.${key}`;
        this.#replaced.push([keyInPane, value]);
        this.#hooks.edit(keyInPane, to);
      }
    }
  }
}
