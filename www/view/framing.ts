/** The camera that shows a whole mesh. */

import type { MeshHandle } from "../engine/mesh-handle.ts";
import { Corners } from "./corners.ts";
import type { Scene } from "./gpu/canvas.ts";
import { legendRoom } from "./legend.ts";
import type { PaneArea } from "./schema.ts";

/** A dropped file fills its pane. Any other mesh keeps within the disc that its links rely on. */
export function frameMesh(
  scene: Scene,
  meshHandle: MeshHandle | undefined,
  { width, height }: { width: number; height: number },
): void {
  const [area]: PaneArea[] = scene.paneAreas(width, height);
  if (!meshHandle?.outermostPoints || !area) return scene.frame();
  scene.fill(meshHandle.outermostPoints, ...legendRoom(new Corners(area, 1, true)));
}
