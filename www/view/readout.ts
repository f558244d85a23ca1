/** The words and numbers for one picked element. */

import type { Probe } from "../engine/service.ts";
import { html } from "./dom.ts";
import { formatNumber } from "./numbers.ts";
import type { Viewer } from "./viewer.ts";

/** With `values` it lists them all, and else the one that the pane shows. */
export function fillReadout(
  readout: HTMLElement,
  probe: Probe,
  values: [name: string, value: number][] | undefined,
  viewer: Viewer,
  pane: number,
): void {
  const fieldNamed = (name: string) => viewer.subject?.fields.find((field) => field.name === name);
  const shown = viewer.legends()[pane]?.data;
  const row = (name: string, value: number): HTMLElement[] => {
    const field = fieldNamed(name);
    const label = (field?.label ?? name) + (field && field.on !== probe.on ? ", averaged" : "");
    const unit = Number.isNaN(value) ? "" : (field?.unit ?? "");
    const attributes = name === shown ? { class: "shown" } : undefined;
    return [
      html("dt", attributes, label),
      html("dd", attributes, formatNumber(value, 5), " ", html("small", {}, unit)),
    ];
  };
  const rows = values?.flatMap(([name, value]) => row(name, value)) ?? [];
  if (shown !== undefined && !values?.some(([name]) => name === shown))
    rows.unshift(...row(shown, probe.value));

  const size = Math.max(...(viewer.subject?.info.size ?? [1]));
  const position = probe.position.map((coordinate) => formatCoordinate(coordinate, size)).join(", ");
  const content = [
    html("strong", {}, nameOf(probe)),
    html("p", {}, `at ${position}`),
    html("dl", {}, ...rows),
  ];
  // A live region announces every change, even one to the same words.
  if (content.map((part) => part.textContent).join("") !== readout.textContent)
    readout.replaceChildren(...content);
}

/** By the file's own numbers, from zero. */
function nameOf({ on, fileIndex, fileVertices }: Probe): string {
  if (on === "edge") return `Edge between vertices ${fileVertices.join(" and ")}`;
  return `${on === "vertex" ? "Vertex" : "Face"} ${fileIndex}`;
}

/** To a hundred-thousandth of the mesh's size, however far it is from the origin. */
function formatCoordinate(coordinate: number, size: number): string {
  const digits = 6 + Math.floor(Math.log10(Math.abs(coordinate))) - Math.ceil(Math.log10(size));
  return digits >= 1 ? formatNumber(coordinate, Math.min(digits, 16)) : "0";
}
