// oxlint-disable -- The compiler wrote this.
/// <reference lib="dom" />
/** The types of the package's public surface. */
export type ElementKind = "vertex" | "edge" | "face";
export type Backend = "webgpu" | "webgl2";
export interface MeshArrays {
  /** x, y and z of each vertex. */
  positions: ArrayLike<number>;
  /** Three vertex numbers, from zero, for each triangle. */
  triangles: ArrayLike<number>;
}
/** A mesh with the files that it names, as an array or a `FileList`. A `File`'s name may be a path. */
export type MeshFiles = ArrayLike<Blob | URL | string>;
/** A file's bytes, its address, several of those, or arrays that count as a file. */
export type MeshSource = Blob | URL | string | MeshFiles | MeshArrays;
/** As `baryview info --json`, without `quantities`. Numbers are in the file's units. */
export interface MeshInfo {
  format: string;
  vertices: number;
  edges: number;
  triangles: number;
  components: number;
  boundary_edges: number;
  boundary_loops: number;
  nonmanifold_edges: number;
  nonmanifold_vertices: number;
  orientable: boolean;
  euler: number;
  genus: number | null;
  area: number;
  volume: number | null;
  size: [number, number, number];
  /** The unit of its lengths, if the file states one. */
  unit: "um" | "mm" | "cm" | "m" | "in" | null;
  /** How many images its textures have. */
  textures: number;
  warnings: string[];
  repairs: string[];
  /** The file's own data and what has been added, by name. */
  data: Record<string, DataInfo>;
}
export interface DataInfo {
  on: ElementKind;
  /** Null if no element has a value. For a vector, these are of its magnitude. */
  min: number | null;
  max: number | null;
  /** For a vector or a tensor: the names of its components. */
  components?: string[];
  /** For categories: those that occur, each with a CSS colour and how many elements have it. */
  labels?: {
    value: number;
    name: string;
    colour: string;
    count: number;
  }[];
}
/** The repaired mesh. Every index in this API counts its elements, from zero. */
export interface Mesh {
  positions: Float64Array;
  triangles: Uint32Array;
  /** Two vertices for each edge. */
  edges: Uint32Array;
  /** The file's number for each vertex. */
  fileVertices: Uint32Array;
  /** The file's number for the face that each triangle came from. */
  fileFaces: Uint32Array;
}
export interface Picked {
  on: ElementKind;
  index: number;
  /** Null for an edge, which files do not number. */
  fileIndex: number | null;
  /** NaN where there is no value. */
  value: number;
  /** The name of the category that the value stands for. */
  label?: string;
}
export interface Progress {
  stage: "download" | "read" | "analyse" | "draw";
  /** The file's name or, during a download, its host. */
  name: string;
  /** How much of this stage is done, from 0 to 1, if that is known. */
  fraction: number | null;
}
export interface LoadOptions {
  signal?: AbortSignal;
  /** Which mesh to open, if there are several. The error then has their paths as `choices`. */
  choice?: string;
}
/** As the link keys of the same names. */
export interface MeasureOptions {
  /** Where the curvatures of vertices come from. By default, `one-ring`. */
  estimator?: "one-ring" | "tensor";
  /** `auto`, a length in the file's units, or a percentage of the diagonal such as `2%`. */
  scale?: number | string;
  /** That of building, for `overhang`. By default, +z. */
  direction?: [number, number, number];
}
export interface PictureOptions {
  /** By default, `image/png`. */
  type?: "image/png" | "image/svg+xml";
  /** In pixels, up to 8192. With only one side given, the other keeps the element's shape. */
  width?: number;
  height?: number;
  /** By default, as the look's `background` says. */
  transparent?: boolean;
  /** Whether to draw the legends and pane titles. Off by default. */
  legend?: boolean;
}
export interface CompareOptions {
  /** Whether to turn and shift the reference to fit best. */
  align?: boolean;
  /** What the reference's coordinates are multiplied by. Without it, stated units are converted. */
  scale?: number;
  signal?: AbortSignal;
}
/** The numbers behind what a look shows. Lengths are in the file's units, and NaN is "no value". */
export interface Findings {
  /** The file's, or else the look's. */
  unit: MeshInfo["unit"];
  measurements: Measured[];
  /** Null without a `plane`. */
  section: SectionFindings | null;
  /** What the first pane marks. `limit` is in degrees for an angle, and `share` is of the area, from 0 to 1. */
  marked: {
    limit: number;
    share: number;
    text: string;
  } | null;
  reference: ReferenceFindings | null;
}
export interface Measured {
  kind: "distance" | "angle" | "radius";
  points: [number, number, number][];
  /** In radians for an angle. */
  value: number;
  /** As it stands in the picture. */
  text: string;
  /** Of a distance, along x, y and z. */
  components: [number, number, number] | null;
}
export interface SectionFindings {
  length: number;
  area: number;
  loops: number;
  openChains: number;
  /** The least and greatest d at which the plane meets the mesh. */
  reach: [number, number];
}
export interface ReferenceFindings {
  /** As `baryview compare --json`. */
  comparison: Record<"min" | "max" | "mean" | "rms" | "hausdorff" | "coverage", number>;
  scale: number;
  /** The scale that would make the sizes alike, if they are far apart and none was given. */
  suggestedScale: number | null;
  /** How the reference was moved: an angle in radians, its centroid's distance, and a matrix's four rows. */
  alignment: {
    angle: number;
    distance: number;
    matrix: number[][];
  } | null;
  foundNoFit: boolean;
}
