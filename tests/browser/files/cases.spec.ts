import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CASES, expect, realMesh, test } from "../support/fixtures.ts";

const [titles, ...cells] = readFileSync(join(CASES, "expected.tsv"), "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"));
const ROWS = cells.map((row) => Object.fromEntries(titles.map((title, column) => [title, row[column]])));

/** Drops a file, and gives the detail of the `load` or `error` event that follows. */
async function outcomeOfDropping(app, path) {
  await app.view.evaluate((view) => {
    globalThis.outcome = new Promise((resolve) => {
      for (const type of ["load", "error"]) {
        view.addEventListener(type, ({ detail }) => resolve({ type, detail }), { once: true });
      }
    });
  });
  await app.drop(path);
  return app.page.evaluate(() => globalThis.outcome);
}

test("every small case gives its expected row when dropped on the page", async ({ app }) => {
  expect(ROWS.length).toBeGreaterThan(50);
  await app.open("sample=icosahedron");
  for (const row of ROWS) {
    const before = await app.info();
    const { type, detail } = await outcomeOfDropping(app, join(CASES, row.file));
    expect(type, row.file).toBe(row.outcome === "refused" ? "error" : "load");
    if (type === "error") {
      await expect(app.page.getByText(detail.message).first()).toBeVisible();
      expect(await app.info()).toEqual(before);
      continue;
    }
    for (const key of ["vertices", "triangles", "boundary_edges", "area", "volume"]) {
      if (row[key] === "-") continue;
      const error = Math.abs(detail[key] - row[key]);
      expect(error, `${key} of ${row.file}`).toBeLessThanOrEqual(row[key] * row.area_tolerance);
    }
    if (row.warns === "yes") expect(detail.warnings, row.file).not.toEqual([]);
  }
});

test("a scan and a CAD part show both signs of curvature when dropped @gpu", async ({ app }) => {
  await app.open("sample=icosahedron&preset=mean-constant");
  for (const [path, triangles] of [
    ["common-3d/stanford-bunny.obj", 69451],
    ["trimesh/featuretype.STL", 3476],
  ]) {
    const { detail } = await outcomeOfDropping(app, realMesh(path));
    expect(detail.triangles).toBe(triangles);
    const picture = await app.screenshot();
    expect(
      picture.count((red, _, blue) => red > blue + 30),
      path,
    ).toBeGreaterThan(500);
    expect(
      picture.count((red, _, blue) => blue > red + 30),
      path,
    ).toBeGreaterThan(5000);
  }
});
