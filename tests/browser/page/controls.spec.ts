import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./user.ts";

/** Every link key, from the declarations that the panels are made of. */
const KEYS = ["settings.rs", "scene_settings.rs"].flatMap((file) => {
  const source = readFileSync(join(import.meta.dirname, "../../../src/look", file), "utf8");
  return [...source.matchAll(/^ {8}(\w+): .+ = .+, "/gm)].map(([, name]) => name.replaceAll("_", "-"));
});

/** Between them, every parameter makes a difference. */
const LOOKS = [
  "preset=gaussian-constant&range=percentiles&sharpen=1&curvature-scaling=on&radiance-scaling=on&wireframe=on&halftone=ink&back-tint=on&2.preset=toon&layout=wipe",
  "preset=enhanced-toon",
  "preset=gooch",
  "preset=curvature",
  "preset=gaussian-constant&data=flow",
  "preset=ridges&lighting=metal&strokes=most-curved",
  "preset=zebra",
  "preset=raking",
  "preset=exaggerated&relief-scales=3",
  "preset=overhang&projection=orthographic",
];

/** They are set on the picture, which `inspect.spec.ts` does. */
const ON_THE_PICTURE = ["plane", "measure"];

/** Runs in the page: moves each control that is there, and gives the keys that the link then showed changed. */
async function moveEachControl([link, done]) {
  const view = document.querySelector("bary-view");
  const valueOf = (key) => new URLSearchParams(view.look).get(key);
  const moved = [];
  const keys = [...document.querySelectorAll("[data-key]")].map(({ dataset }) => dataset.key);
  for (const key of keys.filter((one) => !done.includes(one))) {
    const before = valueOf(key);
    const input = document.querySelector(`[data-key="${key}"] :is(select, input:not([type=radio]:checked))`);
    if (input.type === "checkbox" || input.type === "radio") input.click();
    else {
      if (input.type === "select-one") input.selectedIndex = input.selectedIndex === 1 ? 0 : 1;
      else if (input.type === "range") input.stepUp();
      else input.value = input.type === "color" ? "#123456" : "1,5";
      for (const type of ["input", "change"]) input.dispatchEvent(new Event(type, { bubbles: true }));
    }
    if (valueOf(key) !== before) moved.push(key);
    view.look = link;
    await Promise.resolve();
  }
  return moved;
}

test("every parameter has a control that changes it", async ({ app, page, user }) => {
  expect(KEYS.length).toBeGreaterThan(60);
  await user.visit("sample=icosahedron");
  await app.view.evaluate((view) =>
    view.addData(
      "flow",
      "vertex",
      Array.from({ length: 36 }, (_, i) => i),
    ),
  );
  const moved = [...ON_THE_PICTURE];
  for (const tab of ["Data", "Adjust", "Compare", "Mesh"]) {
    await user.tab(tab);
    for (const look of LOOKS) {
      const link = `${look}&camera=30,20`;
      await app.view.evaluate((view, value) => void (view.look = value), link);
      moved.push(...(await page.evaluate(moveEachControl, [link, moved])));
    }
  }
  expect(moved.toSorted()).toEqual(KEYS.toSorted());
  await expect(user.problem).toBeHidden();
});

test("only the controls that affect the look are shown, and they act at once", async ({
  app,
  page,
  user,
}) => {
  await user.visit("sample=icosahedron&preset=lambert&lighting=none", "Adjust");
  await user.unfold("Lighting");
  await expect(user.find("slider", "Shininess")).toBeHidden();
  await expect(page.getByText("Lights", { exact: true })).toBeHidden();
  await expect(user.find("slider", "Line width")).toBeHidden();

  await page.getByLabel("Material", { exact: true }).fill("#3366cc");
  expect((await app.screenshot()).rgb(...(await user.spot()).view)).toEqual([0x33, 0x66, 0xcc]);
  await user.find("switch", "Wireframe").check();
  await user.type("Line width", "2,5");
  expect(await user.keys()).toMatchObject({ "line-width": "2.5" });
  await user.type("Line width", "99");
  await expect(user.problem).toContainText("Line width cannot be “99”: it takes 0.25 to 6.");
  await expect(user.find("textbox", "Line width")).toHaveValue("2.5");

  await user.find("combobox", "Model").selectOption("Phong");
  await expect(user.find("slider", "Shininess")).toBeVisible();
  await user.unfold("Lights");
  await user.find("switch", "Light 1").uncheck();
  await expect(user.find("group", "Light 1")).toBeHidden();
  await user.find("switch", "Light 1").check();
  expect((await user.keys()).light1).toBeUndefined();
  await user.find("switch", "Light 4").check();
  const light = user.find("group", "Light 4");
  await light.getByRole("slider", { name: "Elevation" }).fill("-40");
  await light.getByRole("switch", { name: "Point light" }).check();
  expect(await user.keys()).toMatchObject({ light4: "40,-40,808080,3" });
});
