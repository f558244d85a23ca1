/** The share dialog. */

import { html } from "../view/dom.ts";
import type { BaryView } from "../view/element.ts";
import { messageOf } from "../errors.ts";
import { addressOf, copyLink } from "./address.ts";

export function openShareDialog(view: BaryView, notify: (message: string) => void): void {
  const link = html("input", { readonly: "", "aria-label": "Link", value: addressOf(view.look) });
  const copy = html("button", { type: "button", class: "primary" }, "Copy link");
  const close = html("form", { method: "dialog" }, html("button", {}, "Close"));
  const dialog = html("dialog", { "aria-label": "Share" }, html("h2", {}, "Share"), link, copy, close);
  copy.addEventListener("click", () =>
    copyLink(view).then(
      () => notify("Link copied."),
      (error: unknown) => notify(messageOf(error)),
    ),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
