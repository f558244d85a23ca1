/** Takes the place of `www/wasm-files.ts` in a saved page. */

import type { ModuleName } from "../../wasm-files.ts";
import { part } from "./contents.ts";

export async function fetchModule(name: ModuleName): Promise<Response> {
  return part(name);
}
