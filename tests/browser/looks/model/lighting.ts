/** The lighting models of `docs/gallery.md`. Every vector is in view space. */

import { add, clamp, dot, mix, sub, sum, times, unit } from "./vector.ts";

export const rgb = (hex) => hex.match(/../g).map((digits) => parseInt(digits, 16) / 255);

export function curvatureScaled(delta, k, { strength, exponent, signed }) {
  const size = (strength * Math.abs(k)) ** exponent;
  return delta / (Math.exp(signed ? -Math.sign(k) * size : size) * (1 - delta) + delta);
}

export function radianceFactor(delta, k, { pivot: a, strength }) {
  const e = Math.exp(-strength * k);
  return (a * e + delta * (1 - a - a * e)) / (a + delta * (e - a - a * e));
}

function enhanced(look, term, k) {
  let delta = Math.max(term, 0);
  if (look["curvature-scaling"]) {
    const [strength, exponent] = [look["curvature-strength"], look["curvature-exponent"]];
    delta = curvatureScaled(delta, k, { strength, exponent, signed: look.signed });
  }
  if (look["radiance-scaling"]) {
    delta *= radianceFactor(delta, k, { pivot: look["radiance-pivot"], strength: look["radiance-strength"] });
  }
  return delta;
}

/** `lights` each have a `colour` and `from(position)`. `point` has `position`, `normal`, `toEye` and `k`. */
export function shade(look, lights, surface, { position, normal, toEye, k }) {
  const each = (term) => sum(lights.map(({ from, colour }) => times(colour, term(from(position)))));
  const highlight = (toLight) => {
    const mirrored = sub(times(normal, 2 * dot(normal, toLight)), toLight);
    const alignment =
      look.lighting === "blinn-phong" ? dot(normal, unit(add(toLight, toEye))) : dot(mirrored, toEye);
    return dot(normal, toLight) > 0 ? Math.max(alignment, 0) ** look.shininess : 0;
  };
  const gloss = (term) => times(each(term), times(rgb(look["specular-colour"]), look.specular));
  const diffuse = times(
    each((toLight) => enhanced(look, dot(normal, toLight), k)),
    times(surface, look.diffuse),
  );
  const facing = dot(normal, lights[0].from(position));
  const scaled = look["curvature-scaling"];
  const [ambientWeight, diffuseWeight] = [look["ambient-weight"], look["diffuse-weight"]];

  const models = {
    lambert: () => diffuse,
    phong: () =>
      sum([
        rgb(look.emission),
        times(times(surface, rgb(look["ambient-colour"])), look.ambient * enhanced(look, 1, k)),
        diffuse,
        gloss((toLight) => enhanced(look, highlight(toLight), k)),
      ]),
    "blinn-phong": () => models.phong(),
    toon() {
      const [term, steps] = [enhanced(look, facing, k), look["toon-steps"]];
      const stepped = Math.floor(0.5 + steps * term ** look["toon-exponent"]) / steps;
      const shine = dot(gloss(highlight), [1, 1, 1]) / 3;
      const level = scaled ? ambientWeight + diffuseWeight * stepped + shine : term;
      const tone = [0.95, 0.5, 0.25, -1].findIndex((threshold) => level > threshold);
      if (look.colour === "material") return rgb(look[`toon${tone + 1}`]);
      return times(surface, [1, 0.84, 0.64, 0.44][tone]);
    },
    gooch() {
      const cool = add(rgb(look.cool), times(surface, 0.25)).map(clamp);
      const warm = add(rgb(look.warm), times(surface, 0.5)).map(clamp);
      const tone = mix(cool, warm, enhanced(look, (1 + facing) / 2, k));
      return add(
        scaled ? add(times(warm, ambientWeight), times(tone, diffuseWeight)) : tone,
        gloss(highlight),
      );
    },
  };
  return models[look.lighting]();
}
