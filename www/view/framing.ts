/** The camera that shows a whole mesh. */

import type { Subject } from "../engine/subject.ts";
import { Corners } from "./corners.ts";
import type { Scene } from "./display.ts";
import { legendRoom } from "./legend.ts";
import type { PaneArea } from "./schema.ts";

/** A dropped file fills its pane. Any other mesh keeps within the disc that its links rely on. */
export function frameMesh(
  scene: Scene,
  subject: Subject | undefined,
  { width, height }: { width: number; height: number },
): void {
  const [area]: PaneArea[] = scene.paneAreas(width, height);
  if (!subject?.outermostPoints || !area) return scene.frame();
  scene.fill(subject.outermostPoints, ...legendRoom(new Corners(area, 1, true)));
}
