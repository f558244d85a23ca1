/** Both web back ends against the native one, whose pixels `tests/render` holds to the formulas. */

import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { CASES, COMMAND, expect, test } from "../support/fixtures.ts";
import { Picture } from "../support/picture.ts";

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

async function expectAlike(app, looks) {
  await app.open("sample=torus");
  for (const look of looks) {
    const link = `${look}&sample=torus&camera=30,35,1`;
    const native = natively(link, 300, 300, "--no-legend");
    await app.setLook(link);
    const web = await app.picture({ width: 300, height: 300 });
    expect(
      web.count((red, green, blue) => red + green + blue < 765),
      look,
    ).toBeGreaterThan(900);
    expect.soft(web.meanDifference(await native), look).toBeLessThan(0.5);
    expect.soft(web.shareDiffering(await native, 2), look).toBeLessThan(0.01);
  }
}

test.describe("the page draws as the command does", { tag: "@gpu" }, () => {
  test("every preset", async ({ app }) => {
    expect(PRESETS.length).toBeGreaterThanOrEqual(28);
    await expectAlike(app, PRESETS);
  });

  test("choices that no preset combines", ({ app }) => expectAlike(app, [...MIXED_LOOKS, ...ON_TOP]));

  test("a file's colours, in panes with titles and legends", async ({ app }) => {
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
