export const add = (a, b) => a.map((x, i) => x + b[i]);
export const sub = (a, b) => a.map((x, i) => x - b[i]);
export const times = (a, b) => a.map((x, i) => x * (b[i] ?? b));
export const dot = (a, b) => a.reduce((total, x, i) => total + x * b[i], 0);
export const length = (a) => Math.hypot(...a);
export const unit = (a) => times(a, 1 / length(a));
export const sum = (vectors) => vectors.reduce(add, [0, 0, 0]);
export const blend = (vectors, weights) => sum(vectors.map((vector, i) => times(vector, weights[i])));
export const mix = (a, b, t) => blend([a, b], [1 - t, t]);
export const clamp = (x) => Math.min(1, Math.max(0, x));
export const radians = (degrees) => (degrees * Math.PI) / 180;

export function cross([a, b, c], [x, y, z]) {
  return [b * z - c * y, c * x - a * z, a * y - b * x];
}
