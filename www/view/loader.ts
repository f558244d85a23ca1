/** Takes a mesh from its source to the screen. Of several loads, the last wins. */

import { Refusal } from "../engine/client.ts";
import type { Job } from "../engine/job.ts";
import { SpareEngine } from "../engine/spare.ts";
import { type Attachment, Subject } from "../engine/subject.ts";
import { abortable, abortError } from "../errors.ts";
import type { MeshInfo, Progress } from "../types.ts";
import type { Studio } from "./studio.ts";

export interface LoadRequest {
  makeJob(signal: AbortSignal, report: (progress: Progress) => void): Promise<Job>;
  /** Runs before the mesh is drawn. */
  prepare?(subject: Subject): Promise<void>;
  /** The mesh has just taken the place of the one on screen. */
  onSwap(subject: Subject): void;
  attachments?: readonly Attachment[] | Promise<Attachment[]>;
  signal?: AbortSignal;
  /** No caller waits for it, so if the element's removal interrupts it, its return starts it again. */
  resumes?: boolean;
  /** Goes before the reason, if the mesh is refused. */
  refusalPreface?: string;
  /** The link's `url=…`, if that is what asked for the mesh. */
  urlPair?: string;
}

export interface LoaderHooks {
  /** Waits for the element to be on a page. */
  studio(): Promise<Studio>;
  onProgress(progress: Progress): void;
  /** Not for a load that was cancelled or overtaken. */
  onFailure(error: unknown, request: LoadRequest): void;
  /** No load is under way any more, and `request` was the last. */
  onIdle(request: LoadRequest, failure: unknown): void;
  onLoad(info: MeshInfo): void;
}

interface Load {
  request: LoadRequest;
  controller: AbortController;
  swapped: boolean;
}

export class Loader {
  readonly spare = new SpareEngine();

  readonly #hooks: LoaderHooks;
  #current?: Load;
  #ended: Promise<unknown> = Promise.resolve();
  #interrupted?: LoadRequest;

  constructor(hooks: LoaderHooks) {
    this.#hooks = hooks;
  }

  get isLoading(): boolean {
    return this.#current !== undefined;
  }

  /** Resolves once no load is under way. */
  async idle(): Promise<void> {
    while (this.#current) await this.#ended;
  }

  load(request: LoadRequest): Promise<MeshInfo> {
    const outer = request.signal;
    if (outer?.aborted) return Promise.reject(outer.reason);
    this.#current?.controller.abort(abortError("A later load took its place."));
    this.#interrupted = undefined;
    const controller = new AbortController();
    outer?.addEventListener("abort", () => controller.abort(outer.reason), { signal: controller.signal });
    const loaded = this.#run((this.#current = { request, controller, swapped: false }));
    this.#ended = loaded.catch(() => {});
    return loaded;
  }

  cancel(): void {
    this.#current?.controller.abort(abortError("The load was cancelled."));
  }

  suspend(): void {
    const load = this.#current;
    if (load?.request.resumes && !load.swapped && !load.controller.signal.aborted) {
      this.#interrupted = load.request;
    }
    load?.controller.abort(abortError("The viewer was removed from the page."));
    this.spare.release();
  }

  resume(): void {
    if (this.#interrupted) this.load(this.#interrupted).catch(() => {});
  }

  async #run(load: Load): Promise<MeshInfo> {
    let info: MeshInfo;
    let failure: unknown;
    try {
      info = await this.#open(load);
    } catch (error) {
      if (!load.controller.signal.aborted) this.#hooks.onFailure(error, load.request);
      throw (failure = error);
    } finally {
      load.controller.abort();
      if (this.#current === load) {
        this.#current = undefined;
        this.#hooks.onIdle(load.request, failure);
      }
    }
    this.#hooks.onLoad(info);
    return info;
  }

  async #open(load: Load): Promise<MeshInfo> {
    const { signal } = load.controller;
    // Later, because a listener may itself start a load.
    const report = (progress: Progress): void =>
      queueMicrotask(() => signal.aborted || this.#hooks.onProgress(progress));
    const job = await load.request.makeJob(signal, report);
    const studio = await abortable(this.#hooks.studio(), signal);
    const subject = await Subject.open(this.spare.take(job), job, signal, report).catch((cause: unknown) => {
      const preface = load.request.refusalPreface;
      throw preface && cause instanceof Refusal ? new Error(`${preface} ${cause.message}`, { cause }) : cause;
    });
    // With no mesh before it, a GPU that fails may be failing at everything.
    const suspect = studio.painter && subject;
    try {
      for (const data of (await load.request.attachments) ?? [])
        await abortable(subject.reattach(data), signal);
      if (load.request.prepare) await abortable(load.request.prepare(subject), signal);
      report({ stage: "draw", name: job.name, fraction: null });
      await studio.show(subject, signal, () => {
        load.swapped = true;
        load.request.onSwap(subject);
      });
    } finally {
      if (!load.swapped) subject.dispose();
    }
    await studio.drawn(suspect);
    return subject.info;
  }
}
