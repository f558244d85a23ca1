import { expect, test } from "./user.ts";

test("the health report gives the counts and repairs, and highlights edges @gpu", async ({
  app,
  page,
  user,
}) => {
  await user.visit("preset=lambert&camera=30,20,1");
  // Three sheets on one edge, and an unused vertex.
  const fin = "v 0 -1 0\nv 0 1 0\nv 1 0 0\nv -1 0 0\nv 0 0 -1\nv 5 5 5\nf 1 3 2\nf 1 2 4\nf 1 2 5\n";
  await user.dropMesh({ name: "fin.obj", content: fin });
  await page.getByRole("button", { name: "fin.obj" }).click();
  const report = user.find("tabpanel", "Mesh");
  const facts = await report
    .locator("dl > div")
    .evaluateAll((rows) =>
      Object.fromEntries(rows.map((row) => [...row.children].map((cell) => cell.textContent))),
    );
  expect(facts).toMatchObject({
    Vertices: "5",
    Edges: "7",
    Triangles: "3",
    Components: "1",
    "Boundary edges": "6",
    "Non-manifold edges": "1",
    Genus: "not defined",
    Size: "2 × 2 × 1",
    Area: "3",
    Volume: "not defined",
  });
  expect(facts["Boundary loops"]).toBe(String((await app.info()).boundary_loops));
  await expect(report).toContainText((await app.info()).repairs[0]);

  const marked = async () => {
    const picture = await app.picture();
    const has = (rgb) =>
      picture.count((...pixel) => rgb.every((channel, index) => Math.abs(channel - pixel[index]) <= 1)) > 200;
    return [has([0x00, 0xbf, 0x59]), has([0xff, 0x1a, 0xbf])];
  };
  expect(await marked()).toEqual([false, false]);
  await user.find("switch", "Highlight boundary edges").check();
  expect(await marked()).toEqual([true, false]);
  await user.find("switch", "Highlight non-manifold edges").check();
  expect(await marked()).toEqual([true, true]);
  await user.find("switch", "Highlight boundary edges").uncheck();
  expect(await marked()).toEqual([false, true]);
});
