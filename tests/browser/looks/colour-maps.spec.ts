import * as d3 from "d3-scale-chromatic";
import { expect, test } from "../support/fixtures.ts";
import { channelDistance } from "../support/picture.ts";

const channels = (css) =>
  css.startsWith("#") ? [...Buffer.from(css.slice(1), "hex")] : css.match(/\d+/g).map(Number);

/** d3 steps through these tables of 256 colours, and the product blends between the steps. */
const blended = (map) => (t) => {
  const before = Math.min(Math.floor(t * 255), 254);
  const [a, b] = [0.5, 1.5].map((step) => channels(map((before + step) / 256)));
  return a.map((channel, i) => channel + (b[i] - channel) * (t * 255 - before));
};

const MAPS = {
  "red-blue": (t) => channels(d3.interpolateRdBu(0.07 + 0.86 * t)),
  viridis: blended(d3.interpolateViridis),
  cividis: (t) => channels(d3.interpolateCividis(t)),
  magma: blended(d3.interpolateMagma),
  turbo: (t) => channels(d3.interpolateTurbo(t)),
};

test("the published colour maps are as d3 has them", async ({ app }) => {
  await app.open("sample=icosahedron");
  await app.load({ positions: [-3, -4, 0, 3, -4, 0, 3, 4, 0, -3, 4, 0], triangles: [0, 1, 2, 0, 2, 3] });
  await app.view.evaluate((view) => view.addData("x", "vertex", [0, 1, 1, 0]));
  for (const [map, published] of Object.entries(MAPS)) {
    await app.setLook(
      `data=x&draw=values&lighting=none&min=0&max=1&map=${map}&projection=orthographic&camera=0,0,1`,
    );
    // The side spans 2.15 radii, so the rectangle is 240 pixels wide.
    const picture = await app.picture({ width: 430, height: 430 });
    for (let x = 1; x < 239; x++) {
      expect(channelDistance(picture.rgb(95 + x, 215), published((x + 0.5) / 240)), map).toBeLessThanOrEqual(
        2,
      );
    }
  }
});
