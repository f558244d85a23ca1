/** Mouse, touch and keys on the picture. */

import type { Inspector } from "../overlay/inspector.ts";
import type { Viewer } from "../viewer.ts";

/** A press that travels less than this, in CSS pixels, is a click. */
const CLICK_SLOP = 4;
const ZOOM_PER_WHEEL_PIXEL = 0.0015;
/** A touchpad's pinch comes as a wheel with Control held, in much smaller steps. */
const PINCH_GAIN = 6;
const WHEEL_PIXELS_PER_UNIT = [1, 33, 400];
const KEY_STEP = 24;
const KEY_ZOOM = 1.2;
const NOWHERE = new Float64Array();
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
};

interface Position {
  x: number;
  y: number;
}

export class Gestures {
  /** What a plain drag, or an arrow key, moves. */
  drags: "mesh" | "light" = "mesh";
  /** Whether the wheel and vertical swipes are taken from the page even without the focus. */
  greedy = false;
  /** While it is set, it takes clicks, taps and Enter, and the pointer reads no values. */
  onSelect?: (x: number, y: number) => void;

  readonly #surface: HTMLElement;
  readonly #viewer: Viewer;
  readonly #inspector: Inspector;
  readonly #pointers = new Map<number, Position>();
  #travelled = 0;

  constructor(surface: HTMLElement, viewer: Viewer, inspector: Inspector) {
    this.#surface = surface;
    this.#viewer = viewer;
    this.#inspector = inspector;
    surface.addEventListener("pointerdown", (event) => this.#press(event));
    surface.addEventListener("pointermove", (event) => this.#move(event));
    surface.addEventListener("pointerup", (event) => this.#release(event));
    surface.addEventListener("pointercancel", (event) => this.#pointers.delete(event.pointerId));
    surface.addEventListener("pointerleave", () => inspector.leave());
    surface.addEventListener("dblclick", (event) => this.#attempt(this.#centre(this.#position(event))));
    surface.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    surface.addEventListener("keydown", (event) => this.#key(event));
    surface.addEventListener("keyup", () => this.#placeSight());
    // The right button pans.
    surface.addEventListener("contextmenu", (event) => event.preventDefault());
  }

  get isHeld(): boolean {
    return this.#pointers.size > 0;
  }

  #position({ clientX, clientY }: MouseEvent): Position {
    const box = this.#surface.getBoundingClientRect();
    const { width, height } = this.#viewer.sizes.size;
    return { x: ((clientX - box.left) * width) / box.width, y: ((clientY - box.top) * height) / box.height };
  }

  #press(event: PointerEvent): void {
    this.#travelled = this.isHeld ? Infinity : 0;
    this.#pointers.set(event.pointerId, this.#position(event));
    // A pointer that a script made up cannot be captured.
    if (event.isTrusted) this.#surface.setPointerCapture(event.pointerId);
  }

  #move(event: PointerEvent): void {
    const [from, to] = [this.#pointers.get(event.pointerId), this.#position(event)];
    if (!from) return void (this.onSelect || this.#attempt(this.#inspector.hover(to.x, to.y)));
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    if (this.#travelled + Math.hypot(dx, dy) < CLICK_SLOP) return;
    this.#travelled = Infinity;
    this.#inspector.leave();
    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    this.#pointers.set(event.pointerId, to);
    if (other) this.#pinch(from, to, other);
    else if (event.buttons & 0b110 || event.shiftKey) this.#viewer.move((scene) => scene.pan(dx, dy));
    else this.#turn(dx, dy, event.altKey);
  }

  #release(event: PointerEvent): void {
    const pressed = this.#pointers.delete(event.pointerId);
    if (pressed && this.#travelled < CLICK_SLOP && event.button === 0) this.#select(this.#position(event));
  }

  #turn(dx: number, dy: number, light: boolean): void {
    if (light || this.drags === "light") this.#viewer.change((scene) => scene.dragLight(dx, dy), true);
    else this.#viewer.move((scene) => scene.orbit(dx, dy));
  }

  #pinch(from: Position, to: Position, other: Position): void {
    const span = ({ x, y }: Position): number => Math.max(1, Math.hypot(x - other.x, y - other.y));
    this.#viewer.move((scene) => {
      scene.pan((to.x - from.x) / 2, (to.y - from.y) / 2);
      scene.zoom(span(to) / span(from), Float64Array.of((to.x + other.x) / 2, (to.y + other.y) / 2), NOWHERE);
    });
  }

  #wheel(event: WheelEvent): void {
    if (!this.greedy && !event.ctrlKey && !event.metaKey && !this.#surface.matches(":focus")) return;
    event.preventDefault();
    const pixels = event.deltaY * (WHEEL_PIXELS_PER_UNIT[event.deltaMode] ?? 1);
    const gain = event.ctrlKey && Math.abs(pixels) < 50 ? PINCH_GAIN : 1;
    const { x, y } = this.#position(event);
    const factor = Math.exp(-pixels * gain * ZOOM_PER_WHEEL_PIXEL);
    this.#viewer.move((scene) => scene.zoom(factor, Float64Array.of(x, y), this.#inspector.surface));
  }

  #key(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [viewer, arrow] = [this.#viewer, ARROWS[event.key]];
    if (arrow && event.shiftKey) viewer.move((scene) => scene.pan(...arrow));
    else if (arrow) this.#turn(...arrow, false);
    else if (event.key === "+" || event.key === "=")
      viewer.move((scene) => scene.zoom(KEY_ZOOM, NOWHERE, NOWHERE));
    else if (event.key === "-") viewer.move((scene) => scene.zoom(1 / KEY_ZOOM, NOWHERE, NOWHERE));
    else if (event.key === "Home") viewer.frame();
    else if (event.key === "Enter") this.#select(this.#middleOfFirstPane());
    else return void (event.key === "Escape" && this.#inspector.clear());
    event.preventDefault();
  }

  #middleOfFirstPane(): Position {
    const { width, height } = this.#viewer.sizes.size;
    const frame = this.#viewer.scene?.paneAreas(width, height)[0].frame ?? { width, height };
    return { x: frame.width / 2, y: frame.height / 2 };
  }

  /** Shows someone at the keyboard where Enter will read. */
  #placeSight(): void {
    const { x, y } = this.#middleOfFirstPane();
    this.#surface.style.setProperty("--sight", `${x}px ${y}px`);
  }

  #select({ x, y }: Position): void {
    if (this.onSelect) return this.onSelect(x, y);
    this.#attempt(this.#inspector.select(this.#inspector.find(x, y)));
  }

  /** On the background, it frames the whole mesh. */
  async #centre({ x, y }: Position): Promise<void> {
    const point = (await this.#inspector.find(x, y))?.picked.point;
    if (point) this.#viewer.move((scene) => scene.lookAt(new Float64Array(point), NOWHERE), false);
    else this.#viewer.frame();
    // Its two clicks were not meant to select.
    this.#inspector.clear();
  }

  #attempt(work: Promise<void>): void {
    work.catch((error: unknown) => this.#viewer.report(error));
  }
}
