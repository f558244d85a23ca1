/** What an engine is asked to open. It is kept, so that a new engine can open the same again. */

import type { MeshArrays, MeshSource, Progress } from "../types.ts";
import { download } from "./download.ts";

export type MeshInput =
  | { kind: "file"; name: string; bytes: Blob }
  | { kind: "sample"; name: string }
  | { kind: "arrays"; name: string; positions: Float64Array; triangles: Uint32Array };

export async function inputFor(
  source: MeshSource,
  signal: AbortSignal | undefined,
  report: (progress: Progress) => void,
): Promise<MeshInput> {
  if (isBlob(source)) {
    return { kind: "file", name: "name" in source ? String(source.name) : "mesh", bytes: source };
  }
  if (isAddress(source)) {
    const url = addressOf(source);
    return { kind: "file", name: fileNameOf(url), bytes: await download(url, signal, report) };
  }
  return arraysInput(source);
}

// These two go by the tag, since `instanceof` fails for what another window made.
function isBlob(source: MeshSource): source is Blob {
  return /^(Blob|File)$/.test(Object(source)[Symbol.toStringTag]);
}

export function isAddress(source: MeshSource): source is string | URL {
  return typeof source === "string" || Object(source)[Symbol.toStringTag] === "URL";
}

export function addressOf(source: string | URL): URL {
  try {
    return new URL(source, globalThis.document?.baseURI ?? globalThis.location?.href);
  } catch {
    throw new TypeError(`“${String(source).slice(0, 80)}” is not an address.`);
  }
}

export function isWebAddress(url: URL): boolean {
  return url.protocol === "http:" || url.protocol === "https:";
}

function fileNameOf(url: URL): string {
  const name = (isWebAddress(url) && url.pathname.split("/").at(-1)) || "mesh";
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

function arraysInput(source: MeshArrays): MeshInput {
  if (source?.positions?.length % 3 !== 0 || source.triangles?.length % 3 !== 0) {
    throw new TypeError(
      "A mesh is a Blob, an address, or { positions, triangles } with three numbers for each vertex and each triangle.",
    );
  }
  const triangles = new Uint32Array(source.triangles);
  const altered = triangles.findIndex((vertex, corner) => vertex !== source.triangles[corner]);
  if (altered >= 0) {
    const [triangle, vertex] = [Math.floor(altered / 3), source.triangles[altered]];
    throw new RangeError(
      `Triangle ${triangle} names vertex ${vertex}, which is not a whole number from zero.`,
    );
  }
  return { kind: "arrays", name: "mesh", positions: new Float64Array(source.positions), triangles };
}
