import { expect, test } from "../support/fixtures.ts";
import { channelDistance } from "../support/picture.ts";
import { Camera } from "./model/camera.ts";
import { blend } from "./model/vector.ts";
import { arraysOf, HILLS } from "./shapes.ts";

const SIZE = 400;
const LOPSIDED = {
  points: [
    [0, 0, 0],
    [5, 0.6, 0.8],
    [0.4, 2.1, -0.3],
  ],
  triangles: [[0, 1, 2]],
};
const FLAT_ON = { yaw: 15, pitch: -10, perspective: false, size: SIZE };
const [BLUE, GREEN, RED] = [
  [0, 0, 255],
  [0, 255, 0],
  [255, 0, 0],
];
/** Barycentric coordinates well inside the region of a corner, and of the edge opposite it. */
const nearCorner = (corner) => [0, 1, 2].map((other) => (other === corner ? 0.66 : 0.17));
const nearEdge = (corner) => [0, 1, 2].map((other) => (other === corner ? 0.13 : 0.435));

async function draw(app, look, camera) {
  await app.setLook(`${look}&${camera.link}`);
  return app.picture({ width: SIZE, height: SIZE, transparent: true });
}

function colourIn(picture, camera, { points }, corners, weights) {
  const point = blend(
    corners.map((vertex) => points[vertex]),
    weights,
  );
  return picture.rgb(...camera.pixel(point));
}

test.describe("regions", { tag: "@gpu" }, () => {
  test.beforeEach(({ app }) => app.open("sample=icosahedron"));

  test("each covers a third of a lopsided triangle, with antialiased borders", async ({ app }) => {
    await app.load(arraysOf(LOPSIDED));
    const camera = new Camera(LOPSIDED.points, FLAT_ON);
    const [a, b, c] = LOPSIDED.points.map((point) => camera.pixel(point));
    const area = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (b[1] - a[1])) / 2;

    for (const [preset, inside] of [
      ["max-diagram", nearCorner],
      ["min-diagram", nearEdge],
    ]) {
      const picture = await draw(app, `preset=${preset}`, camera);
      [BLUE, GREEN, RED].forEach((colour, corner) => {
        expect(colourIn(picture, camera, LOPSIDED, [0, 1, 2], inside(corner))).toEqual(colour);
        let cover = 0;
        for (let i = 0; i < picture.data.length; i += 4) {
          cover += (picture.data[i + colour.indexOf(255)] * picture.data[i + 3]) / 255 ** 2;
        }
        expect(Math.abs(cover / (area / 3) - 1), preset).toBeLessThan(0.01);
      });
      const mixed = picture.count((...rgba) => rgba[3] === 255 && Math.max(...rgba.slice(0, 3)) < 255);
      expect(mixed, "pixels on borders").toBeGreaterThan(100);
      expect(mixed, "pixels on borders").toBeLessThan(600);
    }
  });

  test("the element that owns a region gives it its value", async ({ app }) => {
    await app.load(arraysOf(LOPSIDED));
    const camera = new Camera(LOPSIDED.points, FLAT_ON);
    await app.view.evaluate(async (view) => {
      const { edges } = await view.mesh();
      const opposite = [0, 1, 2].map((edge) => 3 - edges[2 * edge] - edges[2 * edge + 1]);
      await view.addData("on-vertices", "vertex", [0, 1, 2]);
      await view.addData("on-edges", "edge", opposite);
    });
    for (const [data, inside] of [
      ["on-vertices", nearCorner],
      ["on-edges", nearEdge],
    ]) {
      const picture = await draw(app, `data=${data}&lighting=none&map=red-green-blue&min=0&max=2`, camera);
      const colours = [0, 1, 2].map((i) => colourIn(picture, camera, LOPSIDED, [0, 1, 2], inside(i)));
      expect(colours, data).toEqual([RED, GREEN, BLUE]);
    }
  });

  test("one is a single colour across all the triangles that share it", async ({ app }) => {
    await app.load(arraysOf(HILLS));
    const camera = new Camera(HILLS.points, { yaw: 8, pitch: 6, zoom: 1.3, size: SIZE });
    const vertexOf = (corners, corner) => corners[corner];
    const edgeOf = (corners, corner) => String(corners.filter((_, i) => i !== corner).toSorted());
    for (const [look, inside, owner] of [
      ["preset=vertex-flat", nearCorner, vertexOf],
      ["preset=gaussian-classic", nearCorner, vertexOf],
      ["preset=edge-flat", nearEdge, edgeOf],
      ["preset=mean-edge&lighting=none", nearEdge, edgeOf],
    ]) {
      const picture = await draw(app, look, camera);
      const colours = new Map();
      for (const corners of HILLS.triangles) {
        for (const corner of [0, 1, 2]) {
          const colour = colourIn(picture, camera, HILLS, corners, inside(corner));
          const region = owner(corners, corner);
          expect(channelDistance(colour, colours.get(region) ?? colour), `${look}, ${region}`).toBe(0);
          colours.set(region, colour);
        }
      }
      expect(new Set([...colours.values()].map(String)).size, look).toBeGreaterThan(25);
    }
  });
});
