/** The presets that rest on the curvature tensor, against closed forms. */

import { expect, realMesh, test } from "../support/fixtures.ts";
import { channelDistance } from "../support/picture.ts";
import { colourScale } from "./model/colours.ts";
import { rgb, shade } from "./model/lighting.ts";
import { lookOf } from "./model/presets.ts";
import { arraysOf, tube } from "./shapes.ts";

const SIZE = 430;
/** Its radius is 13. At this zoom an orthographic view has 16 pixels to a unit. */
const TUBE = tube(7, 12, 10);
const VIEW = (yawAndPitch) => `up=y&projection=orthographic&camera=${yawAndPitch},1.04`;
const PIXELS = (SIZE / 2.15 / 13) * 1.04;

const pixelOf = (x, y) => [SIZE / 2 + x * PIXELS, SIZE / 2 - y * PIXELS];
const isLine = (colour) => Math.max(...colour) < 150;

/** What `curvature` should give a surface of this mean curvature and view-space normal. */
function expected(mean, normal) {
  const look = { ...lookOf("preset=curvature"), min: -1, max: 1 };
  const t = mean / 0.1;
  const surface = colourScale(
    look,
    [-1, 1],
    true,
  )(((1 + look.contrast) * t) / (1 + look.contrast * Math.abs(t)));
  const lights = [look.light1, look.light2].map((light) => {
    const [azimuth, elevation, colour] = light.split(",");
    const [a, e] = [azimuth, elevation].map((degrees) => (degrees * Math.PI) / 180);
    return {
      colour: rgb(colour),
      from: () => [Math.sin(a) * Math.cos(e), Math.sin(e), Math.cos(a) * Math.cos(e)],
    };
  });
  return shade(look, lights, surface, { position: [0, 0, 0], normal, toEye: [0, 0, 1], k: 0 }).map(
    (x) => 255 * x,
  );
}

test.describe("on a tube", { tag: "@gpu" }, () => {
  test.beforeEach(async ({ app }) => {
    await app.open("sample=icosahedron");
    await app.load(arraysOf(TUBE));
  });

  test("`curvature` has neutral planes, even walls and thin lines on the rims", async ({ app }) => {
    const pictureFrom = async (view) => {
      await app.setLook(`preset=curvature&min=-0.1&max=0.1&${VIEW(view)}`);
      return app.picture({ width: SIZE, height: SIZE });
    };
    const side = await pictureFrom("0,0");
    for (const [x, y] of [-9, -4, 0, 5, 10].flatMap((across) => [-4.7, 0, 4.7].map((up) => [across, up]))) {
      const normal = [x / 12, 0, Math.sqrt(1 - (x / 12) ** 2)];
      expect(
        channelDistance(side.rgb(...pixelOf(x, y)), expected(1 / 24, normal)),
        `${x}, ${y}`,
      ).toBeLessThan(3);
    }
    const top = await pictureFrom("0,90");
    for (const x of [7.3, 9.5, 11.7, -7.3, -11.7]) {
      expect(channelDistance(top.rgb(...pixelOf(x, 0.5)), expected(0, [0, 0, 1])), `${x}`).toBeLessThan(2);
    }
    const [left, row] = pixelOf(7, 0);
    const ink = [-3, -2, -1, 0, 1, 2, 3].reduce(
      (sum, dx) => sum + (255 - top.rgb(left + dx, row)[1]) / 220,
      0,
    );
    // One pixel of line, and the plane's grey on three more.
    expect(ink).toBeGreaterThan(1.1);
    expect(ink).toBeLessThan(2.2);
  });

  test("`directions` rings the wall at even heights and leaves the planes bare", async ({ app }) => {
    await app.setLook(`preset=directions&line-width=2&${VIEW("0,0")}`);
    const side = await app.picture({ width: 2 * SIZE, height: 2 * SIZE });
    const rows = (x) => {
      const column = Array.from({ length: 280 }, (_, y) => isLine(side.rgb(SIZE + x, SIZE - 140 + y)));
      return column.flatMap((isDark, y) => (isDark && !column[y - 1] && y > 0 ? [y] : []));
    };
    const spacing = 0.02 * 13 * 2 * PIXELS;
    const middle = rows(0);
    expect(Math.abs(middle.length - 280 / spacing)).toBeLessThan(1.5);
    middle.slice(1).forEach((y, before) => expect(Math.abs(y - middle[before] - spacing)).toBeLessThan(1.1));
    expect(rows(-90).filter((y) => middle.includes(y)).length).toBeGreaterThan(0.8 * middle.length);

    await app.setLook(`preset=directions&${VIEW("0,90")}`);
    const top = await app.picture({ width: SIZE, height: SIZE });
    for (let x = 7.4; x < 11.6; x += 0.05)
      expect(top.rgb(...pixelOf(x, 0))).toEqual(top.rgb(...pixelOf(9, 0)));
  });
});

test("the sampler and the engine draw every sample alike", async ({ app }) => {
  for (const look of [
    "preset=curvature&sample=pretzel",
    "preset=mean-edge&sample=bracket",
    "preset=curvature&sample=bracket",
  ]) {
    await app.open(look);
    const first = await app.picture({ width: 300, height: 300 });
    await app.view.evaluate(async (view) => view.load(await view.mesh()));
    expect(first.shareDiffering(await app.picture({ width: 300, height: 300 })), look).toBe(0);
  }
});

test("a real scan is not speckled, and a real part's planes are neutral @gpu", async ({ app }) => {
  const pictureOf = async (file, preset) => {
    await app.open(`preset=${preset}&lighting=none&sample=icosahedron`);
    await app.drop(realMesh(file));
    await expect.poll(async () => (await app.info()).format).not.toBe("sample");
    await app.drawn();
    return app.picture({ width: 500, height: 500 });
  };
  const flips = ({ data }) => {
    let count = 0;
    for (let at = 8; at < data.length; at += 4)
      count += Number((data[at] - data[at + 2]) * (data[at - 8] - data[at - 6]) < -1600);
    return count;
  };
  const bunny = "common-3d/stanford-bunny.obj";
  expect(flips(await pictureOf(bunny, "curvature"))).toBeLessThan(
    flips(await pictureOf(bunny, "gaussian-constant")) / 4,
  );

  const part = await pictureOf("trimesh/featuretype.STL", "curvature");
  const neutral = part.count((red, _, blue) => red > 235 && red < 252 && Math.abs(red - blue) < 5);
  expect(neutral).toBeGreaterThan(10 * part.count((red, _, blue) => Math.abs(red - blue) > 30));
});
