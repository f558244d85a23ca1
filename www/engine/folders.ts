/** Where the files that a mesh names are looked for. Each path is relative, and has no `..`. */

import { download } from "./download.ts";
import type { Folder } from "./host.ts";
import type { NamedFile } from "./mesh-input.ts";

/** Many hosts answer every unknown path with their front page. */
const WEB_PAGE = /^\s*<(!doctype html|html)/i;

export function givenFolder(files: NamedFile[]): Folder {
  const byPath = new Map(files.map(({ name, bytes }) => [name, bytes]));
  return { paths: [...byPath.keys()], isChosen: true, get: async (path) => byPath.get(path) };
}

/** The folder of the mesh at `address`. Redirects are not followed, as they may lead to another site. */
export function webFolder(address: string): Folder {
  const get = async (path: string): Promise<Blob | undefined> => {
    const url = new URL(`./${path.split("/").map(encodeURIComponent).join("/")}`, address);
    const bytes = await download(url, undefined, () => {}, "error");
    return WEB_PAGE.test(await bytes.slice(0, 64).text()) ? undefined : bytes;
  };
  return { paths: [], get: (path) => get(path).catch(() => undefined) };
}
