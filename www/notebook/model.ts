/** The state of `Widget` in `python/baryview/_widget.py`, as anywidget hands it over. */

import type { ElementKind } from "../types.ts";
import type { Contents } from "../share/saved/contents.ts";

export type Bytes = DataView<ArrayBuffer>;

/** As in a saved page, but not packed. */
export type SentData = Contents["data"][number] & { bytes: Bytes };

export interface State {
  look: string;
  height: number;
  _viewer: { version: string; carrier: string };
  /** The first look, if Python chose its camera, for a view of 4 : 3. */
  _fitted_look: string;
  _mesh_file: { name: string; bytes: Bytes };
  _fixed_data: SentData[];
  _slot_count: number;
  /** Null once its data has been deleted. */
  [slot: `_slot_${number}`]: SentData | null;
  /** JSON has no NaN. */
  _pick: { on: ElementKind; index: number; value: number | null; label: string | null } | null;
}

/** The viewer's script and wasm modules by name, each gzipped. */
export type PackedFiles = Record<string, Bytes>;

type Listener = (message: { viewer?: string[] }, buffers: Bytes[]) => void;

export interface Model {
  get<K extends keyof State>(key: K): State[K];
  set<K extends keyof State>(key: K, value: State[K]): void;
  save_changes(): void;
  on(event: string, listener: Listener): void;
  off(event: string, listener: Listener): void;
  send(message: { wants: "viewer" }): void;
  widget_manager: { get_model(id: string): Promise<{ get(key: "files"): PackedFiles }> };
}

/** Until `signal` aborts. */
export function listen(model: Model, event: string, signal: AbortSignal, listener: Listener): void {
  model.on(event, listener);
  signal.addEventListener("abort", () => model.off(event, listener));
}
