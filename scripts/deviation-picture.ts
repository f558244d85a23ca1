/** The pictures of the `deviation` preset, which needs a reference: the sample itself, a little bent. */

import type { Page } from "@playwright/test";
import { savePicture } from "./save-picture.ts";

const LOOK = "preset=deviation&limit=0.006&sample=pretzel&camera=30,20,1.05";

export async function drawDeviation(page: Page): Promise<void> {
  await page.evaluate(async (look) => {
    const view = document.querySelector("bary-view")!;
    view.look = look;
    const { positions, triangles } = await view.mesh();
    const bent = positions.map(
      (value, at) => value + 0.02 * Math.sin(4 * positions[at - (at % 3) + ((at + 1) % 3)]!),
    );
    await view.compare({ positions: bent, triangles });
  }, LOOK);
  await savePicture(page, "docs/pictures/deviation.webp", LOOK, { width: 360, height: 360 });
  await savePicture(page, "www/page/thumbnails/deviation.webp", LOOK, {
    width: 192,
    height: 192,
    transparent: true,
  });
}
