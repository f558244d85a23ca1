/** Fetches and compiles each wasm module once, for all elements and workers. */

import { fetchModule, type ModuleName } from "./wasm-files.ts";

export const NO_DOWNLOAD = "A part of Baryview could not be downloaded. Check the connection and try again.";

const compiled = new Map<ModuleName, Promise<WebAssembly.Module>>();

export function wasmModule(name: ModuleName): Promise<WebAssembly.Module> {
  let module = compiled.get(name);
  if (!module) {
    module = compile(name);
    compiled.set(name, module);
    module.catch(() => compiled.delete(name));
  }
  return module;
}

export async function moduleFile(name: ModuleName): Promise<Response> {
  const response = await fetchModule(name).catch(() => undefined);
  if (response?.ok) return response;
  throw new Error(NO_DOWNLOAD);
}

async function compile(name: ModuleName): Promise<WebAssembly.Module> {
  const response = await moduleFile(name);
  // Not every static host knows the type, and streaming insists on it.
  return response.headers.get("content-type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}
