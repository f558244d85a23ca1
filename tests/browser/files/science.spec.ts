import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "../page/user.ts";
import { CASES } from "../support/fixtures.ts";

const file = (name) => join(CASES, "../science", name);
const share = (picture, colour) => {
  let count = 0;
  for (let at = 0; at < picture.data.length; at += 4) {
    if (colour.every((channel, index) => picture.data[at + index] === channel)) count++;
  }
  return count / (picture.width * picture.height);
};

test("labels are drawn in their own colours, and named in the legend and the read-out @gpu", async ({
  app,
  user,
}) => {
  await user.visit();
  await user.dropMesh(file("lh.regions.annot"), file("lh.pial"));
  await expect(user.legend).toContainText(/regions\s*front\s*side & <back>\s*crown/);
  await expect(user.find("table", "Labels")).toContainText(/side & <back>\s*2/);

  await app.setLook("data=regions&draw=values&lighting=none&camera=0,0");
  const picture = await app.picture({ width: 300, height: 300 });
  const colours = [
    [255, 0, 0],
    [0, 51, 255],
    [0, 204, 0],
    [255, 255, 255],
  ];
  const shares = colours.map((colour) => share(picture, colour));
  expect(Math.min(...shares)).toBeGreaterThan(0.005);
  expect(shares.reduce((sum, one) => sum + one)).toBeGreaterThan(0.98);

  const spot = await user.spot(2, -150);
  expect(await user.pick(spot)).toMatchObject({ on: "vertex", fileIndex: 4, value: 2, label: "crown" });
  await app.page.mouse.click(...spot.page);
  await expect(user.card).toContainText(/regions\s*crown/);
});

test("a solver's vectors show as arrows, and a saved VTP opens with them @gpu", async ({ app, user }) => {
  await user.visit("sample=icosahedron&lighting=none&line-colour=ff00ff&line-width=3", "Data");
  await user.dropMesh(file("cubes-raw-lz4.vtu"));
  await expect(user.news).toBeEmpty();
  await user.find("combobox", "Data").selectOption("flow rate (vertices)");
  expect(share(await app.picture(), [255, 0, 255])).toBe(0);
  await app.page.locator("[data-key=vectors]").getByText("Arrows").click();
  await app.drawn();
  expect(share(await app.picture(), [255, 0, 255])).toBeGreaterThan(0.001);

  const values = await user.values("flow rate-y");
  await user.tab("Export");
  await user.dropMesh(await user.save("Save VTP"));
  expect(await app.info()).toMatchObject({ format: "vtp", data: { material: { on: "face" } } });
  expect(await user.values("flow rate-y")).toEqual(values);
});

test("data is told from surfaces by its content, and what does not fit leaves the view", async ({
  app,
  user,
}) => {
  await user.visit();
  const packed = (name, source) => ({ name, content: gzipSync(readFileSync(file(source))) });
  await app.drop(file("lh.depth"));
  await expect(user.problem).toContainText(/lh\.depth: it has 6 values.*Open yours first/s);

  await user.dropMesh(packed("a_left.gii.gz", "depth.shape.gii"), packed("b_left.gii.gz", "zlib.surf.gii"));
  await expect(user.legend).toContainText("a_left");
  await app.drop(file("rh.depth"));
  await expect(user.problem).toContainText("rh.depth: This data is for the right hemisphere");

  const look = await app.look();
  await app.drop({ name: "cut.vtp", content: readFileSync(file("squares-raw.vtp")).subarray(0, 900) });
  await expect(user.problem).toContainText(/cut\.vtp.*cut short/);
  expect([await app.look(), (await app.info()).format]).toEqual([look, "gifti"]);
});

test("load takes data together with its surface", async ({ app }) => {
  await app.open("sample=icosahedron");
  const files = ["flow.npy", "lh.pial", "lh.depth"].map((name) => [name, [...readFileSync(file(name))]]);
  const [info, depth] = await app.view.evaluate(async (view, given) => {
    const all = given.map(([name, bytes]) => new File([Uint8Array.from(bytes)], name));
    const loaded = await view.load([...all, new File(["0.5\n2.5\n"], "short.csv")]);
    return [loaded, [...(await view.values("depth"))]];
  }, files);
  expect(info).toMatchObject({ format: "freesurfer", unit: "mm", data: { flow: { min: 1, max: 3 } } });
  expect(info.warnings).toEqual([expect.stringContaining("short.csv: it has 2 rows")]);
  expect(depth).toEqual([0.25, -0.25, 1, -1, 2.25, -2.25]);
});
