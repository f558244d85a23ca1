import { html } from "../view/dom.ts";

/** There is no event for a download having read its bytes. */
const KEEP_MILLISECONDS = 60_000;

export function download(bytes: Blob, name: string): void {
  const href = URL.createObjectURL(bytes);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MILLISECONDS);
}
