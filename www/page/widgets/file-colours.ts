/** The switch for the file's own colours and textures. */

import { html, type TemplateResult } from "lit";
import type { PageState } from "../state/page-state.ts";
import { toggle } from "./inputs.ts";

export function hasFileColours({ viewer: { meshHandle } }: PageState): boolean {
  const { fileColours, info } = meshHandle ?? {};
  return Boolean(fileColours?.onVertices || fileColours?.onFaces || info?.textures);
}

export function fileColoursSwitch(state: PageState): TemplateResult | "" {
  if (!hasFileColours(state)) return "";
  const take = (isOn: boolean): void => {
    const [colour, lines] = [state.setting("colour"), state.setting("crease-lines")];
    state.edit("colour", isOn ? "file" : colour.initial);
    // These lines belong to the data's colours, and would spoil a photograph.
    if (colour.initial === "data") state.edit("crease-lines", isOn ? "off" : lines.initial);
  };
  const label = state.viewer.meshHandle?.info.textures ? "The file’s textures" : "The file’s colours";
  return html`<section>${toggle(label, state.value("colour") === "file", take)}</section>`;
}
