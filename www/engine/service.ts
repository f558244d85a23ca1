/** One mesh in the engine module. It runs in a worker, or directly where there is no page to freeze. */

import type { ElementKind, MeasureOptions, Mesh, Picked, Progress } from "../types.ts";
import init, { WorkerMesh, Reading } from "../wasm/engine.js";
import type { MeshInput } from "./mesh-input.ts";
import { type Description, type Field, ModelService } from "./model-service.ts";

const CHUNK_BYTES = 2 << 20;
const CHUNKS_AHEAD = 3;

export type { Description, Field };

export type Point = [number, number, number];

/** `PickResult` in `src/model/picking.rs`. */
export interface PickResult extends Omit<Picked, "label"> {
  label: string | null;
  fileVertices: number[];
  position: Point;
  point: Point;
  normal: Point;
  /** k₁ and k₂, where the pane shows something of the curvature tensor. */
  curvatures: [number, number] | null;
  /** Where the pane's data is a vector. */
  vector: Point | null;
}

export interface TableOutcome {
  /** The data that was attached. */
  names: string[];
  /** How the rows were matched, and what was passed over. */
  notes: string[];
  /** Reasons to doubt that it belongs to this mesh. */
  warnings: string[];
  problem: string | null;
  /** What the table could belong to, if that is the problem. */
  candidates: ElementKind[];
}

/** A `pickQuery` is the renderer's account of one pane: its line of sight and what it shows. */
export class Service extends ModelService<WorkerMesh> {
  readonly #report: (progress: Progress) => void;

  constructor(report: (progress: Progress) => void) {
    super(init);
    this.#report = report;
  }

  async open(input: MeshInput): Promise<Description> {
    if (input.kind === "file") {
      this.model = await this.#read(input.bytes, input.name);
    } else {
      this.#report({ stage: "analyse", name: input.name, fraction: null });
      this.model =
        input.kind === "sample"
          ? WorkerMesh.sample(input.name)
          : WorkerMesh.fromArrays(input.positions, input.triangles);
    }
    return this.describe();
  }

  async #read(bytes: Blob, name: string): Promise<WorkerMesh> {
    const reading = new Reading(name, bytes.size);
    try {
      for await (const [chunk, fraction] of chunksOf(bytes, name)) {
        reading.push(chunk);
        this.#report({ stage: "read", name, fraction });
      }
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError)) reading.free();
      throw error;
    }
    this.#report({ stage: "analyse", name, fraction: null });
    return reading.finish();
  }

  override describe(): Description {
    const description = super.describe();
    description.info.data = Object.fromEntries(this.model.data());
    return description;
  }

  analyse(): void {
    this.model.analyse();
  }

  mesh(): Mesh {
    const model = this.model;
    return {
      positions: model.positions(),
      triangles: model.triangles(),
      edges: model.edges(),
      fileVertices: model.fileVertices(),
      fileFaces: model.fileFaces(),
    };
  }

  values(name: string, pickQuery?: Uint8Array, { estimator, scale }: MeasureOptions = {}): Float32Array {
    return this.model.values(name, pickQuery, estimator?.toString(), scale?.toString());
  }

  scale({ scale }: MeasureOptions = {}, forStrokes = false): number {
    return this.model.scale(scale?.toString(), forStrokes);
  }

  outermostPoints(): Float64Array {
    return this.model.outermostPoints();
  }

  attach(name: string, on: ElementKind, values: Float64Array): void {
    this.model.attach(name, on, values);
  }

  async attachTable(table: Blob, name: string, on?: ElementKind): Promise<TableOutcome> {
    return this.model.attachTable(new Uint8Array(await table.arrayBuffer()), name, on);
  }

  /** CSV for one kind of element, or the mesh. With `bare`, only the mesh and its own and attached data. */
  export(what: ElementKind | "ply" | "vtp", bare: boolean, pickQuery?: Uint8Array, hasEdges = true): Blob {
    const pieces: Blob[] = [];
    const take = (piece: Uint8Array<ArrayBuffer>): number => pieces.push(new Blob([piece]));
    this.model.export(what === "ply" ? undefined : what, bare, hasEdges, pickQuery, take);
    return new Blob(pieces, {
      type: what === "ply" || what === "vtp" ? "application/octet-stream" : "text/csv",
    });
  }

  /** Shares of the surface's area: below `low`, in each bin, and above `high`. */
  histogram(pickQuery: Uint8Array, low: number, high: number, bins: number): Float64Array {
    return this.model.histogram(pickQuery, low, high, bins);
  }

  pick(pickQuery: Uint8Array): PickResult | null {
    return this.model.pick(pickQuery);
  }

  extreme(pickQuery: Uint8Array, greatest: boolean): PickResult | null {
    return this.model.extreme(pickQuery, greatest);
  }

  outline(pickQuery: Uint8Array, on: ElementKind, index: number): Float64Array {
    return this.model.outline(pickQuery, on, index);
  }

  valuesAt(
    pickQuery: Uint8Array,
    on: ElementKind,
    index: number,
  ): [name: string, value: number, label: string | null][] {
    return this.model.valuesAt(pickQuery, on, index);
  }

  free(): void {
    this.model.free();
  }
}

/** The browser reads the next few chunks while the caller parses this one. */
async function* chunksOf(bytes: Blob, name: string): AsyncGenerator<[chunk: Uint8Array, fraction: number]> {
  const pending: Promise<ArrayBuffer | undefined>[] = [];
  for (let asked = 0, done = 0; done < bytes.size;) {
    for (; pending.length < CHUNKS_AHEAD && asked < bytes.size; asked += CHUNK_BYTES) {
      pending.push(
        bytes
          .slice(asked, asked + CHUNK_BYTES)
          .arrayBuffer()
          .catch(() => undefined),
      );
    }
    const chunk = await pending.shift();
    if (!chunk?.byteLength) {
      throw new Error(`${name} could not be read. It may be a folder, or have been moved or changed.`);
    }
    done += chunk.byteLength;
    yield [new Uint8Array(chunk), done / bytes.size];
  }
}
