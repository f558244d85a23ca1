/** npm's `prepare`: builds `lib/` for a tarball or an install from a git URL, but not for work in a checkout. */

import { execFileSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { sep } from "node:path";

const { INIT_CWD = ".", npm_command = "" } = process.env;
const calledFromInside = (realpathSync(INIT_CWD) + sep).startsWith(realpathSync(".") + sep);

if (!calledFromInside || ["pack", "publish"].includes(npm_command)) {
  // Standard output is npm's, which may be writing JSON there.
  execFileSync("cargo", ["xtask", "package"], { stdio: ["ignore", process.stderr, process.stderr] });
}
