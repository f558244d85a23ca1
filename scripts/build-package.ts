/** Writes the npm package's files to `lib/`. Run it with `cargo xtask package`. */

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "vite";
import { licences, LICENCES_FILE } from "./licences.ts";
import { ROOT, viewerConfig } from "./vite/bundle.ts";
import { CLASSIC_SCRIPT, classicScript } from "./vite/sharing.ts";

const LIB = join(ROOT, "lib");
/** The public surface, and nothing that it does not import. */
const DECLARATIONS = ["index.d.ts", "analyse.d.ts", "types.d.ts", "view/element.d.ts"];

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

function writeDeclarations(): void {
  const all = mkdtempSync(join(tmpdir(), "baryview-types-"));
  try {
    const emit = [
      "--noEmit",
      "false",
      "--declaration",
      "--emitDeclarationOnly",
      "--rootDir",
      ".",
      "--outDir",
      all,
    ];
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...emit], {
      cwd: ROOT,
      stdio: "inherit",
    });
    for (const name of DECLARATIONS) {
      const path = join(LIB, "types", name);
      mkdirSync(dirname(path), { recursive: true });
      // A program for Node alone has no DOM types of its own.
      writeFileSync(path, `/// <reference lib="dom" />\n${readFileSync(join(all, "www", name), "utf8")}`);
    }
  } finally {
    rmSync(all, { recursive: true });
  }
}

await writeModules();
writeFileSync(join(LIB, CLASSIC_SCRIPT), await classicScript());
writeFileSync(join(LIB, LICENCES_FILE), licences());
writeDeclarations();
