/** Takes a mesh from its source to the screen. Of several loads, the last wins. */

import { Refusal } from "../engine/client.ts";
import type { MeshRequest } from "../engine/mesh-input.ts";
import { SpareWorker } from "../engine/spare.ts";
import { type Attachment, MeshHandle } from "../engine/mesh-handle.ts";
import { abortable, abortError } from "../errors.ts";
import type { MeshInfo, Progress } from "../types.ts";
import type { GpuSession } from "./gpu/session.ts";

export interface LoadRequest {
  makeInput(signal: AbortSignal, report: (progress: Progress) => void): Promise<MeshRequest>;
  /** Runs before the mesh is drawn. */
  prepare?(meshHandle: MeshHandle): Promise<void>;
  /** The mesh has just taken the place of the one on screen. */
  onSwap(meshHandle: MeshHandle): void;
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
  session(): Promise<GpuSession>;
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
  readonly spare = new SpareWorker();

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
    const input = await load.request.makeInput(signal, report);
    const session = await abortable(this.#hooks.session(), signal);
    const meshHandle = await MeshHandle.open(this.spare.take(input), input, signal, report).catch(
      (cause: unknown) => {
        const preface = load.request.refusalPreface;
        throw preface && cause instanceof Refusal
          ? new Error(`${preface} ${cause.message}`, { cause })
          : cause;
      },
    );
    // With no mesh before it, a GPU that fails may be failing at everything.
    const suspect = session.renderLoop && meshHandle;
    try {
      for (const data of (await load.request.attachments) ?? [])
        await abortable(meshHandle.reattach(data), signal);
      if (load.request.prepare) await abortable(load.request.prepare(meshHandle), signal);
      report({ stage: "draw", name: meshHandle.input.name, fraction: null });
      await session.show(meshHandle, signal, () => {
        load.swapped = true;
        load.request.onSwap(meshHandle);
      });
    } finally {
      if (!load.swapped) meshHandle.dispose();
    }
    await session.drawn(suspect);
    return meshHandle.info;
  }
}
