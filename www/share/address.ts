/** Keeps the page's address and a viewer's link the same. */

import type { BaryView } from "../view/element.ts";
import { DEFAULT_SAMPLE } from "../view/linked-mesh.ts";
import { partsOf } from "../view/parts.ts";

/** Safari throws at 100 changes of address in 30 seconds. A burst and then this pace stay below that. */
const BURST = 20;
const MILLISECONDS_PER_WRITE = 400;

/** Opens the link in the address, or else `initialLook` on the default sample, and follows both from then on. */
export function followAddress(view: BaryView, initialLook: string): void {
  const { viewer } = partsOf(view);
  /** What sets the present history entry apart. Unknown until the link that it holds has been opened. */
  let entryStep: string | undefined;
  let paidUntil = 0;
  let timer: number | undefined;

  const write = (): void => {
    timer = undefined;
    if (!viewer.scene) return;
    const address = addressOf(view.look);
    const step = stepOf(view.look);
    const isNewStep = entryStep !== undefined && step !== entryStep;
    if (entryStep !== undefined || !viewer.isLoading) entryStep = step;
    if (address === location.href) return;
    paidUntil = Math.max(paidUntil, performance.now()) + MILLISECONDS_PER_WRITE;
    try {
      history[isNewStep ? "pushState" : "replaceState"](null, "", address);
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
    entryStep = undefined;
    const link = location.hash.slice(1) || `${initialLook}&${DEFAULT_SAMPLE.join("=")}`;
    view.look = `camera=30,20&${link}`;
    if (!/(^|&)(sample|url|mesh)=/.test(link) && !viewer.subject) viewer.loadPlaceholder().catch(() => {});
  };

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
    throw new Error(
      "The browser did not allow access to the clipboard. Copy the link from the address bar.",
      {
        cause,
      },
    );
  }
}

/** The presets, and so the panes, and the mesh. */
function stepOf(link: string): string {
  return String(link.match(/&((\d\.)?preset|sample|url|mesh)=[^&]*/g));
}
