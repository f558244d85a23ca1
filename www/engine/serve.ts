/** Answers the page's requests to one engine, in order. */

import { messageOf } from "../errors.ts";
import type { Reply, Request } from "./protocol.ts";

export function serve(service: object): void {
  let queue = Promise.resolve();
  self.addEventListener("message", ({ data }: MessageEvent<Request>) => {
    queue = queue.then(() => answer(service, data));
  });
}

async function answer(service: object, { id, method, parameters }: Request): Promise<void> {
  try {
    const result: unknown = await Reflect.apply(Reflect.get(service, method), service, parameters);
    reply({ id, result }, buffersIn(result));
  } catch (error) {
    // Out of memory, wasm traps and JavaScript throws a RangeError. Neither leaves a usable engine.
    const crashed = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    reply(crashed ? { crash: true } : { id, refusal: messageOf(error), details: { ...Object(error) } });
  }
}

export function reply(message: Reply, transfer: Transferable[] = []): void {
  self.postMessage(message, { transfer });
}

function buffersIn(result: unknown): Transferable[] {
  const parts = ArrayBuffer.isView(result) ? [result] : Object.values(result ?? {});
  return parts.filter((part) => ArrayBuffer.isView(part)).map((part) => part.buffer);
}
