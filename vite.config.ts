import { defineConfig } from "vite";
import { offline } from "./scripts/vite/offline.ts";
import { sitePolicy } from "./scripts/vite/policy.ts";
import { sharing } from "./scripts/vite/sharing.ts";

export default defineConfig({
  // Relative addresses, so that the site works from any sub-path.
  base: "./",
  appType: "mpa",
  plugins: [sitePolicy(), sharing(), offline()],
  build: { target: "es2022", assetsInlineLimit: 0, modulePreload: { polyfill: false } },
  server: { watch: { ignored: ["**/target/**"] } },
});
