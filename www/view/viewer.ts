/** The state behind a `<bary-view>`: its scene and its mesh. The page's panels work on this. */

import { addressOf, isWebAddress, type Job, jobFor } from "../engine/job.ts";
import type { TableOutcome } from "../engine/service.ts";
import { SpareEngine } from "../engine/spare.ts";
import { Subject } from "../engine/subject.ts";
import { abortable, abortError, isAbort, messageOf } from "../errors.ts";
import type { Backend, ElementKind, MeshInfo, MeshSource, Progress } from "../types.ts";
import type { Renderer, Scene } from "./display.ts";
import { Emitter } from "./emitter.ts";
import { DEFAULT_SAMPLE, linkedJob, type MeshKey } from "./linked-mesh.ts";
import type { Legend } from "./schema.ts";
import { SizeWatcher } from "./size.ts";
import { Studio } from "./studio.ts";

export interface ViewerEvents {
  progress: Progress;
  /** No load is under way any more, however the last one ended. */
  loadend: undefined;
  load: MeshInfo;
  /** `fatal` means that nothing can be drawn. */
  error: { message: string; fatal: boolean };
  /** The link has changed. */
  change: { cameraOnly: boolean };
  /** The looks that are drawn have changed, and the legends with them. */
  shown: undefined;
  frame: undefined;
  /** The mesh's list of quantities and data has changed. */
  fields: undefined;
}

type JobMaker = (signal: AbortSignal, report: (progress: Progress) => void) => Promise<Job>;

export class Viewer extends Emitter<ViewerEvents> {
  /** There once a GPU has started. Change it through `change` or `move`. */
  scene?: Scene;
  subject?: Subject;
  studio?: Studio;
  readonly sizes: SizeWatcher;

  readonly #container: HTMLElement;
  readonly #spare = new SpareEngine();
  #onPage = new AbortController();
  #attached?: () => void;
  #whenAttached = new Promise<void>((resolve) => (this.#attached = resolve));
  /** Links given before there was a scene. */
  #earlyLinks: string[] = [];
  #shownLink = "";
  /** The link's key for the mesh on screen, if it has one. */
  #meshKey?: MeshKey;
  #loading?: { controller: AbortController; done: Promise<unknown> };
  /** The link's camera is meant for a file that is still to be dropped. */
  #cameraAwaitsFile = false;
  #expectsFile = false;

  constructor(container: HTMLElement) {
    super();
    this.#container = container;
    this.sizes = new SizeWatcher(container, () => {
      this.scene?.resize(this.sizes.size.width, this.sizes.size.height);
      this.studio?.painter?.viewChanged();
    });
  }

  attach(backends: Backend[]): void {
    this.#onPage = new AbortController();
    this.sizes.watch(this.#onPage.signal);
    const namesFile = /(^#?|&)(url|mesh)=/.test(this.link) || this.subject?.job.kind === "file";
    this.#spare.expect(namesFile || this.#expectsFile ? "file" : "sample");
    this.studio = new Studio(backends, this.subject, {
      size: () => this.sizes.size,
      sceneFor: (renderer) => this.#sceneFor(renderer),
      onCanvas: (canvas) => this.#container.prepend(canvas),
      onFrame: () => this.emit("frame", undefined),
      onFailure: (error) => this.emit("error", { message: messageOf(error), fatal: true }),
      onLookShown: () => {
        this.#shownLink = this.link;
        this.emit("shown", undefined);
      },
      onLookFailed: (error) => this.#returnToShownLook(error),
    });
    this.#attached?.();
  }

  /** Frees the workers and the GPU. `attach` brings everything back. */
  detach(): void {
    this.#whenAttached = new Promise((resolve) => (this.#attached = resolve));
    this.#onPage.abort();
    this.cancel();
    this.studio?.close();
    this.studio = undefined;
    this.subject?.release();
    this.#spare.release();
  }

  get link(): string {
    return this.scene?.link() ?? this.#earlyLinks.at(-1) ?? "";
  }

  applyLink(link: string): void {
    const { scene } = this;
    if (!scene) return void this.#earlyLinks.push(link);
    const named = this.#linkedMesh()?.join("=");
    const skipped = this.change(() => scene.applyLink(link)) ?? [];
    if (skipped.length > 0) this.report(summarise(skipped));

    const key = this.#linkedMesh();
    const hasCamera = /(^#?|&)camera=/.test(link);
    this.#cameraAwaitsFile = hasCamera && !key && this.subject?.job.kind !== "file";
    if (key && key.join("=") !== named) this.#followLink(key, hasCamera);
  }

  /** Changes the looks or the stage. Pass `moving` while a control is being dragged. */
  change<T>(work: (scene: Scene) => T, moving = false): T | undefined {
    if (!this.scene) return undefined;
    const result = work(this.scene);
    if (moving) this.studio?.painter?.moving();
    this.studio?.painter?.lookChanged();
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
    if (moving) this.studio?.painter?.moving();
    this.studio?.painter?.viewChanged();
    this.#cameraAwaitsFile = false;
    this.emit("change", { cameraOnly: true });
  }

  load(source: MeshSource, signal?: AbortSignal): Promise<MeshInfo> {
    this.#expectsFile = true;
    const keepsCamera = (): boolean => this.#cameraAwaitsFile;
    return this.#load(
      (...context) => jobFor(source, ...context),
      () => urlKey(source),
      keepsCamera,
      signal,
    );
  }

  /** Loads the mesh that a link would name with `key`, and frames it. */
  loadLinked(key: MeshKey): Promise<MeshInfo> {
    return this.#load(
      (...context) => linkedJob(key, ...context),
      () => key,
      () => false,
    );
  }

  /** Shows the default sample until a file comes, leaving the link and its camera as they are. */
  loadPlaceholder(): Promise<MeshInfo> {
    return this.#load(
      (...context) => linkedJob(DEFAULT_SAMPLE, ...context),
      () => undefined,
      () => true,
    );
  }

  get isLoading(): boolean {
    return this.#loading !== undefined;
  }

  cancel(): void {
    this.#loading?.controller.abort(abortError("The load was cancelled."));
  }

  /** Resolves once any load has ended and the GPU has drawn the present state. */
  async drawn(): Promise<void> {
    await (
      await this.#runningStudio()
    ).ready;
    do {
      while (this.#loading) await this.#loading.done;
      this.sizes.measure();
      await this.studio?.drawn();
    } while (this.#loading);
  }

  /** The mesh, once any load has ended. */
  async loadedSubject(): Promise<Subject> {
    await this.studio?.ready;
    while (this.#loading) await this.#loading.done;
    if (!this.subject) throw new Error("No mesh is loaded.");
    return this.subject;
  }

  /** The legend of each pane as it is drawn; null for a pane that shows no data. */
  legends(): (Legend | null)[] {
    return this.studio?.painter?.exhibit.mesh.legends() ?? [];
  }

  /** What the engine needs to answer a question about a pane, or about a pixel of it. */
  sighting(pane: number, x = 0, y = 0): Uint8Array | undefined {
    return this.scene && this.studio?.painter?.exhibit.mesh.sighting(this.scene, pane, x, y);
  }

  async addData(name: string, on: ElementKind, values: Float64Array): Promise<void> {
    await (await this.loadedSubject()).attach(name, on, values);
    this.#fieldsChanged();
  }

  async addTable(table: File, on?: ElementKind): Promise<TableOutcome> {
    const outcome = await (await this.loadedSubject()).attachTable(table, table.name, on);
    this.#fieldsChanged();
    return outcome;
  }

  /** Tells the user of a problem. An abort is none. */
  report(problem: unknown): void {
    if (!isAbort(problem)) this.emit("error", { message: messageOf(problem), fatal: false });
  }

  async #runningStudio(): Promise<Studio> {
    while (!this.studio) await this.#whenAttached;
    return this.studio;
  }

  #sceneFor(renderer: Renderer): Scene {
    const earlier = this.scene;
    if (earlier instanceof renderer.Scene) return earlier;
    const { link } = this;
    const scene = (this.scene = new renderer.Scene());
    scene.resize(this.sizes.size.width, this.sizes.size.height);
    scene.setFileIsZUp(this.subject?.info.format === "stl");
    if (this.#earlyLinks.length === 0) scene.applyLink(link);
    // A mesh that was asked for directly comes before the one that the first look names.
    const loading = this.isLoading;
    for (const early of this.#earlyLinks.splice(0)) {
      this.applyLink(loading ? early.replace(/(^#?|&)(sample|url|mesh)=[^&]*/g, "") : early);
    }
    return scene;
  }

  #linkedMesh(): MeshKey | undefined {
    const [key, value] = this.scene?.source() ?? [];
    return key === undefined || value === undefined ? undefined : [key, value];
  }

  #followLink(key: MeshKey, keepsCamera: boolean): void {
    this.#load(
      (...context) => linkedJob(key, ...context),
      () => key,
      () => keepsCamera,
    ).catch(() => {
      if (!this.subject && !this.isLoading && this.studio?.display) this.loadPlaceholder().catch(() => {});
    });
  }

  /** Of several loads, the last wins. */
  #load(
    makeJob: JobMaker,
    meshKey: () => MeshKey | undefined,
    keepsCamera: () => boolean,
    outer?: AbortSignal,
  ): Promise<MeshInfo> {
    if (outer?.aborted) return Promise.reject(outer.reason);
    this.#loading?.controller.abort(abortError("A later load took its place."));
    const controller = new AbortController();
    const { signal } = controller;
    outer?.addEventListener("abort", () => controller.abort(outer.reason), { signal });
    const report = (progress: Progress): void => void (signal.aborted || this.emit("progress", progress));

    const open = async (): Promise<MeshInfo> => {
      const job = await makeJob(signal, report);
      const studio = await abortable(this.#runningStudio(), signal);
      const subject = await Subject.open(this.#spare.take(job), job, signal, report);
      try {
        report({ stage: "draw", name: job.name, fraction: null });
        await studio.show(subject, signal, () => this.#adopt(subject, meshKey(), keepsCamera()));
      } finally {
        if (subject !== this.subject) subject.dispose();
      }
      await studio.drawn();
      return subject.info;
    };
    const finish = (): void => {
      const wasLast = this.#loading?.controller === controller;
      controller.abort();
      if (!wasLast) return;
      this.#loading = undefined;
      this.#nameMeshInLink();
      if (this.studio) this.#spare.prepare();
      this.emit("loadend", undefined);
    };
    const loaded = open().then(
      (info) => {
        finish();
        this.emit("load", info);
        return info;
      },
      (error: unknown) => {
        if (!signal.aborted && this.scene) this.report(error);
        finish();
        throw error;
      },
    );
    // A turn later than the caller hears of it, so that a fall-back load has begun by then.
    this.#loading = { controller, done: loaded.catch(() => {}).then(() => {}) };
    return loaded;
  }

  #adopt(subject: Subject, key: MeshKey | undefined, keepsCamera: boolean): void {
    this.subject?.dispose();
    this.subject = subject;
    subject.onCrash = (error) => this.report(error);
    this.#meshKey = key;
    if (subject.job.kind !== "sample") this.#cameraAwaitsFile = false;
    if (!keepsCamera) this.scene?.frame();
    this.scene?.setFileIsZUp(subject.info.format === "stl");
    this.#nameMeshInLink(true);
    this.emit("fields", undefined);
  }

  /** The link names the mesh that is on screen, and never one that failed. */
  #nameMeshInLink(always = false): void {
    const key = this.#meshKey;
    if (!always && this.#linkedMesh()?.join("=") === key?.join("=")) return;
    if (key) this.scene?.edit(...key);
    else this.scene?.clearSource();
    this.emit("change", { cameraOnly: false });
  }

  #fieldsChanged(): void {
    this.studio?.painter?.lookChanged();
    this.emit("fields", undefined);
  }

  #returnToShownLook(error: unknown): void {
    this.report(error);
    const look = this.#shownLink.replace(/&(camera|sample|url|mesh)=[^&]*/g, "");
    if (this.link !== this.#shownLink) this.change((scene) => scene.applyLink(look));
    this.#shownLink = this.link;
  }
}

function urlKey(source: MeshSource): MeshKey | undefined {
  if (typeof source !== "string" && !(source instanceof URL)) return undefined;
  const url = addressOf(source);
  return isWebAddress(url) ? ["url", url.href] : undefined;
}

function summarise(skipped: string[]): string {
  const shown = 5;
  const more = skipped.length > shown ? ` Skipped ${skipped.length - shown} more.` : "";
  return `Part of the link could not be used. ${skipped.slice(0, shown).join(" ")}${more}`;
}
