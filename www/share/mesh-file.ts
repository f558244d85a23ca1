/** The mesh on screen as a gzipped file, which opens as exactly the same mesh. */

import { type MeshInput, outerName } from "../engine/mesh-input.ts";
import { gzip } from "../gzip.ts";
import { zip } from "./zip.ts";

export type OwnInput = Exclude<MeshInput, { kind: "sample" }>;

/** Gives nothing, and stops early, if it takes more than `mostBytes`. */
export async function packMesh(input: OwnInput, mostBytes = Infinity): Promise<Blob | undefined> {
  try {
    const file = await fileOf(input);
    const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
    const reader = (first === 0x1f && second === 0x8b ? file.stream() : gzip(file)).getReader();
    const pieces: Uint8Array<ArrayBuffer>[] = [];
    for (let bytes = 0; bytes <= mostBytes;) {
      const { done, value } = await reader.read();
      if (done) return new Blob(pieces);
      pieces.push(value);
      bytes += value.length;
    }
    await reader.cancel();
    return undefined;
  } catch (cause) {
    const message = `${input.name} has been changed or moved since it was opened. Open it again to share it.`;
    throw new Error(message, { cause });
  }
}

async function fileOf(input: OwnInput): Promise<Blob> {
  if (input.kind === "arrays") return objOf(input.positions, input.triangles);
  const { name, bytes, companions = [] } = input;
  return companions.length > 0 ? zip([{ name: outerName(name), bytes }, ...companions]) : bytes;
}

/** JavaScript prints a number with as many digits as it takes to read it back. */
function objOf(positions: Float64Array, triangles: Uint32Array): Blob {
  const lines = (tag: string, numbers: Float64Array | Uint32Array): string[] =>
    Array.from({ length: numbers.length / 3 }, (_, row) => {
      return `${tag} ${numbers.subarray(3 * row, 3 * row + 3).join(" ")}\n`;
    });
  const fromOne = triangles.map((vertex) => vertex + 1);
  return new Blob([lines("v", positions).join(""), lines("f", fromOne).join("")]);
}
