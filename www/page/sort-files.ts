/** What each of the dropped files is. */

import { holdsData } from "../engine/data-files.ts";

export interface SortedFiles {
  meshes: File[];
  /** Materials, textures, the contents of folders, and meshes that their names do not show. */
  others: File[];
  /** And other files of data. */
  tables: File[];
  looks: File[];
}

const MESH_NAME = /\.(obj|stl|ply|off|gltf|glb|3mf|zip|vt[kpusri])(\.gz|\.txt)?$/i;
/** For a file that holds no data. */
const SURFACE_NAME = /\.(gii|pial|white|inflated|sphere|orig|smoothwm|midthickness)(\.gz)?$/i;
const TABLE_NAME = /\.(csv|tsv|tab|txt|dat|xlsx?|ods)$/i;
const MESH_START = /^\s*(ply|solid|[A-Z]*OFF)\s|^v(\s+[-+.\d]\S*){3}|^# vtk DataFile/m;
const LOOKS_START = /"baryview-looks"/;
const START_BYTES = 4096;

export async function sortFiles(files: File[]): Promise<SortedFiles> {
  const sorted: SortedFiles = { meshes: [], others: [], tables: [], looks: [] };
  for (const file of files) sorted[await kindOf(file)].push(file);
  return sorted;
}

async function kindOf(file: File): Promise<keyof SortedFiles> {
  const { name } = file;
  if (MESH_NAME.test(name)) return "meshes";
  const start = await file
    .slice(0, START_BYTES)
    .text()
    .catch(() => "");
  if (LOOKS_START.test(start)) return "looks";
  if (TABLE_NAME.test(name)) return MESH_START.test(start) ? "others" : "tables";
  if (await holdsData({ name, bytes: file })) return "tables";
  return SURFACE_NAME.test(name) ? "meshes" : "others";
}
