/** WebKitGTK, through its WebDriver server. Playwright drives only its own build of WebKit. */

import { spawn } from "node:child_process";
import { expect } from "@playwright/test";
import { PNG } from "pngjs";
import { findOnPath } from "../../../scripts/programs.ts";
import { listen } from "../../../scripts/static-server.ts";

export const findWebKit = () => findOnPath("WebKitWebDriver");

export async function startWebKit({ program, env, folder }) {
  // The driver cannot choose a free port by itself.
  const { url, close } = await listen(() => {});
  await close();
  const driver = spawn(program, [`--port=${new URL(url).port}`], {
    stdio: "ignore",
    env: { ...env, XDG_CACHE_HOME: folder, XDG_DATA_HOME: folder },
  });
  const send = async (method, path, body) => {
    const response = await fetch(url + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit, ${path}: ${value.error}: ${value.message}`);
    return value;
  };
  let session;
  try {
    await expect(() => send("GET", "status")).toPass({ timeout: 60_000 });
    const capabilities = { alwaysMatch: { timeouts: { script: 120_000 } } };
    session = `session/${(await send("POST", "session", { capabilities })).sessionId}`;
  } catch (error) {
    driver.kill();
    throw error;
  }
  const post = (path, body = {}) => send("POST", `${session}/${path}`, body);
  const find = async (value) =>
    `element/${Object.values(await post("element", { using: "css selector", value }))[0]}`;
  const moveTo = ([x, y]) => ({ type: "pointerMove", x, y, duration: 0 });

  return {
    async open(address) {
      await post("url", { url: "about:blank" });
      await post("url", { url: address });
    },
    evaluate: (script) => post("execute/sync", { script: `return ${script}`, args: [] }),
    /** WebKitGTK's screenshot of an element blacks out part of it, so this crops the window's. */
    async screenshot(selector) {
      const { x, y, width, height } = await send("GET", `${session}/${await find(selector)}/rect`);
      const whole = PNG.sync.read(Buffer.from(await send("GET", `${session}/screenshot`), "base64"));
      const part = new PNG({ width, height });
      PNG.bitblt(whole, part, x, y, width, height);
      return PNG.sync.write(part);
    },
    click: async (selector) => post(`${await find(selector)}/click`),
    chooseFile: async (selector, text) => post(`${await find(selector)}/value`, { text }),
    drag([start, ...rest]) {
      const [press, release] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));
      const actions = [moveTo(start), press, ...rest.map(moveTo), release];
      return post("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },
    close: () => send("DELETE", session).finally(() => driver.kill()),
  };
}
