/** The messages between an engine's worker and the page. */

import type { Progress } from "../types.ts";
import type { ReaderName } from "../wasm-files.ts";
import type { Service } from "./service.ts";

export type Method = keyof Service;
export type Arguments<M extends Method> = Parameters<Service[M]>;
export type Result<M extends Method> = Awaited<ReturnType<Service[M]>>;

export interface Request {
  id: number;
  method: Method;
  parameters: unknown[];
}

export type Reply =
  | { id: number; result: unknown }
  | { id: number; refusal: string; details: object }
  | { crash: true }
  | { progress: Progress }
  /** Asks the page to send that module to `port`, or the reason why it cannot. */
  | { reader: ReaderName; port: MessagePort }
  /** Asks the page to send the Blob's bytes to `port`, or null if it cannot read them either. */
  | { read: Blob; port: MessagePort };
