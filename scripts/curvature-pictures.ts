/** The README's first pictures: the opening look on a rough surface and on a machined part. */

import type { Page } from "@playwright/test";
import { savePicture } from "./save-picture.ts";

const SIZE = { width: 780, height: 560, legend: true };
/** How far each coordinate may move, as a scanner's noise would move it. */
const NOISE = 0.0018;

export async function drawCurvatureOverview(page: Page): Promise<void> {
  const machined = "preset=curvature&sample=bracket&camera=32,22,1.05,0,-0.08,0";
  await savePicture(page, "docs/pictures/overview-machined.webp", machined, SIZE);

  await page.evaluate(async (noise) => {
    const view = document.querySelector("bary-view")!;
    view.look = "sample=relief";
    const { positions, triangles } = await view.mesh();
    let seed = 1;
    const random = (): number => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
    await view.load({ positions: positions.map((x) => x + noise * (2 * random() - 1)), triangles });
  }, NOISE);
  await savePicture(page, "docs/pictures/overview-rough.webp", "preset=curvature&camera=20,15,1", SIZE);
}
