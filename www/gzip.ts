/** The browser's own gzip. */

export function gzip(bytes: Blob): ReadableStream<Uint8Array<ArrayBuffer>> {
  return bytes.stream().pipeThrough(new CompressionStream("gzip"));
}

export function gunzip(bytes: Blob): ReadableStream<Uint8Array<ArrayBuffer>> {
  return bytes.stream().pipeThrough(new DecompressionStream("gzip"));
}
