/** The package: importing it defines `<bary-view>`. */

import { BaryView } from "./view/element.ts";

if (!customElements.get("bary-view")) customElements.define("bary-view", BaryView);

export { BaryView };
export { analyse, type Analysis } from "./analyse.ts";
export type * from "./types.ts";
export type { BaryViewEventMap } from "./view/element.ts";
