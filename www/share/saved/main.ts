/** The script of a saved page: one viewer, and a bar to choose what it shows. */

import type { MeshInput } from "../../engine/mesh-input.ts";
import type { Attachment } from "../../engine/mesh-handle.ts";
import { BaryView } from "../../view/element.ts";
import { partsOf } from "../../view/parts.ts";
import { bar } from "./bar.ts";
import { type Contents, packedPart, part, readContents } from "./contents.ts";
import css from "./page.css?inline";

async function attachmentOf(data: Contents["data"][number], index: number): Promise<Attachment> {
  if (data.kind === "reference") {
    const { name, options } = data;
    return { name, options, reference: { kind: "file", name, bytes: packedPart(`data-${index}`) } };
  }
  const bytes = await part(`data-${index}`).arrayBuffer();
  return data.kind === "table"
    ? { name: data.name, on: data.on, table: new Blob([bytes]) }
    : { name: data.name, on: data.on, values: new Float64Array(bytes) };
}

const styles = new CSSStyleSheet();
styles.replaceSync(css);
document.adoptedStyleSheets = [styles];
customElements.define("bary-view", BaryView);

const { look, mesh, data, hasMatcap } = readContents();
const view = new BaryView();
const parts = partsOf(view);
const backend = new URLSearchParams(location.search).get("backend");
if (backend) view.setAttribute("backend", backend);
parts.takeAllGestures();
view.look = look;

// The readers unpack a gzipped mesh themselves.
const input: MeshInput =
  mesh.kind === "file"
    ? { kind: "file", name: mesh.name, bytes: packedPart("mesh") }
    : { kind: "sample", name: mesh.name };
parts.viewer.reopen(input, Promise.all(data.map(attachmentOf))).catch(() => {});
if (hasMatcap) {
  const shown = part("matcap")
    .blob()
    .then((image) => view.setMatcap(image));
  shown.catch((error: unknown) => parts.viewer.report(error));
}
document.body.append(bar(parts.viewer, mesh.name, look), view);
