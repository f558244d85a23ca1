/** The region under the pointer, and the selected one: finds them, outlines them and says what they are. */

import type { PickResult } from "../../engine/service.ts";
import { html, svg } from "../dom.ts";
import { Emitter } from "../emitter.ts";
import { Readout, type Value } from "./readout.ts";
import type { PaneArea } from "../schema.ts";
import type { Viewer } from "../viewer.ts";

const REFRESH_MILLISECONDS = 100;
/** A selected region that is hidden, or much smaller than this on screen, gets a ring. */
const RING_RADIUS = 9;

export interface Finding {
  picked: PickResult;
  pane: number;
  /** The data that the pane showed, which the probe's value is of. */
  data?: string;
}

interface Marked extends Finding {
  /** Segments in model space, as last seen. */
  outline: Float64Array;
  /** A selected element has all of its values, and a hovered one that of the data. */
  values: Value[];
}

export class Inspector extends Emitter<{ pick: { picked: PickResult | null; selected: boolean } }> {
  readonly elements: Element[];

  readonly #viewer: Viewer;
  readonly #outlines = svg("svg", { class: "outline", "aria-hidden": "true" });
  readonly #tip: Readout;
  readonly #card: Readout;
  #hovered?: Marked;
  #selected?: Marked;
  /** Counts selections, so that a slow answer cannot bring back one that has ended. */
  #selections = 0;
  #pointer?: [x: number, y: number];
  #hovering = false;
  #refresh?: ReturnType<typeof setTimeout>;

  constructor(viewer: Viewer) {
    super();
    this.#viewer = viewer;
    [this.#tip, this.#card] = [new Readout(viewer), new Readout(viewer, () => this.clear())];
    // Only a selection is announced: hovering would flood a screen reader.
    this.elements = [this.#outlines, html("div", { role: "status" }, this.#card.element), this.#tip.element];
    viewer.on("frame", () => this.#follow());
    viewer.on("fields", () => this.clear());
    viewer.on("shown", () => void this.#reselect(true).catch((error) => viewer.report(error)));
  }

  async find(x: number, y: number, pane = this.#viewer.scene?.paneAt(x, y)): Promise<Finding | null> {
    if (pane === undefined) return null;
    const [pickQuery, data] = [this.#viewer.pickQuery(pane, x, y), this.#dataOf(pane)];
    const picked = pickQuery && (await this.#viewer.meshHandle?.call("pick", pickQuery));
    return picked ? { picked, pane, data } : null;
  }

  /** The point of the mesh under the pointer, in model space, if it is known. */
  get surface(): Float64Array {
    return new Float64Array(this.#hovered?.picked.point ?? []);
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
        if (changed) this.emit("pick", { picked: marked?.picked ?? null, selected: false });
      }
    } finally {
      this.#hovering = false;
    }
  }

  leave(): void {
    this.#pointer = this.#hovered = undefined;
    this.#draw();
  }

  async select(search: Promise<Finding | null>): Promise<void> {
    const selection = ++this.#selections;
    const marked = await this.#mark(await search, true);
    if (selection !== this.#selections) return;
    this.#selected = marked;
    this.#draw();
    this.emit("pick", { picked: marked?.picked ?? null, selected: true });
  }

  /** Turns to the least or greatest value of a pane's data, and selects it. */
  async goToExtreme(pane: number, greatest: boolean): Promise<void> {
    const [pickQuery, data] = [this.#viewer.pickQuery(pane), this.#dataOf(pane)];
    const picked = pickQuery && (await this.#viewer.meshHandle?.call("extreme", pickQuery, greatest));
    if (!picked) return;
    this.#viewer.move(
      (scene) => scene.lookAt(new Float64Array(picked.point), new Float64Array(picked.normal)),
      false,
    );
    this.leave();
    await this.select(Promise.resolve({ picked, pane, data }));
  }

  clear(): void {
    this.#selections++;
    this.#selected = undefined;
    this.leave();
  }

  #dataOf(pane: number): string | undefined {
    return this.#viewer.legends()[pane]?.data;
  }

  async #mark(finding: Finding | null, withAllValues = false): Promise<Marked | undefined> {
    const { meshHandle } = this.#viewer;
    const pickQuery = finding && this.#viewer.pickQuery(finding.pane);
    if (!finding || !pickQuery || !meshHandle) return undefined;
    const { picked, data } = finding;
    const outline = await meshHandle.call("outline", pickQuery, picked.on, picked.index);
    const values = withAllValues ? await meshHandle.call("valuesAt", pickQuery, picked.on, picked.index) : [];
    if (data !== undefined && !values.some(([name]) => name === data))
      values.push([data, picked.value, picked.label]);
    return meshHandle === this.#viewer.meshHandle ? { ...finding, outline, values } : undefined;
  }

  /** The outline moves with the camera at once, and what hides it is worked out a little later. */
  #follow(): void {
    if (!this.#selected && !this.#pointer) return;
    this.#draw();
    if (this.#refresh) return;
    this.#refresh = setTimeout(() => {
      this.#refresh = undefined;
      if (!this.#viewer.session) return;
      void Promise.allSettled([this.#reselect(false), this.#pointer && this.hover(...this.#pointer)]);
    }, REFRESH_MILLISECONDS);
  }

  /** A new look may draw another kind of region at the selected point, or other data. */
  async #reselect(lookIsNew: boolean): Promise<void> {
    const selected = this.#selected;
    if (!selected) return;
    const selection = this.#selections;
    const point = lookIsNew ? this.#onScreen(selected) : undefined;
    const fresh = point && (await this.find(...point, selected.pane));
    const follows = fresh && (fresh.picked.on !== selected.picked.on || isSameRegion(fresh, selected));
    const marked = await this.#mark(follows ? fresh : selected, true);
    if (selection !== this.#selections || (!lookIsNew && this.#selected !== selected)) return;
    this.#selected = marked;
    this.#draw();
  }

  #onScreen({ picked: { point }, pane }: Finding): [x: number, y: number] | undefined {
    const [x, y] = this.#viewer.scene?.project(pane, Float64Array.of(...point, ...point)) ?? [];
    return x === undefined || y === undefined ? undefined : [x, y];
  }

  #draw(): void {
    const selected = this.#selected;
    const hovered = isSameRegion(this.#hovered, selected) ? undefined : this.#hovered;
    this.#outlines.replaceChildren(...[selected, hovered].flatMap((one) => (one ? this.#outline(one) : [])));

    const pointer = hovered && this.#onScreen(hovered);
    if (hovered && pointer) {
      this.#tip.fill(hovered.picked, hovered.values, hovered.data);
      this.#tip.placeBeside(...pointer);
    } else this.#tip.hide();
    if (selected) {
      this.#card.fill(selected.picked, selected.values, this.#dataOf(selected.pane));
      this.#card.placeAwayFrom(...(this.#onScreen(selected) ?? [0, 0]));
    } else this.#card.hide();
  }

  /** In a viewport of its own, which keeps it within its pane. */
  #outline(marked: Marked): SVGElement[] {
    const { scene, sizes } = this.#viewer;
    const area: PaneArea | undefined = scene?.paneAreas(sizes.size.width, sizes.size.height)[marked.pane];
    if (!scene || !area) return [];
    const { x, y, width, height } = area.visible;
    const segments = scene.project(marked.pane, marked.outline);
    const centre = marked === this.#selected ? this.#onScreen(marked) : undefined;
    const isTiny =
      centre && segments.every((at, index) => Math.abs(at - centre[index % 2]!) < RING_RADIUS / 2);
    const d = segmentsPath(segments) + (isTiny ? ringPath(...centre) : "");
    const dashes = segments.length === 0 ? "1 5" : "none";
    const strokes = ["halo", "line"].map((name) =>
      svg("path", { class: name, d, "stroke-dasharray": dashes }),
    );
    return [svg("svg", { x, y, width, height, viewBox: `${x} ${y} ${width} ${height}` }, ...strokes)];
  }
}

function isSameRegion(a: Finding | undefined, b: Finding | undefined): boolean {
  return a?.picked.on === b?.picked.on && a?.picked.index === b?.picked.index && a?.pane === b?.pane;
}

function segmentsPath(coordinates: Iterable<number>): string {
  return Array.from(coordinates, (value, index) => "M L "[index % 4] + value.toFixed(1)).join("");
}

function ringPath(x: number, y: number): string {
  return `M${x} ${y - RING_RADIUS}a${RING_RADIUS} ${RING_RADIUS} 0 1 0 0.01 0`;
}
