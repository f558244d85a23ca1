/** The two other copies of the viewer that the share dialog hands out. */

import type { Plugin } from "vite";
import { licenceComment } from "../licences.ts";
import { singleScript, viewerConfig } from "./bundle.ts";
import { savedPagePolicy } from "./policy.ts";

/** What the element snippet loads. */
export const CLASSIC_SCRIPT = "baryview.js";
const SAVED_VIEWER = "virtual:saved-viewer";

/** `baryview.js`. It holds the wasm too, so it works from any host without CORS, and from disk. */
export function classicScript(): Promise<string> {
  return singleScript("www/index.ts", viewerConfig("www/wasm-packed.ts"), licenceComment());
}

/** The script of a saved page, and the policy that allows it. */
export async function savedViewer(): Promise<{ script: string; policy: string }> {
  const config = viewerConfig("www/share/saved/wasm-files.ts");
  const code = await singleScript("www/share/saved/main.ts", config, licenceComment());
  // The HTML parser acts on these even inside a script, and replaces NUL.
  // They can occur only in literals and comments.
  const script = code.replace(/<(?=\/script|!--)/gi, "\\x3c").replaceAll("\0", "\\x00");
  return { script, policy: savedPagePolicy(script) };
}

export function sharing(): Plugin {
  return {
    name: "sharing",
    resolveId: (id) => (id === SAVED_VIEWER ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${SAVED_VIEWER}`) return undefined;
      const { script, policy } = await savedViewer();
      return `export const script = ${JSON.stringify(script)}, policy = ${JSON.stringify(policy)};`;
    },
    async generateBundle() {
      this.emitFile({ type: "asset", fileName: CLASSIC_SCRIPT, source: await classicScript() });
    },
  };
}
