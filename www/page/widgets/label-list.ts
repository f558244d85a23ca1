/** Every label of the data on show. The legend may have room for only some. */

import { html, type TemplateResult } from "lit";
import type { DataInfo, ElementKind } from "../../types.ts";
import { capitalised, PLURALS } from "../words.ts";

export function labelList(labels: NonNullable<DataInfo["labels"]>, on: ElementKind): TemplateResult {
  const rows = labels.map(
    ({ name, colour, count }) =>
      html`<tr>
        <td><i .style=${`background: ${colour}`}></i>${name}</td>
        <td>${count.toLocaleString("en")}</td>
      </tr>`,
  );
  return html`<section>
    <table class="labels" aria-label="Labels">
      <tr>
        <th>Label</th>
        <th>${capitalised(PLURALS[on])}</th>
      </tr>
      ${rows}
    </table>
  </section>`;
}
