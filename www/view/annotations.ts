/** What is written over the picture: each pane's legend and, where there are several, its title. */

import { svg } from "./dom.ts";
import { drawLegend, type Inks, LEGEND_HEIGHT, shortened } from "./legend.ts";
import type { PaneArea, Rect, Settings } from "./schema.ts";
import type { Viewer } from "./viewer.ts";

const MARGIN = 10;
const LEGEND_WIDTH = { least: 230, most: 340 };
const LIGHT: Inks = { text: "#1b1f27", faint: "#565d6b", plate: "#ffffffe0" };
const DARK: Inks = { text: "#eceef2", faint: "#a9b0bd", plate: "#15171ce0" };
const FONT = 'system-ui, -apple-system, "Segoe UI", Roboto, sans-serif';

/** For a picture of `width` × `height` CSS pixels. */
export function drawAnnotations(viewer: Viewer, width: number, height: number): SVGSVGElement {
  const root = svg("svg", { viewBox: `0 0 ${width} ${height}`, "font-family": FONT, "font-size": 11 });
  const { scene, subject } = viewer;
  if (!scene || !subject) return root;
  const inks = scene.stageValue("background") === "dark" ? DARK : LIGHT;
  const areas: PaneArea[] = scene.paneAreas(width, height);
  const legends = viewer.legends();
  const titles = areas.length > 1 ? paneTitles(scene.settings()) : [];

  areas.forEach(({ visible }, pane) => {
    const [legend, title] = [legends[pane], titles[pane]];
    const room = visible.width - 2 * MARGIN;
    if (room < 60) return;
    if (title) root.append(drawTitle(title, visible, inks));
    if (!legend) return;
    const legendWidth = Math.min(Math.max(room, LEGEND_WIDTH.least), LEGEND_WIDTH.most);
    const shrink = Math.min(1, room / legendWidth);
    const field = subject.fields.find(({ name }) => name === legend.data);
    const drawn = drawLegend(legend, field, legendWidth, inks, `ramp${pane}`);
    const top = visible.y + visible.height - MARGIN - LEGEND_HEIGHT * shrink;
    drawn.setAttribute("transform", `translate(${visible.x + MARGIN} ${top}) scale(${shrink})`);
    root.append(drawn);
  });
  return root;
}

/** The preset's name. Panes of one preset also say how they differ from each other. */
export function paneTitles({ presets, panes }: Settings): string[] {
  return panes.map(({ preset, settings }) => {
    const peers = panes.filter((pane) => pane.preset === preset);
    const differences = settings.flatMap(({ label, value, control, applies }, index) => {
      if (!applies || peers.every((peer) => peer.settings[index]?.value === value)) return [];
      const option = control.kind === "choice" ? control.options.find(([key]) => key === value) : undefined;
      return [option?.[1] ?? `${label} ${value}`];
    });
    return [presets.find(({ name }) => name === preset)?.label ?? preset, ...differences].join(" · ");
  });
}

function drawTitle(title: string, area: Rect, inks: Inks): SVGElement {
  const place = { x: area.x + area.width / 2, y: area.y + 24, "text-anchor": "middle" };
  const halo = { stroke: inks.plate, "stroke-width": 4, "stroke-linejoin": "round", "paint-order": "stroke" };
  const style = { class: "pane-title", fill: inks.text, "font-size": 12, "font-weight": 600 };
  return svg("text", { ...place, ...halo, ...style }, shortened(title, area.width - 2 * MARGIN));
}
