/** Sizes, and the distances, angles and radii that clicks measure. */

import { html, svg, type TemplateResult } from "lit";
import type { Located } from "../../engine/service.ts";
import type { Findings, Measured } from "../../types.ts";
import {
  addMeasurement,
  circleAt,
  type Kind,
  locate,
  measurementsOf,
  setMeasurements,
} from "../../view/inspection/tools.ts";
import { formatNumber } from "../../view/numbers.ts";
import type { PageState } from "../state/page-state.ts";
import { tool } from "../widgets/buttons.ts";
import { facts } from "../widgets/facts.ts";
import { type Option, segments, toggle } from "../widgets/inputs.ts";
import { type Task, unitControl, withUnit } from "./task.ts";

type Mode = Kind | "circle";

const KINDS: Option[] = [
  ["distance", "Distance"],
  ["radius", "Radius"],
  ["angle", "Angle"],
];

/** What each click is on. A circle is a radius through three points. */
const TARGETS: Record<Mode, string[]> = {
  distance: ["the first point", "the second point"],
  angle: ["a point on one arm", "the corner", "a point on the other arm"],
  radius: ["inside a bore, or on a fillet"],
  circle: ["a point of the circle", "a second point", "a third point"],
};

export class MeasuringTask implements Task {
  readonly title = "Measure";
  readonly hint = "Its size, a distance, a radius, an angle";
  readonly icon = "ruler";
  readonly #state: PageState;
  #mode: Mode = "distance";
  #points: Located[] = [];
  #hovered?: Located | null;
  #pane = 0;
  #isOpen = false;
  #isHovering = false;
  /** Clicks are taken in order, however long each takes. */
  #clicks: Promise<unknown> = Promise.resolve();

  constructor(state: PageState) {
    this.#state = state;
    const { view, viewer } = state;
    view.addEventListener("pointermove", (event) => void this.#hover(event).catch(() => {}));
    view.addEventListener("pointerleave", () => this.#isOpen && this.#show(undefined));
    view.addEventListener("keydown", ({ key }) => key === "Escape" && this.#startAgain());
    // A double click centres the view, and its first click was not meant to measure.
    view.addEventListener("dblclick", () => void this.#clicks.then(() => this.#startAgain()));
    viewer.on("opened", () => this.#startAgain());
  }

  get isOn(): boolean {
    return this.#state.value("measure") !== "none" || this.#state.value("bounding-box") === "on";
  }

  start(): void {}

  setOpen(isOpen: boolean): void {
    const { parts, view } = this.#state;
    this.#isOpen = isOpen;
    view.classList.toggle("measuring", isOpen);
    parts.gestures.onSelect = isOpen ? (x, y) => this.#queue(x, y) : undefined;
    if (isOpen) parts.inspector.clear();
    this.#startAgain();
  }

  render(findings: Findings | undefined): TemplateResult {
    const [state, mode] = [this.#state, this.#mode];
    const choose = (chosen: string): void => {
      this.#mode = chosen as Mode;
      this.#startAgain();
    };
    const verb = matchMedia("(hover: none)").matches ? "Tap" : "Click";
    const size = state.viewer.meshHandle?.info.size ?? [];
    const hasBox = state.value("bounding-box") === "on";
    const isTrue = state.value("projection") === "orthographic";
    const bar = state.value("scale-bar");
    const showBar = (isOn: boolean): void => {
      state.edit("scale-bar", isOn ? "on" : "off");
      if (isOn) state.edit("projection", "orthographic");
    };
    const sides = size.map((side, axis) => (axis < 2 ? formatNumber(side, 5) : withUnit(state, side)));
    return html`<section>
        ${segments("Measure", KINDS, mode === "circle" ? "radius" : mode, choose)}
        <p class="finding" role="status">${verb} ${TARGETS[mode][this.#points.length]}.</p>
        ${this.#list(findings?.measurements ?? [])}
        ${mode === "radius" || mode === "circle" ? toggle("Through three points", mode === "circle", (isOn) => choose(isOn ? "circle" : "radius")) : ""}
      </section>
      <section>
        ${facts(["Size", sides.join(" × ")])} ${unitControl(state)}
        ${toggle("Bounding box", hasBox, () => state.toggle("bounding-box"))}
        ${toggle("Scale bar, with no perspective", isTrue && (bar === "on" || (bar === "auto" && (hasBox || state.viewer.unit !== ""))), showBar)}
        <p class="note spare">
          Points snap to vertices. With keys, go to the picture: the arrows turn it, with Shift they move it,
          and Enter takes the point in the middle.
        </p>
      </section>`;
  }

  guides(): unknown {
    const { scene } = this.#state.viewer;
    const marks = [...this.#points, ...(this.#hovered ? [this.#hovered] : [])].flatMap(
      ({ inModel, isVertex }) => {
        const [x, y] = scene?.project(this.#pane, Float64Array.of(...inModel, ...inModel)) ?? [];
        return x === undefined ? [] : [{ x, y, isVertex }];
      },
    );
    return html`<svg aria-hidden="true">
      <polyline points=${marks.map(({ x, y }) => `${x},${y}`).join(" ")} />
      ${marks.map(({ x, y, isVertex }) => svg`<circle cx=${x} cy=${y} r=${isVertex ? 5.5 : 3} />`)}
    </svg>`;
  }

  #list(measurements: Measured[]): TemplateResult | "" {
    const state = this.#state;
    const item = (measured: Measured, index: number): TemplateResult => {
      const remove = (): void =>
        setMeasurements(state.viewer, measurementsOf(state.viewer).toSpliced(index, 1));
      return html`<li>
        <p><strong>${measured.text}</strong>${this.#details(measured)}</p>
        ${tool("close", `Remove ${measured.text}`, remove)}
      </li>`;
    };
    // The latest is on top, where a phone shows it.
    return html`<ul class="measurements" aria-label="Measurements" aria-live="polite">
      ${measurements.map(item).toReversed()}
    </ul>`;
  }

  #details({ kind, value, components }: Measured): string {
    if (kind === "radius") return `diameter ${withUnit(this.#state, 2 * value)}`;
    return (components ?? [])
      .map((along, axis) => `Δ${"xyz"[axis]} ${formatNumber(Math.abs(along))}`)
      .join(", ");
  }

  #startAgain(): void {
    this.#points = [];
    this.#show(undefined);
  }

  #show(hovered: Located | null | undefined): void {
    this.#hovered = hovered;
    this.#state.refresh();
  }

  async #hover({ clientX, clientY, buttons }: PointerEvent): Promise<void> {
    if (!this.#isOpen || this.#isHovering || buttons !== 0 || this.#mode === "radius") return;
    const { view, viewer } = this.#state;
    const { left, top } = view.getBoundingClientRect();
    this.#pane = viewer.scene?.paneAt(clientX - left, clientY - top) ?? 0;
    this.#isHovering = true;
    const located = await locate(viewer, clientX - left, clientY - top).finally(
      () => (this.#isHovering = false),
    );
    this.#show(view.matches(":hover") ? located : undefined);
  }

  /** The line of sight is taken now, as the camera may move before its turn. */
  #queue(x: number, y: number): void {
    const { viewer, notices } = this.#state;
    this.#pane = viewer.scene?.paneAt(x, y) ?? 0;
    const takeCircle = async (found: ReturnType<typeof circleAt>): Promise<unknown> => {
      const points = await found;
      if (points?.length === 0)
        return notices.tell("It is flat there. Try the curved wall of a bore or a fillet.");
      return points && addMeasurement(viewer, "radius", points);
    };
    const work =
      this.#mode === "radius"
        ? Promise.all([this.#clicks, takeCircle(circleAt(viewer, x, y))])
        : Promise.all([this.#clicks, locate(viewer, x, y)]).then(([, point]) => point && this.#take(point));
    this.#clicks = work.catch(() => {});
    this.#state.attempt(work);
  }

  async #take(located: Located): Promise<void> {
    const [{ viewer, notices }, mode] = [this.#state, this.#mode];
    if (this.#points.some(({ point }) => point.join() === located.point.join())) return;
    const points = (this.#points = [...this.#points, located]).map(({ point }) => point);
    if (points.length < TARGETS[mode].length) return this.#show(undefined);
    this.#startAgain();
    const measured = await addMeasurement(viewer, mode === "circle" ? "radius" : mode, points);
    if (!measured) notices.tell("Those points are in line, so no circle goes through them.");
  }
}
