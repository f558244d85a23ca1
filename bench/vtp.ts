/** The benchmark's mesh as VTP, in the form that ParaView and PyVista save: zlib blocks in base64. */

import { deflateSync } from "node:zlib";
import type { Arrays } from "./meshes.ts";

const BLOCK_BYTES = 1 << 15;

export function* vtp({ positions, corners }: Arrays): Generator<Buffer> {
  const triangles = corners.length / 3;
  const ends = BigInt64Array.from({ length: triangles }, (_, triangle) => BigInt(3 * triangle + 3));
  yield Buffer.from(
    `<?xml version="1.0"?>\n<VTKFile type="PolyData" version="0.1" byte_order="LittleEndian" ` +
      `header_type="UInt32" compressor="vtkZLibDataCompressor">\n<PolyData>\n` +
      `<Piece NumberOfPoints="${positions.length / 3}" NumberOfPolys="${triangles}">\n<Points>\n`,
  );
  yield dataArray(`type="Float32" Name="Points" NumberOfComponents="3"`, positions);
  yield Buffer.from("</Points>\n<Polys>\n");
  yield dataArray(`type="Int64" Name="connectivity"`, BigInt64Array.from(corners, BigInt));
  yield dataArray(`type="Int64" Name="offsets"`, ends);
  yield Buffer.from("</Polys>\n</Piece>\n</PolyData>\n</VTKFile>\n");
}

function dataArray(attributes: string, { buffer, byteLength }: ArrayBufferView): Buffer {
  const blocks = Array.from({ length: Math.ceil(byteLength / BLOCK_BYTES) }, (_, block) =>
    deflateSync(Buffer.from(buffer).subarray(block * BLOCK_BYTES, (block + 1) * BLOCK_BYTES), { level: 5 }),
  );
  const sizes = [blocks.length, BLOCK_BYTES, byteLength % BLOCK_BYTES, ...blocks.map(({ length }) => length)];
  const parts = [Buffer.from(Uint32Array.from(sizes).buffer), Buffer.concat(blocks)];
  const text = parts.map((part) => part.toString("base64")).join("");
  return Buffer.from(`<DataArray ${attributes} format="binary">\n${text}\n</DataArray>\n`);
}
