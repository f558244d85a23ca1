/** The inside of a `<bary-view>`. The page reaches it through `partsOf`; the package does not export it. */

import { drawAnnotations } from "./overlay/annotations.ts";
import { html, svg } from "./dom.ts";
import css from "./element.css?inline";
import { Gestures } from "./input/gestures.ts";
import { Inspector } from "./overlay/inspector.ts";
import { driveSpin } from "./input/spin.ts";
import { Status } from "./overlay/status.ts";
import { Viewer } from "./viewer.ts";
import { wipeHandle } from "./overlay/wipe.ts";

const LABEL =
  "Mesh view. Arrow keys turn it, or with Shift move it; plus and minus zoom; Enter reads the middle.";

const partsByElement = new WeakMap<Element, Parts>();
/** A constructed sheet can be used only in the document that it was made for. */
const stylesByDocument = new WeakMap<Document, CSSStyleSheet>();

export function partsOf(element: Element): Parts {
  const parts = partsByElement.get(element);
  if (!parts) throw new TypeError("This is not a <bary-view>.");
  return parts;
}

export class Parts {
  readonly surface = html("div", { class: "surface", role: "application", tabindex: 0, "aria-label": LABEL });
  readonly viewer = new Viewer(this.surface);
  readonly inspector = new Inspector(this.viewer);
  readonly gestures = new Gestures(this.surface, this.viewer, this.inspector);
  readonly status = new Status();

  readonly #root: ShadowRoot;
  readonly #frame = html("div", { class: "frame" });
  #annotations: Element = svg("svg");
  #annotatedSize?: object;

  constructor(host: HTMLElement) {
    partsByElement.set(host, this);
    this.#root = host.attachShadow({ mode: "open" });
    this.#root.append(this.#frame);
    this.#adoptStyles();
    const { viewer, inspector, status } = this;
    this.#frame.append(
      this.surface,
      this.#annotations,
      wipeHandle(viewer),
      ...inspector.elements,
      ...status.elements,
    );

    driveSpin(viewer, this.gestures, this.surface);
    viewer.on("shown", () => (this.#annotatedSize = undefined));
    viewer.on("frame", () => this.#annotate());
    viewer.on("shown", () => {
      if (viewer.overlayReady || !viewer.hasOverlay) return;
      viewer.overlayReady = import("./inspection/overlay.ts")
        .then(({ followViewer }) => followViewer(viewer, this.surface))
        .catch((error: unknown) => {
          viewer.overlayReady = undefined;
          viewer.report(error);
        });
    });
  }

  /** For an element that is the whole page, and so has no scrolling to leave alone, unless it is framed. */
  takeAllGestures(): void {
    if (window.top !== window) return;
    this.gestures.greedy = true;
    this.surface.classList.add("greedy");
  }

  /** The element has moved to another document, such as an iframe's or a pop-up's. */
  documentChanged(): void {
    this.#adoptStyles();
    const { session, sizes } = this.viewer;
    if (!session) return;
    // The window that it left may be hidden or closed, and then gives no more animation frames.
    sizes.watch();
    session.renderLoop?.hurry();
    session.renderLoop?.lookChanged();
  }

  #adoptStyles(): void {
    const home = this.#root.ownerDocument;
    // A template's document has no window, and shows nothing.
    if (!home.defaultView) return;
    let styles = stylesByDocument.get(home);
    if (!styles) {
      styles = new home.defaultView.CSSStyleSheet();
      styles.replaceSync(css);
      stylesByDocument.set(home, styles);
    }
    this.#root.adoptedStyleSheets = [styles];
  }

  #annotate(): void {
    const { scene, sizes } = this.viewer;
    if (sizes.size === this.#annotatedSize) return;
    this.#annotatedSize = sizes.size;
    this.#frame.classList.toggle("dark", scene?.sceneValue("background") === "dark");
    const annotations = drawAnnotations(this.viewer, sizes.size.width, sizes.size.height);
    this.#annotations.replaceWith(annotations);
    this.#annotations = annotations;
  }
}
