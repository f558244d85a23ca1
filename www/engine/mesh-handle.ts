/** An opened mesh. If its worker crashes or is released, the next call opens it again as it was. */

import { abortable, abortError } from "../errors.ts";
import type { ElementKind, MeshInfo, Progress } from "../types.ts";
import { Refusal, WorkerClient } from "./client.ts";
import type { MeshInput, MeshRequest } from "./mesh-input.ts";
import type { Arguments, Method, Result } from "./protocol.ts";
import type { Compared, Description, Field, Placing, TableOutcome } from "./service.ts";

/** Data that the user added. */
export type Attachment =
  | { name: string; on: ElementKind; values: Float64Array<ArrayBuffer> }
  | { name: string; on?: ElementKind; table: Blob }
  | ReferenceAttachment;

/** The mesh that `deviation` is measured from. */
export interface ReferenceAttachment {
  name: string;
  reference: MeshRequest;
  options: Placing;
}

export class MeshHandle {
  /** For a crash, or a warning that comes after the mesh has opened. */
  onProblem?: (problem: Error | string) => void;
  /** For long work on the open mesh. It is called with nothing once that has ended. */
  onProgress?: (progress: Progress | undefined) => void;
  /** In model space, if the mesh is to fill the view and not just its bounding sphere. */
  outermostPoints?: Float64Array;

  readonly input: MeshInput;
  #worker: WorkerClient;
  #reopened: Promise<unknown> = Promise.resolve();
  #description: Description;
  #disposed = false;
  #attachments: Attachment[] = [];
  /** While released, a worker lives only as long as there are calls to it. */
  #released = false;
  #calls = 0;
  #hasReported = false;

  private constructor(input: MeshInput, worker: WorkerClient, description: Description) {
    this.input = input;
    this.#worker = this.#watch(worker);
    this.#description = description;
  }

  /** Takes over `worker`, and closes it on failure. */
  static async open(
    worker: WorkerClient,
    request: MeshRequest,
    signal: AbortSignal,
    report: (progress: Progress) => void,
  ): Promise<MeshHandle> {
    worker.onProgress = report;
    try {
      const { input, data = [], ...description } = await abortable(worker.call("open", request), signal);
      const meshHandle = new MeshHandle(input ?? (request as MeshInput), worker, description);
      for (const { name, bytes } of data) {
        const { problem, warnings } = await abortable(meshHandle.attachTable(bytes, name), signal);
        meshHandle.info.warnings.push(...(problem ? [problem] : warnings));
      }
      return meshHandle;
    } catch (error) {
      if (error instanceof Refusal) error.request = request;
      worker.close();
      throw error;
    }
  }

  get info(): MeshInfo {
    return this.#description.info;
  }

  get fields(): Field[] {
    return this.#description.fields;
  }

  get fileColours(): Description["fileColours"] {
    return this.#description.fileColours;
  }

  get isZUp(): boolean {
    return this.#description.isZUp ?? false;
  }

  /** What a link's `data` means on this mesh. */
  fieldNamed(name: string): Field | undefined {
    const { fields } = this;
    return (
      fields.findLast((field) => field.name === name) ?? fields.find((field) => field.qualifiedName === name)
    );
  }

  get facts(): Uint8Array {
    return this.#description.facts;
  }

  get hasAttachments(): boolean {
    return this.#attachments.length > 0;
  }

  get attachments(): readonly Attachment[] {
    return this.#attachments;
  }

  call<M extends Method>(method: M, ...parameters: Arguments<M>): Promise<Result<M>> {
    return this.#call(false, method, ...parameters);
  }

  async layer(layer: Uint8Array): Promise<Uint8Array> {
    let bytes = await this.#call(true, "layer", layer);
    if (bytes === undefined) bytes = await this.call("layer", layer);
    if (!bytes) throw abortError("The look has changed.");
    return bytes;
  }

  /** The slow layers that have been asked for stop, and reject as aborted. */
  abandonLayers(): void {
    if (this.#worker.module === "engine") this.#worker.call("abandon").catch(() => {});
  }

  async attach(name: string, on: ElementKind, values: Float64Array<ArrayBuffer>): Promise<void> {
    await this.call("attach", name, on, values);
    const attachment = { name, on, values };
    // Replaced values are let go, but keep their place: the renderer knows fields by number.
    this.#attachments = this.#attachments.map((earlier) =>
      "values" in earlier && earlier.name === name && earlier.on === on ? attachment : earlier,
    );
    await this.#remember(attachment);
  }

  async attachTable(file: Blob, name: string, on?: ElementKind): Promise<TableOutcome> {
    // A copy, because a file that is edited afterwards can no longer be read.
    const table = new Blob([await file.arrayBuffer()]);
    const outcome = await this.call("attachTable", table, name, on);
    if (outcome.names.length > 0) await this.#remember({ name, on, table });
    return outcome;
  }

  async setReference(data: ReferenceAttachment | undefined, asks = false): Promise<Compared | undefined> {
    const [compared, input] = await this.call("compare", data?.reference, { ...data?.options, asks });
    if (compared?.comparison === null) return compared;
    this.#attachments = this.#attachments.filter((earlier) => !("reference" in earlier));
    await this.#remember(
      data && { ...data, name: input?.name ?? data.name, reference: input ?? data.reference },
    );
    return compared;
  }

  /** Stops whatever the worker is doing. The next call opens the mesh again. */
  interrupt(): void {
    this.#worker.close();
  }

  async reattach(data: Attachment): Promise<void> {
    if ("values" in data) await this.attach(data.name, data.on, data.values);
    else if ("reference" in data) await this.setReference(data);
    else await this.attachTable(data.table, data.name, data.on);
  }

  /** Frees the worker. Until `retain`, each call has to open the mesh again. */
  release(): void {
    this.#released = true;
    this.#worker.close();
  }

  retain(): void {
    this.#released = false;
  }

  dispose(): void {
    this.#disposed = true;
    this.release();
  }

  async #call<M extends Method>(
    samplerWillDo: boolean,
    method: M,
    ...parameters: Arguments<M>
  ): Promise<Result<M>> {
    this.#calls++;
    try {
      return await (await this.#liveWorker(samplerWillDo)).call(method, ...parameters);
    } finally {
      if (--this.#calls === 0 && this.#released) this.#worker.close();
      if (this.#calls === 0 && this.#hasReported) {
        this.#hasReported = false;
        this.onProgress?.(undefined);
      }
    }
  }

  async #remember(attachment?: Attachment): Promise<void> {
    if (attachment) this.#attachments.push(attachment);
    const description = await this.call("describe");
    this.#description = { ...description, info: Object.assign(this.info, { data: description.info.data }) };
  }

  async #liveWorker(samplerWillDo: boolean): Promise<WorkerClient> {
    const earlier = this.#worker;
    const outgrown = earlier.module === "sampler" && !samplerWillDo;
    if ((earlier.closed || outgrown) && !this.#disposed) {
      // It answers in order, so it closes once it has made the layers that were asked of it.
      const close = (): void => earlier.close();
      earlier.call("describe").then(close, close);
      this.#worker = this.#watch(new WorkerClient());
      this.#reopened = this.#reopen(this.#worker);
    }
    // If it is closed meanwhile, another may take its place that has not opened the mesh yet.
    const worker = this.#worker;
    await this.#reopened;
    return worker;
  }

  async #reopen(worker: WorkerClient): Promise<void> {
    try {
      await worker.call("open", this.input);
      for (const data of this.#attachments) {
        if ("values" in data) await worker.call("attach", data.name, data.on, data.values);
        else if ("reference" in data) await worker.call("compare", data.reference, data.options);
        else await worker.call("attachTable", data.table, data.name, data.on);
      }
    } catch (error) {
      worker.close(error);
      throw error;
    }
  }

  #watch(worker: WorkerClient): WorkerClient {
    worker.onProgress = (progress) => {
      // The other reports are of opening the mesh again, which nobody asked for.
      if (progress.stage !== "analyse" || progress.fraction === null) return;
      this.#hasReported = true;
      this.onProgress?.(progress);
    };
    worker.onCrash = (error) => this.onProblem?.(error);
    worker.onWarning = (warning) => {
      if (this.info.warnings.includes(warning)) return;
      this.info.warnings.push(warning);
      this.onProblem?.(warning);
    };
    return worker;
  }
}
