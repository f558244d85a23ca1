import { defineConfig } from "@playwright/test";
import { BACKENDS, chromiumOptions } from "./scripts/chromium.ts";

/** Every test runs on WebGPU. Those that touch the GPU are tagged `@gpu`, and also run on WebGL2. */
export default defineConfig({
  testDir: "tests/browser",
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 2,
  reporter: "list",
  use: { viewport: { width: 1000, height: 640 }, serviceWorkers: "block" },
  projects: BACKENDS.map((backend) => ({
    name: backend,
    grep: backend === "webgl2" ? /@gpu/ : undefined,
    use: { launchOptions: chromiumOptions(backend) },
  })),
});
