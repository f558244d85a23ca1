/** Shapes whose pictures can be worked out. Each has `points` and `triangles`. */

export function arraysOf({ points, triangles }, scale = 1) {
  return { positions: points.flat().map((x) => x * scale), triangles: triangles.flat() };
}

/** `place` takes the column and the row. A closed direction joins its end to its start. */
function grid(columns, rows, place, closed = false) {
  const [across, down] = closed ? [columns, rows] : [columns + 1, rows + 1];
  const index = (i, j) => (j % down) * across + (i % across);
  const points = Array.from({ length: across * down }, (_, n) => place(n % across, Math.floor(n / across)));
  const triangles = Array.from({ length: columns * rows }, (_, n) => {
    const [i, j] = [n % columns, Math.floor(n / columns)];
    return [
      [index(i, j), index(i + 1, j), index(i + 1, j + 1)],
      [index(i + 1, j + 1), index(i, j + 1), index(i, j)],
    ];
  });
  return { points, triangles: triangles.flat() };
}

/** Around the Z axis. */
export function torus(major, minor, columns = 120, rows = 60) {
  const place = (i, j) => {
    const [u, v] = [(2 * Math.PI * i) / columns, (2 * Math.PI * j) / rows];
    const reach = major + minor * Math.cos(v);
    return [reach * Math.cos(u), reach * Math.sin(u), minor * Math.sin(v)];
  };
  return grid(columns, rows, place, true);
}

/** A ring with flat ends around the Y axis, as a CAD program would export it. */
export function tube(bore, radius, height, steps = 72) {
  const place = (i, j) => {
    const [reach, angle] = [j < 2 ? radius : bore, (2 * Math.PI * i) / steps];
    return [reach * Math.cos(angle), (j === 1 || j === 2 ? 0.5 : -0.5) * height, -reach * Math.sin(angle)];
  };
  return grid(steps, 4, place, true);
}
