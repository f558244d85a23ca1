/** Adds the manifest, its icons and the service worker to the site. `www/share/offline.ts` links to them. */

import { createHash } from "node:crypto";
import type { Plugin } from "vite";
import { ROOT, singleScript } from "./bundle.ts";
import { icon } from "./icon.ts";
import { CLASSIC_SCRIPT } from "./sharing.ts";

const ICON_SIDES = [192, 512];

const MANIFEST = {
  name: "Baryview",
  short_name: "Baryview",
  description: "See a triangle mesh, its curvature and the data on it. Nothing is uploaded.",
  start_url: "./",
  display: "standalone",
  background_color: "#ffffff",
  icons: ICON_SIDES.map((side) => ({
    src: `icon-${side}.png`,
    sizes: `${side}x${side}`,
    type: "image/png",
    purpose: "any maskable",
  })),
};

export function offline(): Plugin {
  return {
    name: "offline",
    apply: "build",
    buildStart() {
      this.emitFile({ type: "asset", fileName: "manifest.webmanifest", source: JSON.stringify(MANIFEST) });
      for (const side of ICON_SIDES) {
        this.emitFile({ type: "asset", fileName: `icon-${side}.png`, source: icon(side) });
      }
    },
    generateBundle: {
      order: "post",
      async handler(_options, bundle) {
        const hash = createHash("sha256");
        const names = Object.keys(bundle).toSorted();
        const outputs = names.filter((name) => name !== CLASSIC_SCRIPT).map((name) => bundle[name]!);
        for (const output of outputs) hash.update(output.type === "chunk" ? output.code : output.source);
        const release = {
          id: hash.digest("hex").slice(0, 16),
          entry: outputs.find((output) => output.type === "chunk" && output.isEntry)!.fileName,
          files: outputs.map(({ fileName }) => fileName).filter((name) => name !== "index.html"),
        };
        const config = { root: ROOT, configFile: false, publicDir: false, logLevel: "warn" } as const;
        const code = await singleScript("www/share/service-worker.ts", config);
        const source = `const RELEASE = ${JSON.stringify(release)};\n${code}`;
        this.emitFile({ type: "asset", fileName: "service-worker.js", source });
      },
    },
  };
}
