/** One mesh in the engine module. It runs in a worker, or directly where there is no page to freeze. */

import type {
  ElementKind,
  Findings,
  MeasureOptions,
  Mesh,
  Picked,
  Progress,
  ReferenceFindings,
} from "../types.ts";
import init, { onProgress, WorkerMesh } from "../wasm/engine.js";
import type { ReaderName } from "../wasm-files.ts";
import { apartFromData } from "./data-files.ts";
import { type Folder, Host, type ReaderSource } from "./host.ts";
import type { FileInput, MeshRequest, NamedFile } from "./mesh-input.ts";
import { type Description, type Field, ModelService } from "./model-service.ts";
import { Preparation } from "./preparation.ts";
import { readMesh } from "./reading.ts";
import { rehearsal } from "./rehearsal.ts";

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

/** `Located` in `src/model/inspection/locating.rs`. */
export interface Located {
  point: Point;
  inModel: Point;
  isVertex: boolean;
}

/** `CompareOptions` in `src/model/inspection/comparing.rs`. */
export interface Placing {
  align: boolean;
  scale?: number;
  unit?: string;
  asks?: boolean;
}

/** It has no comparison if it stopped to ask about units. */
export type Compared = Omit<ReferenceFindings, "comparison"> & {
  comparison: ReferenceFindings["comparison"] | null;
};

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
  readonly preparation = new Preparation();
  readonly #warn?: (warning: string) => void;
  readonly #report: (progress: Progress) => void;
  readonly #host: Host;
  #rehearsal?: Generator<void>;

  constructor(report: (progress: Progress) => void, readers: ReaderSource, warn?: (warning: string) => void) {
    super(init);
    this.#warn = warn;
    this.#report = report;
    this.#host = new Host(readers);
  }

  /**
   * For files, `input` opens the same mesh again, and `data` are those among them that are still to be
   * attached. `folder` is for Node, whose files are on disk.
   */
  async open(
    given: MeshRequest,
    folder?: Folder,
  ): Promise<Description & { input?: FileInput; data: NamedFile[] }> {
    this.#rehearsal?.return(undefined);
    const [request, data] = await apartFromData(given);
    let input;
    if (request.kind === "file" || request.kind === "files") {
      [this.model, input] = await readMesh(request, this.#host, this.#report, folder);
    } else {
      this.#report({ stage: "analyse", name: request.name, fraction: null });
      this.model =
        request.kind === "sample"
          ? WorkerMesh.sample(request.name)
          : WorkerMesh.fromArrays(request.positions, request.triangles);
    }
    return { ...this.describe(), input, data };
  }

  override async layer(layer: Uint8Array): Promise<Uint8Array | null | undefined> {
    const { model } = this;
    if (model.hasSteps(layer) && !(await this.preparation.run((step) => model.prepare(layer, step))))
      return null;
    const bytes = await this.#host.attempt(() => super.layer(layer) as Uint8Array | undefined);
    const warning = model.takeWarning();
    if (warning) this.#warn?.(warning);
    return bytes;
  }

  /** The slow layers that were asked for before this are no longer wanted. */
  abandon(): void {
    this.preparation.passAbandon();
  }

  /** The reader modules that the mesh and its data have needed. */
  readers(): ReaderName[] {
    return [...this.#host.readers.keys()];
  }

  override describe(): Description {
    const description = super.describe();
    description.info.data = Object.fromEntries(this.model.data());
    return { ...description, isZUp: this.model.isZUp() };
  }

  override async start(module: WebAssembly.Module): Promise<void> {
    await super.start(module);
    onProgress((name: string, fraction: number) => this.#report({ stage: "analyse", name, fraction }));
  }

  /** Takes the next step of the rehearsal, and says whether there is another. */
  rehearse(): boolean {
    return !(this.#rehearsal ??= rehearsal()).next().done;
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

  values(
    name: string,
    pickQuery?: Uint8Array,
    { estimator, scale, direction }: MeasureOptions = {},
  ): Float32Array {
    return this.model.values(
      name,
      pickQuery,
      estimator?.toString(),
      scale?.toString(),
      direction && Float64Array.from(direction),
    );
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
    const bytes = new Uint8Array(await table.arrayBuffer());
    return this.#host.attempt(() => this.model.attachTable(bytes, name, on));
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

  /** With the colours of one pane of `link`. */
  exportGlb(link: string, pane: number): Promise<Blob> {
    return this.#host.attempt(() => {
      const pieces: Blob[] = [];
      this.model.exportGlb(link, pane, (piece: Uint8Array<ArrayBuffer>) => pieces.push(new Blob([piece])));
      return new Blob(pieces, { type: "model/gltf-binary" });
    });
  }

  /** One step of the ambient occlusion. */
  refine(): { fraction: number; hasImproved: boolean } {
    const [fraction, hasImproved] = this.model.refine();
    return { fraction: fraction!, hasImproved: hasImproved === 1 };
  }

  /** Whether an SVG of the link needs an image under its lines. */
  hasShading(link: string): boolean {
    return this.model.hasShading(link);
  }

  /** `shading` is a data URL, and `annotations` the legends' SVG. */
  svg(link: string, size: Uint32Array, pixelRatio: number, shading?: string, annotations?: string): Blob {
    return new Blob([this.model.svg(link, size, pixelRatio, shading, annotations)], {
      type: "image/svg+xml",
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

  /** What is marked is that of `pane`, if there is one. */
  findings(link: string, pane: number): Findings {
    return this.model.findings(link, pane);
  }

  profile(link: string, asSvg: boolean): Uint8Array<ArrayBuffer> {
    return this.model.profile(link, asSvg) as Uint8Array<ArrayBuffer>;
  }

  /** It snaps to a vertex that is no further from `pickQuery` than `aside` is. */
  locate(pickQuery: Uint8Array, aside: Uint8Array): Located | null {
    return this.model.locate(pickQuery, aside);
  }

  circleAt(pickQuery: Uint8Array): Point[] | null {
    return this.model.circleAt(pickQuery);
  }

  /** Without a reference, `deviation` loses its values. The input is as for `open`. */
  async compare(
    reference: MeshRequest | undefined,
    placing: Partial<Placing>,
  ): Promise<[Compared?, FileInput?]> {
    const own = this.model;
    if (!reference) {
      own.forgetReference();
      return [];
    }
    try {
      const { input } = await this.open(reference);
      return [own.compare(this.model, placing), input];
    } finally {
      this.model = own;
    }
  }

  free(): void {
    this.model.free();
  }
}
