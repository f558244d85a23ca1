/** The mesh that a link names or carries. */

import { fromBase64 } from "../base64.ts";
import {
  addressOf,
  isAddress,
  isWebAddress,
  type MeshInput,
  type MeshRequest,
  inputFor,
} from "../engine/mesh-input.ts";
import type { MeshSource, Progress } from "../types.ts";

/** A link key (`sample`, `url` or `mesh`) and its value. */
export type MeshKey = [key: string, value: string];

export const DEFAULT_SAMPLE: MeshKey = ["sample", "pretzel"];

export const DAMAGED_MESH = "The mesh in this link is damaged. The link may have been cut short on its way.";

export async function linkedInput(
  [key, value]: MeshKey,
  signal: AbortSignal,
  report: (progress: Progress) => void,
): Promise<MeshRequest> {
  if (key === "sample") return { kind: "sample", name: value };
  if (key === "mesh") return carriedInput(value);
  const url = addressOf(value);
  if (!isWebAddress(url)) {
    throw new Error(`A link can fetch a mesh only over http or https, not ${url.protocol.slice(0, 20)}`);
  }
  return inputFor(url, signal, report);
}

/** The key by which a link can name `source`, if there is one. */
export function urlKey(source: MeshSource, choice?: string): MeshKey | undefined {
  if (!isAddress(source)) return undefined;
  const url = addressOf(source);
  if (choice) url.hash = encodeURIComponent(choice);
  return isWebAddress(url) ? ["url", url.href] : undefined;
}

/** The value is `NAME:BYTES`, where the bytes are a gzipped mesh file in base64url. */
function carriedInput(value: string): MeshInput {
  const cut = value.lastIndexOf(":");
  try {
    const bytes = new Blob([fromBase64(value.slice(cut + 1))]);
    return { kind: "file", name: cut > 0 ? value.slice(0, cut) : "mesh", bytes };
  } catch {
    throw new Error(DAMAGED_MESH);
  }
}
