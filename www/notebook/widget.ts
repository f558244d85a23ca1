/** The script that each widget carries. It only finds the viewer, of which a page has one copy. */

import { messageOf } from "../errors.ts";
import { gunzip } from "../gzip.ts";
import { listen, type Model, type PackedFiles } from "./model.ts";
import type * as viewerModule from "./viewer.ts";

type Viewer = typeof viewerModule;

/** Before the kernel is asked for a viewer that no carrier has brought. */
const PATIENCE_MILLISECONDS = 1500;

/** By version, since a kernel may be restarted with another. */
const viewers = ((globalThis as Record<symbol, unknown>)[Symbol.for("baryview.viewers")] ??=
  new Map()) as Map<string, Promise<Viewer>>;

export function render({ model, el }: { model: Model; el: HTMLElement }): () => void {
  const life = new AbortController();
  const host = el.appendChild(document.createElement("div"));
  // Until there is a view, so that the notebook does not jump.
  host.style.minHeight = `${model.get("height")}px`;
  // The keys and the right button move the camera, and are not JupyterLab's.
  host.dataset.lmSuppressShortcuts = host.dataset.jpSuppressContextMenu = "true";
  inSight(host, life.signal)
    .then(() => viewerFor(model, life.signal))
    .then((viewer) => life.signal.aborted || viewer.mount(model, host, life.signal))
    .catch((error: unknown) => (host.textContent = `Baryview could not start. ${messageOf(error)}`));
  return () => {
    life.abort();
    host.remove();
  };
}

/** Each view takes a worker and a GPU context, so one that is never scrolled to is never started. */
function inSight(host: Element, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver((entries) => {
      if (!entries.some((entry) => entry.isIntersecting)) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(host);
    signal.addEventListener("abort", () => observer.disconnect());
  });
}

async function viewerFor(model: Model, signal: AbortSignal): Promise<Viewer> {
  const { version } = model.get("_viewer");
  if (!viewers.has(version)) {
    const files = await packedFiles(model, signal);
    if (!viewers.has(version)) viewers.set(version, start(files, version));
  }
  return viewers.get(version)!;
}

function packedFiles(model: Model, signal: AbortSignal): Promise<PackedFiles> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<PackedFiles>((resolve) => {
    timer = setTimeout(() => model.send({ wants: "viewer" }), PATIENCE_MILLISECONDS);
    listen(model, "msg:custom", signal, ({ viewer: names }, buffers) => {
      if (names) resolve(Object.fromEntries(names.map((name, index) => [name, buffers[index]!])));
    });
    fromCarrier(model).then(resolve, () => {});
  }).finally(() => clearTimeout(timer));
}

async function fromCarrier(model: Model): Promise<PackedFiles> {
  return (await model.widget_manager.get_model(model.get("_viewer").carrier)).get("files");
}

async function start(files: PackedFiles, version: string): Promise<Viewer> {
  const script = await new Response(gunzip(new Blob([files.viewer!]))).arrayBuffer();
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const viewer: Viewer = (await import(/* @vite-ignore */ address)).default;
  URL.revokeObjectURL(address);
  viewer.install(files, version);
  return viewer;
}
