/** Other people's servers, on loopback: one that holds meshes, and a page that embeds the viewer. */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listen } from "../../../scripts/static-server.ts";
import { CASES, test as base } from "./fixtures.ts";

/** From -1 to 1 along each axis, with 8 vertices and 12 triangles. */
export const CUBE = readFileSync(join(CASES, "plain.obj"), "utf8");
export const TETRAHEDRON = {
  positions: [1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1],
  triangles: [0, 1, 2, 0, 3, 1, 0, 2, 3, 1, 3, 2],
};
/** Runs if it is ever taken for markup, in an element, an attribute or a script. */
export const MARKUP = `"'></title></script><!--<img src=x onerror=window.ran=1>&amp;`;

/** A rippled sheet of 2 × `side`² triangles, as an OBJ. */
export function sheet(side) {
  const lines = [];
  for (let y = 0; y <= side; y++) {
    for (let x = 0; x <= side; x++) lines.push(`v ${x} ${y} ${Math.sin(x * y + x) / 3}`);
  }
  for (let y = 0; y < side; y++) {
    for (let x = 0, a = y * (side + 1) + 1; x < side; x++, a++)
      lines.push(`f ${a} ${a + 1} ${a + side + 2} ${a + side + 1}`);
  }
  return `${lines.join("\n")}\n`;
}

export const test = base.extend({
  /** `routes` maps a path to its content, or to a function that answers. It allows CORS. */
  host: async ({}, use) => {
    const [routes, requests] = [{ "/cube.obj": CUBE, "/favicon.ico": "" }, []];
    const server = await listen((request, response) => {
      requests.push(request);
      response.setHeader("access-control-allow-origin", "*");
      const route = routes[request.url];
      if (typeof route === "function") route(response);
      else response.writeHead(route === undefined ? 404 : 200).end(route);
    });
    await use({ url: server.url, name: new URL(server.url).host, routes, requests });
    await server.close();
  },

  /** Opens a page on `host` with `body`, which takes the viewer from the site: another origin. */
  embed: async ({ page, site, host }, use) =>
    use(async (body, head = `<script src="${site}baryview.js" defer></script>`) => {
      const markup = `<!doctype html><style>bary-view { width: 320px }</style>${head}<body>${body}`;
      host.routes["/"] = (response) => response.writeHead(200, { "content-type": "text/html" }).end(markup);
      await page.goto(host.url);
    }),
});

/** Takes the expected ones out of `complaints`. */
export function excuse(complaints, expected) {
  complaints.splice(0, Infinity, ...complaints.filter((complaint) => !expected.test(complaint)));
}

/** The share of a picture that is not the white background. */
export function coverage(picture) {
  return (
    picture.count((red, green, blue) => Math.min(red, green, blue) < 250) / (picture.width * picture.height)
  );
}

/** Drops a file, and waits until it is drawn. */
export async function dropMesh(app, name, content) {
  const loaded = await app.view.evaluateHandle((view) => [
    new Promise((resolve) => view.addEventListener("load", resolve, { once: true })),
  ]);
  await app.drop({ name, content });
  await loaded.evaluate(([promise]) => promise.then(() => {}));
}

/** Text that is on screen, whichever part of the page shows it. */
export function shown(page, text) {
  return page.getByText(text).filter({ visible: true }).first();
}
