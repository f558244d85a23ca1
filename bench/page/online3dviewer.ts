/** Online3DViewer's import. It neither welds nor builds edges. */

import { Importer, ImportSettings, InputFilesFromFileObjects } from "online-3d-viewer";
import type { Contestant } from "./contestant.ts";

const ignore = (): void => {};

export function start(): Contestant {
  const analyse = (file: File): Promise<number> =>
    new Promise((resolve, reject) => {
      new Importer().ImportFiles(InputFilesFromFileObjects([file]), new ImportSettings(), {
        onLoadStart: ignore,
        onFileListProgress: ignore,
        onFileLoadProgress: ignore,
        onImportStart: ignore,
        onImportSuccess: ({ model }: { model: { TriangleCount(): number } }) =>
          resolve(model.TriangleCount()),
        onImportError: reject,
      });
    });
  return { analyse };
}
