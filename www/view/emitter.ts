/** Typed events between the parts of the viewer and the page. */
export class Emitter<Events> {
  readonly #listeners: { [K in keyof Events]?: Set<(detail: Events[K]) => void> } = {};

  on<K extends keyof Events>(type: K, listener: (detail: Events[K]) => void, until?: AbortSignal): void {
    const listeners = (this.#listeners[type] ??= new Set());
    listeners.add(listener);
    until?.addEventListener("abort", () => listeners.delete(listener));
  }

  protected emit<K extends keyof Events>(type: K, detail: Events[K]): void {
    for (const listener of this.#listeners[type] ?? []) listener(detail);
  }
}
