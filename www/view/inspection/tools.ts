/** Measuring and comparing, for the element's methods and for the page's panels. */

import type { ReferenceAttachment } from "../../engine/mesh-handle.ts";
import { inputFor } from "../../engine/mesh-input.ts";
import type { Compared, Located, Point } from "../../engine/service.ts";
import type { CompareOptions, Findings, Measured, MeshSource, ReferenceFindings } from "../../types.ts";
import { MESH_KEYS, withoutKeys } from "../link-text.ts";
import type { Viewer } from "../viewer.ts";

export type Kind = Measured["kind"];

/** In CSS pixels. */
const SNAP_DISTANCE = 8;
const POINT_COUNTS: Record<Kind, number[]> = { distance: [2], angle: [3], radius: [1, 3] };

async function settled(viewer: Viewer) {
  const meshHandle = await viewer.loadedMesh();
  await viewer.session?.renderLoop?.supplied();
  return { meshHandle, link: withoutKeys(viewer.link, ...MESH_KEYS) };
}

export async function findings(viewer: Viewer): Promise<Findings> {
  const { meshHandle, link } = await settled(viewer);
  return meshHandle.call("findings", link, 0);
}

export async function sectionFile(viewer: Viewer, format: "svg" | "csv"): Promise<Blob> {
  if (format !== "svg" && format !== "csv")
    throw new TypeError(`A section is saved as svg or csv, not “${format}”.`);
  const { meshHandle, link } = await settled(viewer);
  const bytes = await meshHandle.call("profile", link, format === "svg");
  return new Blob([bytes], { type: format === "svg" ? "image/svg+xml" : "text/csv" });
}

function queryAt(viewer: Viewer, x: number, y: number, aside = 0): Uint8Array | undefined {
  const pane = viewer.scene?.paneAt(x, y);
  return pane === undefined ? undefined : viewer.pickQuery(pane, x + aside, y);
}

/** The point that a click there would measure from. */
export async function locate(viewer: Viewer, x: number, y: number): Promise<Located | null> {
  const [query, aside] = [queryAt(viewer, x, y), queryAt(viewer, x, y, SNAP_DISTANCE)];
  return (query && aside && (await viewer.meshHandle?.call("locate", query, aside))) ?? null;
}

/** Three points round the bore or fillet there, none where it is flat, and null off the mesh. */
export async function circleAt(viewer: Viewer, x: number, y: number): Promise<Point[] | null> {
  const query = queryAt(viewer, x, y);
  return (query && (await viewer.meshHandle?.call("circleAt", query))) ?? null;
}

/** As the link spells each. */
export function measurementsOf(viewer: Viewer): string[] {
  const list = viewer.scene?.sceneValue("measure") ?? "none";
  return list === "none" ? [] : list.split("/");
}

export function setMeasurements(viewer: Viewer, measurements: string[]): void {
  viewer.edit("measure", measurements.join("/") || "none");
}

/** Adds it to the link, unless it is there or has no value. */
export async function addMeasurement(viewer: Viewer, kind: Kind, points: Point[]): Promise<Measured | null> {
  const entry = `${kind}:${points.join()}`;
  const { meshHandle, link } = await settled(viewer);
  const [measured] = (await meshHandle.call("findings", `${link}&measure=${entry}`, -1)).measurements;
  if (!measured || Number.isNaN(measured.value) || meshHandle !== viewer.meshHandle) return null;
  setMeasurements(viewer, [...new Set([...measurementsOf(viewer), entry])]);
  return measured;
}

export async function measure(
  viewer: Viewer,
  kind: Kind,
  pixels: [number, number][],
): Promise<Measured | null> {
  if (!Object.hasOwn(POINT_COUNTS, kind) || !POINT_COUNTS[kind].includes(pixels.length)) {
    throw new TypeError("A distance takes two points, an angle three, and a radius one or three.");
  }
  await settled(viewer);
  viewer.sizes.measure();
  const found =
    pixels.length === 1
      ? await circleAt(viewer, ...pixels[0]!)
      : await Promise.all(pixels.map(async ([x, y]) => (await locate(viewer, x, y))?.point));
  return found?.length && found.every((point) => point !== undefined)
    ? addMeasurement(viewer, kind, found)
    : null;
}

/** With `asks`, a reference that seems to be in other units changes nothing, and has no comparison. */
export async function setReference(
  viewer: Viewer,
  reference: ReferenceAttachment | undefined,
  { asks = false, signal }: { asks?: boolean; signal?: AbortSignal } = {},
): Promise<Compared | undefined> {
  const meshHandle = await viewer.loadedMesh();
  signal?.throwIfAborted();
  const interrupt = (): void => meshHandle.interrupt();
  signal?.addEventListener("abort", interrupt);
  if (reference) meshHandle.onProgress?.({ stage: "read", name: reference.name, fraction: null });
  try {
    const compared = await meshHandle.setReference(reference, asks);
    viewer.fieldsChanged();
    return compared;
  } finally {
    signal?.removeEventListener("abort", interrupt);
    meshHandle.onProgress?.(undefined);
  }
}

export async function referenceFor(
  viewer: Viewer,
  source: MeshSource,
  { align, scale, signal }: CompareOptions = {},
): Promise<ReferenceAttachment> {
  const reference = await inputFor(source, signal, () => {});
  const unit = viewer.scene?.sceneValue("unit");
  return {
    name: reference.name,
    reference,
    options: { align: Boolean(align), scale, unit: unit === "auto" ? undefined : unit },
  };
}

export async function compare(
  viewer: Viewer,
  source: MeshSource | null,
  options: CompareOptions,
): Promise<ReferenceFindings | null> {
  const reference = source === null ? undefined : await referenceFor(viewer, source, options);
  const compared = await setReference(viewer, reference, { signal: options.signal });
  return compared?.comparison ? { ...compared, comparison: compared.comparison } : null;
}
