/** The size of an element, in CSS pixels and in the screen's own. */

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

  constructor(element: Element, onChange: () => void) {
    this.#element = element;
    this.#onChange = onChange;
  }

  watch(until: AbortSignal): void {
    const observer = new ResizeObserver(([entry]) => {
      this.#deviceBox = entry?.devicePixelContentBoxSize?.[0];
      this.measure();
    });
    const box =
      "devicePixelContentBoxSize" in ResizeObserverEntry.prototype ? "device-pixel-content-box" : undefined;
    observer.observe(this.#element, { box });
    until.addEventListener("abort", () => observer.disconnect());
    this.#watchPixelRatio(until);
  }

  measure(): void {
    const style = getComputedStyle(this.#element);
    const laidOut = this.#element.clientWidth > 0;
    const [width, height] = laidOut ? [parseFloat(style.width), parseFloat(style.height)] : [0, 0];
    const size = {
      width,
      height,
      deviceWidth: devicePixels(width, this.#deviceBox?.inlineSize),
      deviceHeight: devicePixels(height, this.#deviceBox?.blockSize),
      pixelRatio: devicePixelRatio,
    };
    if (JSON.stringify(size) === JSON.stringify(this.size)) return;
    this.size = size;
    this.#onChange();
  }

  #watchPixelRatio(signal: AbortSignal): void {
    this.measure();
    const current = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    current.addEventListener("change", () => this.#watchPixelRatio(signal), { once: true, signal });
  }
}

/** The observer knows how the box was snapped to pixels, but lags, and ignores an emulated ratio. */
function devicePixels(cssPixels: number, observed: number | undefined): number {
  const estimate = cssPixels * devicePixelRatio;
  return observed !== undefined && Math.abs(observed - estimate) < 1 ? observed : Math.round(estimate);
}
