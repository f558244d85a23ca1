/** Putting a mesh inside a link. `view/linked-mesh.ts` takes it out. */

import { toBase64 } from "../base64.ts";
import { addressOf } from "./address.ts";
import { type OwnInput, packMesh } from "./mesh-file.ts";

/** In characters, for the whole address. Firefox takes 1 MiB and Chrome 2 MiB. */
export const LONGEST_ADDRESS = 200_000;

/** `link`, which names no mesh, with the mesh of `input`; or nothing, if that is too long. */
export async function carryingLink(link: string, input: OwnInput): Promise<string | undefined> {
  const packed = await packMesh(input, (LONGEST_ADDRESS * 3) / 4);
  if (!packed) return undefined;
  const base64 = toBase64(new Uint8Array(await packed.arrayBuffer()));
  const base64url = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  const carrying = `${link}&mesh=${escapeName(input.name)}:${base64url}`;
  return addressOf(carrying).length <= LONGEST_ADDRESS ? carrying : undefined;
}

/** For use in an address. Half of a surrogate pair has no escape. */
export function escapeName(name: string): string {
  return encodeURIComponent(name.replace(/\p{Cs}/gu, "\uFFFD"));
}
