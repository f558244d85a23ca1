// Toon shading: four flat tones.

// `terms` is the diffuse term and the highlight.
fn toon_tone(terms: vec2f) -> vec3f {
#if CURVATURE_SCALING
    let stepped = floor(0.5 + u.toon_steps * power(terms.x, u.toon_exponent)) / u.toon_steps;
    let level = u.ambient_weight + u.diffuse_weight * stepped + terms.y;
#else
    let level = terms.x;
#endif
    var tone = u.toon_tones[3].rgb;
    tone = select(tone, u.toon_tones[2].rgb, level > 0.25);
    tone = select(tone, u.toon_tones[1].rgb, level > 0.5);
    return select(tone, u.toon_tones[0].rgb, level > 0.95);
}

fn toon(surface: vec3f, light: Light) -> vec3f {
    let terms = vec2f(light.diffuse.x, dot(u.specular * light.specular, vec3f(1.0 / 3.0)));
    // Multisampling shades once a pixel, so the steps between tones take four samples here.
    let a = 0.375 * dpdx(terms) + 0.125 * dpdy(terms);
    let b = 0.375 * dpdy(terms) - 0.125 * dpdx(terms);
    return surface * (toon_tone(terms + a) + toon_tone(terms - a) + toon_tone(terms + b) + toon_tone(terms - b)) / 4.0;
}
