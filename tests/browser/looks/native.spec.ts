/** Both web back ends against the native one, whose pixels `tests/render` holds to the formulas. */

import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { CASES, COMMAND, expect, test } from "../support/fixtures.ts";
import { Picture } from "../support/picture.ts";
import { torus } from "./shapes.ts";

const read = (path) => readFileSync(join(import.meta.dirname, "../..", path), "utf8");
const PRESETS = [...read("look/links-v1.txt").matchAll(/^link v=1&(preset=[^&\n]+)$/gm)].map(
  ([, link]) => link,
);
const MIXED_LOOKS = read("render/mixed-looks.txt").trim().split("\n");
const ON_TOP = [
  "preset=mean-edge&wireframe=on&borders=on&line-colour=ff0000",
  "preset=mean-gouraud&isolines=6&back-tint=on&halftone=rgb",
];

async function natively(link, width, height, ...more) {
  const flags = ["--look", link, "--size", `${width}x${height}`, "--pixel-ratio", "1", "-o", "-"];
  const { stdout } = await promisify(execFile)(COMMAND, ["render", ...flags, ...more], {
    encoding: "buffer",
  });
  return new Picture(stdout);
}

/** A file and not a sample, whose sines would differ in the last bit, and its strokes with them. */
function writeTorus(path) {
  const { points, triangles } = torus(1, 0.45, 40, 20);
  const vertices = points.map(([x, y, z]) => `v ${x * 1.2} ${y} ${z * (1 + 0.3 * x)}`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    [...vertices, ...triangles.map((face) => `f ${face.map((i) => i + 1).join(" ")}`), ""].join("\n"),
  );
  return path;
}

async function expectAlike(app, looks) {
  const file = writeTorus(test.info().outputPath("torus.obj"));
  const links = looks.map((look) => `${look}&camera=30,35,1`);
  const pictures = { native: [], webgpu: [], webgl2: [] };
  for (const link of links) pictures.native.push(await natively(link, 300, 300, file, "--no-legend"));
  for (const backend of ["webgpu", "webgl2"]) {
    await app.open("sample=icosahedron", `?backend=${backend}`);
    expect(await app.view.evaluate((view) => view.backend)).toBe(backend);
    await app.drop(file);
    await expect.poll(async () => (await app.info()).format).toBe("obj");
    for (const link of links) {
      await app.setLook(link);
      pictures[backend].push(await app.picture({ width: 300, height: 300 }));
    }
  }
  looks.forEach((look, index) => {
    const [native, webgpu, webgl2] = Object.values(pictures).map((all) => all[index]);
    expect(
      native.count((red, green, blue) => red + green + blue < 765),
      look,
    ).toBeGreaterThan(900);
    expect.soft(webgpu.shareDiffering(webgl2, 2), look).toBeLessThan(0.01);
    // The two software drivers place vertices to different fractions of a pixel, which shows on borders.
    for (const web of [webgpu, webgl2]) {
      // Each stroke is placed from the last, so one bit of rounding can move some by half a spacing.
      const hasStrokes = /directions|hatching/.test(look);
      expect.soft(web.meanDifference(native), look).toBeLessThan(hasStrokes ? 2 : 0.5);
      expect.soft(web.shareDiffering(native, 16), look).toBeLessThan(hasStrokes ? 0.05 : 0.01);
    }
  });
}

test.describe("the page draws as the command does", () => {
  test.slow();

  test("every preset, on both back ends", async ({ app }) => {
    expect(PRESETS.length).toBeGreaterThanOrEqual(39);
    await expectAlike(app, PRESETS);
  });

  test("choices that no preset combines", ({ app }) => expectAlike(app, [...MIXED_LOOKS, ...ON_TOP]));

  test("a file's colours, in panes with titles and legends @gpu", async ({ app }) => {
    const file = join(CASES, "off_colours_undeclared.off");
    const link = "preset=curvature&2.colour=vertex-colours&3.preset=mean-edge&background=dark&camera=30,20,1";
    await app.open("sample=icosahedron");
    await app.drop(file);
    await expect.poll(async () => (await app.info()).format).toBe("off");
    await app.setLook(link);
    const web = await app.picture({ width: 700, height: 500, legend: true });
    const [labelled, bare] = [
      await natively(link, 700, 500, file),
      await natively(link, 700, 500, file, "--no-legend"),
    ];
    expect(web.meanDifference(labelled)).toBeLessThan(Math.min(2, web.meanDifference(bare) / 2));
  });
});
