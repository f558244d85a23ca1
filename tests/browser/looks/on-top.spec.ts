import { expect, test } from "../support/fixtures.ts";
import { Camera } from "./model/camera.ts";
import { arraysOf } from "./shapes.ts";

const SIZE = 400;
const SQUARE = {
  points: [
    [0, 0, 0],
    [1, 0, 0],
    [1, 1, 0],
    [0, 1, 0],
  ],
  triangles: [
    [0, 1, 2],
    [0, 2, 3],
  ],
};
const CAMERA = new Camera(SQUARE.points, { yaw: 0, pitch: 0, perspective: false, size: SIZE });
const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 255, 255],
];

/** Gives the colour at a point of the square. */
async function draw(app, look) {
  await app.setLook(`preset=blinn-phong&lighting=none&material=ffffff&${CAMERA.link}&${look}`);
  const picture = await app.picture({ width: SIZE, height: SIZE });
  return Object.assign((x, y) => picture.rgb(...CAMERA.pixel([x, y, 0])), { picture });
}

test.describe("on a square", { tag: "@gpu" }, () => {
  test.beforeEach(async ({ app }) => {
    await app.open("sample=icosahedron");
    await app.load(arraysOf(SQUARE));
    await app.view.evaluate(async (view) => {
      await view.addData("x", "vertex", [0, 1, 1, 0]);
      await view.addData("gaps", "face", [NaN, 1]);
    });
  });

  test("an n × n half-tone cell gives n² + 1 levels", async ({ app }) => {
    // 32 bands of grey, each wider than a cell, reach every level of cells up to 5 × 5.
    const bands = "colour=data&data=x&draw=values&map=grey&bands=32&min=0&max=1";
    for (const cell of [1, 2, 3, 4, 5]) {
      const { picture } = await draw(app, `${bands}&halftone=ink&halftone-cell=${cell}`);
      const litInBand = (band) => {
        const left = CAMERA.pixel([(band + 0.15) / 32, 0.5, 0])[0];
        const dots = Array.from({ length: cell * cell }, (_, i) =>
          picture.at(left + (i % cell), 200 + i / cell),
        );
        expect(dots.filter(([red]) => red !== 0 && red !== 255)).toEqual([]);
        return dots.filter(([red]) => red === 255).length;
      };
      const levels = new Set(Array.from({ length: 32 }, (_, band) => litInBand(band)));
      expect([...levels]).toEqual(Array.from({ length: cell * cell + 1 }, (_, level) => level));
    }
  });

  test("half-toning per channel gives each its own level", async ({ app }) => {
    const { picture } = await draw(app, "halftone=rgb&material=ff8040");
    const cell = Array.from({ length: 16 }, (_, i) => picture.rgb(200 + (i % 4), 200 + i / 4));
    expect([0, 1, 2].map((channel) => cell.filter((dot) => dot[channel] === 255).length)).toEqual([16, 8, 4]);
  });

  test("wireframe, region borders and isolines lie where they belong", async ({ app }) => {
    const lines = "line-colour=ff0000&line-width=4";
    const [onDiagonal, betweenCorners, towardsCorner, atQuarter] = [
      [0.37, 0.37],
      [7 / 12, 1 / 6],
      [5 / 6, 1 / 6],
      [0.25, 0.9],
    ];
    const marked = async (look) => {
      const at = await draw(app, `${lines}&${look}`);
      return [onDiagonal, betweenCorners, towardsCorner, atQuarter].map((point) => at(...point));
    };
    expect(await marked("wireframe=on")).toEqual([RED, WHITE, WHITE, WHITE]);
    expect(await marked("borders=on")).toEqual([WHITE, RED, WHITE, WHITE]);
    expect(await marked("isolines=4&data=x&range=full")).toEqual([WHITE, WHITE, WHITE, RED]);
    const onEdges = await marked("borders=on&colour=data&data=edge-length&map=grey&min=-1&max=0");
    expect(onEdges).toEqual([WHITE, WHITE, RED, WHITE]);
  });

  test("no value, back faces and backgrounds have their colours", async ({ app }) => {
    const gaps = await draw(app, "colour=data&data=gaps&no-value=00ff00&map=red-green-blue&min=0&max=1");
    expect([gaps(0.8, 0.2), gaps(0.2, 0.8)]).toEqual([GREEN, BLUE]);

    const tinted = "back-tint=on&back-colour=0000ff";
    expect((await draw(app, tinted))(0.5, 0.4)).toEqual(WHITE);
    expect((await draw(app, `${tinted}&camera=180,0`))(0.5, 0.4)).toEqual([51, 51, 255]);

    const corner = async (background) => (await draw(app, `background=${background}`)).picture.at(1, 1);
    expect(await corner("light")).toEqual([255, 255, 255, 255]);
    expect(await corner("dark")).toEqual([0x15, 0x17, 0x1c, 255]);
    expect(await corner("transparent")).toEqual([0, 0, 0, 0]);
  });

  test("the file's own vertex and face colours are drawn", async ({ app }) => {
    const off =
      "COFF\n4 2 0\n0 0 0 255 0 0 255\n1 0 0 0 255 0 255\n1 1 0 0 0 255 255\n0 1 0 255 255 255 255\n" +
      "3 0 1 2 0 0 255\n3 0 2 3 255 0 0\n";
    await app.view.evaluate((view, text) => view.load(new File([text], "square.off")), off);
    const regions = await draw(app, "colour=vertex-colours");
    expect([regions(0.2, 0.1), regions(0.8, 0.2), regions(0.8, 0.9)]).toEqual([RED, GREEN, BLUE]);
    const blended = await draw(app, "colour=vertex-colours&draw=colours");
    for (const channel of blended(2 / 3, 1 / 3)) expect(Math.abs(channel - 85)).toBeLessThanOrEqual(2);
    const faces = await draw(app, "colour=face-colours");
    expect([faces(0.8, 0.2), faces(0.2, 0.8)]).toEqual([BLUE, RED]);
  });
});
