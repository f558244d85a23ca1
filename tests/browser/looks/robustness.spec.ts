import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CASES, expect, test } from "../support/fixtures.ts";
import { Camera } from "./model/camera.ts";
import { PRESETS } from "./model/presets.ts";

/** Between them, these take every path through the shaders. Four are drawn at once, a pane each. */
const LOOKS = [
  ["gaussian-constant", "mean-gouraud", "mean-edge", "triangle-flat"],
  ["vertex-flat", "edge-flat", "gouraud", "radiance-scaling"],
  ["enhanced-blinn-phong", "enhanced-toon", "enhanced-gooch", "enhanced-normals"],
];
const inPanes = (presets) => presets.map((name, pane) => `${pane + 1}.preset=${name}`).join("&");

const PANE = 120;
const VIEWS = [
  { yaw: 35, pitch: 40 },
  { yaw: -140, pitch: -30 },
  { yaw: 120, pitch: 55 },
];
const triples = (numbers) => numbers.flatMap((_, i) => (i % 3 ? [] : [numbers.slice(i, i + 3)]));

/** Pixels of the four panes that are not opaque, though the mesh covers all of them. */
function cracks(picture, cast) {
  const steps = [0, 0.25, 0.5, 0.75, 1];
  let count = 0;
  for (let y = 0; y < PANE; y++) {
    for (let x = 0; x < PANE; x++) {
      const open = [0, 1, 2, 3].filter((i) => picture.at(x + PANE * (i % 2), y + PANE * (i >> 1))[3] < 255);
      const nearMesh = [-1, 1].some((step) => picture.at(x + step, y)[3] > 0);
      if (open.length === 0 || !nearMesh) continue;
      if (steps.every((i) => steps.every((j) => cast(x + i, y + j)))) count += open.length;
    }
  }
  return count;
}

test("open, non-manifold and degenerate meshes have no cracks or black pixels @gpu", async ({ app }) => {
  const files = readdirSync(CASES).filter((name) => /^geo_|cut_short|far_from|last_bit/.test(name));
  expect(files.length).toBeGreaterThan(10);
  await app.open("sample=icosahedron");
  for (const name of files) {
    const bytes = [...readFileSync(join(CASES, name))];
    const mesh = await app.view.evaluate(async (view, content) => {
      await view.load(new Blob([Uint8Array.from(content)]));
      const { positions, triangles } = await view.mesh();
      return [[...positions], [...triangles]];
    }, bytes);
    const [points, triangles] = mesh.map(triples);
    for (const [row, presets] of LOOKS.entries()) {
      const camera = new Camera(points, { ...VIEWS[row], size: PANE });
      await app.setLook(`${inPanes(presets)}&${camera.link}&up=y`);
      const picture = await app.picture({ width: 2 * PANE, height: 2 * PANE, transparent: true });
      const black = picture.count((red, green, blue, alpha) => alpha === 255 && red + green + blue < 24);
      const found = { black, cracks: cracks(picture, camera.caster(points, triangles)) };
      expect(picture.count((...rgba) => rgba[3] === 255)).toBeGreaterThan(8000);
      expect.soft(found, `${name}, ${presets}`).toEqual({ black: 0, cracks: 0 });
    }
  }
});

test("the two back ends draw the same picture", async ({ app }) => {
  const pictures = { webgpu: [], webgl2: [] };
  for (const backend of Object.keys(pictures)) {
    await app.open("sample=torus&camera=30,35,1", `?backend=${backend}`);
    expect(await app.view.evaluate((view) => view.backend)).toBe(backend);
    for (const preset of PRESETS) {
      await app.setLook(`preset=${preset}`);
      pictures[backend].push(await app.picture({ width: 300, height: 300 }));
    }
  }
  PRESETS.forEach((preset, index) => {
    const [webgpu, webgl2] = [pictures.webgpu[index], pictures.webgl2[index]];
    expect(webgpu.count((red, green, blue) => red + green + blue < 765)).toBeGreaterThan(8000);
    expect.soft(webgpu.shareDiffering(webgl2, 2), preset).toBeLessThan(0.01);
  });
});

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
