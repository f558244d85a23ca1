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

/** Each window would load the address bar's hidden pages, which take a fifth of a test's time. */
const ADDRESS_BAR = "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup";
/** Playwright turns these off too, but Chromium heeds only the last such flag. */
const OFF_FOR_AUTOMATION = [
  "AvoidUnnecessaryBeforeUnloadCheckSync,AvoidCorsURLLoaderRestartOnRedirect,DestroyProfileOnBrowserClose",
  "HttpsUpgrades,HttpsFirstBalancedModeAutoEnable,PaintHolding,ThirdPartyStoragePartitioning",
  "AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch",
];

/** A browser whose best back end is `backend`. With no Chromium installed, Playwright uses its own. */
export function chromiumOptions(backend: Backend): LaunchOptions {
  return {
    executablePath:
      process.env.BARYVIEW_CHROMIUM ?? findBrowser("chromium", "chromium-browser", "google-chrome"),
    args: [
      ...EMULATION[backend],
      "--disable-background-networking",
      `--disable-features=${[ADDRESS_BAR, ...OFF_FOR_AUTOMATION].join()}`,
    ],
  };
}
