// oxlint-disable -- The compiler wrote this.
/// <reference lib="dom" />
/** The package: importing it defines `<bary-view>`. */
import { BaryView } from "./view/element.ts";
export { BaryView };
export { analyse, type Analysis } from "./analyse.ts";
export type * from "./types.ts";
export type { BaryViewEventMap } from "./view/element.ts";
