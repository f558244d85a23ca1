/** Files that are dropped, pasted or picked, and what each one is. */

export interface SortedFiles {
  meshes: File[];
  /** Materials, textures, the contents of folders, and meshes that their names do not show. */
  others: File[];
  tables: File[];
  looks: File[];
}

const MESH_NAME = /\.(obj|stl|ply|off|gltf|glb|3mf|zip)(\.gz|\.txt)?$/i;
const TABLE_NAME = /\.(csv|tsv|tab|txt|dat|xlsx?|ods)$/i;
const MESH_START = /^\s*(ply|solid|[A-Z]*OFF)\s|^v(\s+[-+.\d]\S*){3}/m;
const LOOKS_START = /"baryview-looks"/;
const START_BYTES = 4096;

export function acceptFiles(open: (files: File[], folders: FileSystemEntry[]) => void): void {
  const input = document.querySelector<HTMLInputElement>("input[type=file]")!;
  const veil = document.getElementById("veil")!;
  const take = (files: FileList | null | undefined, items?: DataTransferItemList): void => {
    const entries = Array.from(items ?? [], (item) => item.webkitGetAsEntry());
    const folders = entries.filter((entry): entry is FileSystemEntry => entry?.isDirectory === true);
    const isFile = (file: File): boolean => folders.every(({ name }) => name !== file.name);
    if (files?.length) open([...files].filter(isFile), folders);
  };
  const takePicked = (): void => {
    take(input.files);
    // Or picking the same file again would fire nothing.
    input.value = "";
  };
  input.addEventListener("change", takePicked);
  // One may have been picked while the script was on its way.
  takePicked();

  // Each element that a drag crosses fires its enter before the last one's leave.
  let depth = 0;
  const onDrag = (type: "dragenter" | "dragover" | "dragleave" | "drop", next: () => number): void =>
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      depth = Math.max(next(), 0);
      veil.hidden = depth === 0;
      if (type === "drop") take(event.dataTransfer.files, event.dataTransfer.items);
    });
  onDrag("dragenter", () => depth + 1);
  onDrag("dragover", () => depth || 1);
  onDrag("dragleave", () => depth - 1);
  onDrag("drop", () => 0);
  addEventListener("paste", (event) => take(event.clipboardData?.files));
}

export async function sortFiles(files: File[]): Promise<SortedFiles> {
  const sorted: SortedFiles = { meshes: [], others: [], tables: [], looks: [] };
  for (const file of files) {
    if (MESH_NAME.test(file.name)) {
      sorted.meshes.push(file);
      continue;
    }
    const start = await file
      .slice(0, START_BYTES)
      .text()
      .catch(() => "");
    if (LOOKS_START.test(start)) sorted.looks.push(file);
    else if (TABLE_NAME.test(file.name) && !MESH_START.test(start)) sorted.tables.push(file);
    else sorted.others.push(file);
  }
  return sorted;
}
