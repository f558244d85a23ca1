/** The page up to its first picture: the viewer, its address, files and messages. The rest follows. */

import "../index.ts";
import { messageOf } from "../errors.ts";
import { followAddress } from "../share/address.ts";
import { partsOf } from "../view/parts.ts";
import { acceptFiles, sortFiles } from "./files.ts";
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

async function openFiles(files: File[]): Promise<void> {
  notices.clear();
  const { meshes, tables, looks } = await sortFiles(files);
  const [mesh] = meshes;
  // The viewer has reported why. The tables were meant for this mesh, and not for the one that stays.
  if (mesh && !(await view.load(mesh).catch(() => undefined))) return;
  if (mesh && meshes.length > 1) notices.tell(`Opened ${mesh.name}. One mesh is shown at a time.`);
  for (const file of looks) await (await workbench()).importLooks(file);
  for (const file of tables) await (await workbench()).addTable(file);
}

async function finishPage(): Promise<void> {
  try {
    await view.ready;
  } catch {
    return document.body.classList.add("no-gpu");
  }
  await workbench();
}

const complain = (error: unknown): void => notices.complain(messageOf(error));

const backend = new URLSearchParams(location.search).get("backend");
if (backend) view.setAttribute("backend", backend);
// In someone else's page there is room for little more than the mesh.
document.body.classList.toggle("folded", window.top !== window);
parts.takeAllGestures();
followAddress(view, `background=${preferredTheme()}`);
followBackground(parts.viewer);
acceptFiles((files) => void openFiles(files).catch(complain));
finishPage().catch(complain);
