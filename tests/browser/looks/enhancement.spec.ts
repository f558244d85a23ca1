import { expect, test } from "../support/fixtures.ts";
import { channelDistance } from "../support/picture.ts";
import { Camera } from "./model/camera.ts";
import { arraysOf, sheet, torus } from "./shapes.ts";

const ENHANCED_AND_PLAIN = [
  ["enhanced-blinn-phong", "blinn-phong"],
  ["enhanced-toon", "toon"],
  ["enhanced-gooch", "gooch"],
  ["radiance-scaling", "radiance-scaling&radiance-scaling=off"],
  ["enhanced-normals", "normals"],
  ["enhanced-screen-curvature", "screen-curvature"],
];

const greyFor = (mean, typical) => 255 * (0.5 + 0.5 * Math.tanh(mean / typical));

async function draw(app, look, size = 300) {
  await app.setLook(look);
  return app.picture({ width: size, height: size, transparent: true });
}

test.describe("screen-space curvature", { tag: "@gpu" }, () => {
  test("is 1 / r all over a sphere", async ({ app }) => {
    await app.open("sample=sphere");
    const picture = await draw(app, "preset=screen-curvature&camera=30,20,1");
    const right = picture.count((red, _, __, alpha) => alpha === 255 && Math.abs(red - greyFor(1, 1)) <= 2);
    expect(right / picture.count((...rgba) => rgba[3] === 255)).toBeGreaterThan(0.995);
  });

  test("has both signs on a torus, whatever the resolution, zoom, projection or unit", async ({ app }) => {
    const [major, minor] = [1, 0.65];
    // H is constant on a triangle, so the rows are close.
    const shape = torus(major, minor, 90, 360);
    const meanAt = (v) => (major + 2 * minor * Math.cos(v)) / (2 * minor * (major + minor * Math.cos(v)));
    const pointAt = (v) => [major + minor * Math.cos(v), 0.013, minor * Math.sin(v)];
    // Within 11° of the outer equator lies a tenth of the area, and the largest |H|.
    const typical = meanAt((11 * Math.PI) / 180);
    const [outside, top, inside] = [45, 93, 159].map((degrees) => (degrees * Math.PI) / 180);
    expect(greyFor(meanAt(inside), typical)).toBeLessThan(100);

    await app.open("sample=icosahedron");
    for (const [unit, view] of [
      [1, { size: 400 }],
      [1, { size: 900 }],
      [1, { size: 400, zoom: 1.25 }],
      [1, { size: 400, perspective: false }],
      [1e-6, { size: 400 }],
      [1e5, { size: 400 }],
    ]) {
      await app.load(arraysOf(shape, unit));
      const camera = new Camera(shape.points, { yaw: -20, pitch: 0, ...view });
      const picture = await draw(app, `preset=screen-curvature&${camera.link}`, view.size);
      for (const v of [outside, top, inside]) {
        const error = picture.rgb(...camera.pixel(pointAt(v)))[0] - greyFor(meanAt(v), typical);
        expect.soft(Math.abs(error), JSON.stringify({ unit, view, v })).toBeLessThanOrEqual(2);
      }
    }
  });
});

test.describe("enhancement", { tag: "@gpu" }, () => {
  test("differs plainly from the plain look on the relief", async ({ app }) => {
    await app.open("sample=relief&camera=20,15,1");
    for (const pair of ENHANCED_AND_PLAIN) {
      const [enhanced, plain] = [await draw(app, `preset=${pair[0]}`), await draw(app, `preset=${pair[1]}`)];
      const covered = plain.count((...rgba) => rgba[3] > 0) / 300 ** 2;
      expect.soft(enhanced.shareDiffering(plain, 12) / covered, pair[0]).toBeGreaterThan(0.2);
    }
  });

  test("changes nothing on a plane", async ({ app }) => {
    await app.open("sample=icosahedron");
    await app.load(arraysOf(sheet((x, y) => 0.3 * x - 0.2 * y)));
    for (const [preset] of ENHANCED_AND_PLAIN) {
      const off = await draw(app, `preset=${preset}&sharpen=0&curvature-strength=0&radiance-strength=0`);
      expect(off.count((...rgba) => rgba[3] === 255)).toBeGreaterThan(10_000);
      for (const from of ["screen", "mesh"]) {
        const on = await draw(app, `preset=${preset}&curvature-from=${from}`);
        expect.soft(on.shareDiffering(off, 1), `${preset}, ${from}`).toBe(0);
      }
    }
    const curvature = await draw(app, "preset=enhanced-screen-curvature");
    expect(channelDistance(curvature.rgb(150, 150), [127.5, 127.5, 127.5])).toBeLessThan(1);
  });
});
