/** Saved looks as text, the same in the browser's storage and in an exported file. */

export interface SavedLook {
  name: string;
  /** The panes and their layout, in the link format. */
  link: string;
}

/** `files.ts` knows a dropped file by this. */
const FORMAT = "baryview-looks";
const VERSION = 1;

export function writeLooks(looks: SavedLook[]): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, looks }, null, 2)}\n`;
}

/** `origin` names the text in an error. */
export function readLooks(text: string, origin: string): SavedLook[] {
  const damaged = new Error(`${origin} is damaged, so its looks cannot be read.`);
  let file: { format?: unknown; version?: unknown; looks?: unknown } | null;
  try {
    file = JSON.parse(text);
  } catch {
    throw damaged;
  }
  if (file?.format !== FORMAT || typeof file.version !== "number") throw damaged;
  if (file.version > VERSION) {
    throw new Error(`${origin} is from a newer Baryview (version ${file.version} of the format).`);
  }
  if (file.version !== VERSION || !Array.isArray(file.looks) || !file.looks.every(isLook)) throw damaged;
  return file.looks.map(({ name, link }) => ({ name, link }));
}

function isLook(look: Partial<SavedLook> | null): look is SavedLook {
  return typeof look?.name === "string" && look.name.trim() !== "" && typeof look.link === "string";
}
