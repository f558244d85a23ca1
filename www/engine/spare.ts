/** Keeps one engine started, so that opening a file does not wait for a worker. */

import { Engine } from "./client.ts";

export class SpareEngine {
  #engine?: Engine;

  prepare(): void {
    try {
      this.#engine ??= new Engine();
    } catch {
      // `take` meets the same failure when there is a load to report it to.
    }
  }

  take(): Engine {
    const engine = this.#engine;
    this.#engine = undefined;
    return engine && !engine.closed ? engine : new Engine();
  }

  release(): void {
    this.#engine?.close();
    this.#engine = undefined;
  }
}
