// The light at a point. It is kept apart from the surface's colour, so that each can be
// constant on its own regions or interpolated in its own way.

struct Light {
    // For toon and Gooch, every channel holds the tone that the first light gives.
    diffuse: vec3f,
    specular: vec3f,
}

// Less than 1 in a cast shadow.
var<private> first_light_share = 1.0;

fn towards_light(place: vec4f, position: vec3f) -> vec3f {
#if POINT_LIGHTS
    return unit(place.xyz - position * place.w);
#else
    return place.xyz;
#endif
}

fn highlight(normal: vec3f, to_light: vec3f, to_eye: vec3f) -> f32 {
#if BLINN
    let alignment = dot(normal, unit(to_light + to_eye));
#else
    let alignment = dot(reflect(-to_light, normal), to_eye);
#endif
    return select(0.0, power(alignment, u.shininess), dot(normal, to_light) > 0.0);
}

fn with_light(sum: Light, place: vec4f, colour: vec4f, position: vec3f, normal: vec3f, k: f32) -> Light {
    let to_light = towards_light(place, position);
    var specular = 0.0;
#if TOON GOOCH
    specular = highlight(normal, to_light, towards_eye(position));
#elif HIGHLIGHT
    specular = enhanced(highlight(normal, to_light, towards_eye(position)), k);
#endif
    let diffuse = enhanced(dot(normal, to_light), k);
    return Light(sum.diffuse + colour.rgb * diffuse, sum.specular + colour.rgb * specular);
}

// Takes n · l. In a shadow, no surface faces the light.
fn shadowed(facing: f32) -> f32 {
    return min(facing, facing * first_light_share);
}

// Not a loop: indexing the uniforms with a variable costs an emulated GPU up to a third of a frame.
fn light_at(position: vec3f, normal: vec3f, k: f32) -> Light {
    var light = with_light(Light(), u.light_positions[0], u.light_colours[0] * first_light_share, position, normal, k);
#if SECOND_LIGHT
    light = with_light(light, u.light_positions[1], u.light_colours[1], position, normal, k);
#endif
#if MORE_LIGHTS
    light = with_light(light, u.light_positions[2], u.light_colours[2], position, normal, k);
    light = with_light(light, u.light_positions[3], u.light_colours[3], position, normal, k);
#endif
    let facing_first_light = shadowed(dot(normal, towards_light(u.light_positions[0], position)));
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

// Rounded before interpolation and again after it, a region's light is the same in every triangle.
fn rounded(light: Light) -> Light {
    return Light(round(light.diffuse * 2048.0) / 2048.0, round(light.specular * 2048.0) / 2048.0);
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
