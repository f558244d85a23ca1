/** The tasks that only choose a look, or another panel. */

import { html } from "lit";
import { pickFile, toggleLightDrag } from "../state/actions.ts";
import type { PageState } from "../state/page-state.ts";
import { toggle } from "../widgets/inputs.ts";
import { thumbnail } from "../widgets/thumbnail.ts";
import type { Task } from "./task.ts";

/** The looks that bring out shallow relief, the best first. */
const FOR_DETAIL = [
  "exaggerated",
  "radiance-scaling",
  "raking",
  "enhanced-blinn-phong",
  "enhanced-screen-curvature",
];

export function curvatureTask(state: PageState): Task {
  return {
    title: "See its shape",
    hint: "Where it bulges and where it dips",
    icon: "curve",
    get isOn() {
      return state.look.preset === "curvature";
    },
    start: () => state.choosePreset("curvature"),
  };
}

export function detailTask(state: PageState): Task {
  const presets = FOR_DETAIL.flatMap((name) =>
    state.settings.presets.filter((preset) => preset.name === name),
  );
  return {
    title: "Bring out detail",
    hint: "Inscriptions, scratches and wear",
    icon: "light",
    get isOn() {
      return FOR_DETAIL.includes(state.look.preset);
    },
    start() {
      if (!this.isOn) state.choosePreset(presets[0]!.name);
    },
    render: () =>
      html`<section>
        <div class="gallery">
          ${presets.map(
            ({ name, label, summary }) =>
              html`<button
                type="button"
                aria-pressed=${name === state.look.preset}
                aria-description=${summary}
                @click=${() => state.choosePreset(name)}
              >
                ${thumbnail(name)}${label}
              </button>`,
          )}
        </div>
        ${toggle("Dragging moves the light", state.parts.gestures.drags === "light", () => toggleLightDrag(state))}
      </section>`,
  };
}

export function ownDataTask(state: PageState): Task {
  return {
    title: "Show my numbers",
    hint: "A table of values, as colours",
    icon: "data",
    get isOn() {
      const field = state.viewer.meshHandle?.fieldNamed(state.value("data"));
      return state.value("colour") === "data" && field?.builtIn === false;
    },
    start() {
      const own = state.viewer.meshHandle?.fields.find(({ builtIn }) => !builtIn);
      if (!own) return pickFile();
      if (!this.isOn) state.showData(own.name);
      state.openTab("data");
    },
  };
}
