/** The licences of what the viewer is built from, which have to travel with it. */

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./vite/bundle.ts";

export const LICENCES_FILE = "licences.txt";

/** What is linked: Cargo's flags for it, and the systems that it is built for. */
interface Program {
  flags: string[];
  targets: string[];
}

const VIEWER: Program = {
  flags: ["--no-default-features", "--features=wasm-engine,wasm-reader,wasm-webgpu,wasm-webgl2"],
  targets: ["wasm32-unknown-unknown"],
};

export const PYTHON_MODULE: Program = {
  flags: ["--manifest-path=python/Cargo.toml"],
  targets: ["x86_64-unknown-linux-gnu", "aarch64-apple-darwin", "x86_64-pc-windows-msvc"],
};

interface Crate {
  name: string;
  version: string;
  license: string;
  manifest_path: string;
}

/** Each text stands once, below all the libraries that it covers. */
export function licences(program = VIEWER): string {
  const lit = { title: "Lit (BSD-3-Clause)", folder: join(ROOT, "node_modules/lit") };
  const libraries = crates(program).map(({ name, version, license, manifest_path }) => ({
    title: `${name} ${version} (${license})`,
    folder: dirname(manifest_path),
  }));
  const covered = new Map<string, string[]>();
  for (const { title, folder } of [...libraries, lit]) {
    const text = licenceIn(folder);
    covered.set(text, [...(covered.get(text) ?? []), title]);
  }
  const rule = "=".repeat(80);
  return [...covered].map(([text, titles]) => [rule, ...titles, rule, "", text, ""].join("\n")).join("\n");
}

/** For a script that travels alone. Minifiers keep a comment that starts with `!`. */
export function licenceComment(): string {
  // The HTML parser drops a CR, and a saved page's script would then not match its hash.
  const text = licences().replaceAll("\r", "").replaceAll("*/", "* /");
  return `\n/*! Baryview and the libraries in it are under these licences.\n\n${text}*/\n`;
}

function crates({ flags, targets }: Program): Crate[] {
  const cargo = (...parameters: string[]): string =>
    execFileSync("cargo", [...parameters, "--locked", ...flags], {
      cwd: ROOT,
      encoding: "utf8",
      maxBuffer: 1 << 26,
    });
  const tree = cargo(
    "tree",
    ...targets.map((target) => `--target=${target}`),
    "--edges=normal,no-proc-macro",
    "--prefix=none",
  );
  const linked = new Set(tree.split("\n").map((line) => line.split(" ", 2).join(" ")));
  const all: Crate[] = JSON.parse(
    cargo("metadata", "--format-version=1", ...targets.map((target) => `--filter-platform=${target}`)),
  ).packages;
  return all.filter(({ name, version }) => linked.has(`${name} v${version}`));
}

/** Where there is a choice, MIT is the shortest. */
function licenceIn(folder: string): string {
  const files = readdirSync(folder).filter((name) => /^(licen[cs]e|copying)/i.test(name));
  const file = files.find((name) => /mit/i.test(name)) ?? files[0];
  return file
    ? readFileSync(join(folder, file), "utf8").trim()
    : "These are published without a licence file.";
}
