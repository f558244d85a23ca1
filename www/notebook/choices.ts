/** The choice of look and data for the first pane. */

import { html } from "../view/dom.ts";
import type { Settings } from "../view/schema.ts";
import type { Viewer } from "../view/viewer.ts";

interface Choice {
  name: string;
  label: string;
  group: string;
}

export function choices(viewer: Viewer): HTMLElement {
  const [preset, data] = [html("select", { "aria-label": "Look" }), html("select", { "aria-label": "Data" })];
  const counts = html("span");
  preset.addEventListener("change", () => viewer.edit("preset", preset.value));
  data.addEventListener("change", () => {
    // Patches suit the tensor's faces. Other values are drawn as they are, on their own regions.
    const field = viewer.meshHandle?.fieldNamed(data.value);
    viewer.change((scene) => scene.showData(0, data.value, field?.builtIn === true && field.on === "face"));
  });

  viewer.on("shown", () => {
    const { meshHandle, scene } = viewer;
    if (!meshHandle || !scene) return;
    const { presets, panes }: Settings = scene.settings();
    const shown = panes[0]!.settings.find(({ key }) => key === "data");
    const fields = meshHandle.fields
      .toSorted((one, other) => Number(one.builtIn) - Number(other.builtIn))
      .map(({ name, label, builtIn }) => ({ name, label, group: builtIn ? "Built in" : "Your data" }));
    // “Gaussian curvature” would be a false name for a look that shows other data.
    const showsOther = shown?.applies && shown.value !== shown.initial;
    offer(preset, presets, "Coloured by data", showsOther ? undefined : panes[0]!.preset);
    offer(data, fields, "None", shown?.applies ? meshHandle.fieldNamed(shown.value)?.name : undefined);
    const { triangles } = meshHandle.info;
    counts.textContent = `${triangles.toLocaleString("en")} triangle${triangles === 1 ? "" : "s"}`;
  });
  return html("header", {}, html("label", {}, "Look", preset), html("label", {}, "Data", data), counts);
}

/** A list that is open stays so while a simulation runs, because only a change is written. */
function offer(select: HTMLSelectElement, all: Choice[], otherwise: string, chosen = ""): void {
  const names = JSON.stringify(all.map(({ name }) => name).toSorted());
  if (select.dataset.names !== names) {
    const groups = [...new Set(all.map(({ group }) => group))].map((group) => {
      const members = all.filter((choice) => choice.group === group);
      return html("optgroup", { label: group }, ...members.map(({ name, label }) => new Option(label, name)));
    });
    select.replaceChildren(html("option", { value: "", hidden: "" }, otherwise), ...groups);
    select.dataset.names = names;
  }
  if (select.value !== chosen) select.value = chosen;
}
