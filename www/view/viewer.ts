/** The state behind a `<bary-view>`: its scene and its mesh. The page's panels work on this. */

import { type MeshInput, inputFor } from "../engine/mesh-input.ts";
import type { TableOutcome } from "../engine/service.ts";
import type { MeshHandle } from "../engine/mesh-handle.ts";
import { isAbort, messageOf } from "../errors.ts";
import type { Backend, ElementKind, LoadOptions, MeshInfo, MeshSource, Progress } from "../types.ts";
import type { Renderer, Scene } from "./gpu/canvas.ts";
import { Emitter } from "./emitter.ts";
import { describeSkipped, hasKey, MESH_KEYS, meshPair, valueOf, withoutKeys } from "./link-text.ts";
import { DAMAGED_MESH, DEFAULT_SAMPLE, linkedInput, type MeshKey, urlKey } from "./linked-mesh.ts";
import { Loader, type LoadRequest } from "./loader.ts";
import type { Matcap } from "./matcap.ts";
import type { Legend } from "./schema.ts";
import { SizeWatcher } from "./size.ts";
import { MeshOverwhelmsGpu, GpuSession } from "./gpu/session.ts";

export interface ViewerEvents {
  progress: Progress;
  /** No load or other long work is under way any more, however the last one ended. */
  loadend: undefined;
  load: MeshInfo;
  /** A mesh that was asked for, and not one that stands in for it, has come on screen. */
  opened: undefined;
  /** `fatal` means that nothing can be drawn. `unopened` is the link's pair for a mesh worth another try. */
  error: { message: string; fatal: boolean; unopened?: string; cause?: unknown };
  /** The link has changed. */
  change: { cameraOnly: boolean };
  /** The looks that are drawn have changed, and the legends with them. */
  shown: undefined;
  frame: undefined;
  /** See `RenderLoopHooks.onPreparing`. */
  preparing: number | null | undefined;
  /** The mesh's list of quantities and data has changed. */
  fields: undefined;
}

export class Viewer extends Emitter<ViewerEvents> {
  /** There once a GPU has started. Change it through `change` or `move`. */
  scene?: Scene;
  meshHandle?: MeshHandle;
  session?: GpuSession;
  /** It outlasts the mesh. */
  matcap?: Matcap;
  /** Resolves once measurements and the like are drawn, if a look has ever had any. */
  overlayReady?: Promise<void>;
  readonly sizes: SizeWatcher;

  readonly #container: HTMLElement;
  readonly #loader = new Loader({
    session: () => this.#runningSession(),
    onProgress: (progress) => this.emit("progress", progress),
    onFailure: (error, { urlPair }) => error !== this.#fatalError && this.report(error, urlPair),
    onIdle: (request, failure) => this.#loadsEnded(request, failure),
    onLoad: (info) => this.emit("load", info),
  });
  readonly #placeholder: LoadRequest = {
    makeInput: (...context) => linkedInput(DEFAULT_SAMPLE, ...context),
    onSwap: (meshHandle) => this.#adopt(meshHandle, undefined, true),
    resumes: true,
  };
  #attached?: () => void;
  #whenAttached = new Promise<void>((resolve) => (this.#attached = resolve));
  /** Links given before there was a scene. */
  #earlyLinks: string[] = [];
  #shownLink = "";
  #matcapNumber = 0;
  /** The link's key for the mesh on screen, if it has one. */
  #meshKey?: MeshKey;
  /** A link has asked for a mesh, so the default sample stands in if none comes. */
  #needsMesh = false;
  #fatalError?: unknown;
  /** The link's camera is meant for a file that is still to be dropped. */
  #cameraAwaitsFile = false;
  #expectsFile = false;
  /** Puts back the earlier mesh. It is kept until the GPU has drawn the new one. */
  #retreat?: LoadRequest;

  constructor(container: HTMLElement) {
    super();
    this.#container = container;
    this.sizes = new SizeWatcher(container, () => {
      this.scene?.resize(this.sizes.size.width, this.sizes.size.height);
      this.session?.renderLoop?.viewChanged();
    });
  }

  attach(backends: Backend[]): void {
    this.sizes.watch();
    this.meshHandle?.retain();
    const namesFile = hasKey(this.link, "url", "mesh") || this.meshHandle?.input.kind === "file";
    this.#loader.spare.expect(namesFile || this.#expectsFile ? "file" : "sample");
    this.session = new GpuSession(backends, this.meshHandle, {
      size: () => this.sizes.size,
      sceneFor: (renderer) => this.#sceneFor(renderer),
      onCanvas: (canvas) => this.#container.prepend(canvas),
      matcap: () => this.matcap!.texels,
      onPreparing: (fraction) => this.emit("preparing", fraction),
      onFrame: () => this.emit("frame", undefined),
      onFailure: (error) =>
        this.emit("error", { message: messageOf((this.#fatalError = error)), fatal: true }),
      onMeshFailed: (error) => this.report(error),
      onDrawFailed: (error) => this.report(error),
      onLookSimplified: (message) => this.report(message),
      edit: (key, value) => this.edit(key, value),
      onLookShown: () => {
        this.#shownLink = this.link;
        this.emit("shown", undefined);
      },
      onLookFailed: (error) => this.#returnToShownLook(error),
    });
    this.#attached?.();
    this.#loader.resume();
  }

  /** Frees the workers and the GPU. `attach` brings everything back. */
  detach(): void {
    this.#whenAttached = new Promise((resolve) => (this.#attached = resolve));
    this.sizes.stop();
    this.#loader.suspend();
    this.session?.close();
    this.session = undefined;
    this.meshHandle?.release();
  }

  get link(): string {
    return this.scene?.link() ?? this.#earlyLinks.at(-1) ?? "";
  }

  /** The symbol of the unit of length: the file's, else the look's, else empty. */
  get unit(): string {
    const unit = this.meshHandle?.info.unit ?? this.scene?.sceneValue("unit") ?? "";
    return { auto: "", um: "µm" }[unit] ?? unit;
  }

  /** Whether there may be measurements, a box or a scale bar to draw. */
  get hasOverlay(): boolean {
    return hasKey(this.link, "measure", "bounding-box", "projection");
  }

  applyLink(link: string): void {
    const { scene } = this;
    if (!scene) return void this.#earlyLinks.push(link);
    const named = this.#linkedMesh()?.join("=");
    const skipped = this.change(() => scene.applyLink(link)) ?? [];
    if (skipped.length > 0) this.report(describeSkipped(skipped));

    const key = this.#linkedMesh();
    const hasCamera = hasKey(link, "camera");
    const fileIsToCome = this.isLoading || (this.meshHandle?.input.kind ?? "sample") === "sample";
    this.#cameraAwaitsFile = hasCamera && !hasKey(link, ...MESH_KEYS) && fileIsToCome;
    if (key && key.join("=") !== named) this.#loadKey(key, hasCamera, true).catch(() => {});
    // The codec has skipped the link's mesh.
    const isEmpty = !this.meshHandle && !this.isLoading;
    if (isEmpty && hasKey(link, ...MESH_KEYS)) this.loadPlaceholder().catch(() => {});
  }

  /** Changes the looks, or what they share. Pass `moving` while a control is being dragged. */
  change<T>(work: (scene: Scene) => T, moving = false): T | undefined {
    if (!this.scene) return undefined;
    const result = work(this.scene);
    if (moving) this.session?.renderLoop?.moving();
    this.session?.renderLoop?.lookChanged();
    this.emit("change", { cameraOnly: false });
    return result;
  }

  /** Sets a link key as its control would. Gives the reason if the value is not taken. */
  edit(key: string, value: string, moving = false): string | undefined {
    return this.change((scene) => scene.edit(key, value), moving);
  }

  /** Changes only the camera. */
  move(work: (scene: Scene) => void, moving = true): void {
    if (!this.scene) return;
    work(this.scene);
    if (moving) this.session?.renderLoop?.moving();
    this.session?.renderLoop?.viewChanged();
    this.#cameraAwaitsFile = false;
    this.emit("change", { cameraOnly: true });
  }

  /** Shows the whole mesh, from the same side. */
  frame(): void {
    this.move(() => this.#frameMesh(), false);
  }

  load(source: MeshSource, { signal, choice }: LoadOptions = {}): Promise<MeshInfo> {
    return this.#loadSource(source, { signal }, choice);
  }

  /** As `load`, but the mesh itself fills the view, and not the sphere round it. */
  loadToFill(source: MeshSource, choice?: string): Promise<MeshInfo> {
    const prepare = async (meshHandle: MeshHandle): Promise<void> =>
      void (meshHandle.outermostPoints = await meshHandle.call("outermostPoints"));
    return this.#loadSource(source, { prepare }, choice);
  }

  /** Loads what the `src` attribute names. A failure is only reported. */
  followSrc(address: string): void {
    this.#loadSource(address, { resumes: true }).catch(() => {});
  }

  /** Loads the mesh that a link would name with `key`, and frames it. */
  loadLinked(key: MeshKey): Promise<MeshInfo> {
    return this.#loadKey(key, false, false);
  }

  /** Puts back a mesh that was open before, with its data, and leaves the camera as it is. */
  reopen(input: MeshInput, attachments: LoadRequest["attachments"]): Promise<MeshInfo> {
    const key: MeshKey | undefined = input.kind === "sample" ? ["sample", input.name] : undefined;
    const onSwap = (meshHandle: MeshHandle): void => this.#open(meshHandle, key, true);
    this.#expectsFile = !key;
    return this.#loader.load({ makeInput: async () => input, onSwap, attachments });
  }

  /** Shows the default sample until a file comes, leaving the link and its camera as they are. */
  loadPlaceholder(): Promise<MeshInfo> {
    this.#needsMesh = true;
    return this.#loader.load(this.#placeholder);
  }

  get isLoading(): boolean {
    return this.#loader.isLoading;
  }

  /** Stops a load, or else long work on the mesh and the look that asked for it. */
  cancel(): void {
    if (this.isLoading) return this.#loader.cancel();
    this.meshHandle?.interrupt();
    this.#returnToShownLook();
  }

  /** Resolves once any load has ended and the GPU has drawn the present state. */
  async drawn(): Promise<void> {
    const session = await this.#runningSession();
    await session.ready;
    do {
      await this.#loader.idle();
      this.sizes.measure();
      await session.drawn();
      await this.overlayReady;
    } while (this.isLoading);
  }

  /** The mesh, once any load has ended. It outlives a GPU that has failed for good. */
  async loadedMesh(): Promise<MeshHandle> {
    const awaitsScene = this.#earlyLinks.some((link) => hasKey(link, ...MESH_KEYS));
    const session = awaitsScene ? await this.#runningSession() : this.session;
    await session?.ready.catch((error: unknown) => this.meshHandle ?? Promise.reject(error));
    await this.#loader.idle();
    if (!this.meshHandle) throw new Error("No mesh is loaded.");
    return this.meshHandle;
  }

  /** The legend of each pane as it is drawn; null for a pane that shows no data. */
  legends(): (Legend | null)[] {
    return this.session?.renderLoop?.uploader.mesh.legends() ?? [];
  }

  /** What the engine needs to answer a question about a pane, or about a pixel of it. */
  pickQuery(pane: number, x = 0, y = 0): Uint8Array | undefined {
    return this.scene && this.session?.renderLoop?.uploader.mesh.pickQuery(this.scene, pane, x, y);
  }

  async addData(name: string, on: ElementKind, values: Float64Array<ArrayBuffer>): Promise<void> {
    await (await this.loadedMesh()).attach(name, on, values);
    this.fieldsChanged();
  }

  async addTable(table: File, on?: ElementKind): Promise<TableOutcome> {
    const outcome = await (await this.loadedMesh()).attachTable(table, table.name, on);
    this.fieldsChanged();
    return outcome;
  }

  /** Lights `pane` with the image, unless a look is waiting for one. If it cannot be read, nothing changes. */
  async setMatcap(image: Blob, pane: number): Promise<void> {
    const matcap = await (await import("./matcap.ts")).readMatcap(image);
    await (
      await this.#runningSession()
    ).ready;
    this.matcap = matcap;
    this.change((scene) => scene.setMatcap(++this.#matcapNumber, pane));
  }

  /** Tells the user of a problem. An abort is none. */
  report(problem: unknown, unopened?: string): void {
    if (isAbort(problem)) return;
    this.emit("error", { message: messageOf(problem), fatal: false, unopened, cause: problem });
  }

  async #runningSession(): Promise<GpuSession> {
    while (!this.session) await this.#whenAttached;
    return this.session;
  }

  #sceneFor(renderer: Renderer): Scene {
    const { scene: earlier, link } = this;
    if (earlier?.constructor === renderer.Scene) return earlier;
    const scene = (this.scene = new renderer.Scene());
    scene.resize(this.sizes.size.width, this.sizes.size.height);
    scene.setFileIsZUp(this.meshHandle?.isZUp ?? false);
    if (this.matcap) scene.setMatcap(this.#matcapNumber);
    if (this.#earlyLinks.length === 0) scene.applyLink(link);
    earlier?.free();
    // A mesh that was asked for directly comes before the one that the first look names.
    const loading = this.isLoading;
    for (const early of this.#earlyLinks.splice(0)) {
      this.applyLink(loading ? withoutKeys(early, ...MESH_KEYS) : early);
    }
    return scene;
  }

  /** A dropped file fills its pane. Any other mesh keeps within the disc that its links rely on. */
  #frameMesh(): void {
    const points = this.meshHandle?.outermostPoints;
    if (points) this.scene?.fill(points);
    else this.scene?.frame();
  }

  #linkedMesh(): MeshKey | undefined {
    const [key, value] = this.scene?.source() ?? [];
    return key === undefined || value === undefined ? undefined : [key, value];
  }

  #loadSource(
    source: MeshSource,
    options: Pick<LoadRequest, "signal" | "resumes" | "prepare">,
    choice?: string,
  ): Promise<MeshInfo> {
    this.#expectsFile = true;
    return this.#loader.load({
      makeInput: (...context) => inputFor(source, ...context, choice),
      onSwap: (meshHandle) => this.#open(meshHandle, urlKey(source, choice), this.#cameraAwaitsFile),
      ...options,
    });
  }

  #loadKey(key: MeshKey, keepsCamera: boolean, resumes: boolean): Promise<MeshInfo> {
    this.#needsMesh = true;
    return this.#loader.load({
      makeInput: (...context) => linkedInput(key, ...context),
      onSwap: (meshHandle) => this.#open(meshHandle, key, keepsCamera),
      urlPair: key[0] === "url" ? meshPair(this.link) : undefined,
      resumes,
      refusalPreface: key[0] === "mesh" ? DAMAGED_MESH : undefined,
    });
  }

  #loadsEnded(last: LoadRequest, failure: unknown): void {
    const retreat = failure instanceof MeshOverwhelmsGpu ? this.#retreat : undefined;
    this.#retreat = undefined;
    if (retreat) return void this.#loader.load(retreat).catch(() => {});
    this.#nameMeshInLink();
    // A mesh that came from an address or from a program is likely to stay.
    const kind = this.meshHandle?.input.kind;
    if (this.session) this.#loader.spare.prepare(kind === "sample" || (kind === "file" && !this.#meshKey));
    this.emit("loadend", undefined);
    const isEmpty = this.#needsMesh && !this.meshHandle && !this.isLoading;
    if (isEmpty && this.session && last !== this.#placeholder) this.loadPlaceholder().catch(() => {});
  }

  #open(meshHandle: MeshHandle, key: MeshKey | undefined, keepsCamera: boolean): void {
    this.emit("opened", undefined);
    this.#adopt(meshHandle, key, keepsCamera);
  }

  #adopt(meshHandle: MeshHandle, key: MeshKey | undefined, keepsCamera: boolean): void {
    this.#retreat = this.meshHandle && this.#requestToRestore(this.meshHandle);
    this.meshHandle?.dispose();
    this.meshHandle = meshHandle;
    meshHandle.onProblem = (problem) => this.report(problem);
    meshHandle.onProgress = (progress) =>
      this.isLoading || (progress ? this.emit("progress", progress) : this.emit("loadend", undefined));
    this.#meshKey = key;
    if (meshHandle.input.kind !== "sample") this.#cameraAwaitsFile = false;
    this.scene?.setFileIsZUp(meshHandle.isZUp);
    if (!keepsCamera) this.#frameMesh();
    this.#nameMeshInLink(true);
    this.emit("fields", undefined);
  }

  #requestToRestore({ input, attachments }: MeshHandle): LoadRequest {
    const [key, camera] = [this.#meshKey, valueOf(this.link, "camera")];
    const onSwap = (meshHandle: MeshHandle): void => {
      if (camera) this.scene?.edit("camera", camera);
      this.#adopt(meshHandle, key, true);
      this.#retreat = undefined;
    };
    return { makeInput: async () => input, onSwap, attachments, resumes: true };
  }

  /** The link names the mesh that is on screen, and never one that failed. */
  #nameMeshInLink(always = false): void {
    const key = this.#meshKey;
    if (!always && this.#linkedMesh()?.join("=") === key?.join("=")) return;
    if (key) this.scene?.edit(...key);
    else this.scene?.clearSource();
    this.emit("change", { cameraOnly: false });
  }

  fieldsChanged(): void {
    this.session?.renderLoop?.lookChanged();
    this.emit("fields", undefined);
  }

  #returnToShownLook(error?: unknown): void {
    if (error) this.report(error);
    const look = withoutKeys(this.#shownLink, "camera", ...MESH_KEYS);
    if (this.link !== this.#shownLink) this.change((scene) => scene.applyLink(look));
    this.#shownLink = this.link;
  }
}
