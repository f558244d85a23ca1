/** Chooses, from the times of full frames, whether a mesh is dragged at a lower level of detail, and with how many faces. */

import type { MeshUploader } from "./uploader.ts";

const SLOW_FRAME_MILLISECONDS = 60;
const LOD_FRAME_MILLISECONDS = 25;
const FEWEST_LOD_FACES = 2 ** 13;

export class LodChoice {
  readonly #uploader: MeshUploader;
  /** The lower level of detail that the last full frame called for. */
  #prepared?: number;
  #isConfirmed = false;

  constructor(uploader: MeshUploader) {
    this.#uploader = uploader;
  }

  /** Nothing, if the mesh is dragged in full. */
  get faces(): number | undefined {
    return this.#isConfirmed ? this.#prepared : undefined;
  }

  /**
   * One slow frame may have been compiling a shader, so it only has the lower level of detail prepared. A second
   * in a row confirms it, unless that too is the first of its look.
   */
  record(milliseconds: number, isNewLook: boolean): void {
    const { triangles } = this.#uploader.meshHandle.info;
    const affordable = (triangles * LOD_FRAME_MILLISECONDS) / milliseconds;
    const faces = Math.max(FEWEST_LOD_FACES, 2 ** Math.floor(Math.log2(affordable)));
    const helps = milliseconds > SLOW_FRAME_MILLISECONDS && faces <= triangles / 2;
    const last = this.#prepared;
    const keepsLast = last && (isNewLook || Math.abs(Math.log2(faces / last)) <= 1);
    this.#prepared = helps ? (keepsLast ? last : faces) : undefined;
    this.#isConfirmed = helps && last !== undefined && (this.#isConfirmed || !isNewLook);
    // Without its lower level of detail the mesh is drawn in full, so a failure here needs no message.
    if (this.#prepared) this.#uploader.supplyLod(this.#prepared).catch(() => {});
  }
}
