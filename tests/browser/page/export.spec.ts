import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { COMMAND } from "../support/fixtures.ts";
import { Picture } from "../support/picture.ts";
import { expect, PYRAMID, test } from "./user.ts";

test("a PNG has the chosen size, background and legend, and can be copied", async ({
  app,
  context,
  page,
  user,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await user.visit("sample=icosahedron", "Export");
  const { width, height } = await app.view.boundingBox();
  await expect(user.find("textbox", "Width")).toHaveValue(String(2 * width));
  await expect(user.find("textbox", "Height")).toHaveValue(String(2 * height));
  await user.type("Width", "9000");
  await expect(user.problem).toContainText("1 to 8192 pixels");
  await user.type("Width", "700");
  await user.type("Height", "300");
  // Only the legend has red: the icosahedron's curvature is positive.
  const reds = (picture) => picture.count((red, _, blue) => red > blue + 60);

  const file = await user.save("Save PNG");
  const opaque = new Picture(file.content);
  expect([file.name, opaque.width, opaque.height]).toEqual(["icosahedron-gaussian-constant.png", 700, 300]);
  expect(opaque.at(2, 2)).toEqual([255, 255, 255, 255]);
  expect(reds(opaque)).toBeGreaterThan(300);

  await user.find("switch", "Transparent background").check();
  await user.find("switch", "Legend and titles").uncheck();
  await user.press("Copy picture");
  await expect(user.news).toHaveText("Picture copied.");
  const bytes = await page.evaluate(async () => {
    const [item] = await navigator.clipboard.read();
    return [...new Uint8Array(await (await item.getType("image/png")).arrayBuffer())];
  });
  const clear = new Picture(Buffer.from(bytes));
  expect([clear.at(2, 2)[3], reds(clear)]).toEqual([0, 0]);
  expect(clear.at(350, 150)).toEqual(opaque.at(350, 150));
});

test("the command in the panel draws the picture that the page saves", async ({ page, user }, testInfo) => {
  test.skip(process.platform === "win32", "the command is quoted for a POSIX shell");
  const files = [
    { ...PYRAMID, name: "-it's $(a) pyramid.obj" },
    { name: "load case.csv", content: "face,load\n0,4\n1,3\n2,2\n3,1\n" },
  ];
  await user.visit("sample=icosahedron");
  await user.dropMesh(...files);
  await expect(user.legend).toContainText("load");
  await user.tab("Export");
  const saved = await user.save("Save PNG");
  expect(saved.content.toString("latin1")).toMatch(/tEXtBaryview\0v=1&.*data=load/);

  const cwd = testInfo.outputPath();
  mkdirSync(cwd, { recursive: true });
  for (const { name, content } of files) writeFileSync(join(cwd, name), content);
  const command = await page.getByText(/^baryview render/).textContent();
  const env = { ...process.env, PATH: dirname(COMMAND) + delimiter + process.env.PATH };
  execFileSync("sh", ["-c", command], { cwd, env, stdio: "pipe" });
  const drawn = new Picture(readFileSync(join(cwd, saved.name)));
  expect(drawn.meanDifference(new Picture(saved.content))).toBeLessThan(2);
});

test("a PNG of 8192 pixels has no seams between its tiles @gpu", async ({ app, user }) => {
  const [width, height, zoom, side] = [8192, 2200, 4.4, 256];
  const look = (camera) => `preset=max-diagram&projection=orthographic&camera=0,0,${camera}`;
  await user.visit(`sample=sphere&${look(zoom)}`, "Export");
  await user.type("Width", String(width));
  await user.type("Height", String(height));
  const picture = new Picture((await user.save("Save PNG")).content);
  expect([picture.width, picture.height]).toEqual([width, height]);
  expect(picture.count((red, green, blue, alpha) => alpha < 255 || red + green + blue > 270)).toBe(0);

  // Each place where four tiles meet is drawn again as the middle of one small picture.
  // At a zoom of 1, the shorter side spans 2.15 radii of the mesh.
  const pixel = 2.15 / zoom / height;
  for (const [x, y] of [2048, 4096, 6144].map((column) => [column, 2048])) {
    await app.setLook(
      look(`${(zoom * height) / side},${(x - width / 2) * pixel},${(height / 2 - y) * pixel},0`),
    );
    const whole = await app.picture({ width: side, height: side });
    const rows = Array.from({ length: side }, (_, row) => 4 * ((y - side / 2 + row) * width + x - side / 2));
    const data = Buffer.concat(rows.map((start) => picture.data.subarray(start, start + 4 * side)));
    expect(whole.count((red, green, blue) => Math.max(red, green, blue) < 225)).toBeGreaterThan(50);
    expect(whole.shareDiffering({ width: side, height: side, data }, 70), `at ${x}`).toBe(0);
  }
});

test("the values go out as CSV and the mesh as PLY, and both read back", async ({ app, user }) => {
  await user.visit("sample=icosahedron&area=barycentric");
  await user.dropMesh(PYRAMID);
  for (const [button, on, quantity, start] of [
    ["Vertices", "vertex", "gaussian", /^vertex,.*\r?\n1,/],
    ["Edges", "edge", "dihedral", /^vertex1,vertex2,/],
    ["Faces", "face", "face-area", /^face,/],
  ]) {
    await user.tab("Export");
    const file = await user.save(button);
    expect(file.name).toBe(`pyramid-${button.toLowerCase()}.csv`);
    expect(String(file.content)).toMatch(start);
    await app.drop(file);
    await expect(user.news).toContainText(`from ${file.name} to the ${button.toLowerCase()}`);
    expect(await user.values(`${quantity} (${on} data)`)).toEqual(await user.values(quantity));
  }

  const gaussian = await user.values("gaussian");
  await user.dropMesh(PYRAMID, { name: "load.csv", content: "face,load\n0,4\n1,3\n2,2\n3,1\n" });
  await expect(user.legend).toContainText("load");
  await user.tab("Export");
  await user.dropMesh(await user.save("Save PLY"));
  expect(await app.info()).toMatchObject({ format: "ply", vertices: 5, triangles: 4 });
  expect(await user.values("gaussian (vertex data)")).toEqual(gaussian);
  expect(await user.values("load")).toEqual([4, 3, 2, 1]);
});
