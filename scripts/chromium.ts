/** Chromium as the tests, the benchmark and the gallery start it. */

import type { LaunchOptions } from "@playwright/test";
import type { Backend } from "../www/types.ts";
import { findBrowser } from "./programs.ts";

export const BACKENDS: Backend[] = ["webgpu", "webgl2"];

/** SwiftShader emulates the GPU, so that every machine draws the same. */
const EMULATION: Record<Backend, string[]> = {
  webgl2: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
  // With fewer of these the device starts, and the canvas stays blank.
  webgpu: [
    "--enable-unsafe-webgpu",
    "--enable-features=Vulkan",
    "--use-vulkan=swiftshader",
    "--use-angle=swiftshader",
    "--use-webgpu-adapter=swiftshader",
    "--enable-unsafe-swiftshader",
  ],
};

/** A browser whose best back end is `backend`. With no Chromium installed, Playwright uses its own. */
export function chromiumOptions(backend: Backend): LaunchOptions {
  return {
    executablePath:
      process.env.BARYVIEW_CHROMIUM ?? findBrowser("chromium", "chromium-browser", "google-chrome"),
    args: [...EMULATION[backend], "--disable-background-networking"],
  };
}
