import { expect, test } from "../support/fixtures.ts";
import { channelDistance } from "../support/picture.ts";
import { Camera } from "./model/camera.ts";
import { curvatureScaled, radianceFactor } from "./model/lighting.ts";
import { PixelModel } from "./model/pixel.ts";
import { lookOf, PRESETS } from "./model/presets.ts";
import { Surface } from "./model/surface.ts";
import { add, dot, times } from "./model/vector.ts";
import { arraysOf, HILLS } from "./shapes.ts";

const SIZE = 400;
const SURFACE = new Surface(HILLS.points, HILLS.triangles);
const FRONT = { yaw: 12, pitch: 9, zoom: 1.3, size: SIZE };

/** The order in which the dots of a 4 × 4 half-tone cell light up: Bayer's matrix. */
const HALFTONE_ORDER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

const MIXED_LOOKS = [
  "preset=mean-edge&lighting=toon",
  "preset=mean-constant&lighting=gooch&light-at=edge-region",
  "preset=gaussian-constant&lighting=none",
  "preset=gaussian-gouraud&draw=colours&light-at=vertex",
  "preset=mean-gouraud&bands=7&reverse=on&min=-0.4&max=1.1",
  "preset=mean-edge&light-at=vertex-region&range=full&map=hue",
  "preset=gaussian-constant&data=face-area&light-at=triangle",
  "preset=gaussian-gouraud&data=face-area",
  ...["cividis", "magma", "turbo", "grey"].map((map) => `preset=mean-constant&lighting=none&map=${map}`),
  "preset=phong&emission=200810&light1=-40,20,804020,1.5&light2=60,0,004080&light3=0,70,306030,3&light4=10,-50,404040",
  "preset=blinn-phong&pin-lights=on&specular=0.6&specular-colour=40ff80",
  "preset=blinn-phong&sharpen=-1&sharpen-passes=2",
  "preset=enhanced-blinn-phong&signed=off&curvature-from=mesh&curvature-strength=1.6&curvature-exponent=1",
  "preset=enhanced-blinn-phong&signed=on&light-at=triangle",
  "preset=enhanced-gooch&light-at=vertex-region",
  "preset=enhanced-toon&toon-steps=7&toon-exponent=1.5&colour=data",
  "preset=radiance-scaling&radiance-strength=2&radiance-pivot=0.3",
];

/** Pixels on a coarse lattice, each with the triangle at its centre and at four points around it. */
function samplesThrough(camera) {
  const cast = camera.caster(HILLS.points, HILLS.triangles);
  const samples = [];
  for (let y = 2; y < SIZE; y += 5) {
    for (let x = 2; x < SIZE; x += 5) {
      const around = [0, 0, -1, -1, 1, 1, -1, 1, 1, -1];
      const hits = [0, 2, 4, 6, 8].map((i) => cast(x + 0.5 + around[i], y + 0.5 + around[i + 1]));
      if (!hits.every((hit) => hit && hit.face === hits[0].face)) continue;
      // Three borders meet at the centroid, and could pass between the four points.
      if (Math.max(...hits[0].weights) > 0.37) samples.push({ x, y, hits });
    }
  }
  return samples;
}

/** The colour of a sample in 255ths, or nothing at a border, where the colour jumps. */
function expectedColour(model, { x, y, hits }) {
  const [centre, a, b, c, d] = hits.map((hit) => times(model.colour(hit), 255));
  const bends = [add(a, b), add(c, d)].map((pair) => channelDistance(pair, times(centre, 2)));
  if (Math.max(...bends) > 1) return undefined;
  if (!model.look.halftone) return centre;
  const threshold = ((HALFTONE_ORDER[(y % 4) * 4 + (x % 4)] + 0.5) / 16) * 255;
  const brightness = dot(centre, [0.2126, 0.7152, 0.0722]);
  if (Math.abs(brightness - threshold) < 1) return undefined;
  return brightness > threshold ? [255, 255, 255] : [0, 0, 0];
}

async function expectFormulas(app, links, view) {
  const camera = new Camera(HILLS.points, view);
  const samples = samplesThrough(camera);
  for (const link of links) {
    await app.setLook(`${link}&${camera.link}`);
    const picture = await app.picture({ width: SIZE, height: SIZE });
    const model = new PixelModel(SURFACE, camera, lookOf(link));
    const errors = samples.flatMap((sample) => {
      const expected = expectedColour(model, sample);
      return expected ? [channelDistance(expected, picture.rgb(sample.x, sample.y))] : [];
    });
    expect.soft(errors.length, `${link}: pixels compared`).toBeGreaterThan(1200);
    expect.soft(Math.max(...errors), `${link}: largest error in 255ths`).toBeLessThanOrEqual(2);
  }
}

test("the model gives the published test values", () => {
  expect(curvatureScaled(0.5, 1, { strength: 1.1, exponent: 2 })).toBeCloseTo(0.229701, 6);
  expect(radianceFactor(0.5, 0.5, { pivot: 0.1, strength: 1 })).toBeCloseTo(1.4874, 4);
  expect(radianceFactor(0.5, -0.5, { pivot: 0.1, strength: 1 })).toBeCloseTo(0.6723, 4);
  expect(PRESETS).toHaveLength(28);
});

test.describe("pixels follow the formulas", { tag: "@gpu" }, () => {
  test.beforeEach(async ({ app }) => {
    await app.open("sample=icosahedron");
    await app.load(arraysOf(HILLS));
  });

  test("for every preset", async ({ app }) => {
    // The two that rest on the curvature tensor are checked against closed forms in `tensor.spec.ts`.
    const links = PRESETS.filter((name) => name !== "curvature" && name !== "directions").map(
      (name) => `preset=${name}`,
    );
    await expectFormulas(app, links, FRONT);
  });

  test("for choices that no preset combines", async ({ app }) => {
    await expectFormulas(app, MIXED_LOOKS, { ...FRONT, perspective: false });
  });

  test("on back faces", async ({ app }) => {
    const names = [
      "triangle-flat",
      "vertex-flat",
      "edge-flat",
      "gouraud",
      "enhanced-blinn-phong",
      "mean-edge",
    ];
    const links = names.map((name) => `preset=${name}`);
    await expectFormulas(app, links, { ...FRONT, yaw: 170 });
  });
});
