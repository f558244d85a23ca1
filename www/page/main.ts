/** The page: one viewer, whose link is the address. */

import "../index.ts";
import { partsOf } from "../view/parts.ts";

const view = document.querySelector("bary-view")!;
const parts = partsOf(view);
const backend = new URLSearchParams(location.search).get("backend");
if (backend) view.setAttribute("backend", backend);
parts.takeAllGestures();
view.look = location.hash.slice(1) || "sample=pretzel";
