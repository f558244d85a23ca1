/** The strip under the picture: what the mesh is, and the camera's buttons. */

import { html, type TemplateResult } from "lit";
import { verdictOn } from "../panels/health.ts";
import { frameMesh, STANDARD_VIEWS, toggleLightDrag, toggleSpin, viewFrom } from "../state/actions.ts";
import type { Bench } from "../state/bench.ts";
import { tool } from "../widgets/buttons.ts";
import { controls } from "../widgets/controls.ts";
import { icon } from "../widgets/icons.ts";
import { popover } from "../widgets/popover.ts";
import { capitalised, counted } from "../words.ts";

export function viewBar(bench: Bench): TemplateResult {
  const isOn = (key: string): boolean => bench.value(key) === "on";
  const dragsLight = bench.parts.gestures.drags === "light";
  const fold = (): void => void (bench.isFolded = !bench.isFolded);
  return html`${meshButton(bench)}
    <span class="gap"></span>
    ${tool("wireframe", "Wireframe", () => bench.toggle("wireframe"), { pressed: isOn("wireframe"), shortcut: "W", spare: true })}
    ${tool("light", "Drag the light", () => toggleLightDrag(bench), { pressed: dragsLight, shortcut: "L" })}
    ${tool("spin", "Rotate by itself", () => toggleSpin(bench), { pressed: isOn("spin"), shortcut: "R", spare: true })}
    ${tool("frame", "Frame the mesh", () => frameMesh(bench), { shortcut: "F" })}
    ${popover("view-options", "View", html`${icon("cube")}View`, viewOptions(bench))}
    <span class="divider"></span>
    ${tool("panel", bench.isFolded ? "Show the panels" : "Hide the panels", fold, { shortcut: "H" })}`;
}

function meshButton(bench: Bench): TemplateResult | "" {
  const { subject } = bench.viewer;
  if (!subject) return "";
  const { job, info } = subject;
  const verdict = verdictOn(info);
  return html`<button
    class="quiet mesh"
    type="button"
    title="Show the health report"
    @click=${() => bench.openTab("mesh")}
  >
    <strong>${job.kind === "sample" ? capitalised(job.name) : job.name}</strong>
    <span class="spare">${counted(info.triangles, "triangle")}</span>
    <span class=${verdict.tone}>${icon(verdict.icon)}<span>${verdict.word}</span></span>
  </button>`;
}

function viewOptions(bench: Bench): TemplateResult {
  const button = ([label, camera]: [string, string]): TemplateResult =>
    html`<button type="button" @click=${() => viewFrom(bench, camera)}>${label}</button>`;
  // The Compare and Mesh panels have the others.
  const settings = bench.settings.stage.filter(({ group, key }) => group !== "Panes" && key !== "highlight");
  return html`<div class="views">${STANDARD_VIEWS.map(button)}</div>
    ${controls(bench, settings)}`;
}
