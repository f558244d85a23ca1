/** What the panels share: the viewer, the pane being worked on, and the ways to change its look. */

import { isAbort, messageOf } from "../../errors.ts";
import type { Scene } from "../../view/gpu/canvas.ts";
import type { BaryView } from "../../view/element.ts";
import { type Parts, partsOf } from "../../view/parts.ts";
import type { Legend, Setting, Settings } from "../../view/schema.ts";
import type { Viewer } from "../../view/viewer.ts";
import type { Notices } from "../notices.ts";
import { rememberTheme } from "../theme.ts";
import { History } from "./history.ts";
import { Limits } from "./limits.ts";
import { keyInPane, panesAndLayout, settingsAndCamera } from "./links.ts";

export type TabName = "inspect" | "looks" | "data" | "adjust" | "compare" | "mesh" | "export";

export class PageState {
  readonly view: BaryView;
  readonly parts: Parts;
  readonly viewer: Viewer;
  readonly notices: Notices;
  readonly history: History;
  readonly limits: Limits;
  tab: TabName = "inspect";

  readonly #render: () => void;
  #settings?: Settings;
  #pane = 0;
  #renderIsDue = false;

  constructor(view: BaryView, notices: Notices, render: () => void) {
    this.view = view;
    this.parts = partsOf(view);
    const viewer = (this.viewer = this.parts.viewer);
    this.notices = notices;
    this.#render = render;
    viewer.on("change", ({ cameraOnly }) => {
      if (cameraOnly) return;
      this.#settings = undefined;
      this.refresh();
    });
    viewer.on("shown", () => this.refresh());
    viewer.on("fields", () => this.refresh());
    this.history = new History(viewer);
    this.limits = new Limits(this);
    view.addEventListener("pointerdown", ({ clientX, clientY }) => {
      const { left, top } = view.getBoundingClientRect();
      this.pane = viewer.scene?.paneAt(clientX - left, clientY - top) ?? this.pane;
    });
  }

  refresh(): void {
    if (this.#renderIsDue) return;
    this.#renderIsDue = true;
    queueMicrotask(() => {
      this.#renderIsDue = false;
      this.#render();
    });
  }

  get settings(): Settings {
    return (this.#settings ??= this.viewer.scene!.settings() as Settings);
  }

  /** The pane that the panels work on. */
  get pane(): number {
    return Math.min(this.#pane, this.settings.panes.length - 1);
  }

  set pane(pane: number) {
    this.#pane = pane;
    this.refresh();
  }

  get look(): Settings["panes"][number] {
    return this.settings.panes[this.pane]!;
  }

  get legend(): Legend | undefined {
    return this.viewer.legends()[this.pane] ?? undefined;
  }

  get isFolded(): boolean {
    return document.body.classList.contains("folded");
  }

  set isFolded(folded: boolean) {
    document.body.classList.toggle("folded", folded);
    this.refresh();
  }

  openTab(tab: TabName): void {
    this.tab = tab;
    this.isFolded = false;
  }

  /** A parameter of the scene, or of a pane. */
  setting(key: string, pane = this.pane): Setting {
    const { panes, shared } = this.settings;
    return [...shared, ...panes[pane]!.settings].find((setting) => setting.key === key)!;
  }

  value(key: string, pane = this.pane): string {
    return this.setting(key, pane).value;
  }

  /** Sets a parameter of the scene or of the present pane, or says why it cannot. */
  edit(key: string, value: string, moving = false): void {
    const isShared = this.settings.shared.some((setting) => setting.key === key);
    const refusal = this.viewer.edit(isShared ? key : keyInPane(key, this.pane), value, moving);
    if (refusal) this.notices.complain(`${this.setting(key).label} cannot be “${value}”: ${refusal}.`);
    else if (key === "background" && (value === "light" || value === "dark")) rememberTheme(value);
  }

  toggle(key: string, on = "on", off = "off"): void {
    this.edit(key, this.value(key) === on ? off : on);
  }

  /** Locked limits stay, if the preset shows the same data. The file's colours stay, if it has none of its own. */
  choosePreset(name: string): void {
    const [data, min, max] = [this.value("data"), this.value("min"), this.value("max")];
    const wasLocked = this.limits.isLocked();
    const showedFile = this.value("colour") === "file";
    this.edit("preset", name);
    if (showedFile && this.value("colour") === "material") this.edit("colour", "file");
    if (!wasLocked || this.value("data") !== data || !this.setting("data").applies) return;
    this.edit("min", min);
    this.edit("max", max);
  }

  get differsFromPreset(): boolean {
    return this.look.settings.some(({ value, initial }) => value !== initial);
  }

  resetLook(): void {
    this.edit("preset", this.look.preset);
  }

  showData(name: string): void {
    // Patches suit the tensor's faces. Other values are drawn as they are, on their own regions.
    const field = this.viewer.meshHandle?.fieldNamed(name);
    const suitsPatches = field?.builtIn === true && field.on === "face";
    this.viewer.change((scene) => scene.showData(this.pane, name, suitsPatches));
  }

  /** Replaces all the panes with those of `link`, and gives what had to be skipped. */
  showPanes(link: string): string[] {
    const apply = (scene: Scene): string[] => {
      // Through the codec first, because a file may spell any key with escapes.
      const given = scene.copy();
      const skipped = given.applyLink(link);
      scene.applyLink(`${settingsAndCamera(scene.link())}&${panesAndLayout(given.link())}`);
      given.free();
      return skipped;
    };
    return this.viewer.change(apply) ?? [];
  }

  /** Shows the reason if `work` fails. */
  attempt(work: Promise<unknown>): void {
    work.catch((error: unknown) => isAbort(error) || this.notices.complain(messageOf(error)));
  }
}
