/** Takes the place of `www/wasm-files.ts` in a notebook, where the modules come from the kernel. */

import { gunzip } from "../gzip.ts";
import type { ModuleName } from "../wasm-files.ts";
import type { PackedFiles } from "./model.ts";

export const packedFiles: PackedFiles = {};

export async function fetchModule(name: ModuleName): Promise<Response> {
  return new Response(gunzip(new Blob([packedFiles[name]!])));
}
