/** A dropped table of the user's own values. */

import type { ElementKind } from "../../types.ts";
import type { Action } from "../notices.ts";
import { PLURALS } from "../words.ts";
import type { Bench } from "./bench.ts";

const MOST_NAMES_TOLD = 4;

export async function addTable(bench: Bench, file: File, on?: ElementKind): Promise<void> {
  const { names, notes, problem, candidates } = await bench.viewer.addTable(file, on);
  if (problem) {
    const choice = (kind: ElementKind): Action => [
      `On ${PLURALS[kind]}`,
      () => bench.attempt(addTable(bench, file, kind)),
    ];
    return bench.notices.complain(problem, ...candidates.map(choice));
  }
  // A link, or an earlier version of the table, may already have chosen one of its columns.
  const chosen = bench.value("data");
  const shown = names.includes(chosen) ? chosen : names[0]!;
  bench.showData(shown);
  bench.tab = "data";

  const kind = bench.viewer.subject?.fields.find(({ name }) => name === shown)?.on ?? "vertex";
  const columns = names.length > MOST_NAMES_TOLD ? `${names.length} columns` : `“${names.join("”, “")}”`;
  bench.notices.tell([`Added ${columns} from ${file.name} to the ${PLURALS[kind]}.`, ...notes].join("\n"));
}
