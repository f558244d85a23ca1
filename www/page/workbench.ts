/** Everything around the picture. It is downloaded after the first one is drawn. */

import { html, render, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { workOffline } from "../share/offline.ts";
import type { BaryView } from "../view/element.ts";
import { toolbar } from "./bars/toolbar.ts";
import { viewBar } from "./bars/view-bar.ts";
import { InspectPanel } from "./inspect/panel.ts";
import type { Notices } from "./notices.ts";
import { AdjustPanel } from "./panels/adjust.ts";
import { comparePanel, paneChooser } from "./panels/compare.ts";
import { DataPanel } from "./panels/data.ts";
import { ExportPanel } from "./panels/export.ts";
import { healthPanel } from "./panels/health.ts";
import { LooksPanel } from "./panels/looks.ts";
import { Shortcuts } from "./shortcuts.ts";
import { PageState, type TabName } from "./state/page-state.ts";
import { SavedLooks } from "./state/saved-looks.ts";
import { addTable } from "./state/tables.ts";
import { type Tab, tabList } from "./widgets/tabs.ts";
import "./styles/controls.css";
import "./styles/bars.css";
import "./styles/panels.css";
import "./styles/inspect.css";

interface Panel extends Tab<TabName> {
  /** Whether it works on one pane. */
  perPane?: boolean;
  content(): TemplateResult;
}

export class Workbench {
  readonly #state: PageState;
  readonly #savedLooks: SavedLooks;
  readonly #shortcuts: Shortcuts;
  readonly #inspect: InspectPanel;
  readonly #panels: Panel[];

  constructor(view: BaryView, notices: Notices) {
    const state = (this.#state = new PageState(view, notices, () => this.#render()));
    this.#savedLooks = new SavedLooks(state);
    this.#shortcuts = new Shortcuts(state);
    const [looks, data] = [new LooksPanel(state, this.#savedLooks), new DataPanel(state)];
    const [adjust, exporting] = [new AdjustPanel(state), new ExportPanel(state)];
    const inspect = (this.#inspect = new InspectPanel(state));
    const deviationButton = html`<section class="buttons">
      <button type="button" @click=${() => inspect.openDeviation()}>Compare with a second mesh…</button>
    </section>`;
    this.#panels = [
      { name: "inspect", label: "Inspect", content: () => inspect.render() },
      { name: "looks", label: "Looks", perPane: true, content: () => looks.render() },
      { name: "data", label: "Data", perPane: true, content: () => data.render() },
      { name: "adjust", label: "Adjust", perPane: true, content: () => adjust.render() },
      { name: "compare", label: "Compare", content: () => html`${comparePanel(state)}${deviationButton}` },
      { name: "mesh", label: "Mesh", content: () => healthPanel(state) },
      { name: "export", label: "Export", content: () => exporting.render() },
    ];
    this.#render();
    workOffline();
  }

  addTable(file: File): Promise<void> {
    return addTable(this.#state, file);
  }

  /** Whether it took a dropped mesh as the reference. */
  takeReference(files: File[]): Promise<boolean> {
    return this.#inspect.takeReference(files);
  }

  async importLooks(file: File): Promise<void> {
    await this.#savedLooks.import(file);
    this.#state.openTab("looks");
  }

  #render(): void {
    const state = this.#state;
    const panel = this.#panels.find(({ name }) => name === state.tab)!;
    const input = state.viewer.meshHandle?.input;
    document.title = input && input.kind !== "sample" ? `${input.name} · Baryview` : "Baryview";
    this.#inspect.update();
    render(toolbar(state, this.#shortcuts), document.getElementById("toolbar")!);
    render(viewBar(state), document.getElementById("view-bar")!);
    // Keyed, so that each tab starts scrolled to its top.
    const content = html`<div id="panel" role="tabpanel" aria-labelledby="tab-${panel.name}" tabindex="0">
      ${panel.perPane ? paneChooser(state) : ""} ${panel.content()}
    </div>`;
    const tabs = tabList(this.#panels, state.tab, (name) => state.openTab(name));
    render([tabs, keyed(panel.name, content)], document.querySelector("aside")!);
  }
}
