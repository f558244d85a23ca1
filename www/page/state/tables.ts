/** A dropped table, or another file of the user's own values. */

import type { ElementKind } from "../../types.ts";
import type { Action } from "../notices.ts";
import { PLURALS } from "../words.ts";
import type { PageState } from "./page-state.ts";

const MOST_NAMES_TOLD = 4;

export async function addTable(state: PageState, file: File, on?: ElementKind): Promise<void> {
  const { names, notes, warnings, problem, candidates } = await state.viewer.addTable(file, on);
  if (problem) {
    const choice = (kind: ElementKind): Action => [
      `On ${PLURALS[kind]}`,
      () => state.attempt(addTable(state, file, kind)),
    ];
    const isOnSample = candidates.length === 0 && state.viewer.meshHandle?.input.kind === "sample";
    const advice = isOnSample
      ? "\nThe mesh on show is a sample. Open yours first, or drop both together."
      : "";
    return state.notices.complain(problem + advice, ...candidates.map(choice));
  }
  // A link, or an earlier version of the table, may already have chosen one of its columns.
  const chosen = state.value("data");
  const shown = names.includes(chosen) ? chosen : names[0]!;
  state.showData(shown);
  state.tab = "data";

  const kind = state.viewer.meshHandle?.fields.find(({ name }) => name === shown)?.on ?? "vertex";
  const columns = names.length > MOST_NAMES_TOLD ? `${names.length} columns` : `“${names.join("”, “")}”`;
  state.notices.tell([`Added ${columns} from ${file.name} to the ${PLURALS[kind]}.`, ...notes].join("\n"));
  if (warnings.length > 0) state.notices.complain(warnings.join("\n"));
}
