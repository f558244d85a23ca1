import { defineConfig, type Plugin } from "vite";
import { licences, LICENCES_FILE } from "./scripts/licences.ts";
import { offline } from "./scripts/vite/offline.ts";
import { sitePolicy, stylesWithoutCors } from "./scripts/vite/policy.ts";
import { sharing } from "./scripts/vite/sharing.ts";

const notices: Plugin = {
  name: "licences",
  apply: "build",
  buildStart() {
    this.emitFile({ type: "asset", fileName: LICENCES_FILE, source: licences() });
  },
};

export default defineConfig({
  // Relative addresses, so that the site works from any sub-path.
  base: "./",
  appType: "mpa",
  plugins: [sitePolicy(), stylesWithoutCors(), sharing(), notices, offline()],
  build: { target: "es2022", assetsInlineLimit: 0, modulePreload: { polyfill: false } },
  server: { watch: { ignored: ["**/target/**"] } },
});
