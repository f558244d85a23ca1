/** The view as a PNG of any size. */

import type { PictureOptions } from "../types.ts";
import { drawAnnotations } from "./overlay/annotations.ts";
import { DeviceLost, DrawFailed, type Scene } from "./gpu/canvas.ts";
import { html } from "./dom.ts";
import { withoutKeys } from "./link-text.ts";
import { withLink } from "./png-link.ts";
import type { Viewer } from "./viewer.ts";

export const LARGEST_PICTURE_SIDE = 8192;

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
  const context = html("canvas", { width, height }).getContext("2d", { willReadFrequently: true });
  if (!context) throw tooLarge(width, height);

  const scene = sceneFor(viewer, options.transparent);
  // Whoever shares a picture does not expect it to hold their mesh, or its address.
  const link = withoutKeys(scene.link(), "url", "mesh");
  try {
    const annotations = options.legend && drawAnnotations(viewer, width / pixelRatio, height / pixelRatio);
    await drawTiles(viewer, scene, context, pixelRatio);
    if (annotations) await drawSvg(annotations, context);
  } finally {
    scene.free();
  }
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve, "image/png"));
  context.canvas.width = 0;
  if (!blob) throw tooLarge(width, height);
  return withLink(blob, link);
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
  scene: Scene,
  context: CanvasRenderingContext2D,
  pixelRatio: number,
): Promise<void> {
  const { width, height } = context.canvas;
  const { gpuCanvas, renderLoop } = viewer.session ?? {};
  const interrupted = new Error("The view changed while the picture was being made. Try again.");
  if (!gpuCanvas || !renderLoop) throw interrupted;
  const size = Uint32Array.of(width, height);
  const tiles = gpuCanvas.use((gpu) => gpu.tiles(size));
  for (let at = 0; at < tiles.length; at += 4) {
    if (renderLoop.uploader.closed) throw interrupted;
    const tile = tiles.subarray(at, at + 4);
    const pixels: Uint8Array<ArrayBuffer> | undefined = await gpuCanvas.finishDrawing((gpu) =>
      gpu.readTile(renderLoop.uploader.mesh, scene, size, pixelRatio, tile),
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
