/** WebKit does not let the worker of a `file:` page read a Blob, though the page itself may. */

import { reply } from "./serve.ts";

/** From then on, every `arrayBuffer()` that fails in this worker is tried on the page. */
export function relayRefusedBlobs(): void {
  const { arrayBuffer } = Blob.prototype;
  Blob.prototype.arrayBuffer = function () {
    return arrayBuffer.call(this).catch(() => readOnPage(this));
  };
}

function readOnPage(blob: Blob): Promise<ArrayBuffer> {
  const { port1, port2 } = new MessageChannel();
  reply({ read: blob, port: port2 }, [port2]);
  return new Promise<ArrayBuffer>((resolve, reject) => {
    port1.addEventListener("message", ({ data }: MessageEvent<ArrayBuffer | null>) =>
      data ? resolve(data) : reject(new Error("The file could not be read.")),
    );
    port1.start();
  }).finally(() => port1.close());
}
