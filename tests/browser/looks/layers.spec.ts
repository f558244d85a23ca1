import { join } from "node:path";
import { CASES, expect, test } from "../support/fixtures.ts";

/** Between them, these take every path through the shaders. Four are drawn at once, a pane each. */
const LOOKS = [
  ["gaussian-constant", "mean-gouraud", "mean-edge", "triangle-flat"],
  ["vertex-flat", "edge-flat", "gouraud", "radiance-scaling"],
  ["enhanced-blinn-phong", "enhanced-toon", "enhanced-gooch", "enhanced-normals"],
];
const inPanes = (presets) => presets.map((name, pane) => `${pane + 1}.preset=${name}`).join("&");

test("changing the look never reads the mesh again", async ({ app, page }) => {
  await app.open("sample=icosahedron");
  await app.drop(join(CASES, "plain.obj"));
  await expect.poll(async () => (await app.info()).format).toBe("obj");
  await app.drawn();
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    globalThis.asked = [];
    Worker.prototype.postMessage = function (request, ...rest) {
      globalThis.asked.push(request.method);
      post.call(this, request, ...rest);
    };
  });
  const asked = (method) =>
    page.evaluate((name) => globalThis.asked.filter((m) => m === name).length, method);
  for (const presets of LOOKS) await app.setLook(inPanes(presets));
  await app.setLook("preset=enhanced-gooch");
  const layers = await asked("layer");
  expect(layers).toBeGreaterThan(0);
  for (const slider of ["sharpen=3", "curvature-strength=2", "shininess=5"]) {
    await app.setLook(`preset=enhanced-gooch&${slider}`);
  }
  expect({ opened: await asked("open"), layers: await asked("layer") }).toEqual({ opened: 0, layers });
});

test("the sampler and the engine draw every sample alike", async ({ app }) => {
  for (const look of [
    "preset=curvature&sample=pretzel",
    "preset=gaussian-constant&2.preset=mean-constant&sample=saddle",
    "preset=mean-edge&sample=bracket",
    "preset=mean-edge&data=edge-length&sample=icosahedron",
    "preset=curvature&sample=bracket",
  ]) {
    await app.open(look);
    const first = await app.picture({ width: 300, height: 300 });
    await app.view.evaluate(async (view) => view.load(await view.mesh()));
    expect(first.shareDiffering(await app.picture({ width: 300, height: 300 })), look).toBe(0);
  }
});
