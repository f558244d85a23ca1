/** Files that are dropped, pasted or picked. */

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
