/** What the engine and the sampler have in common: describing a mesh, and making its layers. */

import type { ElementKind, MeshInfo } from "../types.ts";
import type { WorkerMesh } from "../wasm/sampler.js";

/** A quantity, a property of the file, or data that the user attached. */
export interface Field {
  name: string;
  label: string;
  on: ElementKind;
  unit: string;
  builtIn: boolean;
  /** Whether it is the magnitude of a vector, or one of its components. */
  isVector: boolean;
  /** For a quantity: the name that reaches it even where the user's data has its plain one. */
  qualifiedName: string | null;
}

export interface Description {
  info: MeshInfo;
  fields: Field[];
  fileColours: { onVertices: boolean; onFaces: boolean };
  isZUp?: boolean;
  /** For the renderer. */
  facts: Uint8Array;
}

type Init = (options: { module_or_path: WebAssembly.Module }) => Promise<{ memory: WebAssembly.Memory }>;

export class ModelService<M extends WorkerMesh> {
  protected model!: M;
  #memory!: WebAssembly.Memory;
  readonly #init: Init;

  constructor(init: Init) {
    this.#init = init;
  }

  async start(module: WebAssembly.Module): Promise<void> {
    this.#memory = (await this.#init({ module_or_path: module })).memory;
  }

  describe(): Description {
    const [onVertices, onFaces] = this.model.hasColours();
    const fileColours = { onVertices: onVertices === 1, onFaces: onFaces === 1 };
    const info = { ...this.model.info(), data: {} };
    return { info, fields: this.model.fields(), fileColours, facts: this.model.facts() };
  }

  /** Nothing if the sampler leaves it to the engine, and null if it was abandoned. */
  layer(layer: Uint8Array): Uint8Array | undefined | Promise<Uint8Array | null | undefined> {
    const words = this.model.layer(layer);
    return words && new Uint8Array(words.buffer);
  }

  /** Wasm memory never shrinks, so this is also its peak. */
  memoryBytes(): number {
    return this.#memory.buffer.byteLength;
  }
}
