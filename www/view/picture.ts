/** The view as a PNG or an SVG of any size. */

import type { PictureOptions } from "../types.ts";
import { drawAnnotations } from "./overlay/annotations.ts";
import { DeviceLost, DrawFailed, type Scene } from "./gpu/canvas.ts";
import { html } from "./dom.ts";
import { withoutKeys } from "./link-text.ts";
import { withLink } from "./png-link.ts";
import type { Viewer } from "./viewer.ts";

export const LARGEST_PICTURE_SIDE = 8192;

interface Layout {
  scene: Scene;
  /** Width and height. */
  size: Uint32Array;
  pixelRatio: number;
}

/** A GPU that is lost meanwhile comes back by itself, and gets one more try. So does a failed draw. */
export async function takePicture(viewer: Viewer, options: PictureOptions): Promise<Blob> {
  try {
    return await attemptPicture(viewer, options);
  } catch (error) {
    if (!(error instanceof DeviceLost || error instanceof DrawFailed)) throw error;
    return attemptPicture(viewer, options);
  }
}

async function attemptPicture(viewer: Viewer, options: PictureOptions): Promise<Blob> {
  await viewer.drawn();
  const [width, height] = pictureSize(viewer, options);
  const pixelRatio = pixelRatioFor(viewer, width, height);
  const inspection = viewer.hasOverlay ? await import("./inspection/overlay.ts") : undefined;
  await inspection?.startOverlay();
  const scene = sceneFor(viewer, options.transparent);
  try {
    const layout = { scene, size: Uint32Array.of(width, height), pixelRatio };
    const size = { width: width / pixelRatio, height: height / pixelRatio };
    const legends = options.legend ? drawAnnotations(viewer, size.width, size.height) : undefined;
    const overlay = inspection?.drawOverlay(viewer, options.legend ?? false, size);
    if (overlay) legends?.prepend(overlay);
    const drawing = legends ?? overlay;
    // Whoever shares a picture does not expect it to hold their mesh, or its address.
    const link = withoutKeys(scene.link(), "url", "mesh");
    if (options.type !== "image/svg+xml")
      return await withLink(await png(viewer, layout, true, drawing), link);

    const meshHandle = viewer.meshHandle!;
    const hasShading = await meshHandle.call("hasShading", link);
    const shading = hasShading ? await dataUrl(await png(viewer, layout, false)) : undefined;
    const annotations = drawing && new XMLSerializer().serializeToString(drawing);
    return await meshHandle.call("svg", link, layout.size, pixelRatio, shading, annotations);
  } finally {
    scene.free();
  }
}

async function png(viewer: Viewer, layout: Layout, hasLines: boolean, annotations?: Element): Promise<Blob> {
  const [width, height] = [layout.size[0]!, layout.size[1]!];
  const context = html("canvas", { width, height }).getContext("2d", { willReadFrequently: true });
  if (!context) throw tooLarge(width, height);
  await drawTiles(viewer, layout, hasLines, context);
  if (annotations) await drawSvg(annotations, context);
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve, "image/png"));
  context.canvas.width = 0;
  if (!blob) throw tooLarge(width, height);
  return blob;
}

function dataUrl(blob: Blob): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(blob);
  return new Promise((resolve, reject) => {
    reader.addEventListener("load", () => resolve(reader.result as string));
    reader.addEventListener("error", () => reject(reader.error));
  });
}

/** Lines and lettering keep their size relative to the mesh. */
export function pixelRatioFor({ sizes: { size } }: Viewer, width: number, height: number): number {
  return Math.max(1, Math.min(width, height) / (Math.min(size.width, size.height) || Infinity));
}

function pictureSize(viewer: Viewer, { width, height }: PictureOptions): [number, number] {
  const [shownWidth, shownHeight] = [
    viewer.sizes.size.deviceWidth || 800,
    viewer.sizes.size.deviceHeight || 600,
  ];
  const scale = width ? width / shownWidth : height ? height / shownHeight : 1;
  const follow = (shown: number): number => Math.min(Math.max(shown * scale, 1), LARGEST_PICTURE_SIDE);
  const size: [number, number] = [
    Math.round(width ?? follow(shownWidth)),
    Math.round(height ?? follow(shownHeight)),
  ];
  if (!size.every((side) => side >= 1 && side <= LARGEST_PICTURE_SIDE)) {
    throw new RangeError(
      `A picture is 1 to ${LARGEST_PICTURE_SIDE} pixels on each side, not ${size.join(" × ")}.`,
    );
  }
  return size;
}

/** A copy, so that the camera holds still from tile to tile. */
function sceneFor(viewer: Viewer, transparent: boolean | undefined): Scene {
  if (!viewer.scene || !viewer.meshHandle) throw new Error("No mesh is loaded.");
  const scene = viewer.scene.copy();
  if (transparent) scene.edit("background", "transparent");
  else if (transparent === false && scene.sceneValue("background") === "transparent")
    scene.edit("background", "light");
  return scene;
}

async function drawTiles(
  viewer: Viewer,
  { scene, size, pixelRatio }: Layout,
  hasLines: boolean,
  context: CanvasRenderingContext2D,
): Promise<void> {
  const { gpuCanvas, renderLoop } = viewer.session ?? {};
  const interrupted = new Error("The view changed while the picture was being made. Try again.");
  if (!gpuCanvas || !renderLoop) throw interrupted;
  const tiles = gpuCanvas.use((gpu) => gpu.tiles(size));
  for (let at = 0; at < tiles.length; at += 4) {
    if (renderLoop.uploader.closed) throw interrupted;
    const tile = tiles.subarray(at, at + 4);
    const pixels: Uint8Array<ArrayBuffer> | undefined = await gpuCanvas.finishDrawing((gpu) =>
      gpu.readTile(renderLoop.uploader.mesh, scene, size, pixelRatio, tile, hasLines),
    );
    if (!pixels) throw new DeviceLost("The graphics card stopped while the picture was being made.");
    context.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), tile[2]!), tile[0]!, tile[1]!);
  }
}

async function drawSvg(drawing: Element, context: CanvasRenderingContext2D): Promise<void> {
  drawing.setAttribute("width", String(context.canvas.width));
  drawing.setAttribute("height", String(context.canvas.height));
  const text = new XMLSerializer().serializeToString(drawing);
  const image = html("img", { src: `data:image/svg+xml,${encodeURIComponent(text)}` });
  await image.decode();
  context.drawImage(image, 0, 0);
}

function tooLarge(width: number, height: number): Error {
  return new Error(
    `This browser has no room for a picture of ${width} × ${height} pixels. Try a smaller one.`,
  );
}
