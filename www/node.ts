/** The package in Node: `analyse`, on the calling thread. */

import type { Analysis } from "./analyse.ts";
import { diskInput } from "./engine/disk.ts";
import { Service } from "./engine/service.ts";
import type { LoadOptions, MeasureOptions, MeshSource } from "./types.ts";
import { wasmModule } from "./wasm-modules.ts";

/** As in a browser, except that a string without a scheme is a path. */
export async function analyse(source: MeshSource, { signal, choice }: LoadOptions = {}): Promise<Analysis> {
  signal?.throwIfAborted();
  const [input, folder] = await diskInput(source, signal, choice);
  let service: Service | undefined = new Service(() => signal?.throwIfAborted(), wasmModule);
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
  const { info, data } = await ask((engine) => engine.open(input, folder));
  for (const { name, bytes } of data) {
    const { problem, warnings } = await ask((engine) => engine.attachTable(bytes, name));
    info.warnings.push(...(problem ? [problem] : warnings));
    info.data = await ask((engine) => engine.describe().info.data);
  }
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
