/** Puts a link into a PNG, where `baryview render --look` finds it. */

/** As in `src/render/headless/png_file.rs`. */
const KEYWORD = "Baryview";
/** The signature and the IHDR chunk, which must come first. */
const HEADER_BYTES = 33;

/** A link is ASCII, so a tEXt chunk holds it. */
export function withLink(png: Blob, link: string): Blob {
  const body = new TextEncoder().encode(`tEXt${KEYWORD}\0${link}`);
  const chunk = [bigEndian(body.length - 4), body, bigEndian(crc32(body))];
  return new Blob([png.slice(0, HEADER_BYTES), ...chunk, png.slice(HEADER_BYTES)], { type: png.type });
}

function bigEndian(word: number): Uint8Array<ArrayBuffer> {
  return Uint8Array.of(word >>> 24, word >>> 16, word >>> 8, word);
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc;
}
