/** An opened mesh. If its engine crashes or is released, the next call opens it again as it was. */

import { abortable } from "../errors.ts";
import type { ElementKind, MeshInfo, Progress } from "../types.ts";
import { Engine } from "./client.ts";
import type { Job } from "./job.ts";
import type { Arguments, Method, Result } from "./protocol.ts";
import type { Description, Field, TableOutcome } from "./service.ts";

type Attachment = (engine: Engine) => Promise<unknown>;

export class Subject {
  onCrash?: (error: Error) => void;

  readonly job: Job;
  #engine: Engine;
  #reopened: Promise<unknown> = Promise.resolve();
  #description: Description;
  #disposed = false;
  readonly #attachments: Attachment[] = [];

  private constructor(job: Job, engine: Engine, description: Description) {
    this.job = job;
    this.#engine = this.#watch(engine);
    this.#description = description;
  }

  /** Takes over `engine`, and closes it on failure. */
  static async open(
    engine: Engine,
    job: Job,
    signal: AbortSignal,
    report: (progress: Progress) => void,
  ): Promise<Subject> {
    engine.onProgress = report;
    try {
      return new Subject(job, engine, await abortable(engine.call("open", job), signal));
    } catch (error) {
      engine.close();
      throw error;
    }
  }

  get info(): MeshInfo {
    return this.#description.info;
  }

  get fields(): Field[] {
    return this.#description.fields;
  }

  get facts(): Uint8Array {
    return this.#description.facts;
  }

  get hasAttachments(): boolean {
    return this.#attachments.length > 0;
  }

  async call<M extends Method>(method: M, ...parameters: Arguments<M>): Promise<Result<M>> {
    return (await this.#liveEngine(method === "layer")).call(method, ...parameters);
  }

  async attach(name: string, on: ElementKind, values: Float64Array): Promise<void> {
    const attachment: Attachment = (engine) => engine.call("attach", name, on, values);
    await attachment(await this.#liveEngine());
    await this.#remember(attachment);
  }

  async attachTable(table: Blob, name: string, on?: ElementKind): Promise<TableOutcome> {
    const attachment = (engine: Engine): Promise<TableOutcome> => engine.call("attachTable", table, name, on);
    const outcome = await attachment(await this.#liveEngine());
    if (outcome.names.length > 0) await this.#remember(attachment);
    return outcome;
  }

  /** Frees the worker until the next call. */
  release(): void {
    this.#engine.close();
  }

  dispose(): void {
    this.#disposed = true;
    this.release();
  }

  async #remember(attachment: Attachment): Promise<void> {
    this.#attachments.push(attachment);
    this.#description = { ...(await this.call("describe")), info: this.info };
  }

  async #liveEngine(samplerWillDo = false): Promise<Engine> {
    const earlier = this.#engine;
    const outgrown = earlier.module === "sampler" && !samplerWillDo;
    if ((earlier.closed || outgrown) && !this.#disposed) {
      // It answers in order, so it closes once it has made the layers that were asked of it.
      const close = (): void => earlier.close();
      earlier.call("describe").then(close, close);
      this.#engine = this.#watch(new Engine());
      this.#reopened = this.#reopen(this.#engine);
    }
    await this.#reopened;
    return this.#engine;
  }

  async #reopen(engine: Engine): Promise<void> {
    try {
      await engine.call("open", this.job);
      for (const attachment of this.#attachments) await attachment(engine);
    } catch (error) {
      engine.close(error);
      throw error;
    }
  }

  #watch(engine: Engine): Engine {
    engine.onProgress = undefined;
    engine.onCrash = (error) => this.onCrash?.(error);
    return engine;
  }
}
