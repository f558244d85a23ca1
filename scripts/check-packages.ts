/**
 * Installs the npm package, the crate and the Python package outside the checkout, in each way that the docs give, and
 * uses them. Run it with `cargo xtask check-packages`. The git URLs see only what is committed.
 */

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { checkApp } from "./packages/app.ts";
import { checkPython, environment } from "./packages/python.ts";
import { CUBE, run } from "./packages/run.ts";
import { ROOT } from "./vite/bundle.ts";

const GIT_URL = pathToFileURL(ROOT).href;
const scratch = mkdtempSync(join(tmpdir(), "baryview-packages-"));
const target = process.env.BARYVIEW_TARGET ?? join(ROOT, "target");
// The builds outside the checkout reuse its compiled dependencies.
process.env.CARGO_TARGET_DIR = target;

function folder(name: string): string {
  mkdirSync(join(scratch, name));
  return join(scratch, name);
}

function onlyFile(inside: string, ending: string): string {
  const names = readdirSync(inside).filter((name) => name.endsWith(ending));
  assert.equal(names.length, 1, `one ${ending} in ${inside}`);
  return join(inside, names[0]!);
}

async function checkNpm(name: string, source: string): Promise<void> {
  const app = folder(name);
  writeFileSync(join(app, "package.json"), JSON.stringify({ private: true, type: "module" }));
  run(app, "npm", "install", "--no-audit", "--no-fund", source);
  const installed = readdirSync(join(app, "node_modules")).filter((entry) => !entry.startsWith("."));
  assert.deepEqual(installed, ["baryview"], "the package has no dependencies");
  await checkApp(app);
}

function checkCargo(name: string, ...source: string[]): void {
  const home = folder(name);
  run(home, "cargo", "install", "--locked", "--root", home, ...source);
  const { triangles, genus } = JSON.parse(run(home, join(home, "bin/baryview"), "info", "--json", CUBE));
  assert.deepEqual({ triangles, genus }, { triangles: 12, genus: 0 });
}

/** Builds a wheel or a source package with the project's back end, and gives its address. */
function pythonPackage(kind: "wheel" | "sdist"): string {
  const home = folder(`${kind}-build`);
  const python = environment(home)("python");
  run(home, python, "-m", "pip", "install", "--quiet", "build");
  run(home, python, "-m", "build", `--${kind}`, "--outdir", home, ROOT);
  const file = onlyFile(home, kind === "wheel" ? ".whl" : ".tar.gz");
  if (kind === "wheel") assert.match(file, /-cp310-abi3-/);
  return pathToFileURL(file).href;
}

const CHECKS: Record<string, () => Promise<void> | void> = {
  "npm-pack": () => {
    run(ROOT, "npm", "pack", "--pack-destination", scratch);
    return checkNpm("npm-pack", onlyFile(scratch, ".tgz"));
  },
  "npm-git": () => checkNpm("npm-git", `git+${GIT_URL}`),
  "cargo-package": () => {
    const [packed, unpacked] = [folder("crate"), folder("source")];
    run(ROOT, "cargo", "package", "--locked", "--allow-dirty", "--no-verify", "--target-dir", packed);
    run(
      unpacked,
      "tar",
      "--extract",
      "--strip-components=1",
      "--file",
      onlyFile(join(packed, "package"), ".crate"),
    );
    checkCargo("cargo-package", "--path", unpacked);
  },
  "cargo-git": () => checkCargo("cargo-git", "--git", GIT_URL, "baryview"),
  "python-wheel": () => checkPython(folder("python-wheel"), pythonPackage("wheel")),
  "python-sdist": () => checkPython(folder("python-sdist"), pythonPackage("sdist")),
  "python-git": () => checkPython(folder("python-git"), `git+${GIT_URL}`),
};

try {
  const named = process.argv.slice(2);
  for (const name of named.length > 0 ? named : Object.keys(CHECKS)) {
    const check = CHECKS[name];
    assert(check, `There is no check “${name}”. There are: ${Object.keys(CHECKS).join(", ")}.`);
    await check();
    console.log(`ok: ${name}`);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
