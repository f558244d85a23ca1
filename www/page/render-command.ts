/** The `baryview render` command that draws what the page shows. */

import type { ReferenceAttachment } from "../engine/mesh-handle.ts";
import { MESH_KEYS, withoutKeys } from "../view/link-text.ts";
import { pixelRatioFor } from "../view/picture.ts";
import type { Viewer } from "../view/viewer.ts";

export interface PictureChoice {
  name: string;
  width: number;
  height: number;
  transparent: boolean;
  legend: boolean;
}

export function renderCommand(viewer: Viewer, picture: PictureChoice): string {
  const { meshHandle } = viewer;
  if (!meshHandle) return "";
  const { input, attachments } = meshHandle;
  const isSample = input.kind === "sample";
  let link = withoutKeys(viewer.link, ...MESH_KEYS);
  if (picture.transparent) link = `${withoutKeys(link, "background")}&background=transparent`;
  else link = link.replace("&background=transparent", "");
  if (isSample) link += `&sample=${input.name}`;

  const tables = new Set(attachments.flatMap((data) => ("table" in data ? [data.name] : [])));
  // Or the command would show the table's first column.
  const needsTables = /&(\d\.)?data=/.test(link);
  const pixelRatio = Number(pixelRatioFor(viewer, picture.width, picture.height).toFixed(3));
  return [
    "baryview render",
    ...(isSample ? [] : [quoted(input.name)]),
    ...(needsTables ? [...tables].map((name) => `--data ${quoted(name)}`) : []),
    ...(viewer.matcap && link.includes("lighting=matcap") ? [`--matcap ${quoted(viewer.matcap.name)}`] : []),
    ...attachments.flatMap((data) => ("reference" in data ? referenceFlags(data) : [])),
    `-o ${quoted(picture.name)}`,
    `--size ${picture.width}x${picture.height} --pixel-ratio ${Math.min(pixelRatio, 100)}`,
    ...(picture.legend ? [] : ["--no-legend"]),
    // A link escapes all that is special between double quotes, and those suit Windows too.
    `--look "${link}"`,
  ].join(" ");
}

function referenceFlags({ name, options: { align, scale } }: ReferenceAttachment): string[] {
  return [
    `--reference ${quoted(name)}`,
    ...(align ? ["--align"] : []),
    ...(scale ? [`--reference-scale ${scale}`] : []),
  ];
}

/** A file's name, as one word that a POSIX shell leaves alone and the command does not take for a flag. */
function quoted(name: string): string {
  const path = name.replace(/^-/, "./-").replace(/\p{Cc}/gu, "?");
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}
