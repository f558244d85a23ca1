/** JupyterLab and marimo on loopback, each in a folder of its own, from the tests' Python. */

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test as base, expect } from "@playwright/test";
import { COMMAND } from "../support/fixtures.ts";
import { Picture } from "../support/picture.ts";

export { expect };

/** `cargo xtask python` sets it up. */
export const PYTHON = join(
  dirname(COMMAND),
  "../venv",
  process.platform === "win32" ? "Scripts/python.exe" : "bin/python",
);

export const [PURPLE, YELLOW] = [
  [68, 1, 84],
  [253, 231, 37],
];

/** A square of 61 by 61 vertices, after one that repair drops. `flat` shows values from 0 to 1 unlit. */
export const SQUARE = `
import numpy as np, baryview
x, y = np.meshgrid(np.linspace(-1, 1, 61), np.linspace(-1, 1, 61))
positions = np.vstack([[9, 9, 9], np.column_stack([x.ravel(), y.ravel(), 0 * x.ravel()])])
a = 1 + np.arange(61 * 61).reshape(61, 61)[:-1, :-1].ravel()
mesh = baryview.Mesh(positions, np.vstack([np.c_[a, a + 1, a + 62], np.c_[a, a + 62, a + 61]]))
right = positions[:, 0] >= 0
flat = "lighting=none&map=viridis&min=0&max=1&camera=0,0,1,0,0,0&data="
`;

/** The colours a little to the left and to the right of a view's middle. */
export async function sides(view) {
  await view.evaluate((element) => element.drawn());
  const picture = new Picture(await view.screenshot());
  return [-1, 1].map((side) =>
    picture.rgb(picture.width / 2 + (side * picture.height) / 8, picture.height / 2),
  );
}

export async function expectSides(view, ...expected) {
  const distance = async () => {
    const found = (await sides(view)).flat();
    return Math.max(...expected.flat().map((channel, index) => Math.abs(channel - found[index])));
  };
  await expect.poll(distance, { timeout: 40_000 }).toBeLessThanOrEqual(3);
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export const test = base.extend({
  /** Writes `files`, starts the Python module that `words(port)` names, and gives its address. */
  serve: async ({ context }, use) => {
    const folder = mkdtempSync(join(tmpdir(), "baryview-notebook-"));
    const settings = [
      "JUPYTER_CONFIG_DIR",
      "JUPYTER_DATA_DIR",
      "IPYTHONDIR",
      "XDG_CONFIG_HOME",
      "XDG_STATE_HOME",
    ];
    const env = {
      ...process.env,
      ...Object.fromEntries(settings.map((name) => [name, join(folder, name)])),
      MARIMO_SKIP_UPDATE_CHECK: "1",
    };
    // All of it must work with no network.
    await context.route(
      (url) => url.protocol.startsWith("http") && url.hostname !== "127.0.0.1",
      (route) => route.abort(),
    );
    let server;
    await use(async (files, words) => {
      for (const [name, text] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), text);
      }
      const port = await freePort();
      server = spawn(PYTHON, ["-m", ...words(port)], {
        cwd: folder,
        env,
        stdio: ["ignore", "ignore", "pipe"],
      });
      let log = "";
      server.stderr.on("data", (text) => (log += text));
      const address = `http://127.0.0.1:${port}`;
      const state = () => fetch(address).then(() => "up", () => log); // prettier-ignore
      await expect.poll(state, { timeout: 60_000, intervals: [200] }).toBe("up");
      return address;
    });
    await context.close();
    if (server?.exitCode === null) {
      server.kill();
      await once(server, "exit");
    }
    rmSync(folder, { recursive: true, maxRetries: 5 });
  },

  lab: async ({ page, serve }, use) => {
    const kernelspec = { name: "python3", display_name: "Python" };
    const notebook = { cells: [], metadata: { kernelspec }, nbformat: 4, nbformat_minor: 5 };
    // Its question about news would cover a view.
    const notices = "JUPYTER_CONFIG_DIR/lab/user-settings/@jupyterlab/apputils-extension/notification";
    const files = {
      "test.ipynb": JSON.stringify(notebook),
      [`${notices}.jupyterlab-settings`]: '{ "fetchNews": "false" }',
    };
    const address = await serve(files, (port) => [
      "jupyterlab",
      "--no-browser",
      "--allow-root",
      "--expose-app-in-browser",
      "--ip=127.0.0.1",
      `--port=${port}`,
      "--IdentityProvider.token=test",
      "--LabApp.news_url=None",
      "--LabApp.extension_manager=readonly",
      "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
      "--ServerApp.jpserver_extensions=jupyter_lsp=False",
    ]);
    const lab = new Lab(page);
    await page.goto(`${address}/lab/tree/test.ipynb?token=test`);
    await lab.ready();
    await use(lab);
  },
});

class Lab {
  /** Of all messages from the kernel. */
  bytesReceived = 0;

  constructor(page) {
    this.page = page;
    this.views = page.locator("bary-view");
    page.on("websocket", (socket) =>
      socket.on("framereceived", ({ payload }) => (this.bytesReceived += payload.length)),
    );
  }

  async ready() {
    const isIdle = () =>
      window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel?.status === "idle";
    await this.page.waitForFunction(isIdle, undefined, { timeout: 60_000 });
  }

  /** Runs a new cell, and gives what it prints. */
  async run(source) {
    const outputs = await this.page.evaluate(async (code) => {
      const notebook = window.jupyterapp.shell.currentWidget.content;
      const cell = notebook.model.sharedModel.addCell({ cell_type: "code", source: code });
      notebook.activeCellIndex = notebook.widgets.length - 1;
      await window.jupyterapp.commands.execute("notebook:run-cell");
      return cell.getOutputs();
    }, source);
    expect(outputs.filter((output) => output.ename || output.name === "stderr")).toEqual([]);
    return outputs
      .flatMap((output) => output.text ?? [])
      .join("")
      .trim();
  }
}
