/** Finding the programs that tests drive. */

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, delimiter, join } from "node:path";

const LONGEST_SCRIPT_BYTES = 1 << 16;

export function findOnPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

export function findBrowser(...names: string[]): string | undefined {
  return names.map(findOnPath).find((path) => path && isUsable(path));
}

/** Ubuntu's browsers are snaps, which cannot read the tests' temporary files, or stubs that ask for one. */
function isUsable(browser: string): boolean {
  const isScript = statSync(browser).size < LONGEST_SCRIPT_BYTES;
  const isSnap =
    basename(realpathSync(browser)) === "snap" || (isScript && readFileSync(browser).includes("/snap/bin/"));
  return !isSnap && spawnSync(browser, ["--version"]).status === 0;
}
