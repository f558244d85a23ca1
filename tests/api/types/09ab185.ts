/** Today's types stand in for each that release 09ab185 exported. */

import * as now from "baryview";
import type * as node from "baryview-in-node";
import type { Given, Members, None, Taken } from "./compare.ts";
import type * as then from "./09ab185/index.d.ts";

type OwnMembers = Exclude<keyof then.BaryView, keyof HTMLElement>;
type Statics = Exclude<keyof typeof then.BaryView, "prototype">;
type Events = then.BaryViewEventMap;

export type Checks = [
  None<Given<typeof then.analyse, typeof now.analyse, "analyse">>,
  None<Given<typeof then.analyse, typeof node.analyse, "analyse in Node">>,
  None<Members<then.BaryView, now.BaryView, OwnMembers, "BaryView">>,
  None<Members<typeof then.BaryView, typeof now.BaryView, Statics, "BaryView">>,
  None<Given<Events, now.BaryViewEventMap, "BaryViewEventMap">>,

  None<Given<then.Analysis, now.Analysis, "Analysis">>,
  None<Given<then.Backend, now.Backend, "Backend">>,
  None<Given<then.ElementKind, now.ElementKind, "ElementKind">>,
  None<Given<then.Mesh, now.Mesh, "Mesh">>,
  None<Given<then.MeshInfo, now.MeshInfo, "MeshInfo">>,
  None<Given<then.Picked, now.Picked, "Picked">>,
  None<Given<then.Progress, now.Progress, "Progress">>,
  None<Given<then.DataInfo, now.DataInfo, "DataInfo">>,
  None<Given<then.Findings, now.Findings, "Findings">>,
  None<Given<then.Measured, now.Measured, "Measured">>,
  None<Given<then.ReferenceFindings, now.ReferenceFindings, "ReferenceFindings">>,
  None<Given<then.SectionFindings, now.SectionFindings, "SectionFindings">>,

  None<Taken<then.LoadOptions, now.LoadOptions, "LoadOptions">>,
  None<Taken<then.MeshArrays, now.MeshArrays, "MeshArrays">>,
  None<Taken<then.MeshSource, now.MeshSource, "MeshSource">>,
  None<Taken<then.PictureOptions, now.PictureOptions, "PictureOptions">>,
  None<Taken<then.CompareOptions, now.CompareOptions, "CompareOptions">>,
  None<Taken<then.MeasureOptions, now.MeasureOptions, "MeasureOptions">>,
  None<Taken<then.MeshFiles, now.MeshFiles, "MeshFiles">>,
];

// The comparisons do not see constructors, globals or overloads, so those are used here.
export const element: HTMLElement = new now.BaryView();
export const view: now.BaryView = document.createElement("bary-view");
export const { analyse } = now;

declare function listener<Name extends keyof Events>(): (this: now.BaryView, event: Events[Name]) => void;
declare const options: boolean | AddEventListenerOptions | undefined;
view.addEventListener("progress", listener<"progress">());
view.addEventListener("load", listener<"load">());
view.addEventListener("error", listener<"error">());
view.addEventListener("lookchange", listener<"lookchange">());
view.addEventListener("pick", listener<"pick">(), options);
view.addEventListener("click", listener<"click">());

declare const anyListener: EventListenerOrEventListenerObject;
view.addEventListener("custom", anyListener);
view.addEventListener("custom", anyListener, options);
view.removeEventListener("pick", anyListener, options);
