/** The benchmark's files: a rippled torus of any size, in regular order or shuffled. */

import { closeSync, existsSync, mkdirSync, openSync, renameSync, writeSync } from "node:fs";
import { join } from "node:path";
import { glb, threeMf } from "./scene-files.ts";
import { vtp } from "./vtp.ts";

export const FORMATS = ["obj", "stl", "ply"] as const;
export const ORDERS = ["regular", "shuffled"] as const;
export type Format = (typeof FORMATS)[number] | "glb" | "3mf" | "vtp";
/** A noisy torus is a regular one as a scanner would see it. */
export type Order = (typeof ORDERS)[number] | "noisy";

export interface MeshFile {
  label: string;
  path: string;
  triangles: number;
}

export interface Arrays {
  positions: Float32Array;
  corners: Uint32Array;
}

const PIECE = 1 << 16;

/** Writes the file into `folder`, unless it is there. */
export function torusFile(folder: string, millions: number, order: Order, format: Format): MeshFile {
  const rows = Math.round(Math.sqrt(millions * 250_000));
  const path = join(folder, `torus-${millions}-${order}.${format}`);
  if (!existsSync(path)) {
    mkdirSync(folder, { recursive: true });
    const regular = torus(2 * rows, rows);
    const mesh =
      order === "shuffled" ? shuffled(regular) : order === "noisy" ? noisy(regular, rows) : regular;
    const file = openSync(`${path}.part`, "w");
    for (const piece of { obj, stl, ply, glb, "3mf": threeMf, vtp }[format](mesh)) writeSync(file, piece);
    closeSync(file);
    renameSync(`${path}.part`, path);
  }
  return { label: `${millions} M, ${order}, ${format.toUpperCase()}`, path, triangles: 4 * rows * rows };
}

function torus(columns: number, rows: number): Arrays {
  const positions = new Float32Array(3 * columns * rows);
  const corners = new Uint32Array(6 * columns * rows);
  const vertex = (i: number, j: number): number => (i % columns) * rows + (j % rows);
  for (let i = 0; i < columns; i++) {
    for (let j = 0; j < rows; j++) {
      const [u, v] = [(2 * Math.PI * i) / columns, (2 * Math.PI * j) / rows];
      const minor = 0.4 + 0.015 * Math.sin(24 * u) * Math.sin(12 * v);
      const reach = 1 + minor * Math.cos(v);
      const [a, b, c, d] = [vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1), vertex(i, j + 1)];
      positions.set([reach * Math.cos(u), reach * Math.sin(u), minor * Math.sin(v)], 3 * a);
      corners.set([a, b, c, a, c, d], 6 * a);
    }
  }
  return { positions, corners };
}

/** The same numbers from 0 to 1 every time. */
function randomNumbers(): () => number {
  let seed = 1;
  return () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
}

/** Each coordinate moves by up to a fifth of the shortest side. */
function noisy({ positions, corners }: Arrays, rows: number): Arrays {
  const [random, side] = [randomNumbers(), (2 * Math.PI * 0.4) / rows];
  return { positions: positions.map((x) => x + 0.4 * side * (random() - 0.5)), corners };
}

/** Vertices and triangles each in a random order. */
function shuffled(mesh: Arrays): Arrays {
  const random = randomNumbers();
  const permutation = (length: number): Uint32Array => {
    const places = new Uint32Array(length);
    for (let i = 0; i < length; i++) {
      const other = Math.floor(random() * (i + 1));
      [places[i], places[other]] = [places[other]!, i];
    }
    return places;
  };
  const moved = <T extends Float32Array | Uint32Array>(triples: T, places: Uint32Array): T => {
    const result = triples.slice() as T;
    places.forEach((to, from) => result.set(triples.subarray(3 * from, 3 * from + 3), 3 * to));
    return result;
  };
  const vertices = permutation(mesh.positions.length / 3);
  const renumbered = mesh.corners.map((vertex) => vertices[vertex]!);
  return {
    positions: moved(mesh.positions, vertices),
    corners: moved(renumbered, permutation(renumbered.length / 3)),
  };
}

function* pieces<T extends Float32Array | Uint32Array>(triples: T): Generator<T> {
  for (let start = 0; start < triples.length; start += 3 * PIECE) {
    yield triples.subarray(start, start + 3 * PIECE) as T;
  }
}

function* obj({ positions, corners }: Arrays): Generator<Buffer> {
  const lines = (keyword: string, words: string[]): Buffer =>
    Buffer.from(words.map((word, i) => [`${keyword} ${word}`, ` ${word}`, ` ${word}\n`][i % 3]).join(""));
  for (const piece of pieces(positions)) {
    yield lines(
      "v",
      [...piece].map((x) => x.toFixed(6)),
    );
  }
  for (const piece of pieces(corners)) {
    yield lines(
      "f",
      [...piece].map((vertex) => String(vertex + 1)),
    );
  }
}

function* stl({ positions, corners }: Arrays): Generator<Buffer> {
  const header = Buffer.alloc(84);
  header.writeUInt32LE(corners.length / 3, 80);
  yield header;
  for (const piece of pieces(corners)) {
    const records = Buffer.alloc((50 * piece.length) / 3);
    piece.forEach((vertex, corner) => {
      const start = 50 * Math.floor(corner / 3) + 12 + 12 * (corner % 3);
      for (let axis = 0; axis < 3; axis++)
        records.writeFloatLE(positions[3 * vertex + axis]!, start + 4 * axis);
    });
    yield records;
  }
}

function* ply({ positions, corners }: Arrays): Generator<Buffer> {
  yield Buffer.from(
    `ply\nformat binary_little_endian 1.0\nelement vertex ${positions.length / 3}\n` +
      "property float x\nproperty float y\nproperty float z\n" +
      `element face ${corners.length / 3}\nproperty list uchar int vertex_indices\nend_header\n`,
  );
  yield Buffer.from(positions.buffer);
  for (const piece of pieces(corners)) {
    const records = Buffer.alloc((13 * piece.length) / 3, 3);
    piece.forEach((vertex, corner) => records.writeInt32LE(vertex, 4 * corner + Math.floor(corner / 3) + 1));
    yield records;
  }
}
