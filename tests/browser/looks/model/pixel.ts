/** What a look should draw, worked out on the CPU. It shares no code with the product. */

import { colourScale } from "./colours.ts";
import { rgb, shade } from "./lighting.ts";
import { percentile } from "./surface.ts";
import { add, blend, clamp, dot, length, radians, sub, times, unit } from "./vector.ts";

const CORNERS = [0, 1, 2];
const BLUE_GREEN_RED = ["0000ff", "00ff00", "ff0000"].map(rgb);

export class PixelModel {
  constructor(surface, camera, look) {
    Object.assign(this, { surface, camera, look });
    this.positions = surface.points.map((point) => camera.view(point));
    this.normals = surface.normals.map((normal) => camera.turn(normal));
    this.smoothed = surface.smoothedNormals(look["sharpen-passes"]).map((normal) => camera.turn(normal));
    this.curvatures = surface.mean.map((mean) => (mean || 0) * camera.radius);
    this.typicalCurvature = percentile(surface.mean.map(Math.abs), 90, surface.vertexAreas) * camera.radius;
    this.lights = [look.light1, look.light2, look.light3, look.light4]
      .filter(Boolean)
      .map((light) => this.#light(light));
    this.data = this.#data();
  }

  /** Red, green and blue from 0 to 1, before any half-toning, for a hit from `Camera.caster`. */
  colour(hit) {
    return this.#unclipped(hit).map(clamp);
  }

  #unclipped(hit) {
    const { look } = this;
    const surface = this.#surfaceColour(hit);
    if (look.lighting === "none") return surface;
    const lit = (weights, normal) =>
      shade(look, this.lights, surface, this.#point({ ...hit, weights }, normal));
    const at = (corner) => CORNERS.map((other) => (other === corner ? 1 : 0));
    const { face, weights } = hit;
    switch (look["light-at"]) {
      case "pixel":
        return shade(look, this.lights, surface, this.#pixelPoint(hit));
      case "vertex":
        return blend(
          CORNERS.map((corner) => lit(at(corner))),
          weights,
        );
      case "vertex-region":
        return lit(at(largest(weights)));
      case "edge-region":
        return lit(
          at(smallest(weights)).map((opposite) => (1 - opposite) / 2),
          this.surface.edge(face, smallest(weights)).normal,
        );
      default:
        return lit([1 / 3, 1 / 3, 1 / 3], this.surface.faceNormals[face]);
    }
  }

  #surfaceColour(hit) {
    const colourings = {
      material: () => rgb(this.look.material),
      data: () => this.#dataColour(hit),
      "max-diagram": () => BLUE_GREEN_RED[largest(hit.weights)],
      "min-diagram": () => BLUE_GREEN_RED[smallest(hit.weights)],
      normals: () => this.#pixelPoint(hit).normal.map((x) => 0.5 + 0.5 * x),
      curvature: () => times([1, 1, 1], 0.5 + 0.5 * this.#pixelPoint(hit).k),
    };
    return colourings[this.look.colour]();
  }

  #dataColour({ face, weights }) {
    const { scale, onRegion, onVertices } = this.data;
    if (this.look.draw === "regions") return scale(onRegion(face, weights));
    const values = this.#corners(face, onVertices);
    if (this.look.draw === "colours") return blend(values.map(scale), weights);
    const known = weights.map((weight, corner) => (Number.isNaN(values[corner]) ? 0 : weight));
    const share = dot(known, [1, 1, 1]);
    const present = values.map((value) => value || 0);
    return scale(share < 0.5 ? NaN : dot(present, known) / share);
  }

  #data() {
    const { surface, look } = this;
    if (look.data === "edge-mean") {
      const edges = surface.triangles.flatMap((_, face) =>
        CORNERS.map((corner) => surface.edge(face, corner)),
      );
      const values = edges.filter(({ ends }) => ends[0] < ends[1]).map(({ mean }) => mean);
      const onRegion = (face, weights) => surface.edge(face, smallest(weights)).mean;
      return { scale: colourScale(look, values, true), onRegion };
    }
    if (look.data === "face-area") {
      const areas = (fan) => fan.map(({ face }) => surface.faceAreas[face]);
      const weightedMean = (values) => dot(values, values) / values.reduce((a, b) => a + b);
      return {
        scale: colourScale(look, surface.faceAreas, false),
        onRegion: (face) => surface.faceAreas[face],
        onVertices: surface.corners.map((fan) => weightedMean(areas(fan))),
      };
    }
    const onVertices = surface[look.data];
    const onRegion = (face, weights) => this.#corners(face, onVertices)[largest(weights)];
    return { scale: colourScale(look, onVertices, true), onRegion, onVertices };
  }

  /** A vertex or, given its `normal` in the file's space, an edge's midpoint or a centroid. */
  #point({ face, weights, side }, normal) {
    const between = (vectors) => blend(this.#corners(face, vectors), weights);
    const position = between(this.positions);
    const plain = normal ? this.camera.turn(normal) : between(this.normals);
    return {
      position,
      normal: times(this.#sharpened(plain, unit(between(this.smoothed))), side),
      toEye: this.camera.perspective ? unit(times(position, -1)) : [0, 0, 1],
      k: Math.tanh((side * dot(this.#corners(face, this.curvatures), weights)) / this.typicalCurvature),
    };
  }

  #pixelPoint(hit) {
    const { face, weights, side } = hit;
    const normals = this.surface.triangles[face].map((v) =>
      this.#sharpened(this.normals[v], this.smoothed[v]),
    );
    const normal = blend(normals, weights);
    const point = { ...this.#point(hit), normal: times(unit(normal), side) };
    if (this.look["curvature-from"] === "mesh") return point;

    // H is the same in any parameters, so the triangle's sides stand in for the screen's axes.
    const sides = ([first, second, third]) => [sub(second, first), sub(third, first)];
    const [[px, py], [nx, ny]] = [this.#corners(face, this.positions), normals].map(sides);
    const [a, b, c] = [dot(px, px), dot(px, py), dot(py, py)];
    const turning = c * dot(nx, px) - b * (dot(nx, py) + dot(ny, px)) + a * dot(ny, py);
    const mean = turning / (2 * (a * c - b * b)) / length(normal);
    return { ...point, k: Math.tanh((side * mean) / this.typicalCurvature) };
  }

  #sharpened(normal, smoothed) {
    return unit(add(normal, times(sub(normal, smoothed), this.look.sharpen)));
  }

  #corners(face, perVertex) {
    return this.surface.triangles[face].map((vertex) => perVertex[vertex]);
  }

  #light(text) {
    const [azimuth, elevation, colour, distance] = text.split(",");
    const [right, up] = [radians(azimuth), radians(elevation)];
    let direction = [Math.sin(right) * Math.cos(up), Math.sin(up), Math.cos(right) * Math.cos(up)];
    if (this.look["pin-lights"]) direction = this.camera.turn(direction);
    const place = add(this.camera.view(this.camera.middle), times(direction, Number(distance)));
    return { colour: rgb(colour), from: (position) => (distance ? unit(sub(place, position)) : direction) };
  }
}

const largest = (weights) => weights.indexOf(Math.max(...weights));
const smallest = (weights) => weights.indexOf(Math.min(...weights));
