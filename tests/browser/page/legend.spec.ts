import { Picture } from "../support/picture.ts";
import { expect, PYRAMID, test, TETRAHEDRON } from "./user.ts";

/** Triangles of area 1, 4 and 5, with the values 10, 20 and 30. */
const UNEVEN = [
  {
    name: "uneven.obj",
    content: "v 0 0 0\nv 1 0 0\nv 5 0 0\nv 10 0 0\nv 0 2 0\nf 1 2 5\nf 2 3 5\nf 3 4 5\n",
  },
  { name: "heat.csv", content: "heat\n10\n20\n30\n" },
];

test("the legend has name, unit, ticks, zero, clipping and no value, and none overlap", async ({
  app,
  user,
}) => {
  await user.visit("sample=saddle&min=-0.75&max=0.5");
  await expect(user.legend).toContainText(/Gaussian curvature 1\/unit² no value/);
  const labels = await user.legend
    .locator("text[text-anchor]")
    .evaluateAll((texts) =>
      texts
        .map((text) => ({ text: text.textContent, ...text.getBoundingClientRect().toJSON() }))
        .toSorted((a, b) => a.left - b.left),
    );
  expect(labels.map(({ text }) => text)).toEqual(expect.arrayContaining(["−0.75", "0", "0.5"]));
  labels.slice(1).forEach(({ left }, before) => expect(left).toBeGreaterThan(labels[before].right));
  await expect(user.legend.locator(".clipped")).toHaveCount(1);

  await app.setLook("range=full");
  await expect(user.legend.locator(".clipped")).toHaveCount(0);
  await app.setLook("preset=toon");
  await expect(user.legend).toHaveCount(0);
});

test("an unlit region has the colour that the legend gives its value", async ({ app, page, user }) => {
  await user.visit("sample=icosahedron&lighting=none&camera=0,0,1");
  await user.dropMesh(...UNEVEN);
  await expect(user.legend).toContainText("heat");
  await app.setLook("data=heat&lighting=none&min=0&max=80&camera=0,0,1");
  const spot = await user.spot(-100, 20);
  const { value } = await user.pick(spot);
  const bar = await user.legend.locator(".bar").boundingBox();
  const screen = new Picture(await page.screenshot());
  const inLegend = screen.rgb(bar.x + (bar.width * value) / 80, bar.y + bar.height / 2);
  screen
    .rgb(...spot.page)
    .forEach((channel, index) => expect(Math.abs(channel - inLegend[index])).toBeLessThan(5));
});

test("the histogram is weighted by area, and its handles and boxes set the limits", async ({
  page,
  user,
}) => {
  await user.visit("sample=icosahedron&range=full");
  await user.dropMesh(...UNEVEN);
  const squaredHeights = () =>
    page
      .locator(".histogram rect")
      .evaluateAll((bars) =>
        bars.map((bar) => Number((bar.height.baseVal.value ** 2).toFixed(3))).filter(Boolean),
      );
  await expect.poll(squaredHeights).toEqual([0.2, 0.8, 1]);

  const { width } = await user.find("group", "Histogram, by area").boundingBox();
  await user.dragBy(user.find("slider", "Lower limit"), width / 4);
  await user.dragBy(user.find("slider", "Upper limit"), -width / 10);
  const { min, max } = await user.keys();
  expect(Number(min)).toBeCloseTo(15, 0);
  expect(Number(max)).toBeCloseTo(28, 0);
  await expect(page.locator("p.clipped")).toHaveText(/10% of the area below\s*50% above/);
  await user.press("Undo");
  expect((await user.keys()).max).toBeUndefined();

  await user.find("slider", "Lower limit").press("ArrowRight");
  expect(Number((await user.keys()).min)).toBeCloseTo(Number(min) + 0.2, 1);
  await user.type("Lower limit", "−2,5");
  await user.type("Upper limit", "1e2");
  await expect(user.legend).toHaveAccessibleName(/from −2.5 to 100/);
  await user.type("Upper limit", "high");
  await expect(user.problem).toContainText("Upper limit cannot be “high”");
  await user.press("Automatic limits");
  await expect(user.legend).toHaveAccessibleName(/from 10 to 30/);
});

test("limits set by hand go with the mesh, and those that are locked or linked stay", async ({ user }) => {
  const limits = async () => [(await user.keys()).min, (await user.keys()).max];
  const lock = user.find("button", "Keep this range for the next mesh");
  await user.visit("sample=icosahedron", "Data");
  await user.type("Upper limit", "7");
  await expect(lock).toHaveAttribute("aria-pressed", "false");
  await user.dropMesh(TETRAHEDRON);
  expect(await limits()).toEqual([undefined, undefined]);

  // The tetrahedron's curvature is 4π over its area of 8√3.
  await lock.click();
  await user.dropMesh(PYRAMID);
  expect(await limits()).toEqual(["-0.9069", "0.9069"]);
  await user.tab("Looks");
  await user.press("Gaussian, interpolated");
  expect(await limits()).toEqual(["-0.9069", "0.9069"]);
  await user.tab("Data");
  await lock.click();
  expect(await limits()).toEqual([undefined, undefined]);

  await user.visit("min=-3&max=4", "Data");
  await expect(lock).toHaveAttribute("aria-pressed", "true");
  await user.dropMesh(TETRAHEDRON);
  expect(await limits()).toEqual(["-3", "4"]);
  await lock.click();
  await user.dropMesh(PYRAMID);
  expect(await limits()).toEqual([undefined, undefined]);
});
