/** The words and numbers for one picked element. */

import type { PickResult } from "../../engine/service.ts";
import { html } from "../dom.ts";
import { formatNumber } from "../numbers.ts";
import type { Viewer } from "../viewer.ts";

export type Value = [name: string, value: number, label: string | null];

/** Between a read-out and the point that it is about. */
const GAP = 16;
const MARGIN = 10;
/** Below the titles of several panes. */
const TOP_WITH_TITLES = 36;

/** A radius of more than this many diagonals is called flat. */
const FLAT_RADIUS = 20;

export class Readout {
  readonly element: HTMLElement;
  readonly #text = html("div");
  readonly #viewer: Viewer;

  /** Given `onClose`, it is the selection's, and has a button for that. */
  constructor(viewer: Viewer, onClose?: () => void) {
    this.#viewer = viewer;
    const kind = onClose ? "selected" : "hovered";
    this.element = html("div", { class: `readout ${kind}`, part: "readout", hidden: "" }, this.#text);
    if (!onClose) return;
    const close = html("button", { type: "button", "aria-label": "Clear the selection" });
    close.addEventListener("click", onClose);
    this.element.append(close);
  }

  hide(): void {
    this.element.hidden = true;
  }

  /** `shown` is the data that the pane shows. It comes first, and then the user's own. */
  fill(picked: PickResult, values: Value[], shown: string | undefined): void {
    const { meshHandle, unit: length } = this.#viewer;
    const suffix = length && ` ${length}`;
    const fieldNamed = (name?: string) => meshHandle?.fields.find((field) => field.name === name);
    const rank = ([name]: Value): number => (name === shown ? 0 : fieldNamed(name)?.builtIn ? 2 : 1);
    const row = ([name, value, category]: Value): HTMLElement[] => {
      const field = fieldNamed(name);
      const label = (field?.label ?? name) + (field && field.on !== picked.on ? ", averaged" : "");
      const degrees =
        field?.qualifiedName === "builtin:overhang" ? `, ${formatNumber((value * 180) / Math.PI)}°` : "";
      const unit = Number.isNaN(value) ? "" : (field?.unit ?? "").replace("unit", length || "unit") + degrees;
      const attributes = name === shown ? { class: "shown" } : undefined;
      return [
        html("dt", attributes, label),
        html("dd", attributes, category ?? formatNumber(value, 5), " ", html("small", {}, unit)),
      ];
    };
    const size = Math.max(...(meshHandle?.info.size ?? [1]));
    const position = picked.position.map((coordinate) => formatCoordinate(coordinate, size)).join(", ");
    const detail = (label: string, ...parts: (string | HTMLElement)[]): HTMLElement[] => [
      html("dt", {}, label),
      html("dd", {}, ...parts),
    ];
    const diagonal = Math.hypot(...(meshHandle?.info.size ?? [1]));
    const radii = (picked.curvatures ?? []).toSorted((a, b) => Math.abs(b) - Math.abs(a));
    const isUnit = !fieldNamed(shown)?.isVector;
    const details = [
      ...radii.map((k, index) =>
        detail(index ? "Greatest radius" : "Least radius", ...radius(k, diagonal, suffix)),
      ),
      picked.vector ? detail(isUnit ? "Direction" : "Vector", formatVector(picked.vector, isUnit)) : [],
    ];
    const rows = values.toSorted((a, b) => rank(a) - rank(b)).map(row);
    const content = [
      html("strong", {}, nameOf(picked)),
      html("p", {}, `at ${position}${suffix}`),
      html(
        "dl",
        {},
        ...rows.toSpliced(Number(values.some(([name]) => name === shown)), 0, ...details).flat(),
      ),
    ];
    this.element.hidden = false;
    // A live region announces every change, even one to the same words.
    if (content.map((part) => part.textContent).join("") !== this.#text.textContent)
      this.#text.replaceChildren(...content);
  }

  placeBeside(x: number, y: number): void {
    const { width, height } = this.#viewer.sizes.size;
    const { offsetWidth, offsetHeight, style } = this.element;
    const beside = (at: number, extent: number, room: number): number =>
      Math.max(0, Math.min(at + GAP + extent <= room ? at + GAP : at - GAP - extent, room - extent));
    style.translate = `${beside(x, offsetWidth, width)}px ${beside(y, offsetHeight, height)}px`;
  }

  /** In a corner, where it hides the least of the mesh, and never the point. */
  placeAwayFrom(x: number, y: number): void {
    const { width, height } = this.#viewer.sizes.size;
    const { element } = this;
    const isCramped = width < 2 * (element.offsetWidth + GAP + MARGIN);
    element.classList.toggle("cramped", isCramped);
    const [right, bottom] = [width - MARGIN - element.offsetWidth, height - MARGIN - element.offsetHeight];
    const upper = this.#viewer.legends().length > 1 ? TOP_WITH_TITLES : MARGIN;
    const isInTheWay = x > right - GAP && y < upper + element.offsetHeight + GAP;
    const [left, top] = !isInTheWay ? [right, upper] : isCramped ? [right, bottom] : [MARGIN, upper];
    element.style.translate = `${left}px ${top}px`;
  }
}

function radius(curvature: number, diagonal: number, suffix: string): (string | HTMLElement)[] {
  if (Number.isNaN(curvature)) return [formatNumber(NaN)];
  if (Math.abs(curvature) * diagonal * FLAT_RADIUS < 1) return ["flat ", html("small")];
  const sense = html("small", {}, curvature > 0 ? "convex" : "concave");
  return [formatNumber(1 / Math.abs(curvature), 3) + suffix, " ", sense];
}

function formatVector(vector: number[], isUnit: boolean): string {
  if (vector.some(Number.isNaN)) return formatNumber(NaN);
  return vector.map((part) => formatNumber(isUnit ? Number(part.toFixed(3)) : part)).join(", ");
}

/** By the file's own numbers, from zero. */
function nameOf({ on, fileIndex, fileVertices }: PickResult): string {
  if (on === "edge") return `Edge between vertices ${fileVertices.join(" and ")}`;
  return `${on === "vertex" ? "Vertex" : "Face"} ${fileIndex}`;
}

/** To a hundred-thousandth of the mesh's size, however far it is from the origin. */
function formatCoordinate(coordinate: number, size: number): string {
  const digits = 6 + Math.floor(Math.log10(Math.abs(coordinate))) - Math.ceil(Math.log10(size));
  return digits >= 1 ? formatNumber(coordinate, Math.min(digits, 16)) : "0";
}
