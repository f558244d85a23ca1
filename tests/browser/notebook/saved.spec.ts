import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { expect, test } from "../support/fixtures.ts";
import { expectSides, PURPLE, PYTHON, SQUARE, YELLOW } from "./servers.ts";

const PROGRAM = `${SQUARE}
name = "</script><b>u"
baryview.show(mesh, data={name: right}, look=flat + name, browser=False).save_html("data.html")

below = (mesh.positions * [2, 2, 1] - [0, 0, 1], mesh.triangles)
baryview.show(mesh, reference=below, look=flat + "deviation", browser=False).save_html("deviation.html")

import os
os.makedirs("folder", exist_ok=True)
mesh.export("folder/square.ply", quantities=[])
np.save("folder/v.npy", ~right[1:])
baryview.show("folder", look=flat + "v", browser=False).save_html("folder.html")

textured = baryview.read("textured.obj")
look = "lighting=none&preset=phong&colour=file&camera=0,0,1,0,0,0"
baryview.show(textured, look=look, browser=False).save_html("textured.html")
`;

test("pages that Python saves open from disk, with their data, reference and textures", async ({
  page,
}, info) => {
  const folder = info.outputPath();
  mkdirSync(join(folder, "maps"), { recursive: true });
  const image = new PNG({ width: 1, height: 1 });
  image.data.set([0, 200, 100, 255]);
  writeFileSync(join(folder, "maps/green.png"), PNG.sync.write(image));
  writeFileSync(join(folder, "textured.mtl"), "newmtl green\nKd 1 1 1\nmap_Kd maps/green.png\n");
  const square = "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0.5 0.5\nusemtl green\nf 1/1 2/1 3/1 4/1\n";
  writeFileSync(join(folder, "textured.obj"), `mtllib textured.mtl\n${square}`);
  execFileSync(PYTHON, ["-W", "error", "-c", PROGRAM], { cwd: folder });

  const requests = [];
  page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || requests.push(request.url()));
  const view = page.locator("bary-view");
  const open = (name) => page.goto(pathToFileURL(join(folder, name)).href);
  await open("data.html");
  await expectSides(view, PURPLE, YELLOW);
  await open("deviation.html");
  await expectSides(view, YELLOW, YELLOW);
  await open("folder.html");
  await expectSides(view, YELLOW, PURPLE);
  await open("textured.html");
  await expectSides(view, [0, 200, 100], [0, 200, 100]);
  expect(requests).toEqual([]);
});
