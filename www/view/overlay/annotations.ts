/** What is written over the picture: each pane's legend and, where there are several, its title. */

import { Corners } from "../corners.ts";
import { svg } from "../dom.ts";
import { drawLegend } from "../legend.ts";
import { FONT, type Inks, strongWords } from "../lettering.ts";
import type { PaneArea, Settings } from "../schema.ts";
import type { Viewer } from "../viewer.ts";

const LIGHT: Inks = { text: "#1b1f27", faint: "#565d6b", plate: "#ffffffe0" };
const DARK: Inks = { text: "#eceef2", faint: "#a9b0bd", plate: "#15171ce0" };
/** In a pane whose shorter side is less than this, the lettering shrinks, down to a limit. */
const FULL_SIZE_PANE = { alone: 360, amongOthers: 500 };
const SMALLEST_SCALE = 0.8;
const NARROWEST_PANE = 80;

/** For a picture of `width` × `height` CSS pixels. */
export function drawAnnotations(viewer: Viewer, width: number, height: number): SVGSVGElement {
  const root = svg("svg", { viewBox: `0 0 ${width} ${height}`, "font-family": FONT, "font-size": 11 });
  const { scene, meshHandle } = viewer;
  if (!scene || !meshHandle) return root;
  const inks = scene.sceneValue("background") === "dark" ? DARK : LIGHT;
  const areas: PaneArea[] = scene.paneAreas(width, height);
  const legends = viewer.legends();
  const titles = areas.length > 1 ? paneTitles(scene.settings()) : [];
  const fullSize = areas.length > 1 ? FULL_SIZE_PANE.amongOthers : FULL_SIZE_PANE.alone;

  areas.forEach((area, pane) => {
    const [{ frame, visible }, legend, title] = [area, legends[pane], titles[pane]];
    if (visible.width < NARROWEST_PANE) return;
    const scale = Math.min(Math.max(Math.min(frame.width, frame.height) / fullSize, SMALLEST_SCALE), 1);
    const corners = new Corners(area, scale, areas.length === 1);
    const group = svg("g", {
      fill: inks.text,
      transform: `translate(${visible.x} ${visible.y}) scale(${scale})`,
    });
    if (title) group.append(drawTitle(title, corners, inks));
    const field = meshHandle.fields.find(({ name }) => name === legend?.data);
    if (legend) group.append(drawLegend(legend, field, corners, inks, `ramp${pane}`));
    root.append(group);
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

function drawTitle(title: string, corners: Corners, inks: Inks): SVGElement {
  const [side = "left"] = corners.sides;
  const block = corners.wrap(strongWords(title));
  const lettering =
    block?.draw(corners.start(side, block.width), corners.margin, inks, side === "right") ?? [];
  return svg("g", { class: "pane-title", role: "img", "aria-label": title }, ...lettering);
}
