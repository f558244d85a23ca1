/** What the renderer module says about a scene: `src/web/schema.rs` and `src/render/legend/content.rs`. */

export interface Preset {
  name: string;
  label: string;
  group: string;
  summary: string;
}

export type Control =
  | { kind: "switch" | "limit" | "colour" | "data" | "light" | "scale" | "text" }
  | { kind: "number"; min: number; max: number; step: number }
  | { kind: "choice"; options: [value: string, label: string][] };

export interface Setting {
  key: string;
  label: string;
  group: string;
  control: Control;
  /** As a link spells it. */
  value: string;
  /** The value in the pane's preset, or the default. */
  initial: string;
  /** Whether it makes any difference to the picture. */
  applies: boolean;
}

export interface Settings {
  presets: Preset[];
  panes: { preset: string; settings: Setting[] }[];
  shared: Setting[];
}

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PaneArea {
  frame: Rect;
  visible: Rect;
}

/** `low`, `middle` and `high` stand at 0, ½ and 1 along the ramp, which is linear between them. */
export interface Legend {
  data: string;
  low: number;
  middle: number;
  high: number;
  extremes: [min: number, max: number] | null;
  /** How many elements have no value. */
  missing: number;
  /** The length that curvature was measured at, if it has one. */
  scale: number | null;
  bands: number;
  /** Colours as 0xRRGGBB. */
  ramp: number[];
}
