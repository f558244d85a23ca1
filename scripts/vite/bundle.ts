/** Builds of the viewer other than the site's own: for the package, a script tag and a saved page. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type InlineConfig, type Plugin, type Rolldown } from "vite";

export const ROOT = join(import.meta.dirname, "../..");

/** `wasmFiles` is the file that takes the place of `www/wasm-files.ts`. */
export function viewerConfig(wasmFiles: string): InlineConfig {
  return {
    root: ROOT,
    configFile: false,
    publicDir: false,
    logLevel: "warn",
    plugins: [packedWasm()],
    resolve: { alias: [{ find: /^[./]+\/wasm-files\.ts$/, replacement: join(ROOT, wasmFiles) }] },
  };
}

/**
 * `entry` with all that it imports, as a classic script that ends in `notice`. Its exports go to
 * the global `baryview`.
 */
export async function singleScript(entry: string, config: InlineConfig, notice = ""): Promise<string> {
  const lib = { entry: join(ROOT, entry), formats: ["iife" as const], name: "baryview" };
  const result = await build({ ...config, build: { target: "es2022", write: false, lib } });
  const { code } = (result as Rolldown.RolldownOutput[])[0]!.output[0];
  // A classic script is read in its page's encoding, whatever that is.
  return (code + notice).replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function packedWasm(): Plugin {
  return {
    name: "packed-wasm",
    enforce: "pre",
    load(id) {
      if (!id.endsWith(".wasm?packed")) return undefined;
      const packed = gzipSync(readFileSync(id.replace("?packed", "")));
      return `export default "${packed.toString("base64")}";`;
    },
  };
}
