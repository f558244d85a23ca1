/** Keeps a viewer's data and look as Python has them, and tells Python of the look. */

import { isAbort } from "../errors.ts";
import { attachmentOf } from "../share/saved/contents.ts";
import { valueOf } from "../view/link-text.ts";
import type { Viewer } from "../view/viewer.ts";
import { listen, type Model, type SentData } from "./model.ts";

/** A drag changes the look in every frame. */
const REPORT_MILLISECONDS = 200;
/**
 * The engine keeps a place for all data that it was ever given, and after a crash gets it all again.
 * So a long simulation now and then opens the mesh anew, behind the picture.
 */
const MOST_REPLACEMENTS = 256;

export class Follower {
  readonly #model: Model;
  readonly #viewer: Viewer;
  readonly #signal: AbortSignal;
  /** What the viewer has of each slot. */
  #attached: (SentData | null)[] = [];
  #replacements = 0;
  #slotsHeard = 0;
  /** The model's look, as last applied or reported. */
  #look: string;
  #isOpen = false;
  #isBusy = false;
  #report?: ReturnType<typeof setTimeout>;

  constructor(model: Model, viewer: Viewer, signal: AbortSignal) {
    this.#model = model;
    this.#viewer = viewer;
    this.#signal = signal;
    this.#look = model.get("look");
  }

  start(): void {
    this.#viewer.applyLink(this.#look);
    this.#viewer.on("change", () => this.#reportLook());
    this.#hear("look");
    this.#hear("_slot_count");
    void this.#catchUp();
  }

  #hear(key: string): void {
    listen(this.#model, `change:${key}`, this.#signal, () => void this.#catchUp());
  }

  /** Only the latest of what came meanwhile is shown, so Python may be faster than the drawing. */
  async #catchUp(): Promise<void> {
    if (this.#isBusy) return;
    this.#isBusy = true;
    while (!this.#signal.aborted && this.#isBehind()) {
      await this.#step().catch((error: unknown) => {
        // JupyterLab takes a cell that is out of sight off the page. A load then waits for its return.
        if (isAbort(error)) this.#isOpen = false;
        else if (this.#viewer.meshHandle) this.#viewer.report(error);
      });
    }
    this.#isBusy = false;
  }

  #slots(): (SentData | null)[] {
    const count = this.#model.get("_slot_count");
    while (this.#slotsHeard < count) this.#hear(`_slot_${this.#slotsHeard++}`);
    return Array.from({ length: count }, (_, slot) => this.#model.get(`_slot_${slot}`) ?? null);
  }

  #isBehind(): boolean {
    const hasNewData = this.#slots().some((data, slot) => data !== this.#attached[slot]);
    return !this.#isOpen || hasNewData || this.#model.get("look") !== this.#look;
  }

  async #step(): Promise<void> {
    const [viewer, slots, earlier] = [this.#viewer, this.#slots(), this.#attached];
    const [look, earlierLook] = [this.#model.get("look"), this.#look];
    const changed = slots.filter((data, slot) => data !== earlier[slot]);
    this.#attached = slots;
    this.#look = look;
    this.#replacements += changed.length;
    try {
      // The engine cannot take data away.
      if (!this.#isOpen || changed.includes(null) || this.#replacements > MOST_REPLACEMENTS) {
        await this.#open(slots);
      } else if (changed.length > 0) {
        // A layer that is still to be made of the old values would come out empty.
        await viewer.session?.renderLoop?.supplied();
        const meshHandle = await viewer.loadedMesh();
        for (const data of changed) await meshHandle.reattach(attachmentOf(data!, copyOf(data!)));
        viewer.fieldsChanged();
      }
    } finally {
      if (look !== earlierLook) viewer.applyLink(look);
    }
  }

  async #open(slots: (SentData | null)[]): Promise<void> {
    this.#isOpen = true;
    this.#replacements = 0;
    const { name, bytes } = this.#model.get("_mesh_file");
    const all = [...this.#model.get("_fixed_data"), ...slots.filter((data) => data !== null)];
    const attachments = all.map((data) => attachmentOf(data, copyOf(data)));
    await this.#viewer.reopen({ kind: "file", name, bytes: new Blob([bytes]) }, attachments);
    await this.#fitIfNarrow();
  }

  async #fitIfNarrow(): Promise<void> {
    const { sizes, meshHandle, link } = this.#viewer;
    const isNarrow = 3 * sizes.size.width < 4 * sizes.size.height;
    if (!isNarrow || valueOf(link, "camera") !== valueOf(this.#model.get("_fitted_look"), "camera")) return;
    meshHandle!.outermostPoints = await meshHandle!.call("outermostPoints");
    this.#viewer.frame();
  }

  #reportLook(): void {
    if (this.#report) return;
    this.#report = setTimeout(() => {
      this.#report = undefined;
      if (this.#signal.aborted) return;
      // A look from Python that is still to be applied comes first.
      if (this.#isBusy && this.#model.get("look") !== this.#look) return;
      if (this.#viewer.link === this.#look) return;
      this.#model.set("look", (this.#look = this.#viewer.link));
      this.#model.save_changes();
    }, REPORT_MILLISECONDS);
  }
}

/** A message's buffers are not aligned. */
function copyOf({ bytes }: SentData): ArrayBuffer {
  return bytes.buffer.slice(bytes.byteOffset, bytes.byteOffset + bytes.byteLength);
}
