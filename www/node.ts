/** The package in Node: `analyse`, on the calling thread. */

import { openAsBlob } from "node:fs";
import { stat } from "node:fs/promises";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import type { Analysis } from "./analyse.ts";
import { type MeshInput, inputFor } from "./engine/mesh-input.ts";
import { Service } from "./engine/service.ts";
import { messageOf } from "./errors.ts";
import type { LoadOptions, MeasureOptions, MeshSource } from "./types.ts";
import { wasmModule } from "./wasm-modules.ts";

/** As in a browser, except that a string without a scheme is a path. */
export async function analyse(source: MeshSource, { signal }: LoadOptions = {}): Promise<Analysis> {
  signal?.throwIfAborted();
  const path = pathOf(source);
  const input = path === undefined ? await inputFor(source, signal, () => {}) : await fileInput(path);
  let service: Service | undefined = new Service(() => signal?.throwIfAborted());
  const ask = async <T>(question: (service: Service) => T | Promise<T>): Promise<T> => {
    if (!service) throw new Error("The mesh was closed.");
    try {
      return await question(service);
    } catch (cause) {
      if (!(cause instanceof WebAssembly.RuntimeError)) throw cause;
      throw new Error(`The engine stopped on ${input.name}, most likely because memory ran out.`, { cause });
    }
  };

  await service.start(await wasmModule("engine"));
  const { info } = await ask((engine) => engine.open(input));
  await ask((engine) => engine.analyse());
  return {
    info,
    mesh: () => ask((engine) => engine.mesh()),
    values: (quantity: string, options?: MeasureOptions) =>
      ask((engine) => engine.values(String(quantity), undefined, options)),
    scale: (options) => ask((engine) => engine.scale(options)),
    dispose() {
      service?.free();
      service = undefined;
    },
  };
}

function pathOf(source: MeshSource): string | undefined {
  if (typeof source !== "string" && !(source instanceof URL)) return undefined;
  const text = String(source);
  if (/^file:/i.test(text)) return fileURLToPath(text);
  return source instanceof URL || /^(https?|data|blob):/i.test(text) ? undefined : text;
}

async function fileInput(path: string): Promise<MeshInput> {
  try {
    // `openAsBlob` does not say why it fails.
    if ((await stat(path)).isDirectory()) throw new Error("it is a folder");
    return { kind: "file", name: basename(path), bytes: await openAsBlob(path) };
  } catch (cause) {
    throw new Error(`${path} could not be opened: ${messageOf(cause)}.`, { cause });
  }
}
