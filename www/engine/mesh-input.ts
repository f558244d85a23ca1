/** What an engine is asked to open. It is kept, so that a new engine can open the same again. */

import type { MeshArrays, MeshFiles, MeshSource, Progress } from "../types.ts";
import { download } from "./download.ts";

export interface NamedFile {
  /** It may be a path, with `/` between its parts. */
  name: string;
  bytes: Blob;
}

/** A name such as `parts.zip/lid.stl` chooses a mesh inside the file. */
export interface FileInput extends NamedFile {
  kind: "file";
  /** The files that the mesh names. */
  companions?: NamedFile[];
}

/** The engine has yet to find the mesh and its companions: among `files`, or else beside `address`. */
export interface FilesInput {
  kind: "files";
  name: string;
  files: NamedFile[];
  choice?: string;
  address?: string;
  /** The files are the contents of one folder. */
  isFolder?: boolean;
}

export type MeshInput =
  | FileInput
  | { kind: "sample"; name: string }
  | { kind: "arrays"; name: string; positions: Float64Array; triangles: Uint32Array };

export type MeshRequest = MeshInput | FilesInput;

export async function inputFor(
  source: MeshSource,
  signal: AbortSignal | undefined,
  report: (progress: Progress) => void,
  choice?: string,
): Promise<MeshRequest> {
  const sources = isBlob(source) || isAddress(source) ? [source] : Array.from(Object(source) as MeshFiles);
  if (sources.length === 0 || !sources.every((one) => isBlob(one) || isAddress(one))) {
    return arraysInput(source as MeshArrays);
  }
  const files: NamedFile[] = [];
  let address;
  for (const one of sources) {
    if (isBlob(one)) {
      const { webkitRelativePath, name = "mesh" } = one as Partial<File>;
      files.push({ name: String(webkitRelativePath || name), bytes: one });
      continue;
    }
    const url = addressOf(one);
    const name = decoded((isWebAddress(url) && url.pathname.split("/").at(-1)) || "mesh");
    files.push({ name, bytes: await download(url, signal, report) });
    if (isWebAddress(url)) address = url.href;
    if (/\.zip$/i.test(name)) choice ??= decoded(url.hash.slice(1));
  }
  const name = files.length > 1 ? `${files.length} files` : files[0]!.name;
  return { kind: "files", name, files, choice, address };
}

/** The file's own path, without what is chosen inside it. */
export function outerName(name: string): string {
  return name.replace(/(\.zip)\/.*/is, "$1");
}

/** For naming what is made of the mesh. */
export function baseName(name: string): string {
  return name.split("/").at(-1)!;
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

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function arraysInput(source: MeshArrays): MeshInput {
  if (source?.positions?.length % 3 !== 0 || source.triangles?.length % 3 !== 0) {
    throw new TypeError(
      "A mesh is a Blob, an address, a list of those, or { positions, triangles } with three numbers for each vertex and each triangle.",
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
