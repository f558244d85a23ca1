/** One legend, as SVG that stands by itself, so that the page and a saved picture share it. */

import type { Field } from "../engine/service.ts";
import { svg } from "./dom.ts";
import { cssColour, digitsFor, formatNumber, roundSteps } from "./numbers.ts";
import type { Legend } from "./schema.ts";

export const LEGEND_HEIGHT = 66;
const PADDING = 12;
const ARROW = 8;
const BAR = { top: 28, bottom: 40 };
/** Text cannot be measured before it is on a page, and this is on the generous side. */
const LETTER_WIDTH = 6.8;
const NO_VALUE_WIDTH = 54;

export interface Inks {
  text: string;
  faint: string;
  plate: string;
}

/** Where `value` is along the ramp, from 0 to 1. */
export function legendPosition({ low, middle, high }: Legend, value: number): number {
  return 0.5 + (0.5 * (value - middle)) / (value < middle ? middle - low : high - middle);
}

/** The colour that the shader gives at `position`. */
export function legendColour({ ramp, bands }: Legend, position: number): string {
  let along = Math.min(Math.max(position, 0), 1);
  if (bands > 0) along = (Math.min(Math.floor(along * bands), bands - 1) + 0.5) / bands;
  return cssColour(ramp[Math.round(along * (ramp.length - 1))] ?? 0);
}

export function shortened(text: string, width: number): string {
  const letters = [...text];
  const room = Math.max(1, Math.floor(width / LETTER_WIDTH));
  return letters.length <= room ? text : `${letters.slice(0, room - 1).join("")}…`;
}

export function drawLegend(
  legend: Legend,
  field: Field | undefined,
  width: number,
  inks: Inks,
  id: string,
): SVGElement {
  const left = PADDING + ARROW;
  const right = width - left - (legend.missing > 0 ? NO_VALUE_WIDTH : 0);
  const xOf = (value: number): number => left + (right - left) * legendPosition(legend, value);
  const [below, above] = clipping(legend);
  const middleY = (BAR.top + BAR.bottom) / 2;
  const arrow = (x: number, side: number): SVGElement =>
    svg("path", {
      d: `M${x} ${BAR.top}L${x + side * ARROW} ${middleY}L${x} ${BAR.bottom}z`,
      fill: legendColour(legend, side),
    });

  return svg(
    "g",
    { class: "legend", role: "img", "aria-label": describe(legend, field), fill: inks.text },
    svg("rect", { width, height: LEGEND_HEIGHT, rx: 8, fill: inks.plate }),
    title(legend, field, width - 2 * PADDING, inks),
    gradient(legend, id),
    svg("rect", {
      x: left,
      y: BAR.top,
      width: right - left,
      height: BAR.bottom - BAR.top,
      fill: `url(#${id})`,
    }),
    ...(below ? [arrow(left - 1, -1)] : []),
    ...(above ? [arrow(right + 1, 1)] : []),
    ...(legend.extremes ? ticks(legend, xOf, inks) : []),
    ...(legend.missing > 0 ? noValueSwatch(legend, width - PADDING - NO_VALUE_WIDTH / 2 + 4) : []),
  );
}

function clipping({ low, high, extremes }: Legend): [below: boolean, above: boolean] {
  const slack = (high - low) * 1e-6;
  return extremes ? [extremes[0] < low - slack, extremes[1] > high + slack] : [false, false];
}

function titleParts(legend: Legend, field: Field | undefined): [name: string, unit: string] {
  if (!field) return [legend.data, "not in this mesh"];
  const averaged = field.on === legend.regions ? "" : "vertex average";
  return [field.label, [field.unit, averaged].filter(Boolean).join(", ")];
}

function title(legend: Legend, field: Field | undefined, width: number, inks: Inks): SVGElement {
  const [name, unit] = titleParts(legend, field);
  return svg(
    "text",
    { x: PADDING, y: 19, "font-size": 12 },
    svg("tspan", { "font-weight": 600 }, shortened(name, width - unit.length * 6)),
    svg("tspan", { dx: 6, fill: inks.faint, "font-size": 11 }, unit),
  );
}

function describe(legend: Legend, field: Field | undefined): string {
  const number = (value: number): string => formatNumber(value, digitsFor(legend.low, legend.high));
  const sentences = [`Legend: ${titleParts(legend, field).filter(Boolean).join(", ")}.`];
  if (legend.extremes) {
    sentences.push(`Colours run from ${number(legend.low)} to ${number(legend.high)}.`);
    if (clipping(legend).includes(true))
      sentences.push(`Values, clipped, run from ${legend.extremes.map(number).join(" to ")}.`);
  }
  if (legend.missing > 0) sentences.push(`${legend.missing} elements have no value.`);
  return sentences.join(" ");
}

function gradient(legend: Legend, id: string): SVGElement {
  const stop = (offset: number, position: number): SVGElement =>
    svg("stop", { offset, "stop-color": legendColour(legend, position) });
  const { bands } = legend;
  const stops =
    bands > 0
      ? Array.from({ length: 2 * bands }, (_, i) =>
          stop(Math.ceil(i / 2) / bands, (Math.floor(i / 2) + 0.5) / bands),
        )
      : Array.from({ length: 65 }, (_, i) => stop(i / 64, i / 64));
  return svg("linearGradient", { id }, ...stops);
}

/** The two ends, zero, and as many round numbers as have room. */
function ticks(legend: Legend, xOf: (value: number) => number, inks: Inks): SVGElement[] {
  const { low, middle, high } = legend;
  const digits = digitsFor(low, high);
  const round =
    middle === 0 ? [...roundSteps(low, 0, 3), ...roundSteps(0, high, 3)] : roundSteps(low, high, 5);
  const taken: [start: number, end: number][] = [];
  return [low, high, ...(low < 0 && high > 0 ? [0] : []), ...round].flatMap((value) => {
    const [label, x] = [formatNumber(value, digits), xOf(value)];
    const half = (label.length * LETTER_WIDTH) / 2;
    const centre = Math.min(Math.max(x, xOf(low) - ARROW - 6 + half), xOf(high) + ARROW + 6 - half);
    const mark = svg("path", {
      d: `M${x} ${value === 0 ? BAR.top - 2 : BAR.bottom}V${BAR.bottom + 4}`,
      stroke: inks.faint,
    });
    if (taken.some(([start, end]) => centre - half < end && centre + half > start))
      return value === 0 ? [mark] : [];
    taken.push([centre - half - 5, centre + half + 5]);
    return [mark, svg("text", { x: centre, y: BAR.bottom + 16, "text-anchor": "middle" }, label)];
  });
}

function noValueSwatch(legend: Legend, x: number): SVGElement[] {
  return [
    svg("rect", {
      x: x - 9,
      y: BAR.top,
      width: 18,
      height: BAR.bottom - BAR.top,
      fill: cssColour(legend.noValue),
    }),
    svg("text", { x, y: BAR.bottom + 16, "text-anchor": "middle" }, "no value"),
  ];
}
