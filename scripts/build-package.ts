/** Writes the npm package's files to `lib/`. Run it with `cargo xtask package`. */

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "vite";
import { licences, LICENCES_FILE } from "./licences.ts";
import { PUBLISHED, writeDeclarations } from "./packages/declarations.ts";
import { ROOT, viewerConfig } from "./vite/bundle.ts";
import { CLASSIC_SCRIPT, classicScript } from "./vite/sharing.ts";

const LIB = join(ROOT, "lib");

/** One build, so that the browser's entry and Node's share the engine's file. */
async function writeModules(): Promise<void> {
  const entry = { index: join(ROOT, "www/index.ts"), node: join(ROOT, "www/node.ts") };
  await build({
    ...viewerConfig("www/wasm-packed.ts"),
    build: {
      target: "es2022",
      outDir: LIB,
      lib: { entry, formats: ["es"] },
      rolldownOptions: { external: /^node:/, output: { chunkFileNames: "parts/[name]-[hash].js" } },
    },
  });
}

await writeModules();
writeFileSync(join(LIB, CLASSIC_SCRIPT), await classicScript());
writeFileSync(join(LIB, LICENCES_FILE), licences());
writeDeclarations(ROOT, PUBLISHED, join(LIB, "types"));
