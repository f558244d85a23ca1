/** The viewer of a notebook: `<bary-view>` under a choice of look and data, in step with Python. */

import { html } from "../view/dom.ts";
import { BaryView } from "../view/element.ts";
import { partsOf } from "../view/parts.ts";
import { choices } from "./choices.ts";
import { Follower } from "./follower.ts";
import { listen, type Model, type PackedFiles } from "./model.ts";
import { packedFiles } from "./wasm-files.ts";
import css from "./widget.css?inline";

export function install(files: PackedFiles, version: string): void {
  Object.assign(packedFiles, files);
  // A name cannot be taken back from another copy of the viewer.
  customElements.define(customElements.get("bary-view") ? `bary-view-${version}` : "bary-view", BaryView);
}

export function mount(model: Model, host: HTMLElement, signal: AbortSignal): void {
  const view = new BaryView();
  const { viewer, inspector } = partsOf(view);
  const resize = (): void => void (view.style.height = `${model.get("height")}px`);
  resize();
  listen(model, "change:height", signal, resize);
  host.style.minHeight = "";

  inspector.on("pick", ({ picked, selected }) => {
    if (!selected) return;
    const value = Number.isFinite(picked?.value) ? picked!.value : null;
    model.set("_pick", picked && { on: picked.on, index: picked.index, value, label: picked.label ?? null });
    model.save_changes();
  });
  new Follower(model, viewer, signal).start();

  const [root, styles] = [host.attachShadow({ mode: "open" }), new CSSStyleSheet()];
  styles.replaceSync(css);
  root.adoptedStyleSheets = [styles];
  root.append(html("section", {}, choices(viewer), view));
}
