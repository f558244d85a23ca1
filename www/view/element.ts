/** `<bary-view>`: the public face of a viewer. */

import type { PickResult } from "../engine/service.ts";
import { isAbort } from "../errors.ts";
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
import { Parts } from "./parts.ts";

/** Cancel `progress` or `error` to keep the element from showing it itself. None of them bubbles. */
export interface BaryViewEventMap extends Omit<HTMLElementEventMap, "progress" | "load" | "error"> {
  progress: CustomEvent<Progress>;
  load: CustomEvent<MeshInfo>;
  error: CustomEvent<{ message: string }>;
  lookchange: CustomEvent<{ look: string }>;
  /** `selected` tells a click or a tap from hovering. The detail is null off the mesh. */
  pick: CustomEvent<(Picked & { selected: boolean }) | null>;
}

type Listener<K extends keyof BaryViewEventMap> = (this: BaryView, event: BaryViewEventMap[K]) => unknown;

export class BaryView extends HTMLElement {
  static readonly observedAttributes = ["src", "look"];

  /** A first mesh, if there is one, is drawn. Rejects only if no GPU starts. */
  readonly ready: Promise<void>;

  readonly #parts = new Parts(this);
  readonly #viewer = this.#parts.viewer;
  #backend: Backend = "webgl2";
  #announcedLook = "";

  constructor() {
    super();
    this.ready = this.#firstDrawn();
    // The failure is also shown and fired, so nobody is obliged to await it.
    this.ready.catch(() => {});
    this.#forwardEvents();
    // A framework may have set these before the element was defined.
    for (const property of ["look", "src"] as const) {
      if (!Object.hasOwn(this, property)) continue;
      const value = this[property];
      Reflect.deleteProperty(this, property);
      queueMicrotask(() => (this[property] = value));
    }
  }

  /** The back end that draws. It is known once `ready`; the `backend` attribute forces one. */
  get backend(): Backend {
    return (this.#backend = this.#viewer.session?.gpuCanvas?.backend ?? this.#backend);
  }

  get info(): MeshInfo | null {
    return this.#viewer.meshHandle?.info ?? null;
  }

  /**
   * A link's fragment, without `#`. Keys left out of a new value return to the preset's, except
   * that the mesh and the camera stay.
   */
  get look(): string {
    return this.#viewer.link;
  }

  set look(link: string) {
    this.#viewer.applyLink(String(link ?? ""));
  }

  /** The `src` attribute: the address of a mesh to load. */
  get src(): string {
    return this.getAttribute("src") ?? "";
  }

  set src(address: string) {
    this.setAttribute("src", address);
  }

  /**
   * Settles once the GPU has drawn the mesh. On failure the earlier mesh stays. A load that is
   * cancelled, or overtaken by a later one, rejects with an `AbortError`.
   */
  load(source: MeshSource, options: LoadOptions = {}): Promise<MeshInfo> {
    this.#parts.status.showMessage(undefined);
    return this.#viewer.load(source, options);
  }

  /** Resolves once the GPU has drawn the current state, finished and at full quality. */
  drawn(): Promise<void> {
    return this.#viewer.drawn();
  }

  async mesh(): Promise<Mesh> {
    return (await this.#viewer.loadedMesh()).call("mesh");
  }

  /** A quantity or data by name, measured as in the first pane. NaN is "no value". */
  async values(quantity: string): Promise<Float32Array> {
    const meshHandle = await this.#viewer.loadedMesh();
    await this.#viewer.session?.renderLoop?.supplied();
    return meshHandle.call("values", String(quantity), this.#viewer.pickQuery(0));
  }

  /**
   * Attaches a value to each element, in the order of `mesh()` or, if the count is the file's and
   * not the repaired mesh's, in the file's. Three times as many are vectors. Show it with `data=NAME` in a look that shows data.
   */
  async addData(name: string, on: ElementKind, values: ArrayLike<number>): Promise<void> {
    const numbers = ArrayBuffer.isView(values)
      ? new Float64Array(values)
      : Float64Array.from(values, (value) => value ?? NaN);
    await this.#viewer.addData(String(name), on, numbers);
  }

  /** The region that is drawn at a point, in CSS pixels from the top left of the element. */
  async pick(x: number, y: number): Promise<Picked | null> {
    await this.#viewer.session?.renderLoop?.supplied();
    this.#viewer.sizes.measure();
    const finding = await this.#parts.inspector.find(x, y);
    return finding && publicPick(finding.picked);
  }

  /** The numbers behind the look's measurements, section and marks, and the reference's. */
  async findings(): Promise<Findings> {
    return (await tools()).findings(this.#viewer);
  }

  /**
   * Measures as clicks at these points would, and adds that to the look. A radius takes three
   * points, or one on a bore or a fillet. Null if a point is off the mesh, or there is no value.
   */
  async measure(kind: Measured["kind"], ...points: [x: number, y: number][]): Promise<Measured | null> {
    return (await tools()).measure(this.#viewer, kind, points);
  }

  /** The profile in which the look's `plane` cuts the mesh. Rejects if it misses. */
  async sectionFile(format: "svg" | "csv"): Promise<Blob> {
    return (await tools()).sectionFile(this.#viewer, format);
  }

  /** Measures `deviation` from a reference, or with null forgets that. On failure nothing changes. */
  async compare(
    reference: MeshSource | null,
    options: CompareOptions = {},
  ): Promise<ReferenceFindings | null> {
    return (await tools()).compare(this.#viewer, reference, options);
  }

  /**
   * Gives `lighting=matcap` its image of a sphere. If no pane has that lighting, the first takes it.
   * Rejects if the image cannot be read, and the look stays.
   */
  setMatcap(image: Blob): Promise<void> {
    return this.#viewer.setMatcap(image, 0);
  }

  /** The view as a PNG, or as an SVG whose lines are paths. */
  async toBlob(options: PictureOptions = {}): Promise<Blob> {
    // A first visit does not wait for this part.
    const { takePicture } = await import("./picture.ts");
    return takePicture(this.#viewer, options);
  }

  override addEventListener<K extends keyof BaryViewEventMap>(
    type: K,
    listener: Listener<K>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(...parameters: Parameters<HTMLElement["addEventListener"]>): void {
    super.addEventListener(...parameters);
  }

  connectedCallback(): void {
    // A turn later, so that attributes set just after insertion count.
    queueMicrotask(() => {
      if (!this.isConnected || this.#viewer.session) return;
      const forced = this.getAttribute("backend");
      this.#viewer.attach(forced === "webgpu" || forced === "webgl2" ? [forced] : ["webgpu", "webgl2"]);
    });
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back by then.
    queueMicrotask(() => {
      if (this.isConnected || !this.#viewer.session) return;
      this.#backend = this.backend;
      this.#parts.inspector.clear();
      this.#viewer.detach();
    });
  }

  adoptedCallback(): void {
    this.#parts.documentChanged();
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (name === "look") return this.#viewer.applyLink(value ?? "");
    if (!value) return;
    this.#parts.status.showMessage(undefined);
    this.#viewer.followSrc(value);
  }

  async #firstDrawn(): Promise<void> {
    for (;;) {
      try {
        return await this.#viewer.drawn();
      } catch (error) {
        // Removed before it was ready; it may yet be put back.
        if (!isAbort(error)) throw error;
      }
    }
  }

  #forwardEvents(): void {
    const { viewer, status, inspector } = this.#parts;
    const fire = (type: keyof BaryViewEventMap, detail: unknown): boolean =>
      this.dispatchEvent(
        new CustomEvent(type, { detail, cancelable: type === "progress" || type === "error" }),
      );
    viewer.on("progress", (progress) =>
      status.showProgress(fire("progress", progress) ? progress : undefined),
    );
    viewer.on("loadend", () => status.showProgress(undefined));
    viewer.on("preparing", (fraction) => status.showPreparing(fraction));
    viewer.on("load", (info) => fire("load", info));
    viewer.on("error", ({ message }) => fire("error", { message }) && status.showMessage(message));
    viewer.on("change", () =>
      queueMicrotask(() => {
        const { look } = this;
        if (look !== this.#announcedLook) fire("lookchange", { look: (this.#announcedLook = look) });
      }),
    );
    inspector.on("pick", ({ picked, selected }) =>
      fire("pick", picked && { ...publicPick(picked), selected }),
    );
  }
}

const tools = () => import("./inspection/tools.ts");

function publicPick({ on, index, fileIndex, value, label }: PickResult): Picked {
  return { on, index, fileIndex, value, ...(label && { label }) };
}

declare global {
  interface HTMLElementTagNameMap {
    "bary-view": BaryView;
  }
}
