/** The benchmark's page. It holds the one viewer that its address names, and the stopwatch. */

import type { Contestant } from "./contestant.ts";

const CONTESTANTS = {
  Baryview: () => import("./baryview.ts"),
  "three.js": () => import("./three.ts"),
  Online3DViewer: () => import("./online3dviewer.ts"),
};
export type Name = keyof typeof CONTESTANTS;

export interface Timing {
  milliseconds: number;
  /** Until the last frame was handed to the GPU. */
  beforeDrawing: number;
  triangles: number;
  /** Browsers report only tasks of 50 ms or more, so this is 0 below that. */
  longestTask: number;
}

class Stopwatch {
  readonly contestant: Contestant;
  #yaw = 30;

  constructor(contestant: Contestant) {
    this.contestant = contestant;
  }

  /** Works on the file that is in the page's picker. */
  async time(input: "analyse" | "show"): Promise<Timing> {
    const file = document.querySelector("input")!.files![0]!;
    const tasks: PerformanceEntry[] = [];
    const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
    observer.observe({ type: "longtask" });
    const started = performance.now();
    let beforeDrawing = NaN;
    const onSubmitted = (): void => void (beforeDrawing = performance.now() - started);
    const triangles = await this.contestant[input]!(file, onSubmitted);
    const milliseconds = performance.now() - started;
    await new Promise((resolve) => setTimeout(resolve));
    const durations = [...tasks, ...observer.takeRecords()].map((task) => task.duration);
    observer.disconnect();
    return { milliseconds, beforeDrawing, triangles, longestTask: Math.max(0, ...durations) };
  }

  async timeFrame(preset: string): Promise<number> {
    const started = performance.now();
    await this.contestant.frame!(preset, (this.#yaw += 0.1));
    const milliseconds = performance.now() - started;
    // The browser has yet to put it on screen, which must not count against the next frame.
    await new Promise((resolve) => setTimeout(resolve, 100));
    return milliseconds;
  }
}

declare global {
  var stopwatch: Promise<Stopwatch>;
}

const name = new URLSearchParams(location.search).get("contestant") as Name;
globalThis.stopwatch = CONTESTANTS[name]().then(async ({ start }) => new Stopwatch(await start()));
