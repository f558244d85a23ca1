/** Records the types that a release published. Run it with `cargo xtask record-api`. */

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PUBLISHED, writeDeclarations } from "./packages/declarations.ts";

const [checkout, record] = process.argv.slice(2);
assert(checkout && record, "Give the release's source, and the folder for its record.");

// Checking would need the release's wasm, whose types are not published.
writeDeclarations(checkout, PUBLISHED, record, "--noCheck");
for (const path of PUBLISHED.map((name) => join(record, name))) {
  // Only today's package may declare the element's tag, or the two would clash.
  const text = readFileSync(path, "utf8").replace(/^declare global \{.*?^\}\r?\n/gms, "");
  writeFileSync(path, `// oxlint-disable -- The compiler wrote this.\n${text}`);
}
