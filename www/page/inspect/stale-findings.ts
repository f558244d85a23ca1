/** The unit, the plane and the measurements belong to one mesh, and go when the user opens another. */

import type { PageState } from "../state/page-state.ts";

export function clearFindings(state: PageState, keys = ["plane", "measure", "bounding-box"]): void {
  for (const { key, value, initial } of keys.map((name) => state.setting(name))) {
    if (value !== initial) state.edit(key, initial);
  }
}

/** They stay for a file of the same name, for the mesh of the link that brought them, and for the file that such a link awaits. */
export function clearFindingsWithTheirMesh(state: PageState): void {
  const { viewer } = state;
  const sourceNow = (): string => viewer.scene?.source().join("=") ?? "";
  let source = sourceNow();
  let leaving: string | undefined;
  viewer.on("opened", () => {
    const earlier = viewer.meshHandle?.input;
    const wasStandingIn = earlier?.kind === "sample" && source === "";
    leaving = wasStandingIn || source !== sourceNow() ? undefined : earlier?.name;
  });
  viewer.on("fields", () => {
    if (leaving !== undefined && leaving !== viewer.meshHandle?.input.name)
      clearFindings(state, ["plane", "measure", "unit"]);
    [source, leaving] = [sourceNow(), undefined];
  });
}
