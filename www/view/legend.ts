/** One legend, as SVG that stands by itself, so that the page and a saved picture share it. */

import type { Field } from "../engine/service.ts";
import type { Corners, Side } from "./corners.ts";
import { svg } from "./dom.ts";
import { Block, blockHeight, type Inks, PADDING, strongWords, textWidth, type Word } from "./lettering.ts";
import { cssColour, digitsFor, formatNumber, roundSteps } from "./numbers.ts";
import type { Legend } from "./schema.ts";

/** The scale is the colour bar with its ticks. */
const SCALE = { height: 31, widest: 320, comfortable: 190, narrowest: 100 };
const BAR = { top: 3, bottom: 13 };
const ARROW = 6;
const LABEL_GAP = 7;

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

/** How far into a bottom corner a legend may reach. */
export function legendRoom(corners: Corners): [width: number, height: number] {
  const height = SCALE.height + blockHeight(2);
  const width = Math.max(Math.min(corners.room(SCALE.height), SCALE.widest), SCALE.narrowest);
  return [width + corners.margin, height + corners.margin];
}

/** It keeps to the corners, so that it never covers a framed mesh. */
export function drawLegend(
  legend: Legend,
  field: Field | undefined,
  corners: Corners,
  inks: Inks,
  id: string,
): SVGElement {
  const words = titleWords(legend, field);
  const narrowest = Math.max(SCALE.narrowest, widthOfEnds(legend));
  const parts =
    corners.room(SCALE.height) >= narrowest
      ? drawInCorners(legend, words, corners, narrowest, { inks, id })
      : drawAlongEdge(legend, words, corners, { inks, id });
  return svg("g", { class: "legend", role: "img", "aria-label": describe(legend, field) }, ...parts);
}

interface Style {
  inks: Inks;
  /** Of its gradient. */
  id: string;
}

/** The title stands above the scale. Where one corner cannot hold both, it goes to another. */
function drawInCorners(
  legend: Legend,
  words: Word[],
  corners: Corners,
  narrowest: number,
  { inks, id }: Style,
): SVGElement[] {
  const [side = "left", otherSide] = corners.sides;
  const widthFor = (height: number): number => Math.min(corners.room(height), SCALE.widest);
  const widthBelow = (lines: number): number => widthFor(SCALE.height + blockHeight(lines));
  const holds = (least: number) => (lines: number) =>
    widthBelow(lines) >= least && new Block(words, widthBelow(lines)).lines.length <= lines;
  const apart = corners.wrap(words);
  const leftOver = corners.width - 2 * corners.margin - (apart?.width ?? 0);
  const canSplit = otherSide !== undefined && leftOver >= narrowest;
  const lines =
    [1, 2].find(holds(Math.max(SCALE.comfortable, narrowest))) ??
    (canSplit ? undefined : [1, 2, 3].find(holds(narrowest)));

  const width = lines ? widthBelow(lines) : Math.min(widthFor(SCALE.height), canSplit ? leftOver : Infinity);
  const [left, bottom] = [corners.start(side, width), corners.height - corners.margin];
  const scale = drawScale(legend, width, inks, id);
  scale.setAttribute("transform", `translate(${left} ${bottom - SCALE.height})`);
  if (lines) {
    const title = new Block(words, width);
    return [...title.draw(left, bottom - SCALE.height - title.height, inks), scale];
  }
  if (!canSplit || !apart) return [...drawTitleAbove(words, corners, inks), scale];
  return [...apart.draw(corners.start(otherSide, apart.width), bottom - apart.height, inks, true), scale];
}

/** In a pane too small for that, a thin bar runs under the mesh, with a limit above each end. */
function drawAlongEdge(legend: Legend, words: Word[], corners: Corners, { inks, id }: Style): SVGElement[] {
  const height = Math.min(corners.clearance - 1, BAR.bottom - BAR.top);
  const bar = {
    x: corners.margin,
    y: corners.height - height,
    width: corners.width - 2 * corners.margin,
    height,
  };
  const [side = "left"] = corners.sides;
  const [low = "", high = ""] = [legend.low, legend.high].map((end) =>
    formatNumber(end, digitsFor(legend.low, legend.high)),
  );
  const labels: [Side, string][] = corners.isWhole
    ? [
        ["left", low],
        ["right", high],
      ]
    : [[side, `${low} to ${high}`]];
  const label = ([at, text]: [Side, string]): SVGElement => {
    const size = 11 * Math.min(corners.room(height + 10) / textWidth(text), 1);
    const place = { x: corners.start(at, 0), y: bar.y - 3, "text-anchor": at === "left" ? "start" : "end" };
    return svg("text", { ...place, "font-size": Math.max(size, 0) }, text);
  };
  return [
    ...drawTitleAbove(words, corners, inks),
    gradient(legend, id),
    svg("rect", { class: "bar", ...bar, fill: `url(#${id})` }),
    ...(legend.extremes ? labels.map(label) : []),
  ];
}

/** In the top corner that a pane's own title leaves free, if there is one. */
function drawTitleAbove(words: Word[], corners: Corners, inks: Inks): SVGElement[] {
  const title = corners.isWhole ? corners.wrap(words) : undefined;
  // Half a name would mislead.
  if (!title || title.lines.flat().length < words.filter(({ strong }) => strong).length) return [];
  return title.draw(corners.start("right", title.width), corners.margin, inks, true);
}

function drawScale(legend: Legend, width: number, inks: Inks, id: string): SVGElement {
  const [left, right] = [PADDING + ARROW, width - PADDING - ARROW];
  const xOf = (value: number): number => left + (right - left) * legendPosition(legend, value);
  const [below, above] = clipping(legend);
  const arrow = (x: number, side: number): SVGElement =>
    svg("path", {
      class: "clipped",
      d: `M${x} ${BAR.top}L${x + side * ARROW} ${(BAR.top + BAR.bottom) / 2}L${x} ${BAR.bottom}z`,
      fill: legendColour(legend, side),
    });
  const bar = { x: left, y: BAR.top, width: right - left, height: BAR.bottom - BAR.top };
  // A map may end in the background's own colour.
  const rim = { stroke: inks.faint, "stroke-opacity": 0.35, "stroke-width": 0.5 };
  return svg(
    "g",
    {},
    svg("rect", { width, height: SCALE.height, rx: 5, fill: inks.plate }),
    gradient(legend, id),
    svg(
      "g",
      rim,
      svg("rect", { class: "bar", ...bar, fill: `url(#${id})` }),
      ...(below ? [arrow(left - 1, -1)] : []),
      ...(above ? [arrow(right + 1, 1)] : []),
    ),
    ...(legend.tellsConvexity ? senses(legend, left, right) : []),
    ...(legend.extremes ? ticks(legend, xOf, inks) : []),
  );
}

/** On the bar's ends, so that they take no room. */
function senses(legend: Legend, left: number, right: number): SVGElement[] {
  const word = (text: string, x: number, position: 0 | 1): SVGElement => {
    const colour = legend.ramp[Math.round((0.1 + 0.8 * position) * (legend.ramp.length - 1))] ?? 0;
    const brightness = 0.3 * (colour >> 16) + 0.6 * ((colour >> 8) & 255) + 0.1 * (colour & 255);
    const style = {
      fill: brightness > 150 ? "#000" : "#fff",
      "font-size": Math.min((right - left) / 10, 9),
      "font-weight": 600,
    };
    return svg("text", { x, y: BAR.bottom - 2.5, "text-anchor": position ? "end" : "start", ...style }, text);
  };
  return [
    ...(legend.low < 0 ? [word("concave", left + 3, 0)] : []),
    ...(legend.high > 0 ? [word("convex", right - 3, 1)] : []),
  ];
}

function widthOfEnds({ low, high }: Legend): number {
  const labels = [low, high].map((value) => formatNumber(value, digitsFor(low, high)));
  return textWidth(labels.join("")) + 2 * (PADDING + LABEL_GAP);
}

function clipping({ low, high, extremes }: Legend): [below: boolean, above: boolean] {
  const slack = (high - low) * 1e-6;
  return extremes ? [extremes[0] < low - slack, extremes[1] > high + slack] : [false, false];
}

function titleParts(legend: Legend, field: Field | undefined): [name: string, ...notes: string[]] {
  if (!field) return [legend.data, "not in this mesh"];
  const averaged = field.on === legend.regions ? "" : "vertex average";
  const scale = legend.scale ? `scale ${formatNumber(legend.scale, 2)}` : "";
  return [field.label, ...[field.unit, averaged, scale].filter(Boolean)];
}

function titleWords(legend: Legend, field: Field | undefined): Word[] {
  const [name, ...notes] = titleParts(legend, field);
  const noValue = legend.missing > 0 ? [{ text: "no value", swatch: cssColour(legend.noValue) }] : [];
  const listed = notes.map((note, index) => ({ text: index < notes.length - 1 ? `${note},` : note }));
  return [...strongWords(name), ...listed, ...noValue];
}

function describe(legend: Legend, field: Field | undefined): string {
  const number = (value: number): string => formatNumber(value, digitsFor(legend.low, legend.high));
  const sentences = [`Legend: ${titleParts(legend, field).join(", ")}.`];
  if (legend.extremes) {
    sentences.push(`Colours run from ${number(legend.low)} to ${number(legend.high)}.`);
    if (clipping(legend).includes(true))
      sentences.push(`Values, clipped, run from ${legend.extremes.map(number).join(" to ")}.`);
  }
  if (legend.tellsConvexity) sentences.push("Negative is concave, and positive convex.");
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
    const half = textWidth(label) / 2;
    const centre = Math.min(Math.max(x, xOf(low) - ARROW + half), xOf(high) + ARROW - half);
    const mark = svg("path", {
      d: `M${x} ${value === 0 ? BAR.top - 2 : BAR.bottom}V${BAR.bottom + 3}`,
      stroke: inks.faint,
    });
    if (taken.some(([start, end]) => centre - half < end && centre + half > start))
      return value === 0 ? [mark] : [];
    taken.push([centre - half - LABEL_GAP, centre + half + LABEL_GAP]);
    return [mark, svg("text", { x: centre, y: BAR.bottom + 14, "text-anchor": "middle" }, label)];
  });
}
