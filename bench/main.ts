/** `cargo xtask bench`. `docs/performance.md` gives the method. */

import { cpus, totalmem } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Arena } from "./browser.ts";
import { compareOneRing, compareTensor } from "./command.ts";
import { compareInspection } from "./inspection.ts";
import { type Format, FORMATS, type MeshFile, ORDERS, torusFile } from "./meshes.ts";
import { comparePython } from "./python.ts";
import { compareReading } from "./reading.ts";
import { compareRender } from "./render.ts";

const BROWSER_PARTS = [
  "analyse",
  "first-frame",
  "frames",
  "illustration",
  "opening-look",
  "scenes",
  "section",
] as const;
const PARTS = [...BROWSER_PARTS, "command", "reading", "tensor", "render", "inspection", "python"] as const;
const USAGE = `Usage: cargo xtask bench [OPTIONS]

  --parts LIST     ${PARTS.join(",")}
  --sizes LIST     0.1,1,10,bunny: millions of triangles, or the bunny in BARYVIEW_MESHES
  --orders LIST    ${ORDERS.join(",")}
  --formats LIST   ${FORMATS.join(",")}
  --preset NAME    curvature, for the first frames
  --rounds N       3
  --alone          Leave out the peers

BARYVIEW_PYTHON names a Python that has pymeshlab, libigl, scipy, pyvista, meshlib, and trimesh with lxml and networkx.`;

const { values: options } = parseArgs({
  options: {
    parts: { type: "string" },
    sizes: { type: "string", default: "0.1,1,10,bunny" },
    orders: { type: "string" },
    formats: { type: "string" },
    preset: { type: "string", default: "curvature" },
    rounds: { type: "string", default: "3" },
    alone: { type: "boolean" },
    help: { type: "boolean" },
  },
});
if (options.help) {
  console.log(USAGE);
  process.exit();
}

const target = resolve(process.env.BARYVIEW_TARGET ?? "target");
const folder = join(target, "bench");
const [rounds, peers] = [Number(options.rounds), !options.alone];
const parts = chosen(PARTS, options.parts);
const needsFiles = (["analyse", "first-frame", "command"] as const).some((part) => parts.includes(part));
const files = needsFiles ? options.sizes.split(",").flatMap(filesOfSize) : [];

console.log(
  `${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB. Medians of ${rounds}.`,
);
if (BROWSER_PARTS.some((part) => parts.includes(part))) {
  const arena = await Arena.open({
    folder,
    warmUp: torusFile(folder, 0.001, "regular", "obj"),
    rounds,
    peers,
  });
  try {
    if (parts.includes("analyse")) await arena.analysis(files);
    if (parts.includes("first-frame")) await arena.firstFrame(files, options.preset);
    if (parts.includes("scenes")) await arena.firstFrame(filesIn("glb", "3mf"), options.preset);
    if (parts.includes("opening-look")) await arena.openingLook(millionFiles());
    if (parts.includes("illustration")) await arena.illustration(torusFile(folder, 1, "regular", "ply"));
    if (parts.includes("frames")) await arena.frames(torusFile(folder, 1, "regular", "ply"));
    if (parts.includes("section")) await arena.section(torusFile(folder, 1, "regular", "ply"));
  } finally {
    await arena.close();
  }
}
const command = { command: join(target, "release/baryview"), rounds, peers };
if (parts.includes("command")) await compareOneRing(files, command);
if (parts.includes("reading")) await compareReading(filesIn("glb", "3mf", "vtp"), command);
if (parts.includes("tensor")) await compareTensor(millionFiles(), command);
if (parts.includes("render")) await compareRender(millionFiles(), command);
if (parts.includes("inspection")) {
  const [regular, noisy, shuffled] = millionFiles();
  await compareInspection([regular!, shuffled!], noisy!, command);
}
if (parts.includes("python")) await comparePython(millionFiles(), target, command);

function millionFiles(): MeshFile[] {
  return (["regular", "noisy", "shuffled"] as const).map((order) => torusFile(folder, 1, order, "ply"));
}

function filesIn(...formats: Format[]): MeshFile[] {
  const sizes = options.sizes.split(",").map(Number).filter(Number.isFinite);
  return sizes.flatMap((size) => formats.map((format) => torusFile(folder, size, "regular", format)));
}

function chosen<T extends string>(all: readonly T[], list = all.join(",")): T[] {
  const names = list.split(",");
  const unknown = names.find((name) => !all.includes(name as T));
  if (unknown !== undefined) throw new Error(`“${unknown}” is none of ${all.join(", ")}.`);
  return names as T[];
}

function filesOfSize(size: string): MeshFile[] {
  if (size !== "bunny") {
    return chosen(ORDERS, options.orders).flatMap((order) =>
      chosen(FORMATS, options.formats).map((format) => torusFile(folder, Number(size), order, format)),
    );
  }
  const meshes = process.env.BARYVIEW_MESHES;
  if (!meshes) console.log("Skipped the bunny: BARYVIEW_MESHES is not set.");
  return meshes
    ? [{ label: "Bunny, OBJ", path: join(meshes, "common-3d/stanford-bunny.obj"), triangles: 69_451 }]
    : [];
}
