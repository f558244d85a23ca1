/** Keeps the page's address and a viewer's link the same. */

import type { MeshHandle } from "../engine/mesh-handle.ts";
import type { BaryView } from "../view/element.ts";
import { hasKey, MESH_KEYS, meshPair, withMeshPair, withoutKeys } from "../view/link-text.ts";
import { DEFAULT_SAMPLE } from "../view/linked-mesh.ts";
import { partsOf } from "../view/parts.ts";
import { CrashGuard } from "./crash-guard.ts";

/** Safari throws at 100 changes of address in 30 seconds. A burst and then this pace stay below that. */
const BURST = 20;
const MILLISECONDS_PER_WRITE = 400;

/** The state of a history entry whose mesh is the user's own, which no address can name. */
const OWN_MESH = "own mesh";
const NO_MESH =
  "This link holds a look but no mesh, so a sample stands in. Drop the file to see it this way.";
const CRASHED =
  "This tab crashed on the mesh in this link, most likely because memory ran out, so it was not opened again. " +
  "Close other tabs, or use a device with more memory.";

/** Opens the link in the address, or else `initialLook` on the default sample, and follows both from then on. */
export function followAddress(view: BaryView, initialLook: string, notify?: (news: string) => void): void {
  const { viewer } = partsOf(view);
  const crashGuard = new CrashGuard(viewer);
  /** What sets the present history entry apart. Unknown until the link that it holds has been opened. */
  let entryStep: string | undefined;
  let lastOwnMesh: MeshHandle | undefined;
  /** The pair for a mesh that could not be opened. It stays in the address until another mesh is. */
  let unopened: string | undefined;
  let paidUntil = 0;
  let timer: number | undefined;

  const showsOwnMesh = (): boolean =>
    viewer.meshHandle !== undefined &&
    viewer.meshHandle.input.kind !== "sample" &&
    !hasKey(view.look, ...MESH_KEYS);
  const write = (): void => {
    timer = undefined;
    if (!viewer.scene) return;
    const link = unopened ? withMeshPair(view.look, unopened) : view.look;
    const [address, step, state] = [addressOf(link), stepOf(link), showsOwnMesh() ? OWN_MESH : null];
    // A frame's entries would be steps of the Back button of the page around it.
    const isNewStep = entryStep !== undefined && step !== entryStep && window.top === window;
    if (entryStep !== undefined || !viewer.isLoading) entryStep = step;
    if (address === location.href && state === history.state) return;
    paidUntil = Math.max(paidUntil, performance.now()) + MILLISECONDS_PER_WRITE;
    try {
      history[isNewStep ? "pushState" : "replaceState"](state, "", address);
    } catch {
      // A sandboxed frame has no history to write to, and its link can still be shared.
    }
  };
  const schedule = (): void => {
    if (timer !== undefined) return;
    const wait = paidUntil - performance.now() - BURST * MILLISECONDS_PER_WRITE;
    timer = wait > 0 ? window.setTimeout(write, wait) : 0;
    if (!timer) queueMicrotask(write);
  };
  const open = (): void => {
    entryStep = unopened = undefined;
    const given = location.hash.slice(1) || `${initialLook}&${DEFAULT_SAMPLE.join("=")}`;
    const crashed = crashGuard.crashedOn(meshPair(given));
    const link = crashed ? withoutKeys(given, ...MESH_KEYS) : given;
    if (crashed) viewer.report(CRASHED, meshPair(given));
    // The page always writes a camera. An address is the whole view, so none means the default one.
    const wasWrittenByPage = hasKey(link, "camera");
    view.look = wasWrittenByPage ? link : `camera=30,20&${link}`;
    if (hasKey(link, ...MESH_KEYS)) return;
    if (!viewer.meshHandle)
      viewer.loadPlaceholder().then(
        () => wasWrittenByPage && !crashed && notify?.(NO_MESH),
        () => {},
      );
    else if (
      history.state === OWN_MESH &&
      lastOwnMesh &&
      (lastOwnMesh !== viewer.meshHandle || viewer.isLoading)
    ) {
      viewer.reopen(lastOwnMesh.input, lastOwnMesh.attachments).catch(() => {});
    }
  };

  viewer.on("fields", () => showsOwnMesh() && (lastOwnMesh = viewer.meshHandle));
  viewer.on("error", (error) => (unopened = error.unopened ?? unopened));
  viewer.on("opened", () => (unopened = undefined));
  viewer.on("change", schedule);
  viewer.on("loadend", schedule);
  addEventListener("popstate", open);
  open();
}

export function addressOf(link: string): string {
  return `${location.href.split("#")[0]}#${link}`;
}

export async function copyLink(view: BaryView): Promise<void> {
  try {
    await navigator.clipboard.writeText(addressOf(view.look));
  } catch (cause) {
    const message = "The browser did not allow access to the clipboard. Copy the link from the address bar.";
    throw new Error(message, { cause });
  }
}

/** The presets, and so the panes, and the mesh. */
function stepOf(link: string): string {
  return String(link.match(/&((\d\.)?preset|sample|url|mesh)=[^&]*/g));
}
