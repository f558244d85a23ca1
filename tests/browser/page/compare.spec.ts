import { expect, test } from "./user.ts";

/** The share of pixels in which `part` of `whole`, starting at `left`, differs from `picture`. */
function shareDiffering(whole, left, picture, [from, to] = [0, picture.width]) {
  let differing = 0;
  for (let y = 0; y < picture.height; y += 2) {
    for (let x = from; x < to; x += 2) {
      const [a, b] = [whole.rgb(left + x, y), picture.rgb(x, y)];
      differing += a.some((channel, index) => Math.abs(channel - b[index]) > 2);
    }
  }
  return differing / (((to - from) * picture.height) / 4);
}

test("one click gives each classic comparison", async ({ app, page, user }) => {
  await user.visit("sample=icosahedron&background=dark&camera=10,10,1", "Compare");
  for (const [name, link, titles] of [
    [
      "Flat, Gouraud",
      "preset=triangle-flat&2.preset=gouraud&3.preset=vertex-flat",
      ["Triangle-flat", "Gouraud", "Vertex-flat"],
    ],
    [
      "Constant or",
      "preset=gaussian-constant&2.preset=gaussian-gouraud",
      ["Gaussian curvature", "Gaussian, interpolated"],
    ],
    ["Edges or", "preset=mean-edge&2.preset=mean-edge&2.draw=values", [/Constant/, /Interpolated/]],
    ["Plain or", "preset=blinn-phong&2.preset=enhanced-blinn-phong", ["Blinn-Phong", "Enhanced Blinn-Phong"]],
  ]) {
    const button = page.getByRole("button", { name });
    await button.click();
    await expect(button).toHaveAttribute("aria-pressed", "true");
    expect(await app.look()).toBe(`v=1&${link}&background=dark&camera=10,10,1&sample=icosahedron`);
    await expect(page.locator(".pane-title")).toHaveText(titles);
    if (name === "Edges or") await expect(user.legend.last()).toContainText("vertex average");
  }
});

test("up to four panes share the camera, each with its own look, and the link holds them", async ({
  app,
  page,
  user,
}) => {
  await user.visit("sample=icosahedron", "Compare");
  for (let added = 0; added < 3; added++) await user.press("Add a pane");
  await expect(user.find("button", "Add a pane")).toBeDisabled();
  await user.tab("Looks");
  await user.press("Toon");
  await user.find("radio", "2").check();
  await user.press("Normals");
  await user.drag((await user.spot(-160, 130)).page, 40, 10);
  await expect(user.find("radio", "3")).toBeChecked();
  await user.press("Wireframe");
  const keys = await user.keys();
  expect(keys).toMatchObject({
    preset: "gaussian-constant",
    "2.preset": "normals",
    "3.wireframe": "on",
    "4.preset": "toon",
  });

  await expect(page).toHaveURL(/3\.wireframe=on/);
  const picture = await app.picture({ width: 600, height: 600 });
  await user.visit(page.url().split("#")[1], "Compare");
  expect((await app.picture({ width: 600, height: 600 })).shareDiffering(picture, 0)).toBe(0);
  await user.press("Remove pane 1");
  expect(await user.keys()).toMatchObject({ preset: "normals", "2.wireframe": "on", "3.preset": "toon" });
  await user.press("Back to one");
  expect(await app.look()).toBe(`v=1&preset=normals&camera=${keys.camera}&sample=icosahedron`);
  expect(shareDiffering(picture, 300, await app.picture({ width: 300, height: 300 }))).toBe(0);
});

test("a wipe shows each look on its side of the handle", async ({ app, user }) => {
  await user.visit("sample=icosahedron&preset=normals", "Compare");
  const left = await app.picture();
  await app.setLook("preset=max-diagram");
  const right = await app.picture();
  await app.setLook("preset=normals&2.preset=max-diagram");
  await user.find("radio", "Wipe").check();
  const handle = app.view.getByRole("slider");
  await user.dragBy(handle, -left.width / 10);
  expect(await user.keys()).toMatchObject({ layout: "wipe", wipe: "0.4" });
  const [wiped, cut] = [await app.picture(), 0.4 * left.width];
  expect(shareDiffering(wiped, 0, left, [0, cut - 2])).toBe(0);
  expect(shareDiffering(wiped, 0, right, [cut + 2, left.width])).toBe(0);
  await handle.press("ArrowRight");
  expect(await user.keys()).toMatchObject({ wipe: "0.45" });
});
