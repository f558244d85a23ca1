/** The plainest of static hosts, on loopback: no special headers, and a sub-path. */

import { createReadStream, statSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, normalize } from "node:path";

const SUB_PATH = "/some/folder/";
const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".wasm": "application/wasm",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".webp": "image/webp",
  ".webmanifest": "application/manifest+json",
};

export interface Server {
  /** Ends with a slash. */
  url: string;
  close(): Promise<void>;
}

export async function listen(answer: RequestListener): Promise<Server> {
  const server = createServer(answer);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = (): Promise<void> =>
    new Promise((resolve) => {
      server.close(() => resolve());
      server.closeAllConnections();
    });
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close };
}

export async function serveFolder(folder: string, headers: Record<string, string> = {}): Promise<Server> {
  const server = await listen((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const inside = normalize(
      `/${pathname.slice(SUB_PATH.length)}${pathname.endsWith("/") ? "index.html" : ""}`,
    );
    const path = join(folder, inside);
    const file = pathname.startsWith(SUB_PATH) ? statSync(path, { throwIfNoEntry: false }) : undefined;
    if (!file?.isFile()) return void response.writeHead(404).end();
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    createReadStream(path).pipe(
      response.writeHead(200, { ...headers, "content-type": type, "content-length": file.size }),
    );
  });
  return { ...server, url: new URL(SUB_PATH, server.url).href };
}
