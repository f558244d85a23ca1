/** Redraws the pictures in `docs/` and the presets' thumbnails, all from the built-in samples, or only those of the presets that are named. */

import { chromium, type Page } from "@playwright/test";
import { chromiumOptions } from "./chromium.ts";
import { drawCurvatureOverview } from "./curvature-pictures.ts";
import { drawDeviation } from "./deviation-picture.ts";
import { drawGuidePictures, drawSampleThumbnails } from "./guide-pictures.ts";
import { savePicture } from "./save-picture.ts";
import { serveFolder } from "./static-server.ts";

const PRETZEL = "sample=pretzel&camera=30,20,1.05";
const RELIEF = "sample=relief&camera=20,15,1";
const RELIEF_CLOSE = "sample=relief&camera=20,15,2.4,0.25,0.25,0";
const PRETZEL_TURNED = "sample=pretzel&camera=50,32,1.1";
const BRACKET_CLOSE = "sample=bracket&camera=48,15,2.3,0.1,0.4,-0.38";
const PRETZEL_NEAR = "sample=pretzel&camera=30,20,1.3";
const BRACKET_SMALL = "sample=bracket&camera=30,25,1,0,-0.08,0";
const TORUS = "sample=torus&camera=30,40,1";
const PRETZEL_CLOSE = "sample=pretzel&camera=30,20,3.2,0,-0.05,0.2";
const BRACKET = "sample=bracket&camera=30,20,1.05,0,-0.08,0";
const FROM_BELOW = "sample=pretzel&direction=0,1,0&camera=30,-15,1.05";
const ICOSAHEDRON = "sample=icosahedron&camera=30,20,1";
/** The gallery shows the middle three quarters of a thumbnail's height. */
const ICOSAHEDRON_SMALL = "sample=icosahedron&camera=30,20,0.76";

/** For each group of presets: the view in the docs, and the one in the much smaller thumbnail. */
const VIEWS: [presets: string[], docs: string, thumbnail: string][] = [
  [["curvature"], BRACKET, RELIEF_CLOSE],
  [["thickness"], `${BRACKET}&limit=0.12`, `${BRACKET}&limit=0.12`],
  [["overhang"], FROM_BELOW, FROM_BELOW],
  [["directions"], PRETZEL, PRETZEL_CLOSE],
  [["gaussian-constant", "gaussian-gouraud", "gaussian-classic"], PRETZEL, PRETZEL_CLOSE],
  [["mean-constant", "mean-gouraud", "mean-edge"], PRETZEL, PRETZEL_CLOSE],
  [["mean-edge-smooth"], PRETZEL, PRETZEL_CLOSE],
  [["technical", "occlusion", "metal"], BRACKET, BRACKET_SMALL],
  [["drawing"], PRETZEL_TURNED, PRETZEL_TURNED],
  [["hatching", "zebra"], PRETZEL, PRETZEL_NEAR],
  [["ridges", "raking", "exaggerated", "clay"], RELIEF, RELIEF_CLOSE],
  [["enhanced-gooch"], RELIEF, BRACKET_CLOSE],
  [["blinn-phong", "toon", "gooch", "lambert"], RELIEF, TORUS],
  [["normals", "screen-curvature"], RELIEF, RELIEF_CLOSE],
  [["enhanced-blinn-phong", "enhanced-toon", "radiance-scaling"], RELIEF, RELIEF_CLOSE],
  [["enhanced-normals", "enhanced-screen-curvature"], RELIEF, RELIEF_CLOSE],
  [["triangle-flat", "vertex-flat", "edge-flat", "gouraud"], ICOSAHEDRON, ICOSAHEDRON_SMALL],
  [["phong", "halftone"], TORUS, TORUS],
  [["max-diagram", "min-diagram"], ICOSAHEDRON, ICOSAHEDRON_SMALL],
];

/** Two of the README's pictures. */
const OVERVIEWS = {
  regions: `${PRETZEL}&preset=gaussian-constant&2.preset=mean-edge`,
  enhancement: `${RELIEF}&preset=blinn-phong&2.preset=enhanced-blinn-phong&layout=wipe`,
};

const only = process.argv.slice(2);
const server = await serveFolder("dist");
const browser = await chromium.launch(chromiumOptions("webgpu"));
try {
  const page = await browser.newPage({ viewport: { width: 1000, height: 640 }, serviceWorkers: "block" });
  await page.goto(server.url);
  await page.evaluate(() => document.querySelector("bary-view")!.ready);

  for (const [presets, docs, thumbnail] of VIEWS) {
    for (const preset of presets.filter((name) => only.length === 0 || only.includes(name))) {
      const exact = preset === "halftone";
      const large = { width: 360, height: 360, exact };
      await savePicture(page, `docs/pictures/${preset}.webp`, `preset=${preset}&${docs}`, large);
      const small = { width: 192, height: 192, transparent: true, exact };
      await savePicture(page, `www/page/thumbnails/${preset}.webp`, `preset=${preset}&${thumbnail}`, small);
    }
  }
  if (only.length === 0) await drawOthers(page);
} finally {
  await browser.close();
  await server.close();
}

async function drawOthers(page: Page): Promise<void> {
  for (const [name, look] of Object.entries(OVERVIEWS)) {
    const size = { width: look.includes("wipe") ? 560 : 1040, height: 560, legend: true };
    await savePicture(page, `docs/pictures/overview-${name}.webp`, look, size);
  }
  await drawCurvatureOverview(page);
  await drawDeviation(page);
  await savePicture(page, "www/page/thumbnails/plain-relief.webp", `preset=blinn-phong&${RELIEF_CLOSE}`, {
    width: 192,
    height: 192,
  });
  await drawSampleThumbnails(page);
  await drawGuidePictures(browser, server.url);
}
