/** What the benchmark asks of each viewer. Every call checks its work by the count that it gives. */

export const CANVAS = { width: 1000, height: 640 };

export interface Contestant {
  /** From the file to a mesh that is ready to draw. Gives the number of triangles. */
  analyse(file: File): Promise<number>;
  /**
   * From the file until the GPU has drawn it. Gives the number of triangles. It calls `onSubmitted`
   * once all is uploaded and the frame is handed to the GPU.
   */
  show?(file: File, onSubmitted: () => void): Promise<number>;
  /** Draws what `show` opened from `yaw` degrees, and waits for the GPU. */
  frame?(preset: string, yaw: number): Promise<void>;
  wasmBytes?(): Promise<number>;
}
