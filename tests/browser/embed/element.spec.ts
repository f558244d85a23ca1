/** The interface of `<bary-view>` and `analyse`, from a script tag on another origin. */

import { expect } from "../support/fixtures.ts";
import { coverage, CUBE, excuse, shown, test, TETRAHEDRON } from "../support/hosts.ts";

const RED = "preset=phong&lighting=none&material=ff0000";

test("src and look give a first picture @gpu", async ({ app, embed, backend }) => {
  await embed(`<bary-view src="cube.obj" look="${RED}&sample=torus"></bary-view>`);
  const state = await app.view.evaluate(async (view) => (await view.ready, [view.backend, view.info]));
  expect(state).toMatchObject([
    backend,
    { format: "obj", vertices: 8, edges: 18, genus: 0, area: 24, volume: 8 },
  ]);
  const screen = await app.screenshot();
  expect([screen.rgb(160, 120), screen.rgb(2, 2)]).toEqual([
    [255, 0, 0],
    [255, 255, 255],
  ]);

  const clear = await app.picture({ width: 100, transparent: true });
  expect([clear.width, clear.height, clear.at(50, 37), clear.at(0, 0)[3]]).toEqual([
    100,
    75,
    [255, 0, 0, 255],
    0,
  ]);
  await app.setLook("preset=gaussian-constant");
  expect((await app.picture({ legend: true })).shareDiffering(await app.picture())).toBeGreaterThan(0.005);
  await expect(app.picture({ width: 9000 })).rejects.toThrow(/1 to 8192 pixels/);
});

test("load takes every kind of source, and fires progress and load", async ({ app, embed, host }) => {
  await embed("<bary-view></bary-view>");
  expect(await app.view.evaluate(async (view) => (await view.ready, view.info))).toBeNull();
  await expect(app.view.evaluate((view) => view.mesh())).rejects.toThrow("No mesh is loaded");

  const log = await app.view.evaluate(
    async (view, [text, arrays]) => {
      let events;
      view.addEventListener("progress", ({ detail }) => events.add(detail.stage));
      view.addEventListener("load", ({ detail }) => events.add(`load ${detail.triangles}`));
      const lines = [];
      for (const source of [new Blob([text]), arrays, "cube.obj", new URL("cube.obj", location.href)]) {
        events = new Set();
        const info = await view.load(source);
        lines.push([...events, info === view.info].join());
      }
      return lines;
    },
    [CUBE, TETRAHEDRON],
  );
  const downloaded = "download,read,analyse,draw,load 12,true";
  expect(log).toEqual(["read,analyse,draw,load 12,true", "analyse,draw,load 4,true", downloaded, downloaded]);
  expect(await app.look()).toContain(`url=${host.url}cube.obj`);
});

test("a refused or cancelled load leaves the mesh on screen", async ({ app, page, embed, host }) => {
  host.routes["/endless.obj"] = (response) => response.write("v 0 0 0\n");
  await embed(`<bary-view src="cube.obj"></bary-view>`);
  const before = await app.picture();
  const errors = await app.view.evaluateHandle((view) => {
    const messages = [];
    view.addEventListener("error", ({ detail }) => messages.push(detail.message));
    return messages;
  });

  const cancelled = await app.view.evaluate((view) => {
    const controller = new AbortController();
    view.addEventListener(
      "progress",
      ({ detail }) => detail.fraction === null && setTimeout(() => controller.abort()),
    );
    return view.load("endless.obj", { signal: controller.signal }).catch((error) => error.name);
  });
  expect([cancelled, await errors.jsonValue()]).toEqual(["AbortError", []]);

  await expect(app.load({ positions: [0, 0], triangles: [] })).rejects.toThrow(/three numbers/);
  await expect(app.load({ ...TETRAHEDRON, triangles: [0, 1, -2] })).rejects.toThrow(/names vertex -2/);
  const refusal = await app.view.evaluate((view) =>
    view.load(new File(["v 0 0 0\nf 1 2 9\n"], "bad.obj")).catch((error) => error.message),
  );
  expect(await errors.jsonValue()).toHaveLength(3);
  await expect(shown(page, refusal)).toBeVisible();
  expect((await app.picture()).shareDiffering(before, 0)).toBe(0);
});

test("keys left out of a new look return to the preset's, but mesh and camera stay", async ({
  app,
  embed,
}) => {
  await embed(`<bary-view look="preset=toon&wireframe=on&camera=10,5,2&sample=icosahedron"></bary-view>`);
  await app.drawn();
  const announced = await app.view.evaluate(async (view) => {
    const looks = [];
    view.addEventListener("lookchange", ({ detail }) => looks.push(detail.look));
    view.look = "preset=gooch";
    await view.drawn();
    view.setAttribute("look", "preset=gooch&borders=on");
    await view.drawn();
    return looks;
  });
  expect(announced).toEqual([
    "v=1&preset=gooch&camera=10,5,2&sample=icosahedron",
    "v=1&preset=gooch&borders=on&camera=10,5,2&sample=icosahedron",
  ]);
});

test("mesh, values, addData and pick count the repaired mesh @gpu", async ({ app, page, embed }) => {
  await embed(`<bary-view look="camera=0,0&projection=orthographic"></bary-view>`);
  // No face uses the first vertex, so the file's numbers are one ahead.
  await app.load({ positions: [9, 9, 9, -1, -1, 0, 1, -1, 0, 0, 1, 0], triangles: [1, 2, 3] });
  const mesh = await app.view.evaluate(async (view) =>
    Object.fromEntries(Object.entries(await view.mesh()).map(([name, numbers]) => [name, [...numbers]])),
  );
  expect(mesh).toMatchObject({
    positions: [-1, -1, 0, 1, -1, 0, 0, 1, 0],
    triangles: [0, 1, 2],
    fileVertices: [1, 2, 3],
    fileFaces: [0],
  });
  const values = (name) =>
    app.view.evaluate(async (view, quantity) => [...(await view.values(quantity))], name);
  const length = (edge) =>
    mesh.edges[2 * edge] + mesh.edges[2 * edge + 1] === 1 ? 2 : Math.fround(Math.sqrt(5));
  expect(await values("edge-length")).toEqual([0, 1, 2].map(length));
  await expect(values("wobble")).rejects.toThrow(/wobble/);

  await app.view.evaluate((view) => view.addData("heat", "vertex", [0, 5, 10]));
  await expect(app.view.evaluate((view) => view.addData("cold", "face", [1, 2]))).rejects.toThrow(/2/);
  expect(await values("heat")).toEqual([0, 5, 10]);
  await app.setLook("preset=gaussian-constant&lighting=none&data=heat&map=red-green-blue&min=0&max=10");
  const screen = await app.screenshot();
  const pick = (x, y) => app.view.evaluate((view, at) => view.pick(...at), [x, y]);
  const top = { on: "vertex", index: 2, fileIndex: 3, value: 10 };
  expect([await pick(160, 80), screen.rgb(160, 80)]).toEqual([top, [0, 0, 255]]);
  expect([(await pick(125, 155)).index, screen.rgb(125, 155)]).toEqual([0, [255, 0, 0]]);
  expect(await pick(3, 3)).toBeNull();

  await app.view.evaluate((view) => view.addEventListener("pick", ({ detail }) => (window.picked = detail)));
  await app.view.click({ position: { x: 160, y: 80 } });
  await expect
    .poll(() => page.evaluate(() => window.picked?.selected && window.picked))
    .toEqual({ ...top, selected: true });
});

test("analyse needs no GPU, and dispose ends its worker", async ({ page, embed, complaints }) => {
  await page.addInitScript(() => {
    delete Navigator.prototype.gpu;
    HTMLCanvasElement.prototype.getContext = () => null;
  });
  await embed("");
  const outcome = await page.evaluate(async () => {
    const cube = await baryview.analyse("cube.obj");
    const defects = await cube.values("angle-defect");
    const { triangles } = await cube.mesh();
    cube.dispose();
    return [cube.info.volume, triangles.length, defects instanceof Float32Array && [...defects]];
  });
  expect(outcome).toEqual([8, 36, Array(8).fill(Math.fround(Math.PI / 2))]);
  await expect(page.evaluate(() => baryview.analyse(new Blob([])))).rejects.toThrow(/empty/);
  await expect(page.evaluate(() => baryview.analyse("none.obj"))).rejects.toThrow(/404/);
  excuse(complaints, /404/);
  await expect.poll(() => page.workers().length).toBe(0);
});

test("analyse takes an estimator and a scale, and says which length it took", async ({ page, embed }) => {
  await embed("");
  const outcome = await page.evaluate(async () => {
    const cube = await baryview.analyse("cube.obj");
    const greatest = async (...query) => Math.max(...(await cube.values(...query)));
    return [
      (await greatest("gaussian")) > 0,
      await greatest("gaussian", { estimator: "tensor" }),
      await greatest("face-curvedness", { scale: 0.5 }),
      await cube.scale(),
      await cube.scale({ scale: "50%" }),
      await cube.values("face-mean", { scale: "wide" }).catch(({ message }) => message),
    ];
  });
  expect(outcome).toEqual([
    true,
    0,
    0,
    0,
    expect.closeTo(Math.sqrt(3)),
    expect.stringMatching(/“wide” is no scale/),
  ]);
});

test("properties that were set before the script came still count", async ({ app, embed }) => {
  const early = `Object.assign(document.querySelector("bary-view"), { src: "cube.obj", look: "${RED}" })`;
  await embed(`<bary-view></bary-view><script>${early}</script>`);
  await app.view.evaluate((view) => view.ready);
  expect((await app.info()).triangles).toBe(12);
  const picture = await app.picture();
  expect([picture.rgb(160, 120), coverage(picture) < 0.6]).toEqual([[255, 0, 0], true]);
});
