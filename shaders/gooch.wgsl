// Gooch, Gooch, Shirley and Cohen (1998): warm towards the light, cool away from it.

fn gooch(surface: vec3f, light: Light) -> vec3f {
    let cool = min(u.cool + 0.25 * surface, vec3f(1.0));
    let warm = min(u.warm + 0.5 * surface, vec3f(1.0));
    var colour = mix(cool, warm, light.diffuse.x);
#if CURVATURE_SCALING
    colour = u.ambient_weight * warm + u.diffuse_weight * colour;
#endif
    return saturate(colour + u.specular * light.specular);
}
