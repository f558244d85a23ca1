/**
 * What the engine cannot wait for: reader modules, and the files that a mesh names. Wasm asks for one,
 * gets nothing and fails, and is called again once it has come. The other side is `src/web/host.rs`.
 */

import { setHost } from "../wasm/engine.js";
import type { ReaderName } from "../wasm-files.ts";
import type { NamedFile } from "./mesh-input.ts";

export type ReaderSource = (name: ReaderName) => Promise<WebAssembly.Module>;

export interface Folder {
  /** Empty if its files cannot be listed. */
  paths: string[];
  /** The user gave all of it, so its files of data are meant for the mesh. */
  isChosen?: boolean;
  get(path: string): Promise<Blob | undefined>;
}

/** `src/web/reader.rs`. */
interface ReaderExports {
  memory: WebAssembly.Memory;
  reserve(length: number): void;
  address(): number;
  perform(requestLength: number): number;
}

/** A mesh may name thousands of files, and a browser refuses that many requests at once. */
const MOST_AT_ONCE = 8;

export class Host {
  readonly readers = new Map<ReaderName, WebAssembly.Module>();
  readonly #source: ReaderSource;
  readonly #awaited = new Map<string, () => Promise<void>>();
  #folder?: Folder;
  readonly #files = new Map<string, { blob: Blob; bytes: Uint8Array } | undefined>();

  constructor(source: ReaderSource) {
    this.#source = source;
  }

  /** Repeats a call to the engine until it has had all that it asks for. */
  async attempt<T>(call: () => T): Promise<T> {
    for (;;) {
      setHost(this);
      try {
        const result = call();
        if (!this.isWaiting) return result;
      } catch (error) {
        if (!this.isWaiting || error instanceof WebAssembly.RuntimeError) throw error;
      }
      setHost(undefined);
      const queue = [...this.#awaited.values()];
      this.#awaited.clear();
      const work = async (): Promise<void> => {
        for (let obtain; (obtain = queue.shift());) await obtain();
      };
      await Promise.all(Array.from({ length: MOST_AT_ONCE }, work));
    }
  }

  /** As `attempt`, and also gives the files of `folder` that were read. */
  async attemptIn<T>(folder: Folder | undefined, call: () => T): Promise<[T, NamedFile[]]> {
    this.#folder = folder;
    try {
      const result = await this.attempt(call);
      return [result, [...this.#files].flatMap(([name, file]) => (file ? { name, bytes: file.blob } : []))];
    } finally {
      this.#files.clear();
    }
  }

  get isWaiting(): boolean {
    return this.#awaited.size > 0;
  }

  /** Each task has an instance of its own, so that its memory is returned. */
  run(name: ReaderName, request: Uint8Array, file: Uint8Array): Uint8Array | undefined {
    const module = this.readers.get(name);
    if (!module) {
      this.#awaited.set(`/${name}`, async () => void this.readers.set(name, await this.#source(name)));
      return undefined;
    }
    try {
      const reader = new WebAssembly.Instance(module).exports as unknown as ReaderExports;
      // Wasm's integers arrive signed.
      const bytes = (length: number): Uint8Array =>
        new Uint8Array(reader.memory.buffer, reader.address() >>> 0, length >>> 0);
      reader.reserve(request.length + file.length);
      const input = bytes(request.length + file.length);
      input.set(request);
      input.set(file, request.length);
      return bytes(reader.perform(request.length));
    } catch {
      return undefined;
    }
  }

  read(path: string): Uint8Array | undefined {
    if (!this.#files.has(path)) {
      this.#awaited.set(path, async () => {
        const blob = await this.#folder?.get(path);
        const buffer = await blob?.arrayBuffer().catch(() => undefined);
        this.#files.set(path, blob && buffer && { blob, bytes: new Uint8Array(buffer) });
      });
    }
    return this.#files.get(path)?.bytes;
  }
}
