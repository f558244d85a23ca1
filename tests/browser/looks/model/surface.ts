import { add, cross, dot, length, sub, sum, times, unit } from "./vector.ts";

/** Normals and curvature of a manifold mesh with no creases, straight from `docs/quantities.md`. */
export class Surface {
  constructor(points, triangles) {
    Object.assign(this, { points, triangles });
    const spans = triangles.map(([a, b, c]) => cross(sub(points[b], points[a]), sub(points[c], points[a])));
    this.faceNormals = spans.map(unit);
    this.faceAreas = spans.map((span) => length(span) / 2);
    this.corners = points.map((_, vertex) =>
      triangles.flatMap((triangle, face) => (triangle.includes(vertex) ? [this.#corner(face, vertex)] : [])),
    );
    this.normals = this.corners.map((fan) =>
      unit(sum(fan.map(({ face, angle }) => times(this.faceNormals[face], angle)))),
    );
    this.vertexAreas = this.corners.map((fan) => total(fan.map(({ area }) => area)));

    const inside = (value) => (fan, vertex) =>
      fan.every(({ next }) => fan.some(({ previous }) => previous === next)) ? value(fan, vertex) : NaN;
    this.gaussian = this.corners.map(
      inside(
        (fan, vertex) => (2 * Math.PI - total(fan.map(({ angle }) => angle))) / this.vertexAreas[vertex],
      ),
    );
    this.mean = this.corners.map(
      inside((fan, vertex) => {
        const vector = sum(fan.map(({ pull }) => pull));
        return (Math.sign(dot(vector, this.normals[vertex])) * length(vector)) / this.vertexAreas[vertex];
      }),
    );
  }

  /** The edge of `face` that is opposite its `corner`. */
  edge(face, corner) {
    const [from, to] = [1, 2].map((step) => this.triangles[face][(corner + step) % 3]);
    const other = this.corners[to].find(({ next }) => next === from)?.face;
    const along = sub(this.points[to], this.points[from]);
    const [here, there] = [face, other ?? face].map((index) => this.faceNormals[index]);
    const bend = Math.atan2(dot(cross(here, there), unit(along)), dot(here, there));
    const area = (this.faceAreas[face] + this.faceAreas[other]) / 3;
    return { ends: [from, to], normal: unit(add(here, there)), mean: (length(along) * bend) / 2 / area };
  }

  smoothedNormals(passes) {
    if (passes === 0) return this.normals;
    const normals = this.smoothedNormals(passes - 1);
    const share = ({ face }) =>
      times(sum(this.triangles[face].map((vertex) => normals[vertex])), this.faceAreas[face]);
    return this.corners.map((fan) => unit(sum(fan.map(share))));
  }

  #corner(face, vertex) {
    const triangle = this.triangles[face];
    const [next, previous] = [1, 2].map((step) => triangle[(triangle.indexOf(vertex) + step) % 3]);
    const [p, q, r] = [vertex, next, previous].map((index) => this.points[index]);
    const angleAt = (at, b, c) => Math.acos(dot(unit(sub(b, at)), unit(sub(c, at))));
    const angles = [angleAt(p, q, r), angleAt(q, r, p), angleAt(r, p, q)];
    const [, cotQ, cotR] = angles.map((angle) => 1 / Math.tan(angle));
    const voronoi = (length(sub(p, r)) ** 2 * cotQ + length(sub(p, q)) ** 2 * cotR) / 8;
    const obtuse = angles.findIndex((angle) => angle > Math.PI / 2);
    const area = obtuse < 0 ? voronoi : this.faceAreas[face] / (obtuse === 0 ? 2 : 4);
    const pull = times(add(times(sub(p, r), cotQ), times(sub(p, q), cotR)), 1 / 4);
    return { face, next, previous, angle: angles[0], area, pull };
  }
}

function total(numbers) {
  return numbers.reduce((a, b) => a + b, 0);
}

/** The least value that `percent` of the weight does not exceed. NaN is left out. */
export function percentile(values, percent, weights = []) {
  const entries = values
    .map((value, index) => [value, weights[index] ?? 1])
    .filter(([value]) => !Number.isNaN(value))
    .toSorted(([a], [b]) => a - b);
  let wanted = (total(entries.map(([, weight]) => weight)) * percent) / 100;
  return entries.find(([, weight]) => (wanted -= weight) <= 1e-9)[0];
}
