/** The command beside trimesh and VTK, from a file on disk to a welded mesh. */

import { execFileSync, spawnSync } from "node:child_process";
import { type CommandOptions, PYTHON } from "./command.ts";
import type { MeshFile } from "./meshes.ts";
import { heading, inTurns, ratio, row, type Samples, whole } from "./table.ts";

const PEERS = ["trimesh", "vtk"];

export async function compareReading(files: MeshFile[], options: CommandOptions): Promise<void> {
  heading("The command, file to welded mesh, ms", [
    "Mesh",
    "Baryview",
    "trimesh",
    "VTK",
    "Ratio to the faster",
  ]);
  for (const { label, path, triangles } of files) {
    const ours = async (): Promise<Samples> => {
      const started = performance.now();
      const output = execFileSync(options.command, ["info", "--json", "--quantities=face-area", path]);
      const milliseconds = performance.now() - started;
      const info = JSON.parse(String(output));
      if (info.triangles !== triangles || info.genus !== 1) throw new Error(`${path} was misread`);
      return { baryview: [milliseconds] };
    };
    const peer = (name: string) => async (): Promise<Samples> => {
      const { stdout } = spawnSync(PYTHON, ["bench/reading.py", name, path], { encoding: "utf8" });
      if (stdout?.startsWith("not run")) return {};
      const [milliseconds, faces, vertices] = (stdout ?? "").split(" ").map(Number);
      // A welded torus has two triangles for each vertex.
      return { [name]: [faces === triangles && vertices === triangles / 2 ? milliseconds! : NaN] };
    };
    const times = await inTurns(options.rounds, [ours, ...(options.peers ? PEERS.map(peer) : [])]);
    const theirs = PEERS.map((name) => times[name]);
    const faster = Math.min(...theirs.map((time) => time || Infinity));
    row([label, whole(times.baryview), ...theirs.map(whole), ratio(faster, times.baryview)]);
  }
}
