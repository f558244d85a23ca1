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
    let lights = array(light_on(point, 1.0), light_on(point, -1.0));
#elif LIGHT_TRIANGLE LIGHT_REGIONS
    let lights = face_lights(face);
#endif
#if LIGHT_TRIANGLE LIGHT_VERTEX LIGHT_REGIONS
    out.diffuse0 = lights[0].diffuse;
    out.specular0 = lights[0].specular;
#endif
#if LIGHT_VERTEX LIGHT_REGIONS
    out.diffuse1 = lights[1].diffuse;
    out.specular1 = lights[1].specular;
#endif
#if LIGHT_REGIONS
    out.diffuse2 = lights[2].diffuse;
    out.specular2 = lights[2].specular;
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

#if LIGHT_TRIANGLE LIGHT_REGIONS
fn face_lights(face: vec4u) -> array<Light, 3> {
    let a = fetch_point(face.x);
    let b = fetch_point(face.y);
    let c = fetch_point(face.z);
    let side = side_seen(a, b, c);
#if LIGHT_TRIANGLE
    let light = light_on(triangle_centroid(a, b, c, fetch(flat_normals, face.w).w), side);
    return array(light, light, light);
#elif LIGHT_ON_EDGES
    let normals = fetch(flat_normals, face.w);
    return array(
        light_on(edge_midpoint(b, c, normals.x), side),
        light_on(edge_midpoint(c, a, normals.y), side),
        light_on(edge_midpoint(a, b, normals.z), side),
    );
#else
    return array(light_on(a, side), light_on(b, side), light_on(c, side));
#endif
}
#endif
