/** Several panes on one camera. */

import { html, type TemplateResult } from "lit";
import type { PageState } from "../state/page-state.ts";
import { keyInPane, only, panesAndLayout } from "../state/links.ts";
import { tool } from "../widgets/buttons.ts";
import { controls } from "../widgets/controls.ts";
import { icon } from "../widgets/icons.ts";
import { type Option, segments } from "../widgets/inputs.ts";
import { thumbnail } from "../widgets/thumbnail.ts";

/** `MAX_PANES` in `src/look/scene.rs`. */
const MOST_PANES = 4;

interface Comparison {
  label: string;
  summary: string;
  /** Each is a preset, and what differs from it. */
  panes: [preset: string, ...settings: string[]][];
  thumbnails?: string[];
}

const CLASSICS: Comparison[] = [
  {
    label: "One ring or tensor",
    summary: "The curvature of the triangles, and of the object.",
    panes: [["mean-constant"], ["curvature"]],
  },
  {
    label: "Flat, Gouraud, vertex-flat",
    summary: "Light per triangle, blended, and per vertex.",
    panes: [["triangle-flat"], ["gouraud"], ["vertex-flat"]],
  },
  {
    label: "Constant or interpolated",
    summary: "Curvature as measured, and as most viewers blur it.",
    panes: [["gaussian-constant"], ["gaussian-gouraud"]],
  },
  {
    label: "Edges or their average",
    summary: "Edge data, and what averaging to vertices loses.",
    panes: [["mean-edge"], ["mean-edge", "draw=values"]],
    thumbnails: ["mean-edge", "mean-gouraud"],
  },
  {
    label: "Plain or enhanced",
    summary: "The detail that ordinary shading hides.",
    panes: [["blinn-phong"], ["enhanced-blinn-phong"]],
    thumbnails: ["plain-relief", "enhanced-blinn-phong"],
  },
];

export function comparePanel(state: PageState): TemplateResult {
  const { panes, shared } = state.settings;
  const add = (): void => {
    state.viewer.change((scene) => scene.addPane(state.pane));
    state.pane = panes.length;
  };
  // A wipe needs exactly two.
  const layout = panes.length === 2 ? shared.filter(({ group }) => group === "Panes") : [];
  return html`<section>
      <h2>In one click</h2>
      <div class="cards">${CLASSICS.map((comparison) => card(state, comparison))}</div>
    </section>
    <section>
      <h2>Panes</h2>
      <ul class="list">
        ${state.viewer.scene?.paneTitles().map((title, pane) => paneItem(state, title, pane))}
      </ul>
      ${controls(state, layout)}
      <div class="buttons even">
        <button type="button" ?disabled=${panes.length >= MOST_PANES} @click=${add}>
          ${icon("plus")}Add a pane
        </button>
        <button type="button" ?disabled=${panes.length === 1} @click=${() => keepOnePane(state)}>
          Back to one
        </button>
      </div>
    </section>`;
}

/** For the panels that work on one pane. */
export function paneChooser(state: PageState): TemplateResult | "" {
  const all = state.settings.panes.map((_, pane): Option => [String(pane), String(pane + 1)]);
  if (all.length === 1) return "";
  const choose = (pane: string): void => void (state.pane = Number(pane));
  return html`<div class="pane-chooser">${segments("Pane to change", all, String(state.pane), choose)}</div>`;
}

function card(state: PageState, { label, summary, panes, thumbnails }: Comparison): TemplateResult {
  const link = panes
    .flatMap(([preset, ...settings], pane) =>
      [`preset=${preset}`, ...settings].map((pair) => keyInPane(pair, pane)),
    )
    .join("&");
  const layout = only(state.viewer.link, "layout", "wipe");
  const isShown = panesAndLayout(state.viewer.link) === ["v=1", link, layout].filter(Boolean).join("&");
  return html`<button
    type="button"
    aria-pressed=${isShown}
    @click=${() => state.showPanes(`${link}&${layout}`)}
  >
    <span class="slices">${(thumbnails ?? panes.map(([preset]) => preset)).map(thumbnail)}</span>
    <span><strong>${label}</strong>${summary}</span>
  </button>`;
}

function paneItem(state: PageState, title: string, pane: number): TemplateResult {
  const { panes } = state.settings;
  const change = (): void => {
    state.pane = pane;
    state.openTab("looks");
    document.getElementById("tab-looks")?.focus();
  };
  const remove = (): void => state.viewer.change((scene) => scene.removePane(pane));
  return html`<li>
    <button type="button" title="Choose its look" @click=${change}>
      ${thumbnail(panes[pane]!.preset)}<span>${pane + 1}. ${title}</span>
    </button>
    ${panes.length > 1 ? tool("close", `Remove pane ${pane + 1}`, remove) : ""}
  </li>`;
}

function keepOnePane(state: PageState): void {
  const others = [...state.settings.panes.keys()].filter((pane) => pane !== state.pane);
  state.viewer.change((scene) => others.toReversed().forEach((pane) => scene.removePane(pane)));
}
