/** The command beside PyMeshLab and libigl, from a file on disk to K and H. */

import { execFileSync, spawnSync } from "node:child_process";
import type { MeshFile } from "./meshes.ts";
import { heading, inTurns, ratio, row, type Samples, whole } from "./table.ts";

const PYTHON = process.env.BARYVIEW_PYTHON ?? "python3";
const PEERS = { PyMeshLab: "pymeshlab", libigl: "igl" };

export async function compareCommand(
  command: string,
  files: MeshFile[],
  rounds: number,
  withPeers: boolean,
): Promise<void> {
  const installed = Object.values(PEERS).filter(
    (module) => withPeers && spawnSync(PYTHON, ["-c", `import ${module}`]).status === 0,
  );
  heading("The command, file to K and H, ms", [
    "Mesh",
    "Baryview",
    ...Object.keys(PEERS),
    "Ratio to the faster",
  ]);
  for (const file of files) {
    const ours = async (): Promise<Samples> => {
      const started = performance.now();
      const output = execFileSync(command, ["info", "--json", "--quantities=gaussian,mean", file.path]);
      const milliseconds = performance.now() - started;
      if (JSON.parse(String(output)).triangles !== file.triangles)
        throw new Error(`${file.path} was misread`);
      return { baryview: [milliseconds] };
    };
    const peer = (module: string) => async (): Promise<Samples> => {
      const { stdout } = spawnSync(PYTHON, ["bench/peers.py", module, file.path], { encoding: "utf8" });
      const [milliseconds, triangles] = stdout.trim().split("\n").at(-1)!.split(" ").map(Number);
      return { [module]: [triangles === file.triangles ? milliseconds! : NaN] };
    };
    const times = await inTurns(rounds, [ours, ...installed.map(peer)]);
    const theirs = Object.values(PEERS).map((module) => times[module]);
    const faster = Math.min(...theirs.map((time) => time || Infinity));
    row([file.label, whole(times.baryview), ...theirs.map(whole), ratio(faster, times.baryview)]);
  }
}
