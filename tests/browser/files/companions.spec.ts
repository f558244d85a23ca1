/** glTF, 3MF, archives and textures, as they reach the page and the element. */

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { mergeTests } from "@playwright/test";
import { PNG } from "pngjs";
import { zip } from "../../../www/share/zip.ts";
import { expect, PYRAMID, test as pageTest, TETRAHEDRON } from "../page/user.ts";
import { App, CASES } from "../support/fixtures.ts";
import { excuse, test as hostTest } from "../support/hosts.ts";

const test = mergeTests(pageTest, hostTest);
const SIZE = { width: 200, height: 200 };

/** Red above and blue below. */
const IMAGE = {
  name: "paint.png",
  content: PNG.sync.write({
    width: 1,
    height: 16,
    data: Buffer.from([...Array(16).keys()].flatMap((y) => (y < 8 ? [255, 0, 0, 255] : [0, 0, 255, 255]))),
  }),
};
const BUFFER = {
  name: "shape.bin",
  content: Buffer.from(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 1, 0, 0, 1, 0).buffer),
};

/** A square that faces z, with the image upright on it. */
function square(image = IMAGE.name) {
  const content = JSON.stringify({
    asset: { version: "2.0" },
    meshes: [{ primitives: [{ attributes: { POSITION: 0, TEXCOORD_0: 1 }, mode: 5, material: 0 }] }],
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
    textures: [{ source: 0 }],
    images: [{ uri: image }],
    accessors: [
      { bufferView: 0, componentType: 5126, count: 4, type: "VEC3" },
      { bufferView: 0, byteOffset: 48, componentType: 5126, count: 4, type: "VEC2" },
    ],
    bufferViews: [{ buffer: 0, byteLength: 80 }],
    buffers: [{ uri: BUFFER.name, byteLength: 80 }],
  });
  return { name: "square.gltf", content };
}

async function zipped(name, ...files) {
  const archive = await zip(files.map((file) => ({ name: file.name, bytes: new Blob([file.content]) })));
  return { name, content: Buffer.from(await archive.arrayBuffer()) };
}

async function expectPainted(app) {
  await app.setLook("colour=file&lighting=none&camera=0,0,1");
  const picture = await app.picture(SIZE);
  expect([picture.rgb(100, 70), picture.rgb(100, 130)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
  ]);
}

test("missing files are named, complete the mesh when dropped, and go into a saved page @gpu", async ({
  app,
  page,
  user,
}, testInfo) => {
  const readers = [];
  page.on("request", (request) =>
    readers.push(...(request.url().match(/(scenes|draco|images)(?=_bg)/g) ?? [])),
  );
  await user.visit("preset=curvature&sample=icosahedron", "Looks");
  expect(readers).toEqual([]);
  await app.drop(square());
  await expect(user.problem).toContainText("“shape.bin”");
  await user.dropMesh(BUFFER);
  await expect(user.news).toContainText("“paint.png”: not found");
  await user.dropMesh(IMAGE);
  expect(await app.info()).toMatchObject({ format: "gltf", unit: "m", textures: 1, warnings: [] });
  expect(readers).toEqual(["scenes"]);

  await user.find("switch", "The file’s textures").click();
  await user.press("Enhanced Blinn-Phong");
  expect(await user.keys()).toMatchObject({ preset: "enhanced-blinn-phong", colour: "file" });
  await expectPainted(app);
  expect(readers).toEqual(["scenes", "images"]);

  await user.tab("Export");
  const exported = await user.save("Save GLB");
  await user.press("Share");
  writeFileSync(testInfo.outputPath("saved.html"), (await user.save("Save as web page")).content);
  await page.keyboard.press("Escape");
  await user.dropMesh(exported);
  await expectPainted(app);

  await page.goto(`${pathToFileURL(testInfo.outputPath("saved.html"))}?backend=${testInfo.project.name}`);
  await expectPainted(new App(page));
});

test("a folder opens, and an archive of several meshes asks which", async ({ app, page, user }, testInfo) => {
  const folder = testInfo.outputPath("model");
  mkdirSync(join(folder, "textures"), { recursive: true });
  for (const { name, content } of [square(), BUFFER, { ...IMAGE, name: "textures/PAINT.png" }]) {
    writeFileSync(join(folder, name), content);
  }
  await user.visit();
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await session.send("Input.dispatchDragEvent", { type, x: 300, y: 300, data });
  }
  await expect(page).toHaveTitle("model/square.gltf · Baryview");
  await expectPainted(app);

  await app.drop(await zipped("parts.zip", PYRAMID, { ...TETRAHEDRON, name: "<b>.obj" }));
  await user.press("<b>.obj");
  await expect(page).toHaveTitle("parts.zip/<b>.obj · Baryview");
  await user.press("pyramid.obj");
  await expect.poll(async () => (await app.info()).vertices).toBe(5);
});

test("an image that fails only when it is decoded is named, and the mesh stays", async ({ app, user }) => {
  // The header of a TGA of 2 × 2 pixels, without them.
  const damaged = {
    name: "paint.tga",
    content: Buffer.from([0, 0, 2, ...Array(9).fill(0), 2, 0, 2, 0, 24, 0]),
  };
  await user.visit("preset=curvature&sample=icosahedron");
  await user.dropMesh(square(damaged.name), BUFFER, damaged);
  expect((await app.info()).warnings).toEqual([]);
  await app.setLook("colour=file");
  await expect(user.problem).toContainText("Left out the texture “paint.tga”: damaged, or too large");
  expect(await app.info()).toMatchObject({ triangles: 2, warnings: [expect.stringContaining("paint.tga")] });
  expect(await app.look()).toContain("colour=file");

  // This time it is shown as the mesh opens.
  await user.dropMesh(square(damaged.name), BUFFER, damaged);
  await expect(user.news).toContainText("“paint.tga”: damaged, or too large");
});

test("the data in a folder or an archive is attached if it fits", async ({ app, user }) => {
  const files = ["lh.pial", "lh.depth", "rh.depth", "lh.regions.annot"].map((name) => ({
    name: `subject/${name}`,
    content: readFileSync(join(CASES, "../science", name)),
  }));
  const table = { name: "subject/heat.csv", content: "vertex,heat\n1,20\n" };
  const unfit = { name: "subject/prices.csv", content: "price\n1.5\n2.5\n" };
  // An OBJ, so that it is the data that first needs a reader module.
  const array = { name: "depth.npy", content: readFileSync(join(CASES, "../science/depth.npy")) };
  const strip = {
    name: "a.obj",
    content: "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nv 0 2 1\nv 1 2 0\nf 1 2 4 3\nf 3 4 6 5\n",
  };
  await user.visit("preset=blinn-phong&sample=icosahedron");
  await user.dropMesh(await zipped("a.zip", strip, array));
  expect(Object.keys((await app.info()).data)).toEqual(["depth"]);

  const info = await app.view.evaluate(
    (view, given) => view.load(given.map(({ name, bytes }) => new File([Uint8Array.from(bytes)], name))),
    [...files, table, unfit].map(({ name, content }) => ({ name, bytes: [...Buffer.from(content)] })),
  );
  expect(Object.keys(info.data).toSorted()).toEqual(["depth", "heat", "regions"]);
  expect([info.warnings, info.repairs.join()]).toEqual([[], expect.stringContaining("prices.csv")]);
});

test("the element and analyse take several files, and fetch only beside the mesh", async ({
  app,
  embed,
  host,
  complaints,
}) => {
  host.routes["/a/square.gltf"] = square(`${host.url}elsewhere/paint.png`).content;
  host.routes["/a/shape.bin"] = BUFFER.content;
  host.routes["/a/paint.png"] = IMAGE.content;
  host.routes["/parts.zip"] = (await zipped("", PYRAMID, TETRAHEDRON)).content;
  await embed(`<bary-view src="a/square.gltf"></bary-view>`);
  await expectPainted(app);
  const asked = host.requests.map(({ url }) => url).filter((url) => !["/", "/favicon.ico"].includes(url));
  expect(asked).toEqual(["/a/square.gltf", "/a/shape.bin", "/a/paint.png"]);

  host.routes["/a/paint.png"] = (response) => response.writeHead(302, { location: "/cube.obj" }).end();
  const found = await app.view.evaluate(async (view) => {
    const file = async (name) => new File([await (await fetch(`a/${name}`)).blob()], name);
    const refusal = await baryview.analyse("parts.zip").catch((error) => error);
    return [
      (await view.load([await file("shape.bin"), await file("square.gltf")])).triangles,
      (await view.load("a/square.gltf")).textures,
      refusal.choices,
      (await baryview.analyse("parts.zip", { choice: refusal.choices[0] })).info.vertices,
      (await view.load("parts.zip#tetrahedron.obj")).vertices,
    ];
  });
  expect(found).toEqual([2, 0, ["pyramid.obj", "tetrahedron.obj"], 5, 4]);
  expect(host.requests.some(({ url }) => url === "/cube.obj")).toBe(false);
  excuse(complaints, /ERR_FAILED/);
});

test("real files open in each reader module, and 3MF stands with z up", async ({ app, user }) => {
  const folder = process.env.BARYVIEW_FORMATS;
  test.skip(!folder, "BARYVIEW_FORMATS is not set");
  const engine = join(folder, "assimp/2CylinderEngine.gltf");
  const { buffers } = JSON.parse(readFileSync(engine, "utf8"));
  await user.visit("preset=blinn-phong&sample=icosahedron");
  await user.dropMesh(engine, join(folder, "assimp", buffers[0].uri));
  expect(await app.info()).toMatchObject({ triangles: 110_326, unit: "m" });
  await user.dropMesh(join(folder, "trimesh/featuretype.3MF"));
  expect(await app.info()).toMatchObject({ triangles: 2208, unit: "in" });
  const automatic = await app.picture(SIZE);
  await app.setLook("preset=blinn-phong&up=z");
  expect((await app.picture(SIZE)).shareDiffering(automatic)).toBe(0);
});
