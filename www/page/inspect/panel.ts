/** The first panel: a few things that people want to know, each with only its own controls. */

import { html, render, type TemplateResult } from "lit";
import type { Findings } from "../../types.ts";
import { MESH_KEYS, withoutKeys } from "../../view/link-text.ts";
import type { PageState } from "../state/page-state.ts";
import { icon } from "../widgets/icons.ts";
import { DeviationTask } from "./deviation.ts";
import { curvatureTask, detailTask, ownDataTask } from "./looking.ts";
import { MeasuringTask } from "./measuring.ts";
import { PrintingTask } from "./printing.ts";
import { SectionTask } from "./section.ts";
import { clearFindings, clearFindingsWithTheirMesh } from "./stale-findings.ts";
import { button, type Task } from "./task.ts";

export class InspectPanel {
  readonly #state: PageState;
  readonly #tasks: Task[];
  /** Those that a link can hold a finding of. */
  readonly #linked: [SectionTask, MeasuringTask, PrintingTask, DeviationTask];
  readonly #deviation: DeviationTask;
  readonly #guides = Object.assign(document.createElement("div"), { id: "guides" });
  #chosen?: Task;
  /** The chosen task, while this panel is on show. */
  #open?: Task;
  #findings?: Findings;
  #areStale = true;
  #isAsking = false;

  constructor(state: PageState) {
    this.#state = state;
    const [measuring, section, printing] = [
      new MeasuringTask(state),
      new SectionTask(state),
      new PrintingTask(state),
    ];
    const deviation = (this.#deviation = new DeviationTask(state));
    this.#tasks = [
      curvatureTask(state),
      detailTask(state),
      measuring,
      section,
      printing,
      deviation,
      ownDataTask(state),
    ];
    this.#linked = [section, measuring, printing, deviation];
    this.#chosen = this.#linked.find((task) => task.isOn);
    state.view.after(this.#guides);
    clearFindingsWithTheirMesh(state);

    const { viewer } = state;
    let lackedReference = false;
    viewer.on("shown", () => {
      this.#areStale = true;
      const lacksReference = deviation.isOn && !deviation.reference;
      if (lacksReference && !lackedReference && this.#open !== deviation) {
        state.notices.tell("Deviation needs a second mesh to compare with.", [
          "Add one",
          () => this.openDeviation(),
        ]);
      }
      lackedReference = lacksReference;
    });
    viewer.on("opened", () => (this.#findings = undefined));
    viewer.on("frame", () => this.#open?.guides && this.#drawGuides());
  }

  openDeviation(): void {
    this.#choose(this.#deviation);
    this.#state.openTab("inspect");
  }

  /** Takes a dropped mesh as the reference, if the page is asking for one. */
  async takeReference(files: File[]): Promise<boolean> {
    const isOwn = (this.#state.viewer.meshHandle?.input.kind ?? "sample") !== "sample";
    if (!isOwn || files.length === 0 || this.#open !== this.#deviation || this.#deviation.reference)
      return false;
    await this.#deviation.take(files);
    return true;
  }

  /** Called whenever the page is drawn, whichever panel is on show. */
  update(): void {
    const open = this.#state.tab === "inspect" ? this.#chosen : undefined;
    if (open !== this.#open) {
      this.#open?.setOpen?.(false);
      open?.setOpen?.(true);
      this.#open = open;
    }
    this.#drawGuides();
    if (this.#linked.some((task) => task === open)) void this.#askForFindings();
  }

  render(): TemplateResult {
    const task = this.#chosen;
    if (!task?.render) return this.#list();
    const back = (): void => {
      this.#chosen = undefined;
      this.#refreshAndFocus(`#task-${task.icon}`);
    };
    return html`<header class="task">
        <button
          id="all-tasks"
          class="tool"
          type="button"
          aria-label="All tasks"
          title="All tasks"
          @click=${back}
        >
          ${icon("back")}
        </button>
        <h2>${task.title}</h2>
      </header>
      ${task.render(this.#findings)}`;
  }

  #list(): TemplateResult {
    const card = (task: Task): TemplateResult =>
      html`<button
        id="task-${task.icon}"
        type="button"
        aria-description=${task.hint}
        aria-current=${task.isOn}
        @click=${() => this.#choose(task)}
      >
        ${icon(task.icon)}<span
          ><strong>${task.title}</strong><small aria-hidden="true">${task.hint}</small></span
        >
      </button>`;
    const [section, measuring] = this.#linked;
    return html`<section>
      <div class="tasks">${this.#tasks.map(card)}</div>
      ${section.isOn || measuring.isOn ? html`<div class="buttons">${button("Clear the cut and measurements", () => clearFindings(this.#state))}</div>` : ""}
    </section>`;
  }

  #choose(task: Task): void {
    task.start();
    if (!task.render) return;
    this.#chosen = task;
    this.#refreshAndFocus("#all-tasks");
  }

  /** The button that was pressed is gone, and would take the focus with it. */
  #refreshAndFocus(selector: string): void {
    this.#state.refresh();
    queueMicrotask(() => {
      document.getElementById("panel")?.scrollTo(0, 0);
      document.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
    });
  }

  #drawGuides(): void {
    render(this.#open?.guides?.(this.#findings) ?? "", this.#guides);
  }

  /** One question at a time, however fast the look changes. */
  async #askForFindings(): Promise<void> {
    const { viewer, pane } = this.#state;
    const { meshHandle } = viewer;
    if (!this.#areStale || this.#isAsking || !meshHandle) return;
    [this.#areStale, this.#isAsking] = [false, true];
    // What makes this fail has been reported by the picture.
    const findings = await meshHandle
      .call("findings", withoutKeys(viewer.link, ...MESH_KEYS), pane)
      .catch(() => {});
    this.#findings = (meshHandle === viewer.meshHandle && findings) || undefined;
    this.#isAsking = false;
    this.#state.refresh();
  }
}
