/**
 * The page's end of an engine. Each mesh has a worker of its own, so cancelling is immediate, a
 * crash cannot harm the mesh on screen, and closing returns all of the memory.
 *
 * One worker reads a file. Parsing is under a tenth of a load, and workers share no memory without
 * special headers, so each further one would hold a copy of its part of the mesh.
 */

import { abortError, messageOf } from "../errors.ts";
import type { Progress } from "../types.ts";
import { NO_DOWNLOAD, wasmModule } from "../wasm-modules.ts";
import type { MeshRequest } from "./mesh-input.ts";
import type { Arguments, Method, ReaderDelivery, Reply, Request, Result } from "./protocol.ts";
// Inline, so that it also starts when this script comes from another origin or from a saved page.
import SamplerWorker from "./sampler-worker.ts?worker&inline";

const CRASH =
  "The worker that holds the mesh crashed, most likely because memory ran out. " +
  "Close other tabs, or try a smaller mesh.";

const NO_START =
  "The worker that reads meshes could not start. If this page has a content security policy, " +
  "that must allow “worker-src blob:”.";

/** The engine works, but would not do what it was asked. */
export class Refusal extends Error {
  /** The paths of the meshes, if there are several. */
  declare choices?: string[];
  /** The shape is in a further file, which was not found. */
  declare lacksFile?: boolean;
  /** What was to be opened. */
  declare request?: MeshRequest;
}

/** A first visit does without the engine's script. */
export function engineWorker(): Promise<typeof SamplerWorker> {
  return import("./worker.ts?worker&inline").then(
    (script) => script.default,
    () => Promise.reject(new Error(NO_DOWNLOAD)),
  );
}

export class WorkerClient {
  /** A sampler answers only `open`, `describe` and `layer`. */
  readonly module: "engine" | "sampler";
  onProgress?: (progress: Progress) => void;
  onWarning?: (warning: string) => void;
  /** For a crash that no call is waiting to hear of. */
  onCrash?: (error: Error) => void;

  #worker?: Worker;
  readonly #pending = new Map<
    number,
    { resolve: (result: never) => void; reject: (error: unknown) => void }
  >();
  readonly #started: Promise<void>;
  #lastId = 0;
  #end?: { reason: unknown };

  constructor(module: "engine" | "sampler" = "engine") {
    this.module = module;
    this.#started = this.#start();
    this.#started.catch((error: unknown) => this.close(error));
  }

  get closed(): boolean {
    return this.#end !== undefined;
  }

  async call<M extends Method>(method: M, ...parameters: Arguments<M>): Promise<Result<M>> {
    await this.#started;
    return this.#send(method, parameters);
  }

  close(reason: unknown = abortError("The mesh was closed.")): void {
    this.#end ??= { reason };
    this.#worker?.terminate();
    for (const { reject } of this.#pending.values()) reject(reason);
    this.#pending.clear();
  }

  async #start(): Promise<void> {
    const compiled = wasmModule(this.module);
    compiled.catch(() => {});
    const Kind = this.module === "engine" ? await engineWorker() : SamplerWorker;
    if (this.#end) throw this.#end.reason;
    const worker = (this.#worker = new Kind({ name: "baryview" }));
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.#receive(data));
    worker.addEventListener("messageerror", () => this.#crash());
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      // What a running worker throws comes with a message.
      this.#crash(event.message ? CRASH : NO_START);
    });
    await this.#send("start", [await compiled]);
  }

  #send<M extends Method>(method: M, parameters: Arguments<M>): Promise<Result<M>> {
    return new Promise((resolve, reject) => {
      if (this.#end) throw this.#end.reason;
      const request: Request = { id: ++this.#lastId, method, parameters };
      this.#worker!.postMessage(request, []);
      this.#pending.set(request.id, { resolve, reject });
    });
  }

  #receive(reply: Reply): void {
    if ("crash" in reply) return this.#crash();
    if ("progress" in reply) return this.onProgress?.(reply.progress);
    if ("warning" in reply) return this.onWarning?.(reply.warning);
    if ("read" in reply) return void sendBytes(reply.read, reply.port);
    if ("reader" in reply) {
      const deliver = (module: ReaderDelivery["module"]): void =>
        this.#worker!.postMessage({ ...reply, module }, []);
      return void wasmModule(reply.reader).catch(messageOf).then(deliver);
    }
    const caller = this.#pending.get(reply.id);
    this.#pending.delete(reply.id);
    if ("refusal" in reply) caller?.reject(Object.assign(new Refusal(reply.refusal), reply.details));
    else caller?.resolve(reply.result as never);
  }

  #crash(message = CRASH): void {
    if (this.closed) return;
    const error = new Error(message);
    const unheard = this.#pending.size === 0;
    this.close(error);
    if (unheard) this.onCrash?.(error);
  }
}

async function sendBytes(blob: Blob, port: MessagePort): Promise<void> {
  const bytes = await blob.arrayBuffer().catch(() => null);
  port.postMessage(bytes, bytes ? [bytes] : []);
}
