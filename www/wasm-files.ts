/** Where the wasm modules are. A build that keeps them elsewhere replaces this file. */

export type ReaderName = "scenes" | "draco" | "images" | "science";
export type ModuleName = "sampler" | "engine" | "webgpu" | "webgl2" | ReaderName;

export function fetchModule(name: ModuleName): Promise<Response> {
  const addresses = {
    sampler: new URL("./wasm/sampler_bg.wasm", import.meta.url),
    engine: new URL("./wasm/engine_bg.wasm", import.meta.url),
    webgpu: new URL("./wasm/webgpu_bg.wasm", import.meta.url),
    webgl2: new URL("./wasm/webgl2_bg.wasm", import.meta.url),
    scenes: new URL("./wasm/scenes_bg.wasm", import.meta.url),
    draco: new URL("./wasm/draco_bg.wasm", import.meta.url),
    images: new URL("./wasm/images_bg.wasm", import.meta.url),
    science: new URL("./wasm/science_bg.wasm", import.meta.url),
  };
  return fetch(addresses[name]);
}
