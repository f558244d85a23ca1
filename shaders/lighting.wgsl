// The light at a point. It is kept apart from the surface's colour, so that each can be
// constant on its own regions or interpolated in its own way.

struct Light {
    // For toon and Gooch, every channel holds the tone that the first light gives.
    diffuse: vec3f,
    specular: vec3f,
}

fn towards_light(index: u32, position: vec3f) -> vec3f {
    let light = u.light_positions[index];
    return unit(light.xyz - position * light.w);
}

fn highlight(normal: vec3f, to_light: vec3f, to_eye: vec3f) -> f32 {
#if BLINN
    let alignment = dot(normal, unit(to_light + to_eye));
#else
    let alignment = dot(reflect(-to_light, normal), to_eye);
#endif
    return select(0.0, power(alignment, u.shininess), dot(normal, to_light) > 0.0);
}

fn light_at(position: vec3f, normal: vec3f, k: f32) -> Light {
    var light = Light(vec3f(0.0), vec3f(0.0));
    let to_eye = towards_eye(position);
    for (var index = 0u; index < u.light_count; index++) {
        let to_light = towards_light(index, position);
        let colour = u.light_colours[index].rgb;
        light.diffuse += colour * enhanced(dot(normal, to_light), k);
#if TOON GOOCH
        light.specular += colour * highlight(normal, to_light, to_eye);
#elif HIGHLIGHT
        light.specular += colour * enhanced(highlight(normal, to_light, to_eye), k);
#endif
    }
    let facing_first_light = dot(normal, towards_light(0u, position));
#if TOON
    light.diffuse = vec3f(enhanced(facing_first_light, k));
#elif GOOCH
    light.diffuse = vec3f(enhanced((1.0 + facing_first_light) / 2.0, k));
#endif
    return light;
}

// `side` is −1 for the back of the surface, where a ridge is a valley.
fn light_on(point: Point, side: f32) -> Light {
    let k = relative_curvature(side * point.mean_curvature);
    return light_at(point.position, side * shading_normal(point), k);
}

fn shade(surface: vec3f, light: Light) -> vec3f {
#if TOON
    return toon(surface, light);
#elif GOOCH
    return gooch(surface, light);
#else
    let colour = u.emission + surface * (u.ambient + u.diffuse * light.diffuse) + u.specular * light.specular;
    return saturate(colour);
#endif
}
