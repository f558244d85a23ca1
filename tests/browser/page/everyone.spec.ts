import axe from "axe-core";
import { Picture } from "../support/picture.ts";
import { expect, extentOf, PHONE, test, TETRAHEDRON } from "./user.ts";

const TABS = ["Inspect", "Looks", "Data", "Adjust", "Compare", "Mesh", "Export"];

async function violations(page, runOnly) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const result = await page.evaluate((options) => window.axe.run(options), {
    runOnly,
    resultTypes: ["violations"],
  });
  return result.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

// The dark theme differs only in its colours.
for (const [background, rules] of [["light"], ["dark", ["color-contrast"]]]) {
  test(`axe finds nothing in any panel, sheet or message, on ${background}`, async ({ app, page, user }) => {
    await user.visit(`sample=icosahedron&2.preset=toon&layout=wipe&ambient=0.5&background=${background}`);
    await user.dropMesh(TETRAHEDRON);
    await page.mouse.click(...(await user.spot(-30, 0)).page);
    await expect(user.card).toBeVisible();
    await app.drop({ name: "wear.txt", content: "1\n2\n3\n4\n" });
    await expect(user.problem).toBeVisible();
    for (const tab of TABS) {
      await user.tab(tab);
      await page.locator("details").evaluateAll((all) => all.forEach((one) => (one.open = true)));
      expect(await violations(page, rules), tab).toEqual([]);
    }
    await user.tab("Inspect");
    for (const task of ["Measure", "Look inside", "Check for printing", "Check against a design"]) {
      await user.press(task);
      if (task === "Look inside") await user.find("slider", "Section plane").waitFor();
      expect(await violations(page, rules), task).toEqual([]);
      await user.press("All tasks");
    }
    await user.tab("Looks");
    for (const button of ["Save", "Samples", "View", "Shortcuts"]) {
      await user.press(button);
      expect(await violations(page, rules), button).toEqual([]);
      await page.keyboard.press("Escape");
    }
  });
}

test("the theme follows the system, then the user, and always the background", async ({
  app,
  page,
  user,
}) => {
  const brightnesses = async () => {
    await app.drawn();
    const screen = new Picture(await page.screenshot());
    return [screen.rgb(5, 100), screen.rgb(995, 3)].map(([red]) => (red > 128 ? "light" : "dark"));
  };
  await page.emulateMedia({ colorScheme: "dark" });
  await user.visit("");
  expect(await brightnesses()).toEqual(["dark", "dark"]);
  await user.press("Light theme");
  expect(await brightnesses()).toEqual(["light", "light"]);
  await user.visit("");
  expect(await brightnesses()).toEqual(["light", "light"]);
  await app.setLook("background=dark");
  expect(await brightnesses()).toEqual(["dark", "dark"]);
});

test("the keyboard reaches the picture, the panels and every shortcut in the list", async ({
  page,
  user,
}) => {
  const { keyboard } = page;
  const chooser = page.waitForEvent("filechooser", { timeout: 0 });
  await user.visit("sample=icosahedron&camera=0,0,1");
  const tabTo = async (locator) => {
    for (let presses = 0; presses < 15; presses++) {
      if (await locator.evaluate((element) => element.matches(":focus"))) break;
      await keyboard.press("Tab");
    }
    await expect(locator).toBeFocused();
  };
  await tabTo(page.getByRole("application"));
  for (const key of ["ArrowRight", "+", "Shift+ArrowUp", "Enter"]) await keyboard.press(key);
  expect(await user.camera()).toMatchObject({ yaw: expect.closeTo(-7.94, 1), zoom: 1.2 });
  expect((await user.camera()).target[1]).toBeLessThan(0);
  await expect(user.card).toContainText("Vertex");
  await keyboard.press("Escape");
  await expect(user.card).toBeHidden();

  await tabTo(user.find("tab", "Inspect"));
  await keyboard.press("ArrowRight");
  await tabTo(user.find("button", "Mean curvature"));
  await keyboard.press("Enter");
  expect(await user.keys()).toMatchObject({ preset: "mean-constant" });
  await user.find("tab", "Looks").press("ArrowRight");
  await expect(user.find("tab", "Data")).toBeFocused();
  await expect(user.find("tabpanel", "Data")).toBeVisible();

  for (const [key, change] of [
    ["]", { preset: "mean-gouraud" }],
    ["[", { preset: "mean-constant" }],
    ["w", { wireframe: "on" }],
    ["f", { camera: expect.stringMatching(/,0,1$/) }],
    ["5", { camera: "0,90,1" }],
    ["p", { projection: "orthographic" }],
    ["t", { background: "dark" }],
    ["r", { spin: "on" }],
  ]) {
    await keyboard.press(key);
    expect(await user.keys(), key).toMatchObject(change);
  }
  for (const key of "rlx") await keyboard.press(key);
  await expect(user.find("button", "Drag the light")).toHaveAttribute("aria-pressed", "true");
  await expect(user.card).toBeVisible();
  await user.find("textbox", "Lower limit").press("h");
  await expect(page.getByRole("tablist")).toBeVisible();
  await keyboard.press("Backspace");
  await user.find("tab", "Data").press("h");
  await expect(page.getByRole("tablist")).toBeHidden();
  await keyboard.press("o");
  await chooser;

  await keyboard.press("?");
  await expect(user.find("dialog", "Shortcuts")).toContainText("Perspective or orthographic");
  await user.find("switch", "Shortcuts of one key").press("Space");
  await keyboard.press("Escape");
  await keyboard.press("w");
  expect(await user.keys()).toMatchObject({ wireframe: "on" });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("everything fits the width, and the picture has the most room", async ({ app, page, user }) => {
    await user.visit("sample=icosahedron&2.preset=toon");
    await user.dropMesh({ ...TETRAHEDRON, name: `${"a long name ".repeat(8)}.obj` });
    const beyondTheEdge = () =>
      page
        .locator("body :is(button, input, select, dd, p)")
        .evaluateAll((all) =>
          all
            .filter(
              (one) => one.checkVisibility() && one.getBoundingClientRect().right > document.body.clientWidth,
            )
            .map((one) => one.outerHTML),
        );
    for (const width of [320, 390]) {
      await page.setViewportSize({ width, height: 760 });
      for (const tab of TABS) {
        await user.find("tab", tab).tap();
        expect(await beyondTheEdge(), `${tab} at ${width}`).toEqual([]);
      }
      await user.find("button", "View").tap();
      expect(await beyondTheEdge()).toEqual([]);
      await page.keyboard.press("Escape");
    }
    expect(await violations(page)).toEqual([]);
    expect((await app.view.boundingBox()).height).toBeGreaterThan(360);
    await user.find("button", "Hide the panels").tap();
    expect(await app.view.boundingBox()).toMatchObject({ width: 390, height: 760 - 96 });
  });

  test("one finger orbits, two pan and zoom, and a tap reads", async ({ app, page, user }) => {
    const session = await page.context().newCDPSession(page);
    /** Each finger is its start and its end. */
    const swipe = async (...fingers) => {
      const touch = (type, share) => {
        const touchPoints = fingers.map(([[x0, y0], [x1, y1]], id) => ({
          id,
          x: x0 + share * (x1 - x0),
          y: y0 + share * (y1 - y0),
        }));
        return session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: type === "touchEnd" ? [] : touchPoints,
        });
      };
      await touch("touchStart", 0);
      for (const share of [0.5, 1]) await touch("touchMove", share);
      await touch("touchEnd", 1);
    };
    await user.visit("sample=icosahedron&camera=0,0,0.5&projection=orthographic");
    await swipe([
      [200, 200],
      [200, 260],
    ]);
    await expect.poll(async () => (await user.camera()).pitch).toBeCloseTo((60 / 375.2) * 180, 0);

    const before = extentOf(await app.picture());
    await swipe(
      [
        [100, 200],
        [140, 230],
      ],
      [
        [200, 200],
        [240, 230],
      ],
    );
    const after = extentOf(await app.picture());
    expect(Math.abs(after.left - before.left - 40)).toBeLessThanOrEqual(2);
    expect(Math.abs(after.top - before.top - 30)).toBeLessThanOrEqual(2);

    const spot = await user.spot(75, 60);
    const [[x, y], picked] = [spot.page, await user.pick(spot)];
    await swipe(
      [
        [x - 30, y],
        [x - 90, y],
      ],
      [
        [x + 30, y],
        [x + 90, y],
      ],
    );
    expect((await user.camera()).zoom).toBeCloseTo(1.5, 1);
    expect(await user.pick(spot)).toEqual(picked);
    await expect(user.card).toBeHidden();
    await page.touchscreen.tap(x, y);
    await expect(user.card).toContainText(`Vertex ${picked.fileIndex}`);
    await expect(page.locator(".outline .line")).toHaveCount(1);
    await user.find("button", "Clear the selection").tap();
    await expect(page.locator(".outline .line")).toHaveCount(0);
  });
});
