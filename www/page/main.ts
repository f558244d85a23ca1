/** The page up to its first picture: the viewer, its address, files and messages. The rest follows. */

import "../index.ts";
import { isAbort, messageOf } from "../errors.ts";
import { followAddress } from "../share/address.ts";
import { partsOf } from "../view/parts.ts";
import { NO_DOWNLOAD } from "../wasm-modules.ts";
import { acceptFiles } from "./files.ts";
import { Notices } from "./notices.ts";
import { followBackground, preferredTheme } from "./theme.ts";
import type { Workbench } from "./workbench.ts";

const view = document.querySelector("bary-view")!;
const parts = partsOf(view);
const notices = new Notices(view, parts.viewer);

let started: Promise<Workbench> | undefined;

function workbench(): Promise<Workbench> {
  return (started ??= import("./workbench.ts").then(
    ({ Workbench }) => new Workbench(view, notices),
    (cause: unknown) => {
      throw new Error("The panels could not be downloaded. Check the connection and reload.", { cause });
    },
  ));
}

async function openFiles(files: File[], folders: FileSystemEntry[]): Promise<void> {
  notices.clear();
  const { sortFiles, openMesh } = await import("./open-mesh.ts").catch(() =>
    Promise.reject(new Error(NO_DOWNLOAD)),
  );
  const { meshes, others, tables, looks } = await sortFiles(files);
  const [first] = [...meshes, ...folders, ...others];
  if (first && !(await (await started)?.takeReference([...meshes, ...others]))) {
    // The readers may still have to be downloaded, and report nothing until then.
    notices.showProgress({ stage: "read", name: first.name, fraction: null });
    parts.status.showMessage(undefined);
    // If this fails, the tables are left: they were not meant for the mesh that stays.
    if (!(await openMesh(parts.viewer, notices, { meshes, others, folders }))) return;
  }
  for (const file of looks) await (await workbench()).importLooks(file);
  for (const file of tables) await (await workbench()).addTable(file);
}

async function finishPage(): Promise<void> {
  try {
    await view.ready;
  } catch {
    return document.body.classList.add("no-gpu");
  }
  // So that the first drop does not wait for it.
  import("./open-mesh.ts").catch(() => {});
  await workbench();
}

function complain(error: unknown): void {
  if (!isAbort(error)) notices.complain(messageOf(error));
}

const backend = new URLSearchParams(location.search).get("backend");
if (backend) view.setAttribute("backend", backend);
// In someone else's page there is room for little more than the mesh.
document.body.classList.toggle("folded", window.top !== window);
parts.takeAllGestures();
followAddress(view, `preset=curvature&background=${preferredTheme()}`, (news) => notices.tell(news));
followBackground(parts.viewer);
acceptFiles((files, folders) => void openFiles(files, folders).catch(complain));
finishPage().catch(complain);
