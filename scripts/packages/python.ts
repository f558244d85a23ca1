/** Installs the Python package in a new environment, and uses all of it. */

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { PNG } from "pngjs";
import { chromiumOptions } from "../chromium.ts";
import { CUBE, run } from "./run.ts";

const PROGRAM = `
import sys, baryview
mesh = baryview.read(sys.argv[1])
assert abs(mesh.values("face-area").sum() - 24) < 1e-9
view = baryview.show(mesh, data={"u": [1] * 8}, look="lighting=none&map=viridis&min=0&max=1", browser=False)
view.save_html("cube.html")
baryview.render(mesh, "cube.png", look=view.look, size=(600, 400))
`;

/** The widget's state is all that a notebook's page gets. */
const WIDGET = `
import sys, baryview, ipywidgets
baryview._show._is_in_notebook = lambda: True
view = baryview.show(sys.argv[1])
assert "render" in view._esm
carrier = ipywidgets.widgets.widget._instances[view._viewer["carrier"]]
assert {"viewer", "engine", "webgpu", "webgl2"} <= carrier.files.keys()
`;

/** Gives where the environment has a program. */
export function environment(home: string): (program: string) => string {
  run(home, process.env.BARYVIEW_TEST_PYTHON ?? "python3", "-m", "venv", "venv");
  return (program) => join(home, "venv", process.platform === "win32" ? "Scripts" : "bin", program);
}

export async function checkPython(home: string, address: string): Promise<void> {
  const program = environment(home);
  run(home, program("pip"), "install", address);
  const installed: { name: string }[] = JSON.parse(run(home, program("pip"), "list", "--format=json"));
  const names = installed.map(({ name }) => name).filter((name) => !["pip", "setuptools"].includes(name));
  assert.deepEqual(names, ["baryview", "numpy"], "the package needs only NumPy");

  assert.equal(JSON.parse(run(home, program("baryview"), "info", "--json", CUBE)).triangles, 12);
  run(home, program("python"), "-W", "error", "-c", PROGRAM, CUBE);
  assertYellowMiddle(readFileSync(join(home, "cube.png")));
  assertYellowMiddle(await screenshotOf(join(home, "cube.html")));

  run(home, program("pip"), "install", "--quiet", "baryview[notebook]", "mypy");
  run(home, program("python"), "-c", WIDGET, CUBE);
  run(home, program("mypy"), "--strict", "-c", PROGRAM);
}

async function screenshotOf(file: string): Promise<Buffer> {
  const browser = await chromium.launch(chromiumOptions("webgpu"));
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(file).href);
    const view = page.locator("bary-view");
    await view.evaluate((element: HTMLElementTagNameMap["bary-view"]) => element.drawn());
    return await view.screenshot();
  } finally {
    await browser.close();
  }
}

function assertYellowMiddle(png: Buffer): void {
  const { width, height, data } = PNG.sync.read(png);
  const start = 4 * (width * (height >> 1) + (width >> 1));
  const colour = [...data.subarray(start, start + 3)];
  const isYellow = [253, 231, 37].every((channel, index) => Math.abs(channel - colour[index]!) <= 3);
  assert(isYellow, `the middle is the top of viridis, not ${colour.join()}`);
}
