/** The worker of a full engine. */

import type { ReaderName } from "../wasm-files.ts";
import { relayRefusedBlobs } from "./blob-relay.ts";
import { reply, serve } from "./serve.ts";
import { Service } from "./service.ts";

/** Only the page knows where the modules are, and it compiles each once for all workers. */
function readerFromPage(reader: ReaderName): Promise<WebAssembly.Module> {
  const { port1, port2 } = new MessageChannel();
  reply({ reader, port: port2 }, [port2]);
  return new Promise<WebAssembly.Module>((resolve, reject) => {
    port1.addEventListener("message", ({ data }: MessageEvent<WebAssembly.Module | string>) =>
      typeof data === "string" ? reject(new Error(data)) : resolve(data),
    );
    port1.start();
  }).finally(() => port1.close());
}

relayRefusedBlobs();
serve(new Service((progress) => reply({ progress }), readerFromPage));
