/** The benchmark's mesh as GLB and as 3MF. */

import { constants, crc32, deflateRawSync } from "node:zlib";
import type { Arrays } from "./meshes.ts";

/** A scanner's GLB is cut into the charts of its texture. Here each has this many triangles. */
const CHART = 1 << 14;
const PIECE = 3 << 16;

export function* glb({ positions, corners }: Arrays): Generator<Buffer> {
  const [split, indices] = [[] as number[], new Uint32Array(corners.length)];
  const latest = new Int32Array(positions.length / 3).fill(-1);
  let chartStart = 0;
  corners.forEach((vertex, corner) => {
    if (corner % (3 * CHART) === 0) chartStart = split.length;
    if (latest[vertex]! < chartStart) latest[vertex] = split.push(vertex) - 1;
    indices[corner] = latest[vertex]!;
  });
  const points = new Float32Array(3 * split.length).map(
    (_, at) => positions[3 * split[(at / 3) | 0]! + (at % 3)]!,
  );
  const bound = (pick: typeof Math.min): number[] =>
    [0, 1, 2].map((axis) =>
      points.reduce((most, x, at) => (at % 3 === axis ? pick(most, x) : most), points[axis]!),
    );
  const byteLength = points.byteLength + indices.byteLength;
  const json = JSON.stringify({
    asset: { version: "2.0" },
    scene: 0,
    scenes: [{ nodes: [0] }],
    nodes: [{ mesh: 0 }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1 }] }],
    accessors: [
      {
        bufferView: 0,
        componentType: 5126,
        type: "VEC3",
        count: split.length,
        min: bound(Math.min),
        max: bound(Math.max),
      },
      { bufferView: 1, componentType: 5125, type: "SCALAR", count: indices.length },
    ],
    bufferViews: [
      { buffer: 0, byteLength: points.byteLength },
      { buffer: 0, byteOffset: points.byteLength, byteLength: indices.byteLength },
    ],
    buffers: [{ byteLength }],
  });
  const text = json.padEnd(4 * Math.ceil(json.length / 4));
  yield joined(
    "glTF",
    longs(2, 28 + text.length + byteLength, text.length),
    "JSON",
    text,
    longs(byteLength),
    "BIN\0",
  );
  yield Buffer.from(points.buffer);
  yield Buffer.from(indices.buffer);
}

export function* threeMf(mesh: Arrays): Generator<Buffer> {
  const [office, schemas] = [
    "http://schemas.openxmlformats.org/package/2006",
    "http://schemas.microsoft.com/3dmanufacturing",
  ];
  const parts: [string, Iterable<string>][] = [
    [
      "[Content_Types].xml",
      [
        `<Types xmlns="${office}/content-types">`,
        `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`,
        `<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>`,
      ],
    ],
    [
      "_rels/.rels",
      [
        `<Relationships xmlns="${office}/relationships">`,
        `<Relationship Id="a" Target="/3D/3dmodel.model" Type="${schemas}/2013/01/3dmodel"/></Relationships>`,
      ],
    ],
    ["3D/3dmodel.model", model(mesh, `${schemas}/core/2015/02`)],
  ];
  const directory: Buffer[] = [];
  let offset = 0;
  for (const [name, texts] of parts) {
    let [crc, size] = [0, 0];
    const pieces = Array.from(texts, (text) => {
      [crc, size] = [crc32(text, crc), size + text.length];
      return deflateRawSync(text, { finishFlush: constants.Z_SYNC_FLUSH });
    });
    const packed = joined(...pieces, deflateRawSync(""));
    const common = joined(shorts(20, 0, 8, 0, 33), longs(crc, packed.length, size), shorts(name.length, 0));
    const entry = joined("PK\x03\x04", common, name, packed);
    directory.push(joined("PK\x01\x02", shorts(20), common, shorts(0, 0, 0), longs(0, offset), name));
    offset += entry.length;
    yield entry;
  }
  const listing = joined(...directory);
  yield joined(
    listing,
    "PK\x05\x06",
    shorts(0, 0, parts.length, parts.length),
    longs(listing.length, offset),
    shorts(0),
  );
}

function* model({ positions, corners }: Arrays, namespace: string): Generator<string> {
  yield `<model unit="millimeter" xmlns="${namespace}"><resources><object id="1" type="model"><mesh><vertices>\n`;
  yield* elements(
    positions,
    (x, y, z) => `<vertex x="${x.toFixed(6)}" y="${y.toFixed(6)}" z="${z.toFixed(6)}"/>\n`,
  );
  yield "</vertices><triangles>\n";
  yield* elements(corners, (a, b, c) => `<triangle v1="${a}" v2="${b}" v3="${c}"/>\n`);
  yield `</triangles></mesh></object></resources><build><item objectid="1"/></build></model>`;
}

function* elements(
  triples: ArrayLike<number>,
  write: (a: number, b: number, c: number) => string,
): Generator<string> {
  for (let start = 0; start < triples.length; start += PIECE) {
    let text = "";
    for (let at = start; at < Math.min(start + PIECE, triples.length); at += 3) {
      text += write(triples[at]!, triples[at + 1]!, triples[at + 2]!);
    }
    yield text;
  }
}

function joined(...parts: (string | Buffer)[]): Buffer {
  return Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part) : part)));
}

function shorts(...numbers: number[]): Buffer {
  return Buffer.from(Uint16Array.from(numbers).buffer);
}

function longs(...numbers: number[]): Buffer {
  return Buffer.from(Uint32Array.from(numbers).buffer);
}
