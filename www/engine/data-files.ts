/** Among files that are given together, those that hold data for the mesh. */

import type { MeshRequest, NamedFile } from "./mesh-input.ts";

const DATA_NAME = /\.(csv|tsv|npy|npz|annot|label|mgh|mgz)(\.gz)?$/i;
/** These may start with any bytes. */
const BINARY_NAME = /\.(stl|bin|glbin|glbuf|tga)(\.gz)?$/i;
/** A GIFTI's arrays come after its metadata and its table of labels. */
const START_BYTES = 1 << 18;

/** FreeSurfer's files have no fixed extension, and GIFTI's one is also that of surfaces. */
export async function holdsData({ name, bytes }: NamedFile): Promise<boolean> {
  if (DATA_NAME.test(name)) return true;
  if (BINARY_NAME.test(name)) return false;
  const start = await startOf(bytes).catch(() => new Uint8Array());
  const text = new TextDecoder().decode(start);
  // As `is_curvature` in `src/io/brain/overlay.rs`.
  const isCurvature = [...start.subarray(0, 3), ...start.subarray(11, 15)].join() === "255,255,255,0,0,0,1";
  const isGifti = /^\s*</.test(text) && text.includes("<GIFTI");
  return isCurvature || text.startsWith("NUMPY", 1) || (isGifti && !/INTENT_(POINTSET|TRIANGLE)/.test(text));
}

async function startOf(file: Blob): Promise<Uint8Array> {
  const start = new Uint8Array(await file.slice(0, START_BYTES).arrayBuffer());
  if (start[0] !== 0x1f || start[1] !== 0x8b) return start;
  const reader = file.stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const pieces = [];
  for (let length = 0, piece; length < START_BYTES && (piece = (await reader.read()).value);) {
    pieces.push(piece);
    length += piece.length;
  }
  await reader.cancel();
  return new Uint8Array(await new Blob(pieces).slice(0, START_BYTES).arrayBuffer());
}

/** What is inside a folder stays, and the engine takes from it only what fits the mesh. */
export async function apartFromData(request: MeshRequest): Promise<[MeshRequest, NamedFile[]]> {
  if (request.kind !== "files" || request.isFolder || request.files.length === 1) return [request, []];
  const [files, data] = [[] as NamedFile[], [] as NamedFile[]];
  for (const file of request.files) {
    (!file.name.includes("/") && (await holdsData(file)) ? data : files).push(file);
  }
  // The first is then refused as data without a surface.
  if (files.length === 0) return [{ ...request, files: data.slice(0, 1) }, []];
  // With one file left, a choice is of what is inside it.
  const { choice } = request;
  const isInside = files.length === 1 && `${choice}/`.startsWith(`${files[0]!.name}/`);
  return [{ ...request, files, choice: isInside ? choice?.slice(files[0]!.name.length + 1) : choice }, data];
}
