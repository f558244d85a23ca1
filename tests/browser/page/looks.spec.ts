import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "./user.ts";

const VERSION_1 = join(import.meta.dirname, "looks-v1.json");

async function saveLook(user, name) {
  await user.press("Save");
  await user.type("Name of the look", name);
}

test("the gallery has every preset, grouped, with a picture and a sentence", async ({ app, page, user }) => {
  await user.visit(
    "sample=icosahedron&camera=10,5,1.2&background=dark&projection=orthographic&wireframe=on",
    "Looks",
  );
  await expect(page.getByRole("tabpanel").getByRole("heading")).toHaveText([
    "Curvature",
    "Inspection",
    "Enhanced",
    "Lines",
    "Light",
    "Lighting",
    "Classical",
    "Diagnostic",
  ]);
  const tiles = await page.locator(".gallery button").evaluateAll((buttons) =>
    Promise.all(
      buttons.map(async (button) => {
        const image = Object.assign(button.querySelector("img"), { loading: "eager" });
        await image.decode();
        return { sentence: button.ariaDescription, width: image.naturalWidth };
      }),
    ),
  );
  expect(tiles).toHaveLength(42);
  for (const tile of tiles)
    expect(tile).toEqual({ sentence: expect.stringMatching(/^[A-Z].+\.$/), width: 192 });

  await user.find("button", "Toon").hover();
  await expect(page.getByText("Four flat tones, like a cartoon.")).toBeVisible();
  await user.press("Max diagram");
  await expect(user.find("button", "Max diagram")).toHaveAttribute("aria-pressed", "true");
  expect(await app.look()).toBe(
    "v=1&preset=max-diagram&background=dark&projection=orthographic&camera=10,5,1.2&sample=icosahedron",
  );
  expect(
    (await app.screenshot()).count((red, green, blue) => red + blue === 0 && green === 255),
  ).toBeGreaterThan(10_000);
});

test("reset, undo and redo, with one step for a drag and none for the camera", async ({ page, user }) => {
  await user.visit(undefined, "Looks");
  await expect(user.find("button", "Undo")).toBeDisabled();
  await user.press("Phong");
  await user.tab("Adjust");
  await user.unfold("Lighting");
  await user.dragBy(user.find("slider", "Ambient"), 30);
  const first = (await user.keys()).ambient;
  await user.dragBy(user.find("slider", "Ambient"), -20);
  const second = (await user.keys()).ambient;
  expect(Number(first)).toBeGreaterThan(Number(second));
  await user.drag((await user.spot()).page, 50, 0);
  const { camera } = await user.keys();
  await user.press("Reset");

  const states = [
    { preset: "gaussian-constant" },
    { preset: "phong" },
    { preset: "phong", ambient: first },
    { preset: "phong", ambient: second },
    { preset: "phong" },
  ].map((state) => ({ ...state, v: "1", camera, sample: "icosahedron" }));
  for (const state of states.slice(1).toReversed()) {
    expect(await user.keys()).toEqual(state);
    await user.press("Undo");
  }
  expect(await user.keys()).toEqual(states[0]);
  await expect(user.find("button", "Undo")).toBeDisabled();
  await user.press("Redo");
  await page.keyboard.press("Control+Shift+Z");
  expect(await user.keys()).toEqual(states[2]);
  await expect(user.find("textbox", "Ambient")).toHaveValue(first);
  await user.press("Reset Ambient");
  expect(await user.keys()).toEqual(states[1]);
  await expect(user.find("button", "Redo")).toBeDisabled();
  await page.keyboard.press("Control+Z");
  expect(await user.keys()).toEqual(states[2]);
});

test("a look is saved by name, outlives the page, and goes through a file", async ({ app, user }) => {
  await user.visit("sample=icosahedron&preset=toon&wireframe=on&camera=1,2,1", "Looks");
  await saveLook(user, "Inked");
  await user.visit("sample=icosahedron&camera=50,10,1", "Looks");
  await user.press("Inked");
  expect(await app.look()).toBe("v=1&preset=toon&wireframe=on&camera=50,10,1&sample=icosahedron");

  await user.press("Save");
  const file = await user.save("Export looks");
  expect(JSON.parse(file.content)).toEqual({
    format: "baryview-looks",
    version: 1,
    looks: [{ name: "Inked", link: "v=1&preset=toon&wireframe=on" }],
  });
  await user.page.keyboard.press("Escape");
  await user.press("Delete Inked");
  await expect(user.find("button", "Inked")).toBeHidden();
  await user.press("Gooch");
  await saveLook(user, "Inked");
  await app.drop(file);
  await user.press("Inked (2)");
  expect(await user.keys()).toMatchObject({ preset: "toon", wireframe: "on" });
  await user.press("Inked");
  expect(await user.keys()).toMatchObject({ preset: "gooch" });
});

test("version 1 of saved looks is read, from a file and from storage", async ({ app, page, user }) => {
  const text = readFileSync(VERSION_1, "utf8");
  const tryAll = async () => {
    for (const { name, link } of JSON.parse(text).looks) {
      await user.press(name);
      expect(await app.look()).toBe(`${link}&camera=30,20,1&sample=icosahedron`);
    }
  };
  await user.visit(undefined, "Looks");
  await page.locator("input[type=file]").setInputFiles(VERSION_1);
  await tryAll();
  await page.evaluate((stored) => localStorage.setItem("baryview.looks", stored), text);
  await user.visit(undefined, "Looks");
  await tryAll();

  await app.drop({ name: "later.json", content: text.replace('"version": 1', '"version": 2') });
  await expect(user.problem).toContainText("later.json is from a newer Baryview");
  await app.drop({ name: "cut.json", content: text.slice(0, 120) });
  await expect(user.problem).toContainText("cut.json is damaged");
  await expect(page.getByRole("button", { name: /^Delete/ })).toHaveCount(2);

  // A look cannot bring a mesh with it.
  await app.drop({
    name: "more.json",
    content: text.replace("Banded mean", "Sly").replace("bands=6", "%73ample=torus"),
  });
  await user.press("Sly");
  expect(await user.keys()).toMatchObject({ preset: "mean-constant", sample: "icosahedron" });
});

test("storage that is blocked, or from a newer version, is explained and left alone", async ({
  page,
  user,
}) => {
  const newer = '{"format":"baryview-looks","version":2}';
  await user.visit(undefined, "Looks");
  await page.evaluate((stored) => localStorage.setItem("baryview.looks", stored), newer);
  await saveLook(user, "Mine");
  await expect(user.problem).toContainText("newer Baryview");
  expect(await page.evaluate(() => localStorage.getItem("baryview.looks"))).toBe(newer);

  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
  });
  await user.visit(undefined, "Looks");
  await user.press("Dark theme");
  await saveLook(user, "Mine");
  await expect(user.problem).toContainText("storage is blocked");
  await expect(user.find("button", "Mine")).toBeVisible();
  expect(JSON.parse((await user.save("Export them")).content).looks).toHaveLength(1);
});
