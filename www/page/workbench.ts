/** Everything around the picture. It is downloaded after the first one is drawn. */

import { html, render, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { workOffline } from "../share/offline.ts";
import type { BaryView } from "../view/element.ts";
import { toolbar } from "./bars/toolbar.ts";
import { viewBar } from "./bars/view-bar.ts";
import type { Notices } from "./notices.ts";
import { AdjustPanel } from "./panels/adjust.ts";
import { comparePanel, paneChooser } from "./panels/compare.ts";
import { DataPanel } from "./panels/data.ts";
import { ExportPanel } from "./panels/export.ts";
import { healthPanel } from "./panels/health.ts";
import { LooksPanel } from "./panels/looks.ts";
import { Shortcuts } from "./shortcuts.ts";
import { Bench, type TabName } from "./state/bench.ts";
import { SavedLooks } from "./state/saved-looks.ts";
import { addTable } from "./state/tables.ts";
import { type Tab, tabList } from "./widgets/tabs.ts";
import "./styles/controls.css";
import "./styles/bars.css";
import "./styles/panels.css";

interface Panel extends Tab<TabName> {
  /** Whether it works on one pane. */
  perPane?: boolean;
  content(): TemplateResult;
}

export class Workbench {
  readonly #bench: Bench;
  readonly #savedLooks: SavedLooks;
  readonly #shortcuts: Shortcuts;
  readonly #panels: Panel[];

  constructor(view: BaryView, notices: Notices) {
    const bench = (this.#bench = new Bench(view, notices, () => this.#render()));
    this.#savedLooks = new SavedLooks(bench);
    this.#shortcuts = new Shortcuts(bench);
    const [looks, data] = [new LooksPanel(bench, this.#savedLooks), new DataPanel(bench)];
    const [adjust, exporting] = [new AdjustPanel(bench), new ExportPanel(bench)];
    this.#panels = [
      { name: "looks", label: "Looks", perPane: true, content: () => looks.render() },
      { name: "data", label: "Data", perPane: true, content: () => data.render() },
      { name: "adjust", label: "Adjust", perPane: true, content: () => adjust.render() },
      { name: "compare", label: "Compare", content: () => comparePanel(bench) },
      { name: "mesh", label: "Mesh", content: () => healthPanel(bench) },
      { name: "export", label: "Export", content: () => exporting.render() },
    ];
    this.#render();
    workOffline();
  }

  addTable(file: File): Promise<void> {
    return addTable(this.#bench, file);
  }

  async importLooks(file: File): Promise<void> {
    await this.#savedLooks.import(file);
    this.#bench.openTab("looks");
  }

  #render(): void {
    const bench = this.#bench;
    const panel = this.#panels.find(({ name }) => name === bench.tab)!;
    const job = bench.viewer.subject?.job;
    document.title = job && job.kind !== "sample" ? `${job.name} · Baryview` : "Baryview";
    render(toolbar(bench, this.#shortcuts), document.getElementById("toolbar")!);
    render(viewBar(bench), document.getElementById("view-bar")!);
    // Keyed, so that each tab starts scrolled to its top.
    const content = html`<div id="panel" role="tabpanel" aria-labelledby="tab-${panel.name}" tabindex="0">
      ${panel.perPane ? paneChooser(bench) : ""} ${panel.content()}
    </div>`;
    const tabs = tabList(this.#panels, bench.tab, (name) => bench.openTab(name));
    render([tabs, keyed(panel.name, content)], document.querySelector("aside")!);
  }
}
