/** Bytes as text, for links and for files that hold everything in one. */

/** A multiple of three, so that the pieces' texts can be joined, and few enough to be arguments. */
const PIECE_BYTES = 3 << 13;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(start, start + PIECE_BYTES)));
  }
  return text;
}

/** Takes base64url too. */
export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const letters = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(letters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = letters.charCodeAt(index);
  return bytes;
}
