/** Pictures of the view, as files for the docs and the page. */

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Page } from "@playwright/test";
import type { PictureOptions } from "../www/types.ts";

/** Draws `look` and writes it as WebP. It is drawn at twice the size first, for smooth fine detail. */
export async function savePicture(
  page: Page,
  path: string,
  look: string,
  options: PictureOptions & { width: number; height: number; exact?: boolean },
): Promise<void> {
  const address = await page.evaluate(
    async ([link, { width, height, exact, ...rest }]) => {
      const view = document.querySelector("bary-view")!;
      view.look = link;
      const scale = exact ? 1 : 2;
      const image = await createImageBitmap(
        await view.toBlob({ width: width * scale, height: height * scale, ...rest }),
      );
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      canvas.getContext("2d")!.drawImage(image, 0, 0, width, height);
      return canvas.toDataURL("image/webp", exact ? 1 : 0.88);
    },
    [look, options] as const,
  );
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, Buffer.from(address.slice(address.indexOf(",")), "base64"));
}
