// Lighting for faint relief.

#if RAKING
// A plane that faces the eye is mid-grey, however low the light.
fn raking(normal: vec3f) -> f32 {
    let direct = 0.5 * max(dot(normal, u.to_first_light), 0.0) / u.to_first_light.z * first_light_share;
    // Steeper slopes roll off towards white, and the dark side keeps a little light from the eye.
    let bright = 1.0 - 0.5 * exp(1.0 - 2.0 * direct);
    let dark = direct + u.fill * max(normal.z, 0.0) * (1.0 - 2.0 * direct);
    return select(dark, bright, direct > 0.5);
}
#elif EXAGGERATED
// Rusinkiewicz, Burns and DeCarlo (2006): each scale is lit along the next smoother surface.
fn relief_term(normal: vec3f, smoother: vec3f) -> f32 {
    let grazing = u.to_first_light - smoother * dot(smoother, u.to_first_light);
    return clamp(u.relief_gain * dot(normal, grazing), -1.0, 1.0);
}

fn exaggerated(n0: vec3f, in: Varyings, side: f32) -> f32 {
    let n1 = side * unit(in.scale1);
    let n2 = side * unit(in.scale2);
    let n3 = side * unit(in.scale3);
    let n4 = side * unit(in.scale4);
    let n5 = side * unit(in.scale5);
    let n6 = side * unit(in.scale6);
    let details = dot(u.relief_weights[0].xyz, vec3f(relief_term(n0, n1), relief_term(n1, n2), relief_term(n2, n3)))
        + dot(u.relief_weights[1].xyz, vec3f(relief_term(n3, n4), relief_term(n4, n5), relief_term(n5, n6)));
    let base = mat3x3f(n1, n2, n3) * u.relief_weights[2].xyz + mat3x3f(n4, n5, n6) * u.relief_weights[3].xyz;
    return (0.5 + 0.5 * (details + dot(base, u.to_first_light))) * mix(0.5, 1.0, first_light_share);
}
#endif
