import { expect, PYRAMID, test, TETRAHEDRON } from "./user.ts";

const PLY = `ply
format ascii 1.0
element vertex 3
property float x
property float y
property float z
property float confidence
element face 1
property list uchar int vertex_indices
end_header
0 0 0 0.25
1 0 0 0.5
0 1 0 1
3 0 1 2
`;

test("a PLY's properties and addData stand beside the quantities, until the next mesh", async ({
  app,
  user,
}) => {
  await user.visit("sample=icosahedron&preset=toon", "Data");
  await user.dropMesh({ name: "scan.ply", content: PLY });
  const list = user.find("combobox", "Data");
  await list.selectOption("confidence (vertices)");
  await expect(user.legend).toHaveAccessibleName(/^Legend: confidence\./);
  await app.view.evaluate((view) => view.addData("<i>strain</i>", "edge", [1, 2, 3]));
  await list.selectOption("<i>strain</i> (edges)");
  await expect(user.legend).toContainText("<i>strain</i>");
  await user.dropMesh(TETRAHEDRON);
  await expect(user.legend).toContainText("Gaussian curvature");
});

test("a dropped table attaches by the file's numbers, however it was saved, and shows its first column", async ({
  app,
  user,
}) => {
  await user.visit("sample=icosahedron&preset=toon");
  await user.dropMesh(PYRAMID);
  const spreadsheet = "\uFEFFHöhe;Last\r\n\r\n99;0\r\n1,5;1\r\n2,5;2\r\n;3\r\n4,5;4\r\n5,5;5\r\n";
  await app.drop({ name: "Messung.csv", content: Buffer.from(spreadsheet, "utf16le") });
  await expect(user.news).toContainText(
    /Added “Höhe”, “Last” from Messung.csv to the vertices\.\s*Matched the rows/,
  );
  await expect(user.legend).toContainText(/Höhe no value/);
  expect(await user.values("Höhe")).toEqual([1.5, 2.5, NaN, 4.5, 5.5]);

  await app.drop({ name: "edges.csv", content: "vertex1,vertex2,force\n5,1,7\n2,3,8\n" });
  await expect(user.legend).toContainText("force");
  const edges = await app.view.evaluate(async (view) => {
    const [mesh, values] = [await view.mesh(), await view.values("force")];
    const ends = (edge) => [0, 1].map((end) => mesh.fileVertices[mesh.edges[2 * edge + end]]).toSorted();
    return [...values].flatMap((value, edge) => (Number.isNaN(value) ? [] : [[value, ...ends(edge)]]));
  });
  expect(edges.toSorted()).toEqual([
    [7, 1, 5],
    [8, 2, 3],
  ]);
});

test("an ambiguous or mismatched table gets the counts, and the view stays", async ({ app, user }) => {
  await user.visit();
  await user.dropMesh(TETRAHEDRON);
  const look = await app.look();
  await app.drop({ name: "short.txt", content: "1\n2\n3\n" });
  await expect(user.problem).toContainText(/3 rows.*4 vertices, 4 faces and 6 edges/);
  await app.drop({ name: "wear.txt", content: "1\n2\n3\n4\n" });
  await expect(user.problem).toContainText(/4 rows fit more than one.*4 vertices, 4 faces and 6 edges/);
  await expect(user.problem.getByRole("button", { name: /^On/ })).toHaveText(["On vertices", "On faces"]);
  expect(await app.look()).toBe(look);
  await user.press("On faces");
  await expect(user.legend).toContainText("wear");
  await expect(user.problem).toBeHidden();
  expect(await user.pick(await user.spot())).toMatchObject({ on: "face" });
});
