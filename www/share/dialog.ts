/** The share dialog: a link, a saved page, and snippets to embed. */

import type { MeshInput } from "../engine/mesh-input.ts";
import { messageOf } from "../errors.ts";
import { html } from "../view/dom.ts";
import type { BaryView } from "../view/element.ts";
import { hasKey, MESH_KEYS, valueOf, withoutKeys } from "../view/link-text.ts";
import { partsOf } from "../view/parts.ts";
import type { Viewer } from "../view/viewer.ts";
import { addressOf } from "./address.ts";
import { carryingLink, escapeName, LONGEST_ADDRESS } from "./carry.ts";
import "./dialog.css";
import { elementSnippet, iframeSnippet } from "./markup.ts";
import type { OwnInput } from "./mesh-file.ts";

type Field = HTMLInputElement | HTMLTextAreaElement;

const count = (number: number): string => number.toLocaleString("en");

/** `notify` is for what there is to say once the dialog has closed. */
export function openShareDialog(view: BaryView, notify: (message: string) => void): void {
  if (!document.querySelector("dialog.share[open]")) new ShareDialog(partsOf(view).viewer, notify).open();
}

class ShareDialog {
  readonly #viewer: Viewer;
  readonly #notify: (message: string) => void;
  readonly #input?: MeshInput;
  readonly #link: string;

  readonly #dialog = html("dialog", { class: "share", "aria-labelledby": "share-title" });
  readonly #address = html("input", { type: "text", readonly: "", "aria-label": "Link" });
  readonly #verdict = html("p", { class: "verdict" });
  readonly #iframe = html("textarea", { readonly: "", rows: 2, wrap: "off", id: "share-iframe" });
  readonly #element = html("textarea", { readonly: "", rows: 2, wrap: "off", id: "share-element" });
  readonly #embedNote = html("p", { class: "note" });
  readonly #status = html("p", { role: "status" });

  constructor(viewer: Viewer, notify: (message: string) => void) {
    this.#viewer = viewer;
    this.#notify = notify;
    this.#input = viewer.meshHandle?.input;
    this.#link = viewer.link;
  }

  open(): void {
    const dialog = this.#dialog;
    const close = html("button", { type: "button" }, "Close");
    close.addEventListener("click", () => dialog.close());
    dialog.append(
      html("h2", { id: "share-title" }, "Share"),
      this.#linkSection(),
      this.#pageSection(),
      this.#embedSection(),
      html("footer", {}, this.#status, close),
    );
    this.#show(this.#link);
    dialog.addEventListener("close", () => dialog.remove());
    document.body.append(dialog);
    dialog.showModal();
    dialog.querySelector("button")!.focus();
  }

  #linkSection(): HTMLElement {
    const copy = this.#copyButton(this.#address, "Copy link", "link");
    copy.classList.add("primary");
    const section = html("section", {}, html("h3", {}, "Link"), row(this.#address, copy), this.#verdict);
    const input = this.#input;
    if (input && input.kind !== "sample" && !hasKey(this.#link, "url"))
      section.append(...this.#carryChoice(input));
    if (this.#viewer.meshHandle?.hasAttachments) {
      section.append(html("p", { class: "note" }, "The data that you added is not in the link."));
    }
    return section;
  }

  #carryChoice(input: OwnInput): HTMLElement[] {
    const box = html("input", { type: "checkbox", disabled: "", "aria-describedby": "share-length" });
    const note = html("p", { class: "note", id: "share-length" }, "Measuring the mesh…");
    const bare = withoutKeys(this.#link, ...MESH_KEYS);
    box.checked = hasKey(this.#link, "mesh");
    const offer = (carrying: string | undefined): void => {
      note.textContent = carrying
        ? `That makes ${count(addressOf(carrying).length)} characters, of at most ${count(LONGEST_ADDRESS)}. ` +
          "Some chat and mail programs cut long links."
        : `It is too large: a link has at most ${count(LONGEST_ADDRESS)} characters. Save a web page instead.`;
      if (!carrying) return;
      box.disabled = false;
      box.addEventListener("change", () => this.#show(box.checked ? carrying : bare));
    };
    carryingLink(bare, input).then(offer, (error: unknown) => (note.textContent = messageOf(error)));
    return [html("label", { class: "carry" }, box, "Put the mesh in the link"), note];
  }

  #pageSection(): HTMLElement {
    const save = html("button", { type: "button" }, "Save as web page");
    save.addEventListener("click", () => {
      if (save.ariaDisabled) return;
      save.ariaDisabled = "true";
      this.#savePage()
        .catch((error: unknown) => this.#say(`The page could not be saved. ${messageOf(error)}`, true))
        .finally(() => (save.ariaDisabled = null));
    });
    const about = "One file with the viewer, the mesh, your data and this look. It opens with no network.";
    return html("section", {}, html("h3", {}, "Web page"), row(html("p", {}, about), save));
  }

  #embedSection(): HTMLElement {
    const snippet = (field: Field, label: string, what: string): HTMLElement => {
      const copy = this.#copyButton(field, "Copy", what);
      copy.ariaLabel = `Copy ${what}`;
      return row(html("label", { for: field.id }, label), field, copy);
    };
    return html(
      "section",
      {},
      html("h3", {}, "Embed"),
      snippet(this.#iframe, "Iframe", "iframe snippet"),
      snippet(this.#element, "Element", "element snippet"),
      this.#embedNote,
    );
  }

  #show(link: string): void {
    const input = this.#input;
    const left = input && input.kind !== "sample" && !hasKey(link, ...MESH_KEYS) ? input.name : undefined;
    this.#address.value = addressOf(link);
    this.#iframe.value = iframeSnippet(addressOf(link));
    const named =
      input?.kind === "sample" && !hasKey(link, ...MESH_KEYS) ? `${link}&sample=${input.name}` : link;
    this.#element.value = elementSnippet(named, left && escapeName(left));
    const [headline, detail] = verdict(link, input);
    this.#verdict.replaceChildren(html("strong", {}, headline), ` ${detail}`);
    this.#embedNote.hidden = !left;
    this.#embedNote.textContent = `The iframe has only the look. The element needs ${left} beside your page.`;
  }

  #copyButton(field: Field, label: string, what: string): HTMLButtonElement {
    const button = html("button", { type: "button" }, label);
    field.addEventListener("focus", () => field.select());
    button.addEventListener("click", async () => {
      try {
        await navigator.clipboard.writeText(field.value);
        this.#say(`Copied the ${what}.`);
      } catch {
        field.focus();
        this.#say(
          `The browser did not allow access to the clipboard. The ${what} is selected for you to copy.`,
          true,
        );
      }
    });
    return button;
  }

  async #savePage(): Promise<void> {
    this.#say("Packing the page…");
    const { savedPage } = await import("./save-page.ts");
    const page = await savedPage(this.#viewer);
    const href = URL.createObjectURL(page);
    html("a", { href, download: page.name }).click();
    // There is no event for a download having read its file.
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    this.#say(`Saved ${page.name} (${(page.size / 1e6).toFixed(1)} MB).`);
  }

  #say(message: string, isProblem = false): void {
    if (!this.#dialog.open) return this.#notify(message);
    this.#status.textContent = message;
    this.#status.classList.toggle("problem", isProblem);
  }
}

function row(...children: Node[]): HTMLElement {
  return html("div", { class: "share-row" }, ...children);
}

/** Whether the mesh travels with `link`. */
function verdict(link: string, input: MeshInput | undefined): [headline: string, detail: string] {
  const url = valueOf(link, "url");
  if (url !== undefined) {
    const host = /\/\/([^/]*)/.exec(url)?.[1] ?? "its address";
    return ["The link holds the mesh’s address.", `Whoever opens it downloads the mesh from ${host}.`];
  }
  if (hasKey(link, "mesh")) {
    return ["The mesh travels with this link.", "Whoever has the link has the file. No server is sent it."];
  }
  if (!input || input.kind === "sample" || hasKey(link, "sample")) {
    return ["The mesh travels with this link.", "It is a built-in sample."];
  }
  return [
    "The mesh does not travel with this link.",
    `It holds the look and the camera. Whoever opens it needs their own copy of ${input.name}.`,
  ];
}
