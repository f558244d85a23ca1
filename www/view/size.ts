/** The size of an element, in CSS pixels and in the screen's own. */

import { windowOf } from "./dom.ts";

export interface Size {
  width: number;
  height: number;
  deviceWidth: number;
  deviceHeight: number;
  pixelRatio: number;
}

export class SizeWatcher {
  size: Size = { width: 0, height: 0, deviceWidth: 0, deviceHeight: 0, pixelRatio: 1 };
  readonly #element: Element;
  readonly #onChange: () => void;
  #deviceBox?: ResizeObserverSize;
  #watching?: AbortController;

  constructor(element: Element, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
  }

  /** Call it again when the element has moved to another window. */
  watch(): void {
    this.stop();
    const { signal } = (this.#watching = new AbortController());
    const observer = new (windowOf(this.#element).ResizeObserver)(([entry]) => {
      this.#deviceBox = entry?.devicePixelContentBoxSize?.[0];
      this.measure();
    });
    const box =
      "devicePixelContentBoxSize" in ResizeObserverEntry.prototype ? "device-pixel-content-box" : undefined;
    observer.observe(this.#element, { box });
    signal.addEventListener("abort", () => observer.disconnect());
    this.#watchPixelRatio(signal);
  }

  stop(): void {
    this.#watching?.abort();
  }

  measure(): void {
    const style = getComputedStyle(this.#element);
    const pixelRatio = windowOf(this.#element).devicePixelRatio;
    const laidOut = this.#element.clientWidth > 0;
    const [width, height] = laidOut ? [parseFloat(style.width), parseFloat(style.height)] : [0, 0];
    const size = {
      width,
      height,
      deviceWidth: devicePixels(width * pixelRatio, this.#deviceBox?.inlineSize),
      deviceHeight: devicePixels(height * pixelRatio, this.#deviceBox?.blockSize),
      pixelRatio,
    };
    if (JSON.stringify(size) === JSON.stringify(this.size)) return;
    this.size = size;
    this.#onChange();
  }

  #watchPixelRatio(signal: AbortSignal): void {
    this.measure();
    const current = windowOf(this.#element).matchMedia(`(resolution: ${this.size.pixelRatio}dppx)`);
    current.addEventListener("change", () => this.#watchPixelRatio(signal), { once: true, signal });
  }
}

/** The observer knows how the box was snapped to pixels, but lags, and ignores an emulated ratio. */
function devicePixels(estimate: number, observed: number | undefined): number {
  return observed !== undefined && Math.abs(observed - estimate) < 1 ? observed : Math.round(estimate);
}
