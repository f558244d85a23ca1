/**
 * Compiles `tests/api/types` against the types that the package would publish today, found through
 * its `package.json` as a user's compiler finds them. Run it with `cargo xtask check-api`.
 */

import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PUBLISHED, tsc, writeDeclarations } from "./packages/declarations.ts";
import { ROOT } from "./vite/bundle.ts";

const PROGRAM = "tests/api/types";
const app = mkdtempSync(join(tmpdir(), "baryview-api-"));
const installed = join(app, "node_modules/baryview");

try {
  // Without checking, this needs no wasm. Node's entry is not published, but must keep the same types.
  writeDeclarations(ROOT, [...PUBLISHED, "node.d.ts"], join(installed, "lib/types"), "--noCheck");
  cpSync(join(ROOT, "package.json"), join(installed, "package.json"));
  cpSync(join(ROOT, PROGRAM), join(app, PROGRAM), { recursive: true });
  writeFileSync(join(app, "package.json"), JSON.stringify({ type: "module" }));
  tsc(app, "--project", PROGRAM, "--module", "preserve", "--moduleResolution", "bundler");
  tsc(app, "--project", PROGRAM, "--module", "nodenext", "--moduleResolution", "nodenext");
} finally {
  rmSync(app, { recursive: true });
}
