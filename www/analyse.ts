/** Reading and measuring a mesh without drawing it. */

import { Engine } from "./engine/client.ts";
import { jobFor } from "./engine/job.ts";
import { Subject } from "./engine/subject.ts";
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

const abandoned = new FinalizationRegistry<Subject>((subject) => subject.dispose());
const ignore = (): void => {};

/** Reads and repairs a mesh, and computes its normals and its Gaussian and mean curvature. */
export async function analyse(source: MeshSource, options: LoadOptions = {}): Promise<Analysis> {
  const signal = options.signal ?? new AbortController().signal;
  const job = await jobFor(source, signal, ignore);
  const subject = await Subject.open(new Engine(), job, signal, ignore);
  await subject.call("analyse");
  return analysisOf(subject);
}

/** `names.map(analysis.values)` passes an index here. */
function given(options?: MeasureOptions): MeasureOptions {
  return { estimator: options?.estimator, scale: options?.scale };
}

function analysisOf(subject: Subject): Analysis {
  // The methods hold this, so the mesh lives as long as any of them does, or any call is under way.
  const handle = { subject };
  abandoned.register(handle, subject);
  const held = <T>(call: Promise<T>): Promise<T> => call.finally(() => handle);
  return {
    info: subject.info,
    mesh: () => held(handle.subject.call("mesh")),
    values: (quantity: string, options?: MeasureOptions) =>
      held(handle.subject.call("values", quantity, undefined, given(options))),
    scale: (options) => held(handle.subject.call("scale", given(options))),
    dispose: () => handle.subject.dispose(),
  };
}
