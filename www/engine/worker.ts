/** The worker of a full engine. */

import type { ReaderName } from "../wasm-files.ts";
import { relayRefusedBlobs } from "./blob-relay.ts";
import type { ReaderDelivery, Request } from "./protocol.ts";
import { reply, serve } from "./serve.ts";
import { Service } from "./service.ts";

const service = new Service(
  (progress) => reply({ progress }),
  readerFromPage,
  (warning) => reply({ warning }),
);
const awaited = new Map<ReaderName, (module: ReaderDelivery["module"]) => void>();

/** Only the page knows where the modules are, and it compiles each once for all workers. */
function readerFromPage(reader: ReaderName): Promise<WebAssembly.Module> {
  reply({ reader });
  return new Promise((resolve, reject) => {
    awaited.set(reader, (module) =>
      typeof module === "string" ? reject(new Error(module)) : resolve(module),
    );
  });
}

// Not through a port of its own: from a `file:` page, Chromium lets no module pass through one.
self.addEventListener("message", (event: MessageEvent<ReaderDelivery | Request>) => {
  if (!("reader" in event.data)) return;
  event.stopImmediatePropagation();
  awaited.get(event.data.reader)?.(event.data.module);
});
// It is meant for the requests that are ahead of it in the queue.
self.addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if (data.method === "abandon") service.preparation.noteAbandon();
});
relayRefusedBlobs();
serve(service);
