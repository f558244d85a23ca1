/** The messages between an engine's worker and the page. */

import type { Progress } from "../types.ts";
import type { ReaderName } from "../wasm-files.ts";
import type { Service } from "./service.ts";

export type Method = Exclude<keyof Service, "preparation">;
export type Arguments<M extends Method> = Parameters<Service[M]>;
export type Result<M extends Method> = Awaited<ReturnType<Service[M]>>;

export interface Request {
  id: number;
  method: Method;
  parameters: unknown[];
}

export interface ReaderDelivery {
  reader: ReaderName;
  /** Or the reason why it could not be had. */
  module: WebAssembly.Module | string;
}

export type Reply =
  | { id: number; result: unknown }
  | { id: number; refusal: string; details: object }
  | { crash: true }
  | { progress: Progress }
  | { warning: string }
  /** Asks the page for a `ReaderDelivery`. */
  | { reader: ReaderName }
  /** Asks the page to send the Blob's bytes to `port`, or null if it cannot read them either. */
  | { read: Blob; port: MessagePort };
