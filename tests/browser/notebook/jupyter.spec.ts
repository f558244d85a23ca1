import { Picture } from "../support/picture.ts";
import { expect, expectSides, PURPLE, SQUARE, test, YELLOW } from "./servers.ts";

test.use({ viewport: { width: 1200, height: 1400 } });

const cameraOf = (look) => /camera=([^&]*)/.exec(look)[1];

test("a view in JupyterLab follows Python, and Python hears of picks and looks", async ({ lab, page }) => {
  test.slow();
  const view = lab.views.first();
  const look = () => view.evaluate((element) => element.look);
  await lab.run(SQUARE);

  await test.step("a first view draws and changes while its cell still runs", async () => {
    const running = lab.run(`
import os, time
view = baryview.show(mesh, data={"u": right}, look=flat + "u", height=300)
display(view)
while not os.path.exists("go.txt"):
    time.sleep(0.05)
for step in range(1500):
    view.data["u"] = ~right if step == 1499 else np.full(len(right), step / 3000)`);
    await expectSides(view, PURPLE, YELLOW);
    const file = { type: "file", format: "text", content: "" };
    await page.evaluate((model) => window.jupyterapp.serviceManager.contents.save("go.txt", model), file);
    await running;
    await expectSides(view, YELLOW, PURPLE);
  });

  await test.step("a pick comes back, in both numberings", async () => {
    await lab.run(`heard = []\nview.observe(lambda change: heard.append(change.new), "picked")`);
    await view.click();
    await expect
      .poll(() => lab.run("print(*heard)"))
      .toBe(
        "Picked(on='vertex', index=1860, original_index=1861, vertices=(1860,), original_vertices=(1861,), value=0.0, label=None)",
      );
    await view.click({ position: { x: 5, y: 5 } });
    await expect.poll(() => lab.run("print(view.picked)")).toBe("None");
  });

  await test.step("a drag comes back, and new data neither sends the mesh nor moves the camera", async () => {
    const { x, y, width, height } = await view.boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 20, y + height / 2 + 10, { steps: 2 });
    await page.mouse.up();
    await page.mouse.move(0, 0);
    const turned = await look();
    expect(cameraOf(turned)).not.toBe("0,0,1,0,0,0");
    await expect.poll(() => lab.run("print(view.look)")).toBe(turned);

    const before = lab.bytesReceived;
    await lab.run(`view.data["u"] = right`);
    await expectSides(view, PURPLE, YELLOW);
    const [sent, doubles] = [lab.bytesReceived - before, 61 * 61 * 8];
    expect(sent).toBeGreaterThan(doubles);
    expect(sent).toBeLessThan(doubles + 10_000);
    expect(await look()).toBe(turned);
  });

  await test.step("values on listed edges, labels and a new look from Python", async () => {
    const camera = cameraOf(await look());
    await lab.run(`
edges = mesh.original_vertices[mesh.edges][::-1]
view.data["<b>e</b>"] = baryview.Data(~right[edges[:, 0]], edges=edges)
view.data["side"] = np.where(right, "right", "left")
view.look = "lighting=none&map=viridis&min=0&max=1&data=<b>e</b>"`);
    await expectSides(view, YELLOW, PURPLE);
    expect(cameraOf(await look())).toBe(camera);

    await page.getByLabel("Data", { exact: true }).selectOption("side");
    await expectSides(view, [78, 121, 167], [242, 142, 43]);
    await expect.poll(() => lab.run("print(view.look)")).toContain("data=side");
    await lab.run(`del view.data["u"]`);
    await expect(page.locator("optgroup[label='Your data'] option")).toHaveText(["<b>e</b>", "side"]);
    expect(cameraOf(await look())).toBe(camera);
  });

  await test.step("it is all there after a reload", async () => {
    await page.evaluate(() => window.jupyterapp.commands.execute("docmanager:save"));
    await page.reload();
    await expectSides(view, [78, 121, 167], [242, 142, 43]);
    await lab.ready();
    await expect(page.getByLabel("Look", { exact: true }).locator("option:checked")).toHaveText(
      "Coloured by data",
    );
    await page.getByLabel("Look", { exact: true }).selectOption("toon");
    await expect.poll(() => lab.run("print(view.look)")).toContain("preset=toon");
  });

  await test.step("a narrow view shows the whole mesh", async () => {
    await lab.run(
      `baryview.show((mesh.positions * [4, 1, 1], mesh.triangles), look="lighting=none&colour=material&material=ff0000", height=900)`,
    );
    await page.locator("[data-lm-suppress-shortcuts]").last().scrollIntoViewIfNeeded();
    const isRedAcross = async () => {
      const picture = new Picture(await lab.views.nth(1).screenshot());
      const column = (x) => Array.from({ length: picture.height }, (_, y) => picture.rgb(x, y).join());
      return [2, picture.width / 2, picture.width - 3].map((x) => column(x).includes("255,0,0"));
    };
    await expect.poll(isRedAcross).toEqual([false, true, false]);
  });
});
