// Lighting that depends only on the normal as the eye sees it: matcaps (Sloan et al. 2001) and
// reflection lines.

// Right, up and back, for an eye that looks at the point. The view's own axes would distort the
// image towards the edges of a perspective picture.
fn eye_frame(position: vec3f) -> mat3x3f {
    let to_eye = towards_eye(position);
    let right = unit(vec3f(to_eye.z, 0.0, -to_eye.x));
    return mat3x3f(right, cross(to_eye, right), to_eye);
}

// The line of sight, mirrored in the surface. Both vectors are in the eye's frame.
fn mirrored(normal: vec3f) -> vec3f {
    return 2.0 * normal.z * normal - vec3f(0.0, 0.0, 1.0);
}

#if CLAY
fn clay(facing: f32) -> f32 {
    return 0.25 + 0.1875 * (1.0 + facing) * (1.0 + facing);
}
#elif METAL
// A bright sky over dark ground, and a highlight.
fn metal(surface: vec3f, normal: vec3f) -> vec3f {
    let ray = mirrored(normal);
    let sky = 0.2 + 0.8 * smoothstep(-0.1, 0.3, ray.y);
    // Faces that all mirror the sky, or all the ground, still differ by this.
    let sheen = 0.5 + 0.5 * dot(ray, u.to_first_light);
    return surface * mix(sky, sheen, u.sheen) + u.specular * power(sheen, u.shininess);
}
#elif MATCAP
fn matcap_texel(index: u32) -> vec3f {
    return unpacked(fetch(lighting_data, index).x).rgb;
}

fn matcap(normal: vec3f) -> vec3f {
    let place = (0.5 + vec2f(0.495, -0.495) * normal.xy) * f32(MATCAP_SIDE) - 0.5;
    let share = fract(place);
    let first = u32(place.y) * MATCAP_SIDE + u32(place.x);
    return mix(
        mix(matcap_texel(first), matcap_texel(first + 1u), share.x),
        mix(matcap_texel(first + MATCAP_SIDE), matcap_texel(first + MATCAP_SIDE + 1u), share.x),
        share.y,
    );
}
#elif ZEBRA
fn zebra(normal: vec3f) -> f32 {
    let ray = mirrored(normal);
    let around = vec2f(ray.z, dot(ray.xy, u.zebra_across));
    let phase = u.zebra_stripes * atan2(around.y, around.x);
    // The angle has a seam, so its rate of change comes from the vector's.
    let sideways = vec2f(-around.y, around.x) / max(dot(around, around), 1e-12);
    let rate = u.zebra_stripes * length(vec2f(dot(sideways, dpdx(around)), dot(sideways, dpdy(around))));
    // Stripes under two pixels wide fade to grey.
    let contrast = 1.0 - smoothstep(1.0, 2.0, rate);
    return 0.5 + 0.5 * contrast * clamp(2.0 * sin(phase) / max(rate, 0.02), -1.0, 1.0);
}
#endif
