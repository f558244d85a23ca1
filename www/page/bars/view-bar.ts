/** The strip under the picture: what the mesh is, and the camera's buttons. */

import { html, type TemplateResult } from "lit";
import { verdictOn } from "../panels/health.ts";
import { frameMesh, STANDARD_VIEWS, toggleLightDrag, toggleSpin, viewFrom } from "../state/actions.ts";
import type { PageState } from "../state/page-state.ts";
import { tool } from "../widgets/buttons.ts";
import { controls } from "../widgets/controls.ts";
import { icon } from "../widgets/icons.ts";
import { popover } from "../widgets/popover.ts";
import { capitalised, counted } from "../words.ts";

export function viewBar(state: PageState): TemplateResult {
  const isOn = (key: string): boolean => state.value(key) === "on";
  const dragsLight = state.parts.gestures.drags === "light";
  const fold = (): void => void (state.isFolded = !state.isFolded);
  return html`${meshButton(state)}
    <span class="gap"></span>
    ${tool("wireframe", "Wireframe", () => state.toggle("wireframe"), { pressed: isOn("wireframe"), shortcut: "W", spare: true })}
    ${tool("light", "Drag the light", () => toggleLightDrag(state), { pressed: dragsLight, shortcut: "L" })}
    ${tool("spin", "Rotate by itself", () => toggleSpin(state), { pressed: isOn("spin"), shortcut: "R", spare: true })}
    ${tool("frame", "Frame the mesh", () => frameMesh(state), { shortcut: "F" })}
    ${popover("view-options", "View", html`${icon("cube")}View`, viewOptions(state))}
    <span class="divider"></span>
    ${tool("panel", state.isFolded ? "Show the panels" : "Hide the panels", fold, { shortcut: "H" })}`;
}

function meshButton(state: PageState): TemplateResult | "" {
  const { meshHandle } = state.viewer;
  if (!meshHandle) return "";
  const { input, info } = meshHandle;
  const verdict = verdictOn(info);
  return html`<button
    class="quiet mesh"
    type="button"
    title="Show the health report"
    @click=${() => state.openTab("mesh")}
  >
    <strong>${input.kind === "sample" ? capitalised(input.name) : input.name}</strong>
    <span class="spare">${counted(info.triangles, "triangle")}</span>
    <span class=${verdict.tone}>${icon(verdict.icon)}<span>${verdict.word}</span></span>
  </button>`;
}

function viewOptions(state: PageState): TemplateResult {
  const button = ([label, camera]: [string, string]): TemplateResult =>
    html`<button type="button" @click=${() => viewFrom(state, camera)}>${label}</button>`;
  // The Inspect, Compare and Mesh panels have the others.
  const settings = state.settings.shared.filter(
    ({ group, key }) =>
      key === "scale-bar" || (group !== "Panes" && group !== "Inspection" && key !== "highlight"),
  );
  return html`<div class="views">${STANDARD_VIEWS.map(button)}</div>
    ${controls(state, settings)}`;
}
