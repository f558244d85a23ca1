/** The bar above a saved view: what the mesh is, and a choice of look and data for the first pane. */

import { html } from "../../view/dom.ts";
import type { Settings } from "../../view/schema.ts";
import type { Viewer } from "../../view/viewer.ts";

export function bar(viewer: Viewer, name: string, savedLook: string): HTMLElement {
  const counts = html("p");
  const [preset, data] = [html("select"), html("select")];
  const dataLabel = html("label", { hidden: "" }, "Data", data);
  const reset = html("button", { type: "button" }, "Saved view");
  preset.addEventListener("change", () => viewer.edit("preset", preset.value));
  data.addEventListener("change", () => viewer.edit("data", data.value));
  reset.addEventListener("click", () => viewer.applyLink(savedLook));

  viewer.on("shown", () => {
    const { presets, panes }: Settings = viewer.scene!.settings();
    const { info, fields } = viewer.meshHandle!;
    const shown = panes[0]!.settings.find(({ key }) => key === "data");
    counts.textContent = `${info.triangles.toLocaleString("en")} triangles`;
    offer(preset, presets, panes[0]!.preset);
    offer(data, fields, viewer.meshHandle!.fieldNamed(shown?.value ?? "")?.name);
    dataLabel.hidden = !shown?.applies;
  });
  return html(
    "header",
    {},
    html("h1", {}, name),
    counts,
    html("label", {}, "Look", preset),
    dataLabel,
    reset,
  );
}

function offer(select: HTMLSelectElement, choices: { name: string; label: string }[], chosen = ""): void {
  select.replaceChildren(...choices.map(({ name, label }) => new Option(label, name)));
  select.value = chosen;
}
