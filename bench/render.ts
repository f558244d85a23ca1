/** `baryview render` beside PyVista off screen, from a file on disk to a PNG of its curvature. */

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { PNG } from "pngjs";
import { type CommandOptions, PYTHON } from "./command.ts";
import type { MeshFile } from "./meshes.ts";
import { heading, inTurns, ratio, row, type Samples, whole } from "./table.ts";

const SIZE = "1600x1200";

export async function compareRender(files: MeshFile[], options: CommandOptions): Promise<void> {
  heading(`The command, file to a PNG of ${SIZE}, ms`, ["Mesh", "Baryview", "PyVista", "Ratio"]);
  const hasPeer = options.peers && spawnSync(PYTHON, ["-c", "import pyvista"]).status === 0;
  for (const file of files) {
    const picture = join(dirname(options.command), "bench.png");
    const ours = async (): Promise<Samples> => {
      const started = performance.now();
      execFileSync(options.command, ["render", file.path, "--size", SIZE, "-o", picture]);
      return { baryview: [ifDrawn(picture, performance.now() - started)] };
    };
    const theirs = async (): Promise<Samples> => {
      const output = execFileSync(PYTHON, ["bench/render.py", file.path, SIZE, picture], { stdio: "pipe" });
      return { pyvista: [ifDrawn(picture, Number(String(output).trim().split("\n").at(-1)))] };
    };
    const times = await inTurns(options.rounds, hasPeer ? [ours, theirs] : [ours]);
    row([file.label, whole(times.baryview), whole(times.pyvista), ratio(times.pyvista, times.baryview)]);
  }
}

/** A picture that is nearly all white counts as a failure. */
function ifDrawn(path: string, milliseconds: number): number {
  const { data } = PNG.sync.read(readFileSync(path));
  return data.filter((channel) => channel < 240).length > data.length / 20 ? milliseconds : NaN;
}
