/** The Python package beside the crate and libigl's bindings, from arrays to K and H. */

import { spawnSync } from "node:child_process";
import { copyFileSync, cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { type CommandOptions, PYTHON } from "./command.ts";
import type { MeshFile } from "./meshes.ts";
import { heading, inTurns, ratio, row, type Samples, whole } from "./table.ts";

const LIBRARIES: Record<string, string> = {
  darwin: "libbaryview_python.dylib",
  win32: "baryview_python.dll",
};

export async function comparePython(
  files: MeshFile[],
  target: string,
  options: CommandOptions,
): Promise<void> {
  if (spawnSync(PYTHON, ["-c", "import numpy"]).status !== 0) {
    return console.log("Skipped the Python package: BARYVIEW_PYTHON has no NumPy.");
  }
  const env = { ...process.env, PYTHONPATH: releasedPackage(target) };
  const hasPeer = options.peers && spawnSync(PYTHON, ["-c", "import igl, scipy"]).status === 0;
  const columns = ["Python", "Crate", "libigl", "Python / crate", "libigl / Python", "Our mean H", "Theirs"];
  heading("The Python package, arrays to K and H, ms", ["Mesh", ...columns]);
  for (const { label, path } of files) {
    const entrant =
      (name: string, program: string, ...words: string[]) =>
      async (): Promise<Samples> => {
        const start = () => spawnSync(program, [...words, path], { encoding: "utf8", env });
        // Memory that has lain free is slow to touch on a virtual machine, so each follows a run of its own.
        start();
        const { stdout } = start();
        const [milliseconds, answer] = (stdout ?? "").split(" ").map(Number.parseFloat);
        return { [name]: [milliseconds!], [`${name}Answer`]: [answer ?? NaN] };
      };
    const times = await inTurns(options.rounds, [
      entrant("python", PYTHON, "bench/arrays.py", "baryview"),
      entrant("crate", join(target, "release/examples/arrays")),
      ...(hasPeer ? [entrant("igl", PYTHON, "bench/arrays.py", "igl")] : []),
    ]);
    row([
      label.replace(", PLY", ""),
      ...[times.python, times.crate, times.igl].map(whole),
      ratio(times.python, times.crate),
      ratio(times.igl, times.python),
      ...[times.pythonAnswer, times.iglAnswer].map((answer) => answer?.toPrecision(5) ?? "–"),
    ]);
  }
}

/** A copy with the release build of the native module, where the checkout's has that of the tests. */
function releasedPackage(target: string): string {
  const folder = join(target, "bench/python");
  rmSync(folder, { recursive: true, force: true });
  cpSync("python/baryview", join(folder, "baryview"), { recursive: true });
  copyFileSync(
    join(target, "release", LIBRARIES[process.platform] ?? "libbaryview_python.so"),
    join(folder, "baryview", process.platform === "win32" ? "_native.pyd" : "_native.abi3.so"),
  );
  return folder;
}
