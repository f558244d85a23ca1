import { html, type TemplateResult } from "lit";

const circle = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

/** Strokes on a grid of 20. */
const PATHS = {
  inspect: `${circle(8.5, 8.5, 5.5)}M12.5 12.5 17 17`,
  curve: "M2.5 12C5 2 8 3 10 10s5 8 7.5-2",
  ruler: "M2.5 13.5l11-11 4 4-11 11zM5.5 10.5l2 2M8.2 7.8l1.4 1.4M10.8 5.2l2 2",
  cut: "M3 6.5h10v10H3zM3 6.5l4-3h10l-4 3M17 3.5v10l-4 3M3 11.5l5-5M3 16.5l10-10M8 16.5l5-5",
  print: "M7 2.5h6v3l-3 3-3-3zM10 8.5V11H6M4.5 14h11M3 17h14",
  deviation: "M2.5 14.5h2M7 14.5h2M11 14.5h2M15.5 14.5h2M2.5 10C6 10 7 4.5 10 4.5S14 10 17.5 10M10 7.5v4.5",
  back: "M12 5l-5 5 5 5",
  looks: "M3 3h5.5v5.5H3zM11.5 3H17v5.5h-5.5zM3 11.5h5.5V17H3zM11.5 11.5H17V17h-5.5z",
  data: "M3.5 16.5v-3M7 16.5v-8M10.3 16.5v-13M13.6 16.5v-7M17 16.5v-2",
  adjust: `M3 6h7M14 6h3M3 14h3M10 14h7${circle(12, 6, 2)}${circle(8, 14, 2)}`,
  compare: "M7.5 4.5H3v11h4.5M12.5 4.5H17v11h-4.5M10 2.5v15",
  mesh: "M10 2.5 16.5 6.3v7.4L10 17.5l-6.5-3.8V6.3zM10 2.5l-4 10h8zM3.5 13.7 6 12.5l4 5 4-5 2.5 1.2",
  export: "M10 3v9M6.5 8.5 10 12l3.5-3.5M4 16.5h12",
  undo: "M7 4 3.5 7.5 7 11M3.5 7.5H12a4.25 4.25 0 0 1 0 8.5H8",
  redo: "M13 4l3.5 3.5L13 11M16.5 7.5H8A4.25 4.25 0 0 0 8 16h4",
  reset: "M4 4v4h4M4.3 8A6.2 6.2 0 1 1 4.5 13",
  moon: "M16.5 11.8A7 7 0 1 1 8.2 3.5a5.9 5.9 0 0 0 8.3 8.3z",
  sun: `${circle(10, 10, 3)}M10 2.5V4M10 16v1.5M2.5 10H4M16 10h1.5M4.7 4.7l1 1M14.3 14.3l1 1M4.7 15.3l1-1M14.3 5.7l1-1`,
  keys: "M2.5 5h15v10h-15zM6 8.3h.1M8.7 8.3h.1M11.3 8.3h.1M14 8.3h.1M7 12h6",
  link: "M8 12l4-4M9 5.5l1-1a3.9 3.9 0 0 1 5.5 5.5l-1 1M11 14.5l-1 1A3.9 3.9 0 0 1 4.5 10l1-1",
  share: "M10 12V3M7 6l3-3 3 3M6 9H4v7.5h12V9h-2",
  frame: `M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4${circle(10, 10, 2.5)}`,
  spin: "M10 2.5v7M10 16.5v1M13.5 6.7c2.4.6 4 1.8 4 3.3 0 2-3.4 3.7-7.5 3.7S2.5 12 2.5 10c0-1.5 1.6-2.7 4-3.3M4.2 5.2l2.3 1.5L5.3 9",
  light: "M7.5 14c0-2.5-2.3-3.2-2.3-6.3a4.8 4.8 0 0 1 9.6 0c0 3.1-2.3 3.8-2.3 6.3zM8.3 17h3.4",
  cube: "M10 2.5 16.5 6v8L10 17.5 3.5 14V6zM3.5 6 10 9.5 16.5 6M10 9.5v8",
  wireframe: "M10 3l7.5 13h-15zM6.25 9.5h7.5L10 16z",
  panel: "M3 4h14v12H3zM12 4v12",
  down: "M6 8l4 4 4-4",
  close: "M5.5 5.5l9 9M14.5 5.5l-9 9",
  plus: "M10 4.5v11M4.5 10h11",
  locked: "M5 9h10v7.5H5zM7 9V6.5a3 3 0 0 1 6 0V9",
  unlocked: "M5 9h10v7.5H5zM7 9V5.5a3 3 0 0 1 5.9-.8",
  copy: "M7.5 7.5h9v9h-9zM12.5 4.5v-1h-9v9h1",
  check: "M4.5 10.5l3.7 3.7 7.3-8",
  warning: "M10 3l7.5 13h-15zM10 8.5v3M10 13.7v.1",
  info: `${circle(10, 10, 7)}M10 9.5v4M10 6.7v.1`,
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 20 20" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
