import { length, radians, sub, times } from "./vector.ts";

/** The camera of a link, as `docs/parameters.md` describes it, on a square picture. */
export class Camera {
  constructor(points, { yaw, pitch, zoom = 1, perspective = true, size }) {
    const along = (axis) => points.map((point) => point[axis]);
    this.middle = [0, 1, 2].map((axis) => (Math.min(...along(axis)) + Math.max(...along(axis))) / 2);
    this.radius = Math.max(...points.map((point) => length(sub(point, this.middle))));
    Object.assign(this, { yaw, pitch, perspective, size, distance: 4.3 / zoom });
    this.link = `camera=${yaw},${pitch},${zoom}&projection=${perspective ? "perspective" : "orthographic"}`;
  }

  turn([x, y, z]) {
    const spin = (a, b, angle) => [
      a * Math.cos(angle) - b * Math.sin(angle),
      a * Math.sin(angle) + b * Math.cos(angle),
    ];
    [x, z] = spin(x, z, radians(this.yaw));
    [y, z] = spin(y, z, radians(this.pitch));
    return [x, y, z];
  }

  /** From the file's space to view space, where the mesh has a radius of 1. */
  view(point) {
    return sub(this.turn(times(sub(point, this.middle), 1 / this.radius)), [0, 0, this.distance]);
  }

  pixel(point) {
    const [x, y, z] = this.view(point);
    const scale = (2 * this.size) / (this.perspective ? -z : this.distance);
    return [this.size / 2 + x * scale, this.size / 2 - y * scale];
  }

  /** Gives the function that finds the nearest triangle at a point of the picture. */
  caster(points, triangles) {
    const pixels = points.map((point) => this.pixel(point));
    const depths = points.map((point) => -this.view(point)[2]);
    return (x, y) => {
      let nearest;
      triangles.forEach((corners, face) => {
        const area = (i, j) =>
          (pixels[i][0] - x) * (pixels[j][1] - y) - (pixels[j][0] - x) * (pixels[i][1] - y);
        const [a, b, c] = corners;
        const areas = [area(b, c), area(c, a), area(a, b)];
        if (areas[0] * areas[1] <= 0 || areas[0] * areas[2] <= 0) return;
        const shares = areas.map((share, i) => share / (this.perspective ? depths[corners[i]] : 1));
        const weights = times(shares, 1 / (shares[0] + shares[1] + shares[2]));
        const depth = weights.reduce((total, weight, i) => total + weight * depths[corners[i]], 0);
        // The picture's Y points down, so a front face has a negative area.
        if (!(nearest?.depth < depth)) nearest = { face, weights, depth, side: areas[0] < 0 ? 1 : -1 };
      });
      return nearest;
    };
  }
}
