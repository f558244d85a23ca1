// oxlint-disable -- The compiler wrote this.
/// <reference lib="dom" />
/** Reading and measuring a mesh without drawing it. */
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
/** Reads and repairs a mesh, and computes its normals and its Gaussian and mean curvature. */
export declare function analyse(source: MeshSource, options?: LoadOptions): Promise<Analysis>;
