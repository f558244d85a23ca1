/** Files and folders on disk, for Node. */

import { openAsBlob } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf } from "../errors.ts";
import type { MeshFiles, MeshSource } from "../types.ts";
import type { Folder } from "./host.ts";
import { inputFor, isAddress, type MeshRequest } from "./mesh-input.ts";

/** As `inputFor`, but a string without a scheme is a path. A lone file comes with the folder that it is in. */
export async function diskInput(
  source: MeshSource,
  signal: AbortSignal | undefined,
  choice: string | undefined,
): Promise<[MeshRequest, Folder?]> {
  const open = (one: MeshFiles[number]): Promise<MeshFiles[number][]> | MeshFiles[number][] => {
    const path = pathOf(one);
    return path === undefined ? [one] : filesAt(path);
  };
  const list = isAddress(source) ? [source] : Array.isArray(source) ? source : undefined;
  const opened = list ? (await Promise.all(list.map(open))).flat() : source;
  const input = await inputFor(opened, signal, () => {}, choice);
  const path = pathOf(source);
  if (path === undefined || input.kind !== "files") return [input];
  if ((await stat(path)).isDirectory()) return [{ ...input, isFolder: true }];
  return [input, await folderAt(dirname(path))];
}

function pathOf(source: MeshSource): string | undefined {
  if (!isAddress(source)) return undefined;
  const text = String(source);
  if (/^file:/i.test(text)) return fileURLToPath(text);
  return source instanceof URL || /^(https?|data|blob):/i.test(text) ? undefined : text;
}

async function filesAt(path: string): Promise<File[]> {
  try {
    // `openAsBlob` does not say why it fails.
    if (!(await stat(path)).isDirectory()) return [new File([await openAsBlob(path)], basename(path))];
    const files = [];
    for (const name of await readdir(path, { recursive: true })) {
      const bytes = await blobAt(join(path, name));
      if (bytes) files.push(new File([bytes], name.replaceAll(sep, "/")));
    }
    if (files.length === 0) throw new Error("it is an empty folder");
    return files;
  } catch (cause) {
    throw new Error(`${path} could not be opened: ${messageOf(cause)}.`, { cause });
  }
}

async function folderAt(root: string): Promise<Folder> {
  return { paths: await readdir(root).catch(() => []), get: (path) => blobAt(join(root, path)) };
}

/** A pipe or a device might never end. */
async function blobAt(path: string): Promise<Blob | undefined> {
  return (await stat(path).catch(() => undefined))?.isFile() ? openAsBlob(path) : undefined;
}
