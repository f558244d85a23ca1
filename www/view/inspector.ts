/** The region under the pointer, or the selected one: finds it, outlines it and says what it is. */

import type { Probe } from "../engine/service.ts";
import { html, svg } from "./dom.ts";
import { Emitter } from "./emitter.ts";
import { fillReadout } from "./readout.ts";
import type { Viewer } from "./viewer.ts";

/** Between the read-out and the point that it is about. */
const GAP = 16;

export interface Finding {
  probe: Probe;
  pane: number;
}

interface Marked extends Finding {
  /** Segments in model space, as last seen. */
  outline: Float64Array;
  /** Every value on the element. Only a selected one has them. */
  values?: [string, number][];
}

export class Inspector extends Emitter<{ pick: { probe: Probe | null; selected: boolean } }> {
  readonly #viewer: Viewer;
  readonly #halo = svg("path", { class: "halo" });
  readonly #line = svg("path", { class: "line" });
  readonly #readout = html("div", { class: "readout", part: "readout", role: "status", hidden: "" });
  readonly elements = [
    svg("svg", { class: "outline", "aria-hidden": "true" }, this.#halo, this.#line),
    this.#readout,
  ];

  #hovered?: Marked;
  #selected?: Marked;
  #pointer?: [x: number, y: number];
  #hovering = false;
  #refresh?: ReturnType<typeof setTimeout>;

  constructor(viewer: Viewer) {
    super();
    this.#viewer = viewer;
    viewer.on("frame", () => this.#follow());
    viewer.on("fields", () => this.clear());
    viewer.on("shown", () => void this.#reselect().catch((error) => viewer.report(error)));
  }

  async find(x: number, y: number): Promise<Finding | null> {
    const pane = this.#viewer.scene?.paneAt(x, y);
    const sighting = pane === undefined ? undefined : this.#viewer.sighting(pane, x, y);
    const probe = sighting && (await this.#viewer.subject?.call("pick", sighting));
    return probe && pane !== undefined ? { probe, pane } : null;
  }

  /** The point of the mesh under the pointer, in model space, if it is known. */
  get surface(): Float64Array {
    return new Float64Array(this.#hovered?.probe.point ?? []);
  }

  /** Asks about the latest position only, however fast the pointer moves. */
  async hover(x: number, y: number): Promise<void> {
    this.#pointer = [x, y];
    if (this.#hovering) return;
    this.#hovering = true;
    try {
      for (let asked; this.#pointer && this.#pointer !== asked;) {
        asked = this.#pointer;
        const marked = await this.#mark(await this.find(...asked));
        if (!this.#pointer) break;
        const changed = !isSameRegion(marked, this.#hovered);
        this.#hovered = marked;
        this.#draw();
        if (changed) this.emit("pick", { probe: marked?.probe ?? null, selected: false });
      }
    } finally {
      this.#hovering = false;
    }
  }

  leave(): void {
    this.#pointer = this.#hovered = undefined;
    this.#draw();
  }

  async select(finding: Finding | null): Promise<void> {
    this.#selected = await this.#mark(finding, true);
    this.#draw();
    this.emit("pick", { probe: finding?.probe ?? null, selected: true });
  }

  /** Turns to the least or greatest value of a pane's data, and selects it. */
  async goToExtreme(pane: number, greatest: boolean): Promise<void> {
    const sighting = this.#viewer.sighting(pane);
    const probe = sighting && (await this.#viewer.subject?.call("extreme", sighting, greatest));
    if (!probe) return;
    this.#viewer.move(
      (scene) => scene.lookAt(new Float64Array(probe.point), new Float64Array(probe.normal)),
      false,
    );
    this.leave();
    await this.select({ probe, pane });
  }

  clear(): void {
    this.#selected = undefined;
    this.leave();
  }

  async #mark(finding: Finding | null | undefined, withValues = false): Promise<Marked | undefined> {
    const { subject } = this.#viewer;
    const sighting = finding && this.#viewer.sighting(finding.pane);
    if (!finding || !sighting || !subject) return undefined;
    const { on, index } = finding.probe;
    const outline = await subject.call("outline", sighting, on, index);
    const values = withValues ? await subject.call("valuesAt", sighting, on, index) : undefined;
    return subject === this.#viewer.subject ? { ...finding, outline, values } : undefined;
  }

  /** The outline moves with the camera at once, and what hides it is worked out when that rests. */
  #follow(): void {
    if (!this.#selected && !this.#hovered) return;
    this.#draw();
    clearTimeout(this.#refresh);
    this.#refresh = setTimeout(() => {
      if (!this.#viewer.studio) return;
      Promise.all([this.#reselect(), this.#pointer && this.hover(...this.#pointer)]).catch(() => {});
    }, 100);
  }

  async #reselect(): Promise<void> {
    const selected = this.#selected;
    if (!selected) return;
    const marked = await this.#mark(selected, true);
    if (this.#selected === selected) this.#selected = marked;
    this.#draw();
  }

  #draw(): void {
    const { scene, sizes } = this.#viewer;
    const marked = [this.#selected, this.#hovered].filter((one) => one !== undefined);
    const path = marked
      .map(({ pane, outline }) => segmentsPath(scene?.project(pane, outline) ?? []))
      .join("");
    for (const stroke of [this.#halo, this.#line]) stroke.setAttribute("d", path);

    const [subject] =
      this.#hovered && !isSameRegion(this.#hovered, this.#selected) ? [this.#hovered] : marked;
    const point = subject?.probe.point;
    const [x, y] = (point && scene?.project(subject.pane, Float64Array.of(...point, ...point))) || [];
    const readout = this.#readout;
    readout.hidden = x === undefined;
    if (!subject || x === undefined || y === undefined) return;
    // Hovering would flood a screen reader.
    readout.ariaLive = subject.values ? "polite" : "off";
    fillReadout(readout, subject.probe, subject.values, this.#viewer, subject.pane);
    const beside = (at: number, extent: number, room: number): number =>
      Math.max(0, Math.min(at + GAP + extent <= room ? at + GAP : at - GAP - extent, room - extent));
    const { width, height } = sizes.size;
    readout.style.translate = `${beside(x, readout.offsetWidth, width)}px ${beside(y, readout.offsetHeight, height)}px`;
  }
}

function isSameRegion(a: Finding | undefined, b: Finding | undefined): boolean {
  return a?.probe.on === b?.probe.on && a?.probe.index === b?.probe.index && a?.pane === b?.pane;
}

function segmentsPath(coordinates: Iterable<number>): string {
  return Array.from(coordinates, (value, index) => "M L "[index % 4] + value.toFixed(1)).join("");
}
