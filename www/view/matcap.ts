/** The user's matcap image. `src/render/headless/matcap.rs` does the same for the command. */

import { html } from "./dom.ts";

/** `MATCAP_SIDE` in `src/render/depiction.rs`. */
const SIDE = 512;

export interface Matcap {
  name: string;
  /** The middle square of the image, as RGBA rows and as a PNG. */
  texels: Uint8Array;
  png: Blob;
}

export async function readMatcap(image: Blob): Promise<Matcap> {
  const name = image instanceof File ? image.name : "The matcap";
  try {
    const bitmap = await createImageBitmap(image);
    const { width, height } = bitmap;
    const side = Math.min(width, height);
    const canvas = html("canvas", { width: SIDE, height: SIDE });
    const context = canvas.getContext("2d", { willReadFrequently: true })!;
    context.imageSmoothingQuality = "high";
    context.drawImage(bitmap, (width - side) / 2, (height - side) / 2, side, side, 0, 0, SIDE, SIDE);
    bitmap.close();
    const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
    return { name, texels: new Uint8Array(context.getImageData(0, 0, SIDE, SIDE).data.buffer), png: png! };
  } catch (cause) {
    throw new Error(`${name} could not be read as an image. Use a PNG, JPEG or WebP of a sphere.`, { cause });
  }
}
