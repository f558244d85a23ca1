/** The package's published types. */

import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { ROOT } from "../vite/bundle.ts";

/** The public surface, and nothing that it does not import. */
export const PUBLISHED = ["index.d.ts", "analyse.d.ts", "types.d.ts", "view/element.d.ts"];

export function tsc(cwd: string, ...flags: string[]): void {
  const program = join(ROOT, "node_modules/typescript/bin/tsc");
  execFileSync(process.execPath, [program, ...flags], { cwd, stdio: "inherit" });
}

/** Writes the declarations of these modules of a checkout's `www` to `folder`. */
export function writeDeclarations(
  checkout: string,
  names: string[],
  folder: string,
  ...flags: string[]
): void {
  const all = mkdtempSync(join(tmpdir(), "baryview-types-"));
  try {
    const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly"];
    tsc(checkout, ...emit, "--rootDir", ".", "--outDir", all, ...flags);
    for (const name of names) {
      const path = join(folder, name);
      mkdirSync(dirname(path), { recursive: true });
      // A program for Node alone has no DOM types of its own.
      writeFileSync(path, `/// <reference lib="dom" />\n${readFileSync(join(all, "www", name), "utf8")}`);
    }
  } finally {
    rmSync(all, { recursive: true });
  }
}
