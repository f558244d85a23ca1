/** The script of a saved page: one viewer, and a bar to choose what it shows. */

import type { MeshInput } from "../../engine/mesh-input.ts";
import type { Attachment } from "../../engine/mesh-handle.ts";
import { BaryView } from "../../view/element.ts";
import { partsOf } from "../../view/parts.ts";
import { bar } from "./bar.ts";
import { attachmentOf, type Contents, packedPart, part, readContents } from "./contents.ts";
import css from "./page.css?inline";

async function readData(data: Contents["data"][number], index: number): Promise<Attachment> {
  return attachmentOf(data, await part(`data-${index}`).arrayBuffer());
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
parts.viewer.reopen(input, Promise.all(data.map(readData))).catch(() => {});
if (hasMatcap) {
  const shown = part("matcap")
    .blob()
    .then((image) => view.setMatcap(image));
  shown.catch((error: unknown) => parts.viewer.report(error));
}
document.body.append(bar(parts.viewer, mesh.name, look), view);
