/** A ZIP that only stores, to keep a mesh and its companions in one file. */

import type { NamedFile } from "../engine/mesh-input.ts";

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});
const UTF8_NAME = 0x800;
const FIRST_DATE = 0x21;

export async function zip(files: NamedFile[]): Promise<Blob> {
  const [entries, directory]: [BlobPart[], BlobPart[]] = [[], []];
  let offset = 0;
  for (const { name, bytes } of files) {
    const path = new TextEncoder().encode(name);
    const sizes = longs(await crcOf(bytes), bytes.size, bytes.size);
    const common = [shorts(10, UTF8_NAME, 0, 0, FIRST_DATE), sizes, shorts(path.length, 0)];
    const entry = new Blob(["PK\x03\x04", ...common, path, bytes]);
    entries.push(entry);
    directory.push("PK\x01\x02", shorts(10), ...common, shorts(0, 0, 0), longs(0, offset), path);
    offset += entry.size;
  }
  const listing = new Blob(directory);
  const end = [
    "PK\x05\x06",
    shorts(0, 0, files.length, files.length),
    longs(listing.size, offset),
    shorts(0),
  ];
  return new Blob([...entries, listing, ...end]);
}

// Typed arrays are little-endian in every browser, as ZIP is.
function shorts(...numbers: number[]): Uint16Array<ArrayBuffer> {
  return Uint16Array.from(numbers);
}

function longs(...numbers: number[]): Uint32Array<ArrayBuffer> {
  return Uint32Array.from(numbers);
}

async function crcOf(bytes: Blob): Promise<number> {
  const reader = bytes.stream().getReader();
  for (let crc = -1; ;) {
    const { done, value } = await reader.read();
    if (done) return ~crc;
    for (let at = 0; at < value.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ value[at]!) & 255]!;
  }
}
