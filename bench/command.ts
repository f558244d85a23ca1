/** The command beside PyMeshLab and libigl, from a file on disk to its curvatures. */

import { execFileSync, spawnSync } from "node:child_process";
import type { MeshFile } from "./meshes.ts";
import { heading, inTurns, ratio, row, type Samples, whole } from "./table.ts";

export const PYTHON = process.env.BARYVIEW_PYTHON ?? "python3";
const PEERS = { PyMeshLab: "pymeshlab", libigl: "igl" };
const SCALES = ["0.1%", "0.2%", "0.3%", "1%", "3%", "10%"];

export interface CommandOptions {
  command: string;
  rounds: number;
  peers: boolean;
}

type Entrant = () => Promise<Samples>;

export async function compareOneRing(files: MeshFile[], options: CommandOptions): Promise<void> {
  const columns = ["Mesh", "Baryview", ...Object.keys(PEERS), "Ratio to the faster"];
  heading("The command, file to K and H, ms", columns);
  for (const file of files) {
    const ours = own("baryview", file, options, "--quantities=gaussian,mean");
    const times = await inTurns(options.rounds, [ours, ...peers("one-ring", file, options)]);
    const theirs = Object.values(PEERS).map((module) => times[module]);
    const faster = Math.min(...theirs.map((time) => time || Infinity));
    row([file.label, whole(times.baryview), ...theirs.map(whole), ratio(faster, times.baryview)]);
  }
}

export async function compareTensor(files: MeshFile[], options: CommandOptions): Promise<void> {
  const columns = Object.keys(PEERS).flatMap((peer) => [peer, "Ratio"]);
  heading("The command, file to k₁ and k₂, ms", ["Mesh", "Baryview", ...columns, "Slowest scale"]);
  for (const file of files) {
    const at = (scale: string): Entrant =>
      own(scale, file, options, "--quantities=face-k1,face-k2", `--scale=${scale}`);
    const entrants = [...["auto", ...SCALES].map(at), ...peers("principal", file, options)];
    const times = await inTurns(options.rounds, entrants);
    const cells = Object.values(PEERS).flatMap((peer) => [
      whole(times[peer]),
      ratio(times[peer], times.auto),
    ]);
    const slowest = Math.max(...SCALES.map((scale) => times[scale]!));
    row([file.label, whole(times.auto), ...cells, ratio(slowest, times.auto)]);
  }
}

function own(key: string, file: MeshFile, { command }: CommandOptions, ...flags: string[]): Entrant {
  return async () => {
    const started = performance.now();
    const output = execFileSync(command, ["info", "--json", ...flags, file.path]);
    const milliseconds = performance.now() - started;
    if (JSON.parse(String(output)).triangles !== file.triangles) throw new Error(`${file.path} was misread`);
    return { [key]: [milliseconds] };
  };
}

function peers(job: "one-ring" | "principal", file: MeshFile, options: CommandOptions): Entrant[] {
  const installed = Object.values(PEERS).filter(
    (module) => options.peers && spawnSync(PYTHON, ["-c", `import ${module}`]).status === 0,
  );
  return installed.map((module) => async () => {
    const { stdout } = spawnSync(PYTHON, ["bench/peers.py", module, job, file.path], { encoding: "utf8" });
    const [milliseconds, triangles] = stdout.trim().split("\n").at(-1)!.split(" ").map(Number);
    return { [module]: [triangles === file.triangles ? milliseconds! : NaN] };
  });
}
