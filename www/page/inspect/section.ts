/** The section: its plane, and its profile. */

import { html, type TemplateResult } from "lit";
import type { Findings, SectionFindings } from "../../types.ts";
import { sectionFile } from "../../view/inspection/tools.ts";
import { download } from "../download.ts";
import { share } from "../state/actions.ts";
import type { PageState } from "../state/page-state.ts";
import { facts } from "../widgets/facts.ts";
import { icon } from "../widgets/icons.ts";
import { numberBox, type Option, segments, slider } from "../widgets/inputs.ts";
import { count } from "../words.ts";
import { PlaneHandle, planeOf, spanOf } from "./plane-handle.ts";
import { button, type Task, unitControl, withUnit } from "./task.ts";

const ACROSS: Option[] = [
  ["0", "X"],
  ["1", "Y"],
  ["2", "Z"],
  ["view", "This view"],
];

export class SectionTask implements Task {
  readonly title = "Look inside";
  readonly hint = "Cut a section, and save its profile";
  readonly icon = "cut";
  readonly #state: PageState;
  readonly #handle: PlaneHandle;
  /** The profile's picture, and the findings that it was asked for after. */
  #drawing?: string;
  #drawnAfter?: Findings;
  #isDrawing = false;

  constructor(state: PageState) {
    this.#state = state;
    this.#handle = new PlaneHandle(state);
  }

  get isOn(): boolean {
    return planeOf(this.#state) !== undefined;
  }

  start(): void {
    if (!this.isOn) this.#cut(undefined, true);
  }

  setOpen(isOpen: boolean): void {
    if (isOpen) this.#state.attempt(this.#handle.load());
  }

  guides(findings: Findings | undefined): unknown {
    return this.#handle.render(findings?.section?.reach);
  }

  render(findings: Findings | undefined): TemplateResult {
    const state = this.#state;
    const [plane, section] = [planeOf(state), findings?.section];
    const used = plane?.slice(0, 3).flatMap((along, axis) => (along === 0 ? [] : [axis])) ?? [];
    const axis = used.length === 1 ? used[0] : undefined;
    const choose = (chosen: string): void => this.#cut(chosen === "view" ? undefined : Number(chosen), false);
    const across = segments("Across", ACROSS, String(axis ?? ""), choose);
    if (!plane) return html`<section>${across}</section>`;

    const setPlane = (numbers: unknown[], moving = false): void =>
      state.edit("plane", numbers.join(), moving);
    // Across an axis, the position is the coordinate itself.
    const factor = axis === undefined ? 1 : plane[axis]!;
    const span = spanOf(section?.reach.map((end) => end / factor) ?? [0, 1]);
    const move = (typed: string, moving?: boolean): void =>
      setPlane(Number.isFinite(Number(typed)) ? plane.with(3, Number(typed) * factor) : [typed], moving);
    const coefficient = (name: string, index: number): TemplateResult =>
      numberBox(name, String(plane[index]), (typed) => setPlane(plane.map(String).with(index, typed)));
    if (findings) void this.#draw(findings);
    return html`<section>
        ${across} ${slider("Position", String(plane[3]! / factor), span, move)}
        <div class="buttons even">
          ${button("Other half", () => setPlane(plane.map((number) => -number)))}
          ${button("No cut", () => state.edit("plane", "none"))}
          ${button([icon("share"), "Send"], () => share(state), "primary")}
        </div>
      </section>
      ${section ? this.#profile(section) : ""}
      <section>
        <p class="note">Or type a, b, c and d, to cut where ax + by + cz = d.</p>
        <div class="row coefficients">${[..."abcd"].map(coefficient)}</div>
      </section>`;
  }

  #profile({ length, area, loops, openChains }: SectionFindings): TemplateResult {
    const state = this.#state;
    if (loops + openChains === 0)
      return html`<p class="finding" role="status">The plane misses the mesh.</p>`;
    const save = async (format: "svg" | "csv"): Promise<void> => {
      const stem = state.viewer.meshHandle?.input.name.replace(/^.*\/|(\.\w{1,4})?(\.gz)?$/gi, "") || "mesh";
      const name = `${stem}-section.${format}`;
      download(await sectionFile(state.viewer, format), name);
      const lacksScale = format === "svg" && !state.viewer.unit;
      state.notices.tell(`Saved ${name}.${lacksScale ? " Choose a unit to have it at true scale." : ""}`);
    };
    return html`<section>
      ${this.#drawing ? html`<img class="profile" alt="The profile of the section" src=${this.#drawing} />` : ""}
      ${facts(["Length", withUnit(state, length)], ["Area", withUnit(state, area, "²")], ["Loops", count(loops)])}
      ${openChains > 0 ? html`<p class="note">The cut crosses a hole in the surface. An open line has no area and no cap.</p>` : ""}
      ${unitControl(state)}
      <div class="buttons even">
        ${button([icon("export"), "Save SVG"], () => state.attempt(save("svg")))}
        ${button([icon("export"), "Save CSV"], () => state.attempt(save("csv")))}
      </div>
    </section>`;
  }

  #cut(axis: number | undefined, isAligned: boolean): void {
    const state = this.#state;
    const cut = async (): Promise<void> => {
      const { withOverlay } = await this.#handle.load();
      const plane = withOverlay(state.viewer, (overlay) => overlay.facingPlane(axis, isAligned));
      if (plane?.length) state.edit("plane", plane.join());
    };
    state.attempt(cut());
  }

  /** One at a time, however fast the plane moves. */
  async #draw(findings: Findings): Promise<void> {
    if (this.#isDrawing || findings === this.#drawnAfter) return;
    [this.#isDrawing, this.#drawnAfter] = [true, findings];
    const file = await sectionFile(this.#state.viewer, "svg").catch(() => undefined);
    this.#drawing = file && `data:image/svg+xml,${encodeURIComponent(await file.text())}`;
    this.#isDrawing = false;
    this.#state.refresh();
  }
}
