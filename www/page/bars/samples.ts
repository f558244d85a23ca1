/** The meshes of `src/mesh/samples/`, in the order of the menu. */
export const SAMPLES = {
  pretzel: "Smooth, with three handles",
  relief: "Fine, shallow detail",
  bracket: "A machined part with creases",
  torus: "Domed outside, a saddle inside",
  saddle: "An open surface",
  sphere: "The same curvature everywhere",
  icosahedron: "Twenty faces, to see each region",
};
