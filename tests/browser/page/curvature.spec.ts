import { tube } from "../looks/shapes.ts";
import { CASES } from "../support/fixtures.ts";
import { expect, extentOf, test } from "./user.ts";

function objOf(name, { points, triangles }) {
  const faces = triangles.map((corners) => `f ${corners.map((vertex) => vertex + 1).join(" ")}`);
  return { name, content: [...points.map((point) => `v ${point.join(" ")}`), ...faces].join("\n") };
}

const BUSH = objOf("bush.obj", tube(7, 12, 10));
const ROD = objOf("rod.obj", {
  ...tube(1, 2, 60),
  points: tube(1, 2, 60).points.map(([x, y, z]) => [y, z, x]),
});

test("a page with no link opens on `curvature`, and a link with no preset as it did", async ({ user }) => {
  await user.visit("");
  expect((await user.keys()).preset).toBe("curvature");
  await expect(user.legend).toContainText(/scale 0\.0\d+.*concave\s*convex/);
  await user.visit("sample=torus");
  expect((await user.keys()).preset).toBe("gaussian-constant");
});

test("the read-out gives the radii of a bore and of a wall, and calls a plane flat", async ({
  app,
  page,
  user,
}) => {
  await user.visit("");
  await user.dropMesh(BUSH);
  const pointAt = async (camera, dy = 0) => {
    await app.setLook(`preset=curvature&projection=orthographic&camera=${camera}`);
    await page.mouse.move(...(await user.spot(3, dy)).page, { steps: 2 });
  };
  await pointAt("0,0,1");
  await expect(user.tip).toContainText(/Least radius\s*12 convex\s*Greatest radius\s*flat/);
  await pointAt("0,60,1,0,0,-0.54", 2);
  await expect(user.tip).toContainText(/Least radius\s*7(\.01)? concave/);
  await pointAt("0,90,1,0.73,0,0", 4);
  await expect(user.tip).toContainText(/Least radius\s*flat/);
});

test("the scale is automatic, says its length, slides, and refuses what is no length", async ({
  app,
  page,
  user,
}) => {
  await user.visit("preset=curvature&sample=relief", "Data");
  const note = page.locator('[data-key="scale"] .note');
  await expect(note).toHaveText(/^Automatic: 0\.0\d+ units, 0\.\d+% of the diagonal\.$/);
  const fine = await app.picture();
  await user.find("slider", "Scale").press("End");
  expect((await user.keys()).scale).toBe("10%");
  await expect(note).toContainText("10% of the diagonal");
  expect(fine.shareDiffering(await app.picture(), 20)).toBeGreaterThan(0.05);

  await user.type("Scale", "0,05");
  await expect(user.legend).toContainText("scale 0.05");
  await user.type("Scale", "thick");
  await expect(user.problem).toContainText("Scale cannot be “thick”: it takes auto, a length");
  expect((await user.keys()).scale).toBe("0.05");
  await user.type("Scale", "");
  expect(fine.shareDiffering(await app.picture())).toBe(0);

  await user.visit("preset=directions&sample=torus", "Adjust");
  await user.unfold("Measurement");
  await expect(note).toContainText(/Automatic: .* [\d.]+% of the diagonal/);
});

test("the element gives the new quantities, and the user's data keeps its name", async ({ app, user }) => {
  await user.visit("preset=curvature&estimator=tensor&sample=torus");
  const { vertices, triangles } = await app.info();
  const radii = await user.values("face-radius");
  expect(radii).toHaveLength(triangles);
  expect(Math.max(...radii.map((radius) => Math.abs(radius - 0.4)))).toBeLessThan(0.01);
  expect(await user.values("direction1")).toHaveLength(3 * vertices);

  const before = await app.picture();
  await app.view.evaluate(
    (view, count) => view.addData("face-mean", "vertex", Array(count).fill(7)),
    vertices,
  );
  expect(await user.values("face-mean")).toEqual(Array(vertices).fill(7));
  expect(await user.values("builtin:face-mean")).toHaveLength(triangles);
  expect(before.shareDiffering(await app.picture())).toBe(0);
});

test("a dropped part fills the view, and the element's own load frames it as it did", async ({
  app,
  user,
}) => {
  const widthShare = async () => {
    const picture = await app.picture();
    const { left, right } = extentOf(picture);
    return (right - left) / picture.width;
  };
  await user.visit("");
  await user.dropMesh(ROD);
  expect(await widthShare()).toBeGreaterThan(0.85);
  expect(await widthShare()).toBeLessThan(0.96);
  const filled = await user.camera();
  await app.setLook("preset=curvature&camera=30,20,0.3");
  await user.press("Frame the mesh");
  expect(await user.camera()).toEqual(filled);

  await app.view.evaluate((view, text) => view.load(new Blob([text])), ROD.content);
  expect(await user.camera()).toMatchObject({ zoom: 1, target: [0, 0, 0] });
});

test("a PLY has what is on show as its quality, and edges only while they are wanted", async ({
  app,
  user,
}) => {
  const header = async () => String((await user.save("Save PLY")).content).split("end_header")[0];
  await user.visit("preset=curvature&sample=icosahedron", "Export");
  expect(await header()).toMatch(/element face[^]*face-mean\nproperty double quality\n$/);
  await app.setLook("preset=mean-edge");
  expect(await header()).toMatch(/element edge/);
  await app.setLook("preset=mean-constant");
  expect(await header()).not.toMatch(/element edge|face-mean/);
  await user.find("switch", "Edge data, which trimesh cannot open").check();
  expect(await header()).toMatch(/quality\nelement face[^]*element edge/);
});

test("file colours are offered only by a file that has them, and stay apart at its seams @gpu", async ({
  app,
  user,
}) => {
  const offered = () => user.find("combobox", "Colour from").locator("option", { hasText: "file's" });
  await user.visit("sample=icosahedron", "Adjust");
  await expect(offered()).toHaveCount(0);
  await user.dropMesh(`${CASES}/../faults/ply_side_colours.ply`);
  await expect(offered()).toHaveCount(3);
  for (const draw of ["regions", "values"]) {
    await app.setLook(`colour=vertex-colours&draw=${draw}&lighting=none&camera=0,0,1`);
    const picture = await app.picture({ width: 200, height: 200 });
    const colours = [65, 100, 135].flatMap((x) => [65, 135].map((y) => picture.rgb(x, y).join()));
    expect(new Set(colours).size, draw).toBe(1);
    expect(colours[0]).not.toBe("255,255,255");
  }
});

test("from the opening look, other data is drawn on its own regions", async ({ user }) => {
  await user.visit("preset=curvature&sample=torus", "Data");
  await user.find("combobox", "Data").selectOption("face-radius");
  expect(await user.keys()).toMatchObject({ preset: "curvature", data: "face-radius" });
  await user.find("combobox", "Data").selectOption("dihedral");
  expect(await user.keys()).toMatchObject({ preset: "gaussian-constant", data: "dihedral" });
});
