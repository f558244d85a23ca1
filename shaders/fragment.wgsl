// The surface's fragment stage: a colour, the light on it, and what goes on top.

@fragment
fn fragment(in: Varyings, @builtin(front_facing) front: bool) -> @location(0) vec4f {
    // Back faces are lit as fronts, so on them a ridge is a valley.
    let side = select(-1.0, 1.0, front);
    var normal = vec3f(0.0);
    var k = 0.0;
#if PIXEL_NORMALS
    normal = side * unit(in.normal);
#endif
#if SCREEN_CURVATURE
    k = relative_curvature(side * screen_curvature(in.position, in.normal_at_pixel_centre, length(in.normal)));
#elif MESH_CURVATURE
    k = relative_curvature(side * in.mean_curvature);
#endif

#if SHADOWS
    first_light_share = unshadowed(in.position, normal);
#endif
    var open = 1.0;
#if OCCLUSION
    open = openness(in.occlusion, in.barycentric, front);
#endif

#if GOOCH
    // Its tones depend only a little on the surface's colour.
    var colour = open * lit(in, surface_colour(in, normal, k), normal, k, front);
#else
    var colour = lit(in, open * surface_colour(in, normal, k), normal, k, front);
#endif
#if BACK_TINT
    colour = select(tinted_back(colour), colour, front);
#endif
#if HALFTONE_INK
    colour = halftone(vec3f(brightness(colour)), in.clip.xy);
#elif HALFTONE_RGB
    colour = halftone(colour, in.clip.xy);
#endif
#if ISOLINES
    colour = mix(colour, u.line_colour, isolines(in.levels.xy));
#endif
#if SUGGESTIVE_CONTOURS
    colour = mix(colour, u.line_colour, suggestive_contours(in.levels.zw));
#endif
#if VERTEX_BORDERS
    colour = mix(colour, u.line_colour, region_borders(in.barycentric));
#elif EDGE_BORDERS
    colour = mix(colour, u.line_colour, region_borders(-in.barycentric));
#endif
#if WIREFRAME
    colour = mix(colour, u.line_colour, wireframe(in.barycentric));
#endif
#if CUT
    // Last, since WebGL's derivatives are undefined after it.
    if is_cut_away(in.position) {
        discard;
    }
#endif
    return vec4f(colour, 1.0);
}

fn surface_colour(in: Varyings, normal: vec3f, k: f32) -> vec3f {
#if COLOUR_ON_EDGES
    let shares = region_shares(-in.barycentric);
#elif COLOUR_ON_VERTICES
    let shares = region_shares(in.barycentric);
#endif

#if TEXTURE
    return textured(in.colour, in.texture_place);
#elif BLENDED_VALUE
    return value_colour(unweighted(in.value));
#elif BLENDED_COLOUR FACE_COLOUR
    return in.colour;
#elif REGION_VALUES
    let places = in.ramp_places;
    return mat3x3f(ramp_colour(places.x), ramp_colour(places.y), ramp_colour(places.z)) * shares;
#elif BLENDED_EDGES
    return between_edges(in.edge_values, in.barycentric, shares);
#elif REGION_COLOURS
#if CORNER_IN_INDEX
    return mat3x3f(in.colour0, in.colour1, in.colour2) * shares_over(in.barycentric, shares);
#else
    return mat3x3f(in.colour0, in.colour1, in.colour2) * shares;
#endif
#elif DIAGRAM
    // Blue, green and red for the first, second and third.
    return shares.zyx;
#elif NORMAL_COLOUR
    return 0.5 + 0.5 * normal;
#elif CURVATURE_COLOUR
    return vec3f(0.5 + 0.5 * k);
#else
    return u.material;
#endif
}

fn lit(in: Varyings, surface: vec3f, normal: vec3f, k: f32, front: bool) -> vec3f {
#if LIGHT_PIXEL
    return shade(surface, light_at(in.position, normal, k));
#elif LIGHT_VERTEX
    return shade(surface, Light(select(in.diffuse1, in.diffuse0, front), select(in.specular1, in.specular0, front)));
#elif LIGHT_TRIANGLE
    return shade(surface, Light(in.diffuse0, in.specular0));
#elif LIGHT_REGIONS
    return lit_on_regions(in, surface);
#elif CLAY
    return surface * enhanced(clay(shadowed(dot(normal, u.to_first_light))), k);
#elif METAL
    return saturate(metal(surface, normal * eye_frame(in.position)) * enhanced(0.5, k) * 2.0);
#elif MATCAP
    return saturate(surface * matcap(normal * eye_frame(in.position)) * enhanced(0.5, k) * 2.0);
#elif ZEBRA
    let at_centre = select(-1.0, 1.0, front) * unit(in.zebra_normal);
    return surface * zebra(at_centre * eye_frame(in.position));
#elif RAKING
    return surface * enhanced(raking(normal), k);
#elif EXAGGERATED
    return surface * enhanced(exaggerated(normal, in, select(-1.0, 1.0, front)), k);
#else
    return surface;
#endif
}

#if LIGHT_REGIONS
fn lit_on_regions(in: Varyings, surface: vec3f) -> vec3f {
#if LIGHT_ON_EDGES
    let weights = shares_over(in.barycentric, region_shares(-in.barycentric).zxy);
#else
    let weights = shares_over(in.barycentric, region_shares(in.barycentric));
#endif
#if TOON
    // Between two regions' lights there may be a third tone, which would draw a line.
    let at = select(in.barycentric, vec3f(1.0), in.barycentric == vec3f(0.0));
    return mat3x3f(
        shade(surface, rounded(Light(in.diffuse0 / at.x, in.specular0 / at.x))),
        shade(surface, rounded(Light(in.diffuse1 / at.y, in.specular1 / at.y))),
        shade(surface, rounded(Light(in.diffuse2 / at.z, in.specular2 / at.z))),
    ) * (weights * at);
#else
    let diffuse = mat3x3f(in.diffuse0, in.diffuse1, in.diffuse2) * weights;
    return shade(surface, rounded(Light(diffuse, mat3x3f(in.specular0, in.specular1, in.specular2) * weights)));
#endif
}
#endif
