import { html, type TemplateResult } from "lit";

const GAP = 6;

/** A button, and the sheet that it opens on whichever side has more room. */
export function popover(id: string, label: string, face: unknown, content: unknown): TemplateResult {
  return html`<button class="quiet" type="button" popovertarget=${id}>${face}</button>
    <div id=${id} popover role="group" aria-label=${label} @beforetoggle=${place}>${content}</div>`;
}

export function closePopover(event: Event): void {
  (event.currentTarget as Element).closest<HTMLElement>("[popover]")?.hidePopover();
}

function place(event: Event): void {
  const sheet = event.currentTarget as HTMLElement;
  const button = sheet.previousElementSibling!.getBoundingClientRect();
  const [above, below] = [button.top - GAP, innerHeight - button.bottom - GAP];
  Object.assign(sheet.style, {
    left: `clamp(${GAP}px, ${button.left}px, 100vw - var(--width) - ${GAP}px)`,
    top: below >= above ? `${innerHeight - below}px` : "auto",
    bottom: below >= above ? "auto" : `${innerHeight - above}px`,
    maxHeight: `${Math.max(above, below) - GAP}px`,
  });
}
