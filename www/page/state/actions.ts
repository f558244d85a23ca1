/** What both a button and a shortcut do. */

import { copyLink } from "../../share/address.ts";
import type { PageState } from "./page-state.ts";

export const STANDARD_VIEWS: [label: string, yawAndPitch: string][] = [
  ["Front", "0,0"],
  ["Back", "180,0"],
  ["Left", "-90,0"],
  ["Right", "90,0"],
  ["Top", "0,90"],
  ["Bottom", "0,-90"],
];

export function viewFrom({ viewer }: PageState, yawAndPitch: string): void {
  viewer.move((scene) => scene.edit("camera", yawAndPitch), false);
}

export function frameMesh({ viewer }: PageState): void {
  viewer.frame();
}

export function toggleSpin(state: PageState): void {
  state.toggle("spin");
  if (state.value("spin") === "on" && matchMedia("(prefers-reduced-motion: reduce)").matches) {
    state.notices.tell("Your system asks for reduced motion, so the mesh holds still here.");
  }
}

export function toggleLightDrag(state: PageState): void {
  const { gestures } = state.parts;
  gestures.drags = gestures.drags === "light" ? "mesh" : "light";
  state.refresh();
}

export function isDark(): boolean {
  return document.documentElement.dataset.theme === "dark";
}

export function toggleTheme(state: PageState): void {
  state.edit("background", isDark() ? "light" : "dark");
}

export function stepPreset(state: PageState, step: number): void {
  const { presets } = state.settings;
  const at = presets.findIndex(({ name }) => name === state.look.preset);
  const { name, label, summary } = presets.at((at + step) % presets.length)!;
  state.choosePreset(name);
  state.notices.tell(`${label}. ${summary}`);
}

export function goToExtreme(state: PageState, greatest: boolean): void {
  if (state.legend) state.attempt(state.parts.inspector.goToExtreme(state.pane, greatest));
}

export function pickFile(): void {
  document.querySelector<HTMLInputElement>("input[type=file]")!.click();
}

export function copyAddress(state: PageState): void {
  const { scene, meshHandle } = state.viewer;
  const isOwn = meshHandle && meshHandle.input.kind !== "sample" && scene?.source().length === 0;
  const news = isOwn ? "Link copied. It holds the look and the camera, but not your file." : "Link copied.";
  state.attempt(copyLink(state.view).then(() => state.notices.tell(news)));
}

export function share(state: PageState): void {
  const notify = (message: string): void => state.notices.tell(message);
  state.attempt(import("../../share/dialog.ts").then((dialog) => dialog.openShareDialog(state.view, notify)));
}
