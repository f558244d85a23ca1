/** What both a button and a shortcut do. */

import { copyLink } from "../../share/address.ts";
import type { Bench } from "./bench.ts";

export const STANDARD_VIEWS: [label: string, yawAndPitch: string][] = [
  ["Front", "0,0"],
  ["Back", "180,0"],
  ["Left", "-90,0"],
  ["Right", "90,0"],
  ["Top", "0,90"],
  ["Bottom", "0,-90"],
];

export function viewFrom({ viewer }: Bench, yawAndPitch: string): void {
  viewer.move((scene) => scene.edit("camera", yawAndPitch), false);
}

export function frameMesh({ viewer }: Bench): void {
  viewer.frame();
}

export function toggleSpin(bench: Bench): void {
  bench.toggle("spin");
  if (bench.value("spin") === "on" && matchMedia("(prefers-reduced-motion: reduce)").matches) {
    bench.notices.tell("Your system asks for reduced motion, so the mesh holds still here.");
  }
}

export function toggleLightDrag(bench: Bench): void {
  const { gestures } = bench.parts;
  gestures.drags = gestures.drags === "light" ? "mesh" : "light";
  bench.refresh();
}

export function isDark(): boolean {
  return document.documentElement.dataset.theme === "dark";
}

export function toggleTheme(bench: Bench): void {
  bench.edit("background", isDark() ? "light" : "dark");
}

export function stepPreset(bench: Bench, step: number): void {
  const { presets } = bench.settings;
  const at = presets.findIndex(({ name }) => name === bench.look.preset);
  const { name, label, summary } = presets.at((at + step) % presets.length)!;
  bench.choosePreset(name);
  bench.notices.tell(`${label}. ${summary}`);
}

export function goToExtreme(bench: Bench, greatest: boolean): void {
  if (bench.legend) bench.attempt(bench.parts.inspector.goToExtreme(bench.pane, greatest));
}

export function pickFile(): void {
  document.querySelector<HTMLInputElement>("input[type=file]")!.click();
}

export function copyAddress(bench: Bench): void {
  const { scene, subject } = bench.viewer;
  const isOwn = subject && subject.job.kind !== "sample" && scene?.source().length === 0;
  const news = isOwn ? "Link copied. It holds the look and the camera, but not your file." : "Link copied.";
  bench.attempt(copyLink(bench.view).then(() => bench.notices.tell(news)));
}

export function share(bench: Bench): void {
  const notify = (message: string): void => bench.notices.tell(message);
  bench.attempt(import("../../share/dialog.ts").then((dialog) => dialog.openShareDialog(bench.view, notify)));
}
