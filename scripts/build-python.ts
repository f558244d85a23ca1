/** Writes the viewer of the Python package to `python/baryview/static/`. `cargo xtask python` runs it. */

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { opening } from "../www/share/saved/opening.ts";
import { licenceComment, licences, LICENCES_FILE, PYTHON_MODULE } from "./licences.ts";
import { ROOT, singleScript, viewerConfig } from "./vite/bundle.ts";
import { savedViewer } from "./vite/sharing.ts";

const [STATIC, WASM] = [join(ROOT, "python/baryview/static"), join(ROOT, "www/wasm")];

/** One module, whose default export has all the exports of `entry`. */
function moduleOf(entry: string, notice = ""): Promise<string> {
  const config = viewerConfig("www/notebook/wasm-files.ts");
  return singleScript(entry, config, `\nexport default baryview;${notice}`);
}

const saved = await savedViewer();
const files: Record<string, string | Buffer> = {
  "widget.js": await moduleOf("www/notebook/widget.ts"),
  "viewer.gz": gzipSync(await moduleOf("www/notebook/viewer.ts", licenceComment())),
  "saved.js": saved.script,
  "saved-opening.html": opening(saved.policy, "{{title}}", "{{contents}}"),
  [LICENCES_FILE]: licences(PYTHON_MODULE),
};
for (const name of readdirSync(WASM)) {
  // Python never shows a sample.
  if (!name.endsWith("_bg.wasm") || name.startsWith("sampler")) continue;
  files[name.replace("_bg.wasm", ".gz")] = gzipSync(readFileSync(join(WASM, name)));
}

rmSync(STATIC, { recursive: true, force: true });
mkdirSync(STATIC);
for (const [name, content] of Object.entries(files)) writeFileSync(join(STATIC, name), content);
