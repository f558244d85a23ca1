// oxlint-disable -- The compiler wrote this.
/// <reference lib="dom" />
/** `<bary-view>`: the public face of a viewer. */
import type {
  Backend,
  CompareOptions,
  ElementKind,
  Findings,
  LoadOptions,
  Measured,
  Mesh,
  MeshInfo,
  MeshSource,
  Picked,
  PictureOptions,
  Progress,
  ReferenceFindings,
} from "../types.ts";
/** Cancel `progress` or `error` to keep the element from showing it itself. None of them bubbles. */
export interface BaryViewEventMap extends Omit<HTMLElementEventMap, "progress" | "load" | "error"> {
  progress: CustomEvent<Progress>;
  load: CustomEvent<MeshInfo>;
  error: CustomEvent<{
    message: string;
  }>;
  lookchange: CustomEvent<{
    look: string;
  }>;
  /** `selected` tells a click or a tap from hovering. The detail is null off the mesh. */
  pick: CustomEvent<
    | (Picked & {
        selected: boolean;
      })
    | null
  >;
}
type Listener<K extends keyof BaryViewEventMap> = (this: BaryView, event: BaryViewEventMap[K]) => unknown;
export declare class BaryView extends HTMLElement {
  #private;
  static readonly observedAttributes: string[];
  /** A first mesh, if there is one, is drawn. Rejects only if no GPU starts. */
  readonly ready: Promise<void>;
  constructor();
  /** The back end that draws. It is known once `ready`; the `backend` attribute forces one. */
  get backend(): Backend;
  get info(): MeshInfo | null;
  /**
   * A link's fragment, without `#`. Keys left out of a new value return to the preset's, except
   * that the mesh and the camera stay.
   */
  get look(): string;
  set look(link: string);
  /** The `src` attribute: the address of a mesh to load. */
  get src(): string;
  set src(address: string);
  /**
   * Settles once the GPU has drawn the mesh. On failure the earlier mesh stays. A load that is
   * cancelled, or overtaken by a later one, rejects with an `AbortError`.
   */
  load(source: MeshSource, options?: LoadOptions): Promise<MeshInfo>;
  /** Resolves once the GPU has drawn the current state, finished and at full quality. */
  drawn(): Promise<void>;
  mesh(): Promise<Mesh>;
  /** A quantity or data by name, measured as in the first pane. NaN is "no value". */
  values(quantity: string): Promise<Float32Array>;
  /**
   * Attaches a value to each element, in the order of `mesh()` or, if the count is the file's and
   * not the repaired mesh's, in the file's. Three times as many are vectors. Show it with `data=NAME` in a look that shows data.
   */
  addData(name: string, on: ElementKind, values: ArrayLike<number>): Promise<void>;
  /** The region that is drawn at a point, in CSS pixels from the top left of the element. */
  pick(x: number, y: number): Promise<Picked | null>;
  /** The numbers behind the look's measurements, section and marks, and the reference's. */
  findings(): Promise<Findings>;
  /**
   * Measures as clicks at these points would, and adds that to the look. A radius takes three
   * points, or one on a bore or a fillet. Null if a point is off the mesh, or there is no value.
   */
  measure(kind: Measured["kind"], ...points: [x: number, y: number][]): Promise<Measured | null>;
  /** The profile in which the look's `plane` cuts the mesh. Rejects if it misses. */
  sectionFile(format: "svg" | "csv"): Promise<Blob>;
  /** Measures `deviation` from a reference, or with null forgets that. On failure nothing changes. */
  compare(reference: MeshSource | null, options?: CompareOptions): Promise<ReferenceFindings | null>;
  /**
   * Gives `lighting=matcap` its image of a sphere. If no pane has that lighting, the first takes it.
   * Rejects if the image cannot be read, and the look stays.
   */
  setMatcap(image: Blob): Promise<void>;
  /** The view as a PNG, or as an SVG whose lines are paths. */
  toBlob(options?: PictureOptions): Promise<Blob>;
  addEventListener<K extends keyof BaryViewEventMap>(
    type: K,
    listener: Listener<K>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  connectedCallback(): void;
  disconnectedCallback(): void;
  adoptedCallback(): void;
  attributeChangedCallback(name: string, _old: string | null, value: string | null): void;
}
export {};
