/** Uses an installed `baryview` as its users do: in Node, with types, in Vite and from script tags. */

import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium } from "@playwright/test";
import { PNG } from "pngjs";
import { build, createServer } from "vite";
import { BACKENDS, chromiumOptions } from "../chromium.ts";
import { serveFolder } from "../static-server.ts";
import { ROOT } from "../vite/bundle.ts";
import { CUBE, run } from "./run.ts";

const VIEW = `<bary-view src="cube.stl" look="preset=phong&material=ff0000" style="width: 200px"></bary-view>`;

const MAIN = `
import { analyse, type MeshInfo } from "baryview";
const view = document.querySelector("bary-view")!;
view.addEventListener("load", ({ detail }) => detail satisfies MeshInfo);
// @ts-expect-error: the types are not "any".
view.backend satisfies number;
Object.assign(window, { baryview: { analyse } });
`;

const NODE_SCRIPT = `
import { analyse } from "baryview";
const cube = await analyse("public/cube.stl");
const refusal = await analyse(new Blob(["no mesh"])).catch((error) => error instanceof Error);
const defects = await cube.values("angle-defect");
console.log(JSON.stringify([cube.info.triangles, (await cube.mesh()).edges.length, refusal, [...defects]]));
`;

export async function checkApp(app: string): Promise<void> {
  mkdirSync(join(app, "public"));
  copyFileSync(CUBE, join(app, "public/cube.stl"));
  writeFileSync(join(app, "main.ts"), MAIN);
  writeFileSync(
    join(app, "index.html"),
    `<!doctype html><script type="module" src="main.ts"></script>${VIEW}`,
  );
  checkNode(app);
  const options = ["--noEmit", "--strict", "--target", "es2022", "--module", "nodenext"];
  run(app, process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"), ...options, "main.ts");
  await checkPages(app);
}

function checkNode(app: string): void {
  writeFileSync(join(app, "measure.js"), NODE_SCRIPT);
  const rightAngles = Array<number>(8).fill(Math.fround(Math.PI / 2));
  assert.deepEqual(JSON.parse(run(app, process.execPath, "measure.js")), [12, 2 * 18, true, rightAngles]);
}

async function checkPages(app: string): Promise<void> {
  const config = { root: app, base: "./", configFile: false, logLevel: "error" } as const;
  await build(config);
  const development = await createServer({ ...config, server: { host: "127.0.0.1", port: 0 } });
  await development.listen();
  const site = await serveFolder(app);
  // A module from another origin needs CORS. A classic script does not.
  const [plainHost, corsHost] = [
    await serveFolder(app),
    await serveFolder(app, { "access-control-allow-origin": "*" }),
  ];
  const page = (name: string, script: string): string => {
    writeFileSync(join(app, "public", name), `<!doctype html>${script}${VIEW}`);
    return `${site.url}public/${name}`;
  };
  const lib = "node_modules/baryview/lib";
  const classic = (host: string): string => `<script src="${host}${lib}/baryview.js"></script>`;
  const module = (host: string): string =>
    `<script type="module">import * as all from "${host}${lib}/index.js"; window.baryview = all;</script>`;
  const addresses = [
    development.resolvedUrls!.local[0]!,
    `${site.url}dist/`,
    page("module.html", module(site.url)),
    page("classic.html", classic(site.url)),
    page("module-elsewhere.html", module(corsHost.url)),
    page("classic-elsewhere.html", classic(plainHost.url)),
  ];
  try {
    for (const backend of BACKENDS) {
      const browser = await chromium.launch(chromiumOptions(backend));
      try {
        for (const address of addresses) await checkPage(browser, address, backend);
      } finally {
        await browser.close();
      }
    }
  } finally {
    await Promise.all([development, site, plainHost, corsHost].map((server) => server.close()));
  }
}

async function checkPage(browser: Browser, address: string, backend: string): Promise<void> {
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(address, { timeout: 120_000 });
  const outcome = await page.evaluate(`(async () => {
    const view = document.querySelector("bary-view");
    await view.ready;
    return [view.backend, view.info?.triangles, (await baryview.analyse("cube.stl")).info.vertices];
  })()`);
  assert.deepEqual([outcome, errors], [[backend, 12, 8], []], address);
  const { data, width, height } = PNG.sync.read(await page.locator("bary-view").screenshot());
  const middle = 4 * (Math.floor(height / 2) * width + width / 2);
  assert(data[middle]! > data[middle + 1]! + 40, `${address} shows no red cube`);
  console.log(`ok: ${address} on ${backend}`);
  await page.close();
}
