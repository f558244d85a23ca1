/** Writes the view as one HTML file that needs nothing else. `saved/` is its script. */

import { policy, script } from "virtual:saved-viewer";
import { toBase64 } from "../base64.ts";
import type { Attachment } from "../engine/mesh-handle.ts";
import { baseName } from "../engine/mesh-input.ts";
import { gzip } from "../gzip.ts";
import { MESH_KEYS, withoutKeys } from "../view/link-text.ts";
import type { Viewer } from "../view/viewer.ts";
import type { ModuleName } from "../wasm-files.ts";
import { moduleFile } from "../wasm-modules.ts";
import { escapeHtml } from "./markup.ts";
import { type OwnInput, packMesh } from "./mesh-file.ts";
import type { Contents } from "./saved/contents.ts";
import { opening } from "./saved/opening.ts";

/** No string may be as long as a large mesh. */
const PIECE_BYTES = 3 << 20;

export async function savedPage(viewer: Viewer): Promise<File> {
  const meshHandle = await viewer.loadedMesh();
  const { input, attachments, info } = meshHandle;
  const matcap = viewer.link.includes("lighting=matcap") ? viewer.matcap : undefined;
  const contents: Contents = {
    version: 1,
    look: withoutKeys(viewer.link, ...MESH_KEYS),
    mesh: { kind: input.kind === "sample" ? "sample" : "file", name: input.name },
    data: attachments.map(describe),
    hasMatcap: matcap && true,
  };
  // Both renderers, because it may be opened in any browser.
  const modules = new Set<ModuleName>(["engine", "webgpu", "webgl2", ...(await meshHandle.call("readers"))]);
  if (input.kind === "sample") modules.add("sampler");
  if (info.textures > 0) modules.add("images");
  const parts = await Promise.all([
    ...[...modules].map(async (name) => partMarkup(name, await pack(await (await moduleFile(name)).blob()))),
    input.kind === "sample" ? "" : packMesh(input).then((packed) => partMarkup("mesh", packed!)),
    matcap ? pack(matcap.png).then((packed) => partMarkup("matcap", packed)) : "",
    ...attachments.map(async (data, index) => partMarkup(`data-${index}`, await packData(data))),
  ]);
  const name = `${baseName(input.name).replace(/(\.\w+)?(\.gz)?$/i, "") || "mesh"}.html`;
  const json = JSON.stringify(contents).replaceAll("<", "\\u003c");
  const start = opening(policy, escapeHtml(input.name), json);
  return new File([start, ...parts, `<script>${script}</script>\n`], name, { type: "text/html" });
}

function describe(data: Attachment): Contents["data"][number] {
  const { name } = data;
  if ("reference" in data) return { kind: "reference", name, options: data.options };
  return "table" in data ? { kind: "table", name, on: data.on } : { kind: "values", name, on: data.on };
}

async function packData(data: Attachment): Promise<Blob> {
  if ("reference" in data) return (await packMesh(data.reference as OwnInput))!;
  return pack("table" in data ? data.table : new Blob([data.values]));
}

function pack(bytes: Blob): Promise<Blob> {
  return new Response(gzip(bytes)).blob();
}

async function partMarkup(name: string, packed: Blob): Promise<Blob> {
  const pieces = [];
  for (let start = 0; start < packed.size; start += PIECE_BYTES) {
    const bytes = new Uint8Array(await packed.slice(start, start + PIECE_BYTES).arrayBuffer());
    pieces.push(new Blob([`<script type="text/plain" data-part="${name}">${toBase64(bytes)}</script>\n`]));
  }
  return new Blob(pieces);
}
