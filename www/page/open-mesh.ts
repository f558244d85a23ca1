/** Opening what was dropped: a mesh with its companions, one of several, a file that was missing, or a matcap. */

import { Refusal } from "../engine/client.ts";
import type { NamedFile } from "../engine/mesh-input.ts";
import type { MeshInfo } from "../types.ts";
import type { Viewer } from "../view/viewer.ts";
import type { Action, Notices } from "./notices.ts";

export { sortFiles } from "./sort-files.ts";

export interface Drop {
  meshes: File[];
  others: File[];
  folders: FileSystemEntry[];
}

const COMPANION_NAME = /\.(bin|glbin|glbuf|mtl|png|jpe?g|webp|bmp|tga|tiff?|ktx2|dds)$/i;
const IMAGE_NAME = /\.(png|jpe?g|webp|bmp)$/i;
const MOST_FILES = 1 << 16;
const MOST_CHOICES = 200;

/** The companions that came with the latest mesh or since, in case a later one names them. */
let offered: File[] = [];

/** Says whether a mesh has opened. The viewer reports a refusal itself. */
export async function openMesh(viewer: Viewer, notices: Notices, drop: Drop): Promise<boolean> {
  const others = [...drop.others, ...(await filesIn(drop.folders))];
  // Beside a mesh, an archive is more likely its textures than another mesh.
  const meshes = drop.meshes.toSorted((a, b) => Number(isZip(a)) - Number(isZip(b)));
  const opener = new Opener(viewer, notices);
  if (meshes.length === 0 && others.every(isCompanion)) {
    const completed = opener.complete([...others, ...offered]);
    offered = [...others, ...offered];
    if (completed) return completed;
    const [image, ...more] = others;
    if (image && more.length === 0 && IMAGE_NAME.test(image.name) && viewer.meshHandle) {
      await viewer.setMatcap(image, 0).finally(() => notices.hideProgress());
      notices.tell(`${image.name} is now the matcap. To use it as a texture, drop it with its mesh.`);
      return true;
    }
  } else {
    offered = others.filter(isCompanion);
  }
  const files = [...meshes, ...others];
  if (files.length === 0) return opener.open([new File([], drop.folders[0]!.name)]);
  const paths = meshes.map(({ name }) => name);
  return files.length > 1 ? opener.open(files, paths[0], paths) : opener.open(files);
}

class Opener {
  readonly #viewer: Viewer;
  readonly #notices: Notices;

  constructor(viewer: Viewer, notices: Notices) {
    this.#viewer = viewer;
    this.#notices = notices;
  }

  /** `choices` are the paths of all the meshes that are known to be among the files. */
  async open(files: File[], choice?: string, choices: string[] = []): Promise<boolean> {
    const actions = (paths: string[], all = paths): Action[] =>
      paths
        .slice(0, MOST_CHOICES)
        .map((path) => [path, () => void this.open(files, path, all).catch(() => {})]);
    try {
      const { warnings } = await this.#viewer.loadToFill(files, choice);
      const rest = choices.filter((path) => path !== choice);
      if (choice === undefined || rest.length === 0) return this.#tell({ warnings });
      const news = [`Opened ${choice}. One mesh is shown at a time.`, ...warnings];
      this.#notices.offer(news.join("\n"), ...actions(rest, choices));
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.choices) {
        const question = `There are ${error.choices.length} meshes. Which one do you want to open?`;
        this.#notices.offer(question, ...actions(error.choices));
      } else if (choices.length > 1) {
        const rest = choices.filter((path) => path !== choice);
        this.#notices.complain(error.message, ...actions(rest, choices));
      }
      return false;
    }
  }

  /** Tries the mesh that lacked a file once more, if there is one. `companions` start with the newest. */
  complete(companions: File[]): Promise<boolean> | undefined {
    const { lacksFile, request } = this.#notices.refusal ?? {};
    if (lacksFile && request?.kind === "files") {
      const { files, choice } = request;
      const path = files.length > 1 ? choice : [files[0]!.name, choice].filter(Boolean).join("/");
      return this.open([...files.map(asFile), ...companions.toReversed()], path);
    }
    const { input, info, attachments } = this.#viewer.meshHandle ?? {};
    if (input?.kind !== "file" || ![...info!.warnings, ...info!.repairs].some(saysMissing)) return undefined;
    const added = companions.map((file) => ({ name: file.name, bytes: file })).toReversed();
    const completed = { ...input, companions: [...(input.companions ?? []), ...added] };
    return this.#viewer.reopen(completed, attachments).then(
      (reopened) => this.#tell(reopened),
      () => false,
    );
  }

  #tell({ warnings }: Pick<MeshInfo, "warnings">): true {
    if (warnings.length > 0) this.#notices.tell(warnings.join("\n"));
    return true;
  }
}

function isZip({ name }: File): boolean {
  return /\.zip$/i.test(name);
}

function isCompanion({ name }: File): boolean {
  return COMPANION_NAME.test(name) || name.endsWith(".DS_Store");
}

function saysMissing(sentence: string): boolean {
  return sentence.includes(": not found.");
}

function asFile({ name, bytes }: NamedFile): File {
  return new File([bytes], name);
}

/** Each is named by its path. What cannot be read is passed over. */
async function filesIn(folders: FileSystemEntry[]): Promise<File[]> {
  const [entries, files] = [[...folders], [] as File[]];
  for (let next = 0; next < Math.min(entries.length, MOST_FILES); next++) {
    const entry = entries[next]!;
    if (entry.isDirectory) {
      const reader = (entry as FileSystemDirectoryEntry).createReader();
      const more = (): Promise<FileSystemEntry[]> =>
        new Promise((resolve) => reader.readEntries(resolve, () => resolve([])));
      for (let batch; (batch = await more()).length > 0;) entries.push(...batch);
    } else {
      const file = await new Promise<File | void>((resolve) =>
        (entry as FileSystemFileEntry).file(resolve, () => resolve()),
      );
      if (file) files.push(asFile({ name: entry.fullPath.slice(1), bytes: file }));
    }
  }
  return files;
}
