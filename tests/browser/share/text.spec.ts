/** Names from files and links stay text. `dialog.spec.ts` follows them into a saved page. */

import { readFileSync } from "node:fs";
import { expect } from "../support/fixtures.ts";
import { dropMesh, MARKUP, shown, test } from "../support/hosts.ts";

/** A formula to a spreadsheet, and markup to a browser. A PLY's names have no spaces. */
const PROPERTY = `=1+1,"<img/src=x>`;
const PLY = `ply
format ascii 1.0
element vertex 3
property float x
property float y
property float z
property float ${PROPERTY}
element face 1
property list uchar int vertex_indices
end_header
-1 -1 0 7
1 -1 0 8
0 1 0 9
3 0 1 2
`;

test("a link's value, a file's name and a property's name stay text, in CSV too", async ({ app, page }) => {
  await app.open(`preset=gaussian-constant&data=${encodeURIComponent(PROPERTY)}&sample=icosahedron`);
  await expect(shown(page, `${PROPERTY} not in this mesh`)).toBeVisible();
  await dropMesh(app, `${MARKUP}.ply`, PLY);
  await expect(shown(page, `${MARKUP}.ply`)).toBeVisible();
  await expect(page.getByText("not in this mesh")).toHaveCount(0);
  await app.view.click();
  await expect(app.view.getByRole("status")).toContainText(PROPERTY);

  for (const tab of ["Data", "Mesh", "Export"]) {
    await page.getByRole("tab", { name: tab }).click();
    await expect(page.locator("img[src=x]")).toHaveCount(0);
  }
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Vertices" }).click(),
  ]);
  const [header, first] = readFileSync(await download.path(), "utf8").split("\n");
  expect([header.slice(header.indexOf('"')), first.split(",").at(-1)]).toEqual([
    `"'=1+1,""<img/src=x>"`,
    "7",
  ]);
});
