import { expect, extentOf, test } from "./user.ts";

/** A tetrahedron that is three times as long along Z as along X and Y. */
const CORNERS = ["0 0 0", "1 0 0", "0 1 0", "0 0 3"];
const FACES = [
  [0, 2, 1],
  [0, 1, 3],
  [0, 3, 2],
  [1, 2, 3],
];
const SPIKE_OBJ = {
  name: "spike.obj",
  content: [
    ...CORNERS.map((corner) => `v ${corner}`),
    ...FACES.map((face) => `f ${face.map((at) => at + 1).join(" ")}`),
  ].join("\n"),
};
const facet = (face) =>
  `facet normal 0 0 0\nouter loop\n${face.map((at) => `vertex ${CORNERS[at]}\n`).join("")}endloop\nendfacet\n`;
const SPIKE_STL = { name: "spike.stl", content: `solid spike\n${FACES.map(facet).join("")}endsolid\n` };

test("the mouse orbits, pans, and zooms towards the pointer", async ({ app, page, user }) => {
  await user.visit("sample=sphere&camera=0,0,0.5");
  const { height } = await app.view.boundingBox();
  const middle = (await user.spot()).page;
  await user.drag(middle, height / 4, height / 8);
  expect(await user.camera()).toMatchObject({
    yaw: expect.closeTo(-45, 1),
    pitch: expect.closeTo(22.5, 1),
    roll: 0,
  });
  await expect(user.card).toBeHidden();

  const before = extentOf(await app.picture());
  await user.drag(middle, 60, -40, "right");
  const after = extentOf(await app.picture());
  expect(Math.abs(after.left - before.left - 60)).toBeLessThanOrEqual(2);
  expect(Math.abs(after.top - before.top + 40)).toBeLessThanOrEqual(2);

  const spot = await user.spot(120, -90);
  const { index } = await user.pick(spot);
  await page.mouse.move(...spot.page);
  await expect(user.tip).toBeVisible();
  await page.mouse.wheel(0, -800);
  await expect.poll(async () => (await user.camera()).zoom).toBeGreaterThan(1.5);
  expect(await user.pick(spot)).toMatchObject({ index });

  await page.mouse.dblclick(...spot.page);
  await expect.poll(async () => (await user.pick(await user.spot())).index).toBe(index);
  await expect(user.card).toBeHidden();
  await user.press("Frame the mesh");
  expect(await user.camera()).toMatchObject({ zoom: 1, target: [0, 0, 0] });
});

test("a turntable stops at the pole, and an arcball rolls freely", async ({ user }) => {
  await user.visit("sample=icosahedron&camera=0,80,1");
  const middle = (await user.spot()).page;
  await user.drag(middle, 0, 100);
  expect(await user.camera()).toMatchObject({ pitch: 90, roll: 0 });
  await user.press("View");
  await user.find("radio", "Free arcball").check();
  await user.drag([100, 200], 100, 40);
  expect(Math.abs((await user.camera()).roll)).toBeGreaterThan(10);
});

test("standard views, the projection, and the up axis, which is Z for STL", async ({ app, user }) => {
  const tallness = async () => {
    const { left, right, top, bottom } = extentOf(await app.picture());
    return (bottom - top) / (right - left);
  };
  const viewFrom = async (side) => {
    await user.press(side);
    return tallness();
  };
  await user.visit("sample=icosahedron&preset=normals");
  await user.dropMesh(SPIKE_OBJ);
  await user.press("View");
  await user.press("Front");
  const inPerspective = extentOf(await app.picture());
  await user.find("radio", "Orthographic").check();
  // Its base is far from the eye, and so was smaller.
  const { left, right } = extentOf(await app.picture());
  expect(right - inPerspective.right).toBeGreaterThan(0.05 * (right - left));
  expect(await viewFrom("Top")).toBeCloseTo(3, 1);
  expect(await viewFrom("Left")).toBeCloseTo(1 / 3, 1);
  expect(await viewFrom("Front")).toBeCloseTo(1, 1);
  await user.dropMesh(SPIKE_STL);
  expect(await tallness()).toBeCloseTo(3, 1);
  await user.find("radio", "Y").check();
  expect(await tallness()).toBeCloseTo(1, 1);

  for (const [side, yaw, pitch] of [
    ["Back", 180, 0],
    ["Right", 90, 0],
    ["Bottom", 0, -90],
  ]) {
    await user.press(side);
    expect(await user.camera()).toMatchObject({ yaw, pitch, zoom: 1 });
  }
});

test("dragging the light moves the bright side, and not the camera", async ({ app, user }) => {
  await user.visit("sample=sphere&preset=lambert&light2=off");
  const [left, right] = [await user.spot(-180, 0), await user.spot(180, 0)];
  const leftIsBrighter = async () => {
    const picture = await app.picture();
    return picture.rgb(...left.view)[0] > picture.rgb(...right.view)[0];
  };
  const camera = await user.camera();
  expect(await leftIsBrighter()).toBe(true);
  await user.press("Drag the light");
  await user.drag(left.page, 220, 0);
  expect(await leftIsBrighter()).toBe(false);
  expect(await user.camera()).toEqual(camera);
  await user.press("Undo");
  expect((await user.keys()).light1).toBeUndefined();
});

test("the mesh rotates by itself, unless the system asks for reduced motion", async ({ page, user }) => {
  const yawAfterFrames = async () => {
    await page.evaluate(async () => {
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
    });
    return (await user.camera()).yaw;
  };
  await user.visit();
  await user.press("Rotate by itself");
  await expect.poll(yawAfterFrames).toBeLessThan(29);
  await user.press("Rotate by itself");
  const stopped = (await user.camera()).yaw;
  expect(await yawAfterFrames()).toBe(stopped);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await user.press("Rotate by itself");
  await expect(user.news).toContainText("reduced motion");
  expect(await yawAfterFrames()).toBe(stopped);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await expect.poll(yawAfterFrames).toBeLessThan(stopped);
});
