// The surface's vertex stage.
//
// With PER_FACE the draw is not indexed: each invocation looks up its whole triangle, which
// stands in for a geometry shader. Otherwise it takes one wedge, and the GPU can reuse the result.
// With CORNER_IN_INDEX the index also says which barycentric coordinate is the wedge's.

@vertex
#if PER_FACE CORNER_IN_INDEX
fn vertex(@builtin(vertex_index) index: u32) -> Varyings {
    let corner = select(vec3u(0u), vec3u(1u), vec3u(index % 3u) == vec3u(0u, 1u, 2u));
#if PER_FACE
    let face = fetch(faces, index / 3u);
    let wedge = dot(face.xyz, corner);
#else
    let wedge = index / 3u;
#endif
    let point = fetch_point(wedge);
#else
fn vertex(@builtin(vertex_index) wedge: u32, @location(0) texel: vec4u) -> Varyings {
    let point = wedge_point(wedge, texel);
#endif
    var out: Varyings;
    out.clip = u.clip_from_view * vec4f(point.position, 1.0);

#if BARYCENTRIC
    out.barycentric = vec3f(corner);
#endif
#if PIXEL_NORMALS CUT
    out.position = point.position;
#endif
#if PIXEL_NORMALS
    out.normal = shading_normal(point);
#endif
#if SCREEN_CURVATURE
    out.normal_at_pixel_centre = out.normal;
#elif MESH_CURVATURE
    out.mean_curvature = point.mean_curvature;
#endif
#if ISOLINES
    out.levels = weighted(decode_value(fetch(isoline_data, wedge).x)).xyxy;
#endif
#if SUGGESTIVE_CONTOURS
    out.levels = vec4f(out.levels.xy, radial_curvature(wedge, point.position));
#endif
#if OCCLUSION
    out.occlusion = occlusion_at_corner(face.w, corner);
#endif
#if ZEBRA
    out.zebra_normal = out.normal;
#elif EXAGGERATED
    let fine = fetch(lighting_data, 2u * wedge);
    let coarse = fetch(lighting_data, 2u * wedge + 1u);
    out.scale1 = view_normal(fine.x);
    out.scale2 = view_normal(fine.y);
    out.scale3 = view_normal(fine.z);
    out.scale4 = view_normal(fine.w);
    out.scale5 = view_normal(coarse.x);
    out.scale6 = view_normal(coarse.y);
#endif

#if BLENDED_VALUE
    out.value = weighted(decode_value(fetch(surface_data, wedge).x));
#elif BLENDED_COLOUR
#if TEXTURE
    let entry = fetch(surface_data, 3u * face.w + index % 3u);
    out.texture_place = bitcast<vec3f>(entry.xyz);
    out.colour = element_colour(entry.w);
#elif CORNER_COLOURS
    out.colour = element_colour(dot(fetch(surface_data, face.w).xyz, corner));
#else
    out.colour = element_colour(fetch(surface_data, wedge).x);
#endif
#elif FACE_COLOUR
    out.colour = element_colour(fetch(surface_data, face.w).x);
#elif REGION_VALUES BLENDED_EDGES
    let entries = region_entries(face);
    let values = vec3f(decode_value(entries.x), decode_value(entries.y), decode_value(entries.z));
#if BLENDED_EDGES
    out.edge_values = values;
#else
    out.ramp_places = vec3f(ramp_place(values.x), ramp_place(values.y), ramp_place(values.z));
#endif
#elif REGION_COLOURS
#if CORNER_IN_INDEX
    let colour = element_colour(fetch(surface_data, wedge).x);
    out.colour0 = colour * out.barycentric.x;
    out.colour1 = colour * out.barycentric.y;
    out.colour2 = colour * out.barycentric.z;
#else
    let entries = region_entries(face);
    out.colour0 = element_colour(entries.x);
    out.colour1 = element_colour(entries.y);
    out.colour2 = element_colour(entries.z);
#endif
#endif

#if LIGHT_VERTEX
    let front = light_on(point, 1.0);
    let back = light_on(point, -1.0);
    out.diffuse0 = front.diffuse;
    out.specular0 = front.specular;
    out.diffuse1 = back.diffuse;
    out.specular1 = back.specular;
#elif LIGHT_TRIANGLE
    let light = triangle_light(face);
    out.diffuse0 = light.diffuse;
    out.specular0 = light.specular;
#elif LIGHT_REGIONS
#if PER_FACE
    let light = rounded(region_light(point, face, corner));
#elif BACK_FACES
    let light = rounded(light_on(point, -1.0));
#else
    let light = rounded(light_on(point, 1.0));
#endif
    out.diffuse0 = light.diffuse * out.barycentric.x;
    out.diffuse1 = light.diffuse * out.barycentric.y;
    out.diffuse2 = light.diffuse * out.barycentric.z;
    out.specular0 = light.specular * out.barycentric.x;
    out.specular1 = light.specular * out.barycentric.y;
    out.specular2 = light.specular * out.barycentric.z;
#endif
    return out;
}

// The entries of `surface_data` for a triangle's three regions.
fn region_entries(face: vec4u) -> vec3u {
#if COLOUR_ON_EDGES CORNER_COLOURS
    return fetch(surface_data, face.w).xyz;
#else
    return vec3u(fetch(surface_data, face.x).x, fetch(surface_data, face.y).x, fetch(surface_data, face.z).x);
#endif
}

#if LIGHT_TRIANGLE
fn triangle_light(face: vec4u) -> Light {
    let a = fetch_point(face.x);
    let b = fetch_point(face.y);
    let c = fetch_point(face.z);
    return light_on(triangle_centroid(a, b, c, fetch(flat_normals, face.w).w), side_seen(a, b, c));
}
#elif LIGHT_REGIONS
// Each corner lights one region: its own, or that of the edge from it to the next corner.
fn region_light(own: Point, face: vec4u, corner: vec3u) -> Light {
    let next = fetch_point(dot(face.yzx, corner));
    var side = 1.0;
    if u.hides_backs == 0.0 {
        side = side_seen(own, next, fetch_point(dot(face.zxy, corner)));
    }
#if LIGHT_ON_EDGES
    return light_on(edge_midpoint(own, next, dot(fetch(flat_normals, face.w).zxy, corner)), side);
#else
    return light_on(own, side);
#endif
}
#endif
