import { html, type TemplateResult } from "lit";

/** `cargo xtask gallery` draws them. */
const FILES = import.meta.glob<string>("../thumbnails/*.webp", { eager: true, import: "default" });

/** `name` is a file's in `thumbnails/`. Each preset has one, and each sample after `sample-`. */
export function thumbnail(name: string): TemplateResult {
  const address = FILES[`../thumbnails/${name}.webp`];
  return address
    ? html`<img class="thumbnail" loading="lazy" alt="" draggable="false" src=${address} />`
    : html`<span class="thumbnail"></span>`;
}
