/**
 * What a saved page holds, and reading it from there. Each part is gzipped, and stands in base64
 * in one or more `<script data-part="NAME">`.
 */

import { fromBase64 } from "../../base64.ts";
import type { Attachment } from "../../engine/mesh-handle.ts";
import type { Placing } from "../../engine/service.ts";
import { gunzip } from "../../gzip.ts";
import type { ElementKind } from "../../types.ts";

/** The JSON in `<script id="contents">`. */
export interface Contents {
  version: 1;
  look: string;
  /** A file is the part `mesh`. */
  mesh: { kind: "file" | "sample"; name: string };
  /** Each is the part `data-N`: a table or a reference as it was dropped, or else 64-bit values. */
  data: (
    | { kind: "table"; name: string; on?: ElementKind }
    | { kind: "values"; name: string; on: ElementKind }
    | { kind: "reference"; name: string; options: Placing }
  )[];
  /** Whether there is a PNG in the part `matcap`. */
  hasMatcap?: boolean;
}

export function attachmentOf(data: Contents["data"][number], bytes: ArrayBuffer): Attachment {
  const { name } = data;
  if (data.kind === "reference") {
    return { name, options: data.options, reference: { kind: "file", name, bytes: new Blob([bytes]) } };
  }
  return data.kind === "table"
    ? { name, on: data.on, table: new Blob([bytes]) }
    : { name, on: data.on, values: new Float64Array(bytes) };
}

export function readContents(): Contents {
  return JSON.parse(document.getElementById("contents")!.textContent);
}

export function packedPart(name: string): Blob {
  const pieces = document.querySelectorAll(`script[data-part="${name}"]`);
  return new Blob(Array.from(pieces, (piece) => new Blob([fromBase64(piece.textContent)])));
}

export function part(name: string): Response {
  return new Response(gunzip(packedPart(name)));
}
