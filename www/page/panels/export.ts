/** Taking away a picture, the values, or the mesh. */

import { html, type TemplateResult } from "lit";
import { baseName } from "../../engine/mesh-input.ts";
import type { ElementKind, PictureOptions } from "../../types.ts";
import { MESH_KEYS, withoutKeys } from "../../view/link-text.ts";
import { LARGEST_PICTURE_SIDE } from "../../view/picture.ts";
import { download } from "../download.ts";
import { renderCommand } from "../render-command.ts";
import type { PageState } from "../state/page-state.ts";
import { icon } from "../widgets/icons.ts";
import { numberBox, type Option, segments, toggle } from "../widgets/inputs.ts";
import { capitalised, PLURALS } from "../words.ts";

type Size = [width: number, height: number];

const COMMAND_DELAY_MILLISECONDS = 150;

const SCALES: Option[] = [
  ["1", "1×"],
  ["2", "2×"],
  ["4", "4×"],
  ["8", "8×"],
];

export class ExportPanel {
  readonly #state: PageState;
  /** A multiple of the view's size, or typed. */
  #size: number | Size = 2;
  #transparent?: boolean;
  #legend = true;
  #edges?: boolean;
  #isBusy = false;

  constructor(state: PageState) {
    this.#state = state;
    new ResizeObserver(() => {
      state.viewer.sizes.measure();
      state.refresh();
    }).observe(state.view);
    // The panels ignore the camera, but the command holds it.
    let timer: ReturnType<typeof setTimeout> | undefined;
    state.viewer.on("change", ({ cameraOnly }) => {
      if (!cameraOnly || state.tab !== "export") return;
      timer ??= setTimeout(() => {
        timer = undefined;
        state.refresh();
      }, COMMAND_DELAY_MILLISECONDS);
    });
  }

  render(): TemplateResult {
    const [width, height] = this.#pixels();
    const update = (change: () => unknown): void => {
      change();
      this.#state.refresh();
    };
    const button = (face: unknown, work: () => Promise<string>, style = ""): TemplateResult =>
      html`<button class=${style} type="button" aria-disabled=${this.#isBusy} @click=${() => this.#run(work)}>
        ${face}
      </button>`;
    const kinds = Object.keys(PLURALS) as ElementKind[];
    return html`<section>
        <h2>Picture</h2>
        ${segments("Scale", SCALES, String(this.#size), (scale) => update(() => (this.#size = Number(scale))))}
        <div class="row size">
          <span>Pixels</span>
          ${numberBox("Width", String(width), (typed) => this.#type(0, typed))} ×
          ${numberBox("Height", String(height), (typed) => this.#type(1, typed))}
        </div>
        ${toggle("Transparent background", this.#isTransparent, (isOn) => update(() => (this.#transparent = isOn)))}
        ${toggle("Legend and titles", this.#legend, (isOn) => update(() => (this.#legend = isOn)))}
        <div class="buttons even">
          ${button([icon("export"), "Save PNG"], () => this.#savePicture(), "primary")}
          ${button([icon("export"), "Save SVG"], () => this.#saveDrawing())}
        </div>
        <div class="buttons">${button([icon("copy"), "Copy picture"], () => this.#copyPicture())}</div>
        <div class="command" role="group" aria-label="The same from a terminal">
          <p class="note">The same from a terminal:</p>
          <code>${this.#command()}</code>
          <div class="buttons">${button([icon("copy"), "Copy command"], () => this.#copyCommand())}</div>
        </div>
      </section>
      <section>
        <h2>Coloured model</h2>
        <p class="note">The mesh with the colours on show, for slides, Blender and the web.</p>
        <div class="buttons">${button([icon("export"), "Save GLB"], () => this.#saveModel())}</div>
      </section>
      <section role="group" aria-labelledby="csv-title">
        <h2 id="csv-title">Values as CSV</h2>
        <p class="note">A row for each element, by the file’s own numbers, and a column for each quantity.</p>
        <div class="buttons even">
          ${kinds.map((kind) => button(capitalised(PLURALS[kind]), () => this.#saveValues(kind)))}
        </div>
      </section>
      <section>
        <h2>Mesh</h2>
        <p class="note">
          The repaired mesh, with the quantities and your data as properties. What is on show is also its
          “quality”, which MeshLab reads.
        </p>
        ${toggle("Edge data, which trimesh cannot open", this.#hasEdges, (isOn) => update(() => (this.#edges = isOn)))}
        <div class="buttons">${button([icon("export"), "Save PLY"], () => this.#saveValues("ply"))}</div>
        <p class="note">For ParaView and PyVista, with all values, vectors and labels.</p>
        <div class="buttons">${button([icon("export"), "Save VTP"], () => this.#saveValues("vtp"))}</div>
      </section>`;
  }

  get #isTransparent(): boolean {
    return this.#transparent ?? this.#state.value("background") === "transparent";
  }

  /** Until the user chooses, only while the data on show is on edges. */
  get #hasEdges(): boolean {
    const { legend, viewer } = this.#state;
    return this.#edges ?? (legend !== undefined && viewer.meshHandle?.fieldNamed(legend.data)?.on === "edge");
  }

  get #stem(): string {
    return (
      baseName(this.#state.viewer.meshHandle?.input.name ?? "").replace(/(\.\w{1,4})?(\.gz)?$/i, "") || "mesh"
    );
  }

  #pixels(): Size {
    if (typeof this.#size !== "number") return this.#size;
    const { width, height } = this.#state.viewer.sizes.size;
    const scale = Math.min(this.#size, LARGEST_PICTURE_SIDE / Math.max(width, height));
    return [Math.round(width * scale), Math.round(height * scale)];
  }

  #type(side: 0 | 1, typed: string): void {
    const pixels = Number(typed);
    if (!Number.isInteger(pixels) || pixels < 1 || pixels > LARGEST_PICTURE_SIDE) {
      const message = `A side of the picture is 1 to ${LARGEST_PICTURE_SIDE} pixels, not “${typed}”.`;
      return this.#state.notices.complain(message);
    }
    this.#size = this.#pixels().with(side, pixels) as Size;
    this.#state.refresh();
  }

  /** `work` gives the news of its success. */
  #run(work: () => Promise<string>): void {
    if (this.#isBusy) return;
    const state = this.#state;
    const setBusy = (isBusy: boolean): void => {
      this.#isBusy = isBusy;
      state.refresh();
    };
    setBusy(true);
    state.notices.clear();
    state.notices.tell("Working on it…");
    const done = work().then((news) => state.notices.tell(news));
    state.attempt(done.finally(() => setBusy(false)));
  }

  #picture(type?: PictureOptions["type"]): Promise<Blob> {
    const [width, height] = this.#pixels();
    return this.#state.view.toBlob({
      type,
      width,
      height,
      transparent: this.#isTransparent,
      legend: this.#legend,
    });
  }

  get #pictureName(): string {
    return `${this.#stem}-${this.#state.settings.panes[0]!.preset}.png`;
  }

  #command(): string {
    const [width, height] = this.#pixels();
    const [name, transparent, legend] = [this.#pictureName, this.#isTransparent, this.#legend];
    return renderCommand(this.#state.viewer, { name, width, height, transparent, legend });
  }

  async #copyCommand(): Promise<string> {
    try {
      await navigator.clipboard.writeText(this.#command());
    } catch (cause) {
      throw new Error("The browser did not allow access to the clipboard. Select the command instead.", {
        cause,
      });
    }
    return "Command copied.";
  }

  async #savePicture(): Promise<string> {
    const name = this.#pictureName;
    download(await this.#picture(), name);
    return `Saved ${name}.`;
  }

  async #saveModel(): Promise<string> {
    const { viewer, pane } = this.#state;
    const meshHandle = await viewer.loadedMesh();
    const name = `${this.#stem}-coloured.glb`;
    download(await meshHandle.call("exportGlb", withoutKeys(viewer.link, ...MESH_KEYS), pane), name);
    return `Saved ${name}.`;
  }

  async #saveDrawing(): Promise<string> {
    const name = this.#pictureName.replace(/png$/, "svg");
    download(await this.#picture("image/svg+xml"), name);
    return `Saved ${name}.`;
  }

  async #copyPicture(): Promise<string> {
    // Safari allows the write only during the click, so it is given the picture as a promise.
    const picture = this.#picture();
    try {
      await navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
    } catch (cause) {
      await picture;
      throw new Error("The browser did not allow access to the clipboard. Save the PNG instead.", { cause });
    }
    return "Picture copied.";
  }

  /** Measured as the present pane does. */
  async #saveValues(what: ElementKind | "ply" | "vtp"): Promise<string> {
    const { viewer, pane } = this.#state;
    const meshHandle = await viewer.loadedMesh();
    const name = `${this.#stem}-${what === "ply" || what === "vtp" ? `quantities.${what}` : `${PLURALS[what]}.csv`}`;
    const hasEdges = what === "vtp" || this.#hasEdges;
    download(await meshHandle.call("export", what, false, viewer.pickQuery(pane), hasEdges), name);
    return `Saved ${name}.`;
  }
}
