/** The mesh's counts and measures, what is wrong with it, and what was repaired. */

import { html, type TemplateResult } from "lit";
import type { MeshInfo } from "../../types.ts";
import { formatNumber } from "../../view/numbers.ts";
import { unitControl, withUnit } from "../inspect/task.ts";
import type { PageState } from "../state/page-state.ts";
import { controls } from "../widgets/controls.ts";
import { facts } from "../widgets/facts.ts";
import { icon, type IconName } from "../widgets/icons.ts";
import { toggle } from "../widgets/inputs.ts";
import { count, counted } from "../words.ts";

export interface Verdict {
  tone: "good" | "plain" | "caution";
  icon: IconName;
  word: string;
  sentence: string;
}

export function verdictOn(info: MeshInfo): Verdict {
  const caution = (word: string, sentence: string): Verdict => ({
    tone: "caution",
    icon: "warning",
    word,
    sentence,
  });
  if (info.warnings.length > 0) {
    return caution(
      counted(info.warnings.length, "warning"),
      "The file opened, but something in it is wrong.",
    );
  }
  if (info.nonmanifold_edges + info.nonmanifold_vertices > 0) {
    return caution("Non-manifold", "In places, several sheets of surface meet.");
  }
  if (!info.orientable) return caution("One-sided", "Its triangles cannot all be made to face the same way.");
  if (info.boundary_edges > 0) {
    const sentence = `The surface is open at ${counted(info.boundary_loops, "hole")} or rim${info.boundary_loops === 1 ? "" : "s"}, so it encloses no volume.`;
    return { tone: "plain", icon: "info", word: "Has holes", sentence };
  }
  return { tone: "good", icon: "check", word: "Watertight", sentence: "The surface is closed and manifold." };
}

export function healthPanel(state: PageState): TemplateResult {
  const { meshHandle } = state.viewer;
  if (!meshHandle) return html`<p class="note">No mesh is open.</p>`;
  const { info } = meshHandle;
  const verdict = verdictOn(info);
  const measure = (value: number | null, power: string): string =>
    value === null ? "not defined" : withUnit(state, value, power, 6);
  return html`<section class="summary ${verdict.tone}">
      ${icon(verdict.icon)}
      <p><strong>${verdict.word}</strong>${verdict.sentence}</p>
    </section>
    ${sentences("Warnings", info.warnings)}
    <section>
      <h2>Topology</h2>
      ${facts(
        ["Vertices", count(info.vertices)],
        ["Edges", count(info.edges)],
        ["Triangles", count(info.triangles)],
        ["Components", count(info.components)],
        ["Boundary loops", count(info.boundary_loops)],
        ["Boundary edges", count(info.boundary_edges)],
        ["Non-manifold edges", count(info.nonmanifold_edges)],
        ["Non-manifold vertices", count(info.nonmanifold_vertices)],
        ["Euler characteristic", count(info.euler).replace("-", "−")],
        ["Genus", info.genus === null ? "not defined" : count(info.genus)],
      )}
      ${highlights(state)}
    </section>
    <section>
      <h2>Measures</h2>
      ${facts(
        [
          "Size",
          info.size.map((side) => formatNumber(side)).join(" × ") +
            (state.viewer.unit && ` ${state.viewer.unit}`),
        ],
        ["Area", measure(info.area, "²")],
        ["Volume", measure(info.volume, "³")],
      )}
      ${unitControl(state)} ${controls(state, [state.setting("bounding-box")])}
    </section>
    ${sentences("Repaired", info.repairs.length > 0 ? info.repairs : ["Nothing needed repair."])}`;
}

function sentences(title: string, all: string[]): TemplateResult | "" {
  if (all.length === 0) return "";
  return html`<section>
    <h2>${title}</h2>
    <ul class="sentences">
      ${all.map((sentence) => html`<li>${sentence}</li>`)}
    </ul>
  </section>`;
}

function highlights(state: PageState): TemplateResult {
  const value = state.value("highlight");
  const one = (kind: string, other: string, label: string): TemplateResult => {
    const otherIsOn = value === other || value === "both";
    const take = (isOn: boolean): void =>
      state.edit("highlight", otherIsOn ? (isOn ? "both" : other) : isOn ? kind : "off");
    return toggle(html`<i class="swatch ${kind}"></i>${label}`, value === kind || value === "both", take);
  };
  return html`<div data-key="highlight">
    ${one("boundary", "nonmanifold", "Highlight boundary edges")}
    ${one("nonmanifold", "boundary", "Highlight non-manifold edges")}
  </div>`;
}
