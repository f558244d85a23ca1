/** The little that is done with a link as text. The codec is `src/look/link.rs`. */

/** The keys that name or carry a mesh. */
export const MESH_KEYS = ["sample", "url", "mesh"];

const MOST_SKIPS_TOLD = 5;

function pairsOf(link: string): string[] {
  return link.trim().replace(/^#+/, "").split("&");
}

function isFor(pair: string, keys: string[]): boolean {
  return keys.some((key) => pair.startsWith(`${key}=`));
}

export function hasKey(link: string, ...keys: string[]): boolean {
  return pairsOf(link).some((pair) => isFor(pair, keys));
}

/** As it stands in the link, escapes and all. */
export function valueOf(link: string, key: string): string | undefined {
  return pairsOf(link)
    .findLast((pair) => isFor(pair, [key]))
    ?.slice(key.length + 1);
}

export function withoutKeys(link: string, ...keys: string[]): string {
  return pairsOf(link)
    .filter((pair) => !isFor(pair, keys))
    .join("&");
}

/** The `key=value` that names or carries the mesh. */
export function meshPair(link: string): string | undefined {
  return pairsOf(link).findLast((pair) => isFor(pair, MESH_KEYS));
}

export function withMeshPair(link: string, pair: string): string {
  return `${withoutKeys(link, ...MESH_KEYS)}&${pair}`;
}

export function describeSkipped(skipped: string[]): string {
  const untold = skipped.length - MOST_SKIPS_TOLD;
  const more = untold > 0 ? ` Skipped ${untold} more.` : "";
  return `Part of the link could not be used. ${skipped.slice(0, MOST_SKIPS_TOLD).join(" ")}${more}`;
}
