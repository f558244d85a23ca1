/** The command's thickness and deviation beside MeshLib's, from files on disk to the answer. */

import { execFileSync, spawnSync } from "node:child_process";
import { type CommandOptions, PYTHON } from "./command.ts";
import type { MeshFile } from "./meshes.ts";
import { heading, inTurns, ratio, row, type Samples, whole } from "./table.ts";

export async function compareInspection(
  files: MeshFile[],
  scan: MeshFile,
  options: CommandOptions,
): Promise<void> {
  const hasPeer = options.peers && spawnSync(PYTHON, ["-c", "import meshlib.mrmeshpy"]).status === 0;
  heading("The command, files to thickness and deviation, ms", [
    "Job",
    "Baryview",
    "MeshLib",
    "Ratio",
    "Our answer",
    "Theirs",
  ]);
  const race = async (label: string, job: "thickness" | "deviation", meshes: MeshFile[]): Promise<void> => {
    const paths = meshes.map(({ path }) => path);
    const ours = async (): Promise<Samples> => {
      const words = job === "thickness" ? ["info", "--quantities=thickness"] : ["compare"];
      const started = performance.now();
      const output = execFileSync(options.command, [...words, "--json", ...paths]);
      const milliseconds = performance.now() - started;
      const { hausdorff, quantities } = JSON.parse(String(output));
      return { baryview: [milliseconds], ours: [hausdorff ?? quantities.thickness.min] };
    };
    const theirs = async (): Promise<Samples> => {
      const { stdout } = spawnSync(PYTHON, ["bench/inspection.py", job, ...paths], { encoding: "utf8" });
      const [milliseconds, triangles, answer] = stdout.trim().split("\n").at(-1)!.split(" ").map(Number);
      return { meshlib: [triangles === meshes[0]!.triangles ? milliseconds! : NaN], theirs: [answer ?? NaN] };
    };
    const times = await inTurns(options.rounds, hasPeer ? [ours, theirs] : [ours]);
    const answers = [times.ours, times.theirs].map((answer) => answer?.toPrecision(4) ?? "–");
    row([
      label,
      whole(times.baryview),
      whole(times.meshlib),
      ratio(times.meshlib, times.baryview),
      ...answers,
    ]);
  };
  for (const file of files) await race(`Thickness, ${file.label}`, "thickness", [file]);
  for (const file of files)
    await race(`Deviation of a noisy copy from ${file.label}`, "deviation", [scan, file]);
}
