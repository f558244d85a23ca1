/**
 * Takes the place of `wasm-files.ts` in the package. There each module is a script that holds it
 * gzipped, which every bundler and Node can load without being told about wasm.
 */

import { fromBase64 } from "./base64.ts";
import { gunzip } from "./gzip.ts";
import type { ModuleName } from "./wasm-files.ts";

const SCRIPTS = {
  sampler: () => import("./wasm/sampler_bg.wasm?packed"),
  engine: () => import("./wasm/engine_bg.wasm?packed"),
  webgpu: () => import("./wasm/webgpu_bg.wasm?packed"),
  webgl2: () => import("./wasm/webgl2_bg.wasm?packed"),
  scenes: () => import("./wasm/scenes_bg.wasm?packed"),
  draco: () => import("./wasm/draco_bg.wasm?packed"),
  images: () => import("./wasm/images_bg.wasm?packed"),
  science: () => import("./wasm/science_bg.wasm?packed"),
};

export async function fetchModule(name: ModuleName): Promise<Response> {
  return new Response(gunzip(new Blob([fromBase64((await SCRIPTS[name]()).default)])));
}
