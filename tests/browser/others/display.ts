/** A screen for a browser that draws nothing when it is headless. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { findOnPath } from "../../../scripts/programs.ts";

export const HAS_DISPLAY = findOnPath("Xvfb") !== undefined;

const VULKAN_DRIVERS = "/usr/share/vulkan/icd.d";
export const HAS_VULKAN = existsSync(VULKAN_DRIVERS) && readdirSync(VULKAN_DRIVERS).length > 0;

export async function startDisplay() {
  const xvfb = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1200x900x24"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const [number] = await once(xvfb.stdout, "data");
  const env = { ...process.env, DISPLAY: `:${String(number).trim()}`, GDK_BACKEND: "x11" };
  delete env.WAYLAND_DISPLAY;
  return { env, close: () => xvfb.kill() };
}
