/** Files that are dropped, pasted or picked, and what each one is. */

export interface SortedFiles {
  meshes: File[];
  tables: File[];
  looks: File[];
}

const MESH_NAME = /\.(obj|stl|ply|off)(\.gz|\.txt)?$/i;
const TABLE_NAME = /\.(csv|tsv|tab|txt|dat|xlsx?|ods)$/i;
const MESH_START = /^\s*(ply|solid|[A-Z]*OFF)\s|^v(\s+[-+.\d]\S*){3}/m;
const LOOKS_START = /"baryview-looks"/;
const START_BYTES = 4096;

export function acceptFiles(open: (files: File[]) => void): void {
  const input = document.querySelector<HTMLInputElement>("input[type=file]")!;
  const veil = document.getElementById("veil")!;
  const take = (files: FileList | null | undefined): void => {
    if (files?.length) open([...files]);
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
      if (type === "drop") take(event.dataTransfer.files);
    });
  onDrag("dragenter", () => depth + 1);
  onDrag("dragover", () => depth || 1);
  onDrag("dragleave", () => depth - 1);
  onDrag("drop", () => 0);
  addEventListener("paste", (event) => take(event.clipboardData?.files));
}

/** A file of no known kind counts as a mesh, so that the readers can say what it is. */
export async function sortFiles(files: File[]): Promise<SortedFiles> {
  const sorted: SortedFiles = { meshes: [], tables: [], looks: [] };
  const others: File[] = [];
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
    else others.push(file);
  }
  // Beside a mesh they are its materials and textures.
  return sorted.meshes.length > 0 ? sorted : { ...sorted, meshes: others };
}
