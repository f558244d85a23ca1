/** Reading and measuring a mesh without drawing it. */

import { WorkerClient } from "./engine/client.ts";
import { inputFor } from "./engine/mesh-input.ts";
import { MeshHandle } from "./engine/mesh-handle.ts";
import type { LoadOptions, MeasureOptions, Mesh, MeshInfo, MeshSource } from "./types.ts";

export interface Analysis {
  readonly info: MeshInfo;
  mesh(): Promise<Mesh>;
  /**
   * One value for each element that the quantity is on, in the order of `mesh()`; NaN for none. A
   * direction has three: x, y and z.
   */
  values(quantity: string, options?: MeasureOptions): Promise<Float32Array>;
  /** By itself, so that the method can be handed to `Array.map`. */
  values(quantity: string): Promise<Float32Array>;
  /** The length over which the curvature tensor is averaged, in the file's units. */
  scale(options?: MeasureOptions): Promise<number>;
  /** Frees the mesh now. Otherwise that waits for the garbage collector. */
  dispose(): void;
}

const abandoned = new FinalizationRegistry<MeshHandle>((meshHandle) => meshHandle.dispose());
const ignore = (): void => {};

/** Reads and repairs a mesh, and computes its normals and its Gaussian and mean curvature. */
export async function analyse(source: MeshSource, options: LoadOptions = {}): Promise<Analysis> {
  const signal = options.signal ?? new AbortController().signal;
  const input = await inputFor(source, signal, ignore, options.choice);
  const meshHandle = await MeshHandle.open(new WorkerClient(), input, signal, ignore);
  await meshHandle.call("analyse");
  return analysisOf(meshHandle);
}

/** `names.map(analysis.values)` passes an index here. */
function given(options?: MeasureOptions): MeasureOptions {
  return { estimator: options?.estimator, scale: options?.scale, direction: options?.direction };
}

function analysisOf(meshHandle: MeshHandle): Analysis {
  // The methods hold this, so the mesh lives as long as any of them does, or any call is under way.
  const handle = { meshHandle };
  abandoned.register(handle, meshHandle);
  const held = <T>(call: Promise<T>): Promise<T> => call.finally(() => handle);
  return {
    info: meshHandle.info,
    mesh: () => held(handle.meshHandle.call("mesh")),
    values: (quantity: string, options?: MeasureOptions) =>
      held(handle.meshHandle.call("values", quantity, undefined, given(options))),
    scale: (options) => held(handle.meshHandle.call("scale", given(options))),
    dispose: () => handle.meshHandle.dispose(),
  };
}
