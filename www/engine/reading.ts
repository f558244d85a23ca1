/** From one file or several to the engine's mesh. */

import type { Progress } from "../types.ts";
import { chooseMesh, Reading, type WorkerMesh } from "../wasm/engine.js";
import { chunksOf } from "./chunks.ts";
import { givenFolder, webFolder } from "./folders.ts";
import type { Folder, Host } from "./host.ts";
import { type FileInput, type FilesInput, outerName } from "./mesh-input.ts";

/** Also gives an input that opens the same mesh again, with no choice to make and nothing to fetch. */
export async function readMesh(
  input: FileInput | FilesInput,
  host: Host,
  report: (progress: Progress) => void,
  folder = folderOf(input),
): Promise<[WorkerMesh, FileInput]> {
  const { name, bytes, choice, prefix } = chosen(input);
  const reading = new Reading(
    name,
    bytes.size,
    choice,
    outerName(name),
    folder?.paths,
    folder?.isChosen ?? false,
  );
  let hasTrapped = false;
  try {
    let done = 0;
    for await (const chunk of chunksOf(bytes, name)) {
      reading.push(chunk);
      report({ stage: "read", name, fraction: (done += chunk.length) / bytes.size });
    }
    report({ stage: "analyse", name, fraction: null });
    const [mesh, companions] = await host.attemptIn(folder, () => reading.finish());
    const fullName = choice ? `${name.replace(/(\.zip)?$/i, ".zip")}/${choice}` : name;
    return [mesh, { kind: "file", name: fullName, bytes, companions }];
  } catch (error) {
    hasTrapped = error instanceof WebAssembly.RuntimeError;
    const refusal = error as { choices?: string[] };
    if (refusal?.choices) refusal.choices = refusal.choices.map((path) => prefix + path);
    throw error;
  } finally {
    if (!hasTrapped) reading.free();
  }
}

/** `choice` is what is left to choose inside the file, and `prefix` goes before any such choice. */
function chosen(input: FileInput | FilesInput): {
  name: string;
  bytes: Blob;
  choice: string;
  prefix: string;
} {
  if (input.kind === "file") return { ...input, choice: "", prefix: "" };
  const { files, choice = "" } = input;
  if (files.length === 1) return { ...files[0]!, choice, prefix: "" };
  const paths = files.map(({ name }) => name);
  const path = chooseMesh(input.name, paths, choice);
  return { ...files[paths.indexOf(path)]!, choice: choice.slice(path.length + 1), prefix: `${path}/` };
}

function folderOf(input: FileInput | FilesInput): Folder | undefined {
  if (input.kind === "file") return input.companions?.length ? givenFolder(input.companions) : undefined;
  if (input.files.length > 1) return givenFolder(input.files);
  return input.address === undefined ? undefined : webFolder(input.address);
}
