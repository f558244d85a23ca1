/** The tasks of the Inspect panel, as a new user would do them. `tests/inspection` checks the numbers. */

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { torus } from "../looks/shapes.ts";
import { expect, PHONE, test } from "./user.ts";

function objOf(name, { points, triangles }, move = (point) => point) {
  const vertices = points.map((point) => `v ${move(point).join(" ")}`);
  const faces = triangles.map((face) => `f ${face.map((vertex) => vertex + 1).join(" ")}`);
  return { name, content: [...vertices, ...faces, ""].join("\n") };
}

/** Of radii 3 and 5 and 4 long, round the z axis. */
function pipe() {
  const outline = [5, 5, 3, 3].map((radius, at) => [radius, at === 1 || at === 2 ? 2 : -2]);
  const [points, triangles] = [[], []];
  for (let side = 0; side < 48; side++) {
    const [cosine, sine] = [Math.cos, Math.sin].map((of) => of((side * Math.PI) / 24));
    const index = (ahead, at) => 4 * ((side + ahead) % 48) + (at % 4);
    outline.forEach(([radius, z], at) => {
      points.push([radius * cosine, radius * sine, z]);
      triangles.push(
        [index(0, at), index(1, at), index(1, at + 1)],
        [index(0, at), index(1, at + 1), index(0, at + 1)],
      );
    });
  }
  return { points, triangles };
}

const PIPE = objOf("pipe.obj", pipe());
const findings = ({ app }) => app.view.evaluate((view) => view.findings());

async function openPipe(user, look = "camera=0,0") {
  await user.visit();
  await user.dropMesh(PIPE);
  await user.app.setLook(`preset=blinn-phong&${look}`);
}

/** Where a point of the plane through the middle is seen in an orthographic view, from the front. */
async function spotOf(user, x, y) {
  const { width, height } = await user.app.view.boundingBox();
  const perUnit = Math.min(width, height) / (2.15 * Math.hypot(5, 2));
  return user.spot(x * perUnit, -y * perUnit);
}

test("clicks and keys measure between vertices, and the link and the picture hold the values @gpu", async ({
  user,
  page,
  app,
}) => {
  await openPipe(user, "camera=0,0&projection=orthographic");
  await user.press("Measure");
  await user.find("combobox", "Unit").selectOption("mm");
  for (const x of [3.05, 4.95]) await page.mouse.click(...(await spotOf(user, x, 0.03)).page);
  await expect(page.locator("text.measurement")).toHaveText(["2 mm"]);
  await expect(user.find("list", "Measurements")).toContainText("Δx 2, Δy 0, Δz 0");
  expect(await user.keys()).toMatchObject({ unit: "mm", measure: "distance:3,0,2,5,0,2" });
  await expect(page.locator("text.scale-bar")).toHaveText("2 mm");

  const [look, measured] = [await app.look(), await app.picture()];
  await user.press("Remove 2 mm");
  await expect(page.locator("text.measurement")).toHaveCount(0);
  expect((await app.picture()).shareDiffering(measured, 16)).toBeGreaterThan(0.001);

  // A colleague opens the link, and then drops the file.
  await user.visit(look);
  await user.dropMesh(PIPE);
  await expect(page.locator("text.measurement")).toHaveText(["2 mm"]);
  await app.setLook("preset=blinn-phong&unit=mm&camera=90,0");
  await user.find("radio", "Radius").check();
  await page.getByRole("application").press("Enter");
  await expect(page.locator("text.measurement")).toHaveText(["R 5 mm"]);

  await user.dropMesh({ ...PIPE, name: "another.obj" });
  expect(Object.keys(await user.keys())).not.toContain("measure");
  expect(Object.keys(await user.keys())).not.toContain("unit");
});

test("a section is dragged, typed and saved, and says when it misses @gpu", async ({ user, page, app }) => {
  await openPipe(user, "camera=70,10&unit=mm");
  await user.press("Look inside");
  await expect(page.locator("#panel .facts")).toContainText("16 mm²");
  expect((await user.keys()).plane).toBe("1,0,0,0");
  const isCap = (red, green, blue) => red > 200 && Math.abs(blue / red - 0.58) < 0.02;
  expect((await app.picture()).count(isCap)).toBeGreaterThan(5000);

  const handle = user.find("slider", "Section plane");
  const offset = async () => Number((await user.keys()).plane.split(",")[3]);
  await user.dragBy(handle, 20);
  const dragged = await offset();
  expect(dragged).toBeGreaterThan(0.3);
  await handle.press("PageDown");
  expect(await offset()).toBeCloseTo(dragged - 1, 1);

  await user.find("radio", "Z").check();
  await expect(page.locator("#panel .facts")).toContainText("50.122 mm²");
  await expect(user.find("img", "The profile of the section")).toBeVisible();
  expect(String((await user.save("Save SVG")).content)).toContain('width="10.2mm"');
  expect(String((await user.save("Save CSV")).content)).toMatch(/^loop,x,y,z,length\n/);
  await user.type("d", "9");
  await expect(page.getByText("The plane misses the mesh.")).toBeVisible();
  await user.type("c", "0");
  await expect(user.problem).toContainText("not zero");
  expect((await user.keys()).plane).toBe("0,0,1,9");
});

test("thin walls and overhangs have a limit and a share, in the legend too", async ({ user, page }) => {
  await openPipe(user, "camera=30,20&unit=mm");
  await user.press("Check for printing");
  await user.type("Thinner than", "2.5");
  await expect(page.getByText("66.7% of the area is thinner than 2.5 mm")).toBeVisible();
  await expect(user.legend).toHaveAccessibleName(/Wall thickness, mm.*66.7% thinner than 2.5 mm/);
  await user.find("radio", "Overhangs").check();
  await expect(page.getByText("16.7% of the area is steeper than 45°")).toBeVisible();
  await user.find("combobox", "Built towards").selectOption("+Z");
  await expect(page.getByText("0% of the area is steeper than 45°")).toBeVisible();
});

test("a dropped reference is questioned, aligned, and kept in a saved page", async ({ user, page, app }) => {
  await openPipe(user);
  await user.press("Check against a design");
  const before = await app.look();
  await app.drop({ name: "broken.stl", content: "<html>" });
  await expect(user.problem).toContainText("broken.stl");
  expect([await app.look(), (await findings(user)).reference]).toEqual([before, null]);

  await app.drop(objOf("inches.obj", pipe(), ([x, y, z]) => [x / 25.4, y / 25.4, (z + 0.5) / 25.4]));
  await expect(user.problem).toContainText("25.4 times smaller");
  await user.press("Scale it by 25.4");
  await expect(user.legend).toHaveAccessibleName(/^Legend: Deviation/);
  expect((await findings(user)).reference.comparison.hausdorff).toBeCloseTo(0.5, 6);
  const apart = await app.picture();
  await user.find("switch", "Align first").click();
  await expect(page.getByText("turned by 0.00° and moved by 0.5")).toBeVisible();
  await expect(page.getByText("100% of the area is within ±0.02")).toBeVisible();
  expect((await app.picture()).shareDiffering(apart, 16)).toBeGreaterThan(0.01);

  await user.press("Share");
  const path = test.info().outputPath("pipe.html");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: /^Save.*page/ }).click(),
  ]);
  await download.saveAs(path);
  await page.goto(pathToFileURL(path).href);
  const { reference, marked } = await findings(user);
  expect([reference.scale, marked.share]).toEqual([25.4, 1]);
});

test("long work shows its progress, and cancelling it leaves the look as it was", async ({
  user,
  page,
  app,
}) => {
  await user.visit();
  const path = test.info().outputPath("large.obj");
  writeFileSync(path, objOf("large.obj", torus(1, 0.4, 300, 150)).content);
  await app.setLook("preset=blinn-phong");
  await page.locator("input[type=file]").setInputFiles(path);
  await expect.poll(async () => (await app.info()).format).toBe("obj");
  await app.drawn();
  const progress = await app.view.evaluate(async (view) => {
    const reported = new Promise((resolve) => view.addEventListener("progress", resolve, { once: true }));
    view.look = "preset=thickness";
    const { detail } = await reported;
    document.querySelector("#progress button").click();
    await view.drawn();
    return detail;
  });
  expect(progress).toMatchObject({ stage: "analyse", name: "wall thickness", fraction: expect.any(Number) });
  expect((await user.keys()).preset).toBe("blinn-phong");
  await expect(page.locator("#progress")).toBeHidden();
  await expect(user.problem).toBeEmpty();
  expect((await user.values("thickness"))[0]).toBeCloseTo(0.8, 2);
});

test("the element measures, cuts and compares", async ({ user, app }) => {
  await openPipe(user, "camera=90,0&plane=1,0,0,0");
  const results = await app.view.evaluate(
    async (view, [middle, larger]) => {
      const refusal = (work) => work.catch(String);
      return {
        bore: await view.measure("radius", middle),
        off: await view.measure("distance", middle, [1, 1]),
        wrong: await refusal(view.measure("angle", middle)),
        csv: await (await view.sectionFile("csv")).text(),
        compared: await view.compare(new Blob([larger])),
        badScale: await refusal(view.compare(new Blob([larger]), { scale: -1 })),
        findings: await view.findings(),
        forgotten: [await view.compare(null), (await view.values("deviation")).every(Number.isNaN)],
      };
    },
    [(await user.spot(3, 7)).view, objOf("", pipe(), ([x, y, z]) => [x, y, 1.1 * z]).content],
  );
  expect(results).toMatchObject({
    bore: { kind: "radius", text: "R 3", value: expect.closeTo(3, 5) },
    off: null,
    wrong: expect.stringContaining("an angle three"),
    csv: expect.stringMatching(/,12\n$/),
    compared: { comparison: { hausdorff: expect.closeTo(0.2, 9) } },
    badScale: expect.stringContaining("positive"),
    findings: {
      unit: null,
      measurements: [results.bore],
      section: { loops: 2 },
      reference: results.compared,
    },
    forgotten: [null, true],
  });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("every task is in sight, and three taps give a bore's radius", async ({ user, page }) => {
    await openPipe(user, "camera=40,0");
    for (const task of await page.locator(".tasks button").all())
      await expect(task).toBeInViewport({ ratio: 1 });
    await user.find("button", "Measure").tap();
    await user.find("radio", "Radius").tap();
    await page.touchscreen.tap(...(await user.spot(-70, 5)).page);
    await expect(page.locator("text.measurement")).toHaveText(["R 3"]);
    await expect(page.getByText("diameter 6")).toBeInViewport();
  });
});
