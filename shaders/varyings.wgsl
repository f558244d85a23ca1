// What the vertex stage hands to the fragment stage.
//
// What is constant on regions goes as three values, the same from all three corners. `flat`
// would do, but it takes another corner on each back end and is very slow on Apple's WebGL.
// For light, and with CORNER_IN_INDEX, a corner sets only one and leaves the other two zero.
// What is interpolated goes by `centroid`, or multisampling would extrapolate it past thin
// triangles; what is differentiated cannot, as it needs evenly spaced pixels.

struct Varyings {
    @builtin(position) clip: vec4f,
#if BARYCENTRIC
    @location(0) barycentric: vec3f,
#endif
#if PIXEL_NORMALS CUT
    @location(1) position: vec3f,
#endif
#if PIXEL_NORMALS
    @location(2) @interpolate(perspective, centroid) normal: vec3f,
#endif
#if SCREEN_CURVATURE
    @location(3) normal_at_pixel_centre: vec3f,
#elif MESH_CURVATURE
    @location(3) @interpolate(perspective, centroid) mean_curvature: f32,
#endif

#if BLENDED_VALUE
    @location(4) @interpolate(perspective, centroid) value: vec2f,
#elif BLENDED_COLOUR FACE_COLOUR
    @location(4) @interpolate(perspective, centroid) colour: vec3f,
#elif REGION_VALUES
    @location(4) ramp_places: vec3f,
#elif BLENDED_EDGES
    @location(4) edge_values: vec3f,
#elif REGION_COLOURS
    @location(4) colour0: vec3f,
    @location(5) colour1: vec3f,
    @location(6) colour2: vec3f,
#endif
#if TEXTURE
    @location(5) texture_place: vec3f,
#endif
#if ISOLINES SUGGESTIVE_CONTOURS
    // Lines are drawn at levels of these: the `weighted` data, and the `radial_curvature`.
    @location(7) levels: vec4f,
#endif
#if OCCLUSION
    @location(14) @interpolate(perspective, centroid) occlusion: vec3f,
#endif
#if ZEBRA
    @location(8) zebra_normal: vec3f,
#elif EXAGGERATED
    @location(8) @interpolate(perspective, centroid) scale1: vec3f,
    @location(9) @interpolate(perspective, centroid) scale2: vec3f,
    @location(10) @interpolate(perspective, centroid) scale3: vec3f,
    @location(11) @interpolate(perspective, centroid) scale4: vec3f,
    @location(12) @interpolate(perspective, centroid) scale5: vec3f,
    @location(13) @interpolate(perspective, centroid) scale6: vec3f,
#endif

    // One light for a triangle, two for the sides of a vertex, three for regions.
#if LIGHT_TRIANGLE LIGHT_VERTEX
    @location(8) @interpolate(perspective, centroid) diffuse0: vec3f,
    @location(9) @interpolate(perspective, centroid) specular0: vec3f,
#endif
#if LIGHT_VERTEX
    @location(10) @interpolate(perspective, centroid) diffuse1: vec3f,
    @location(11) @interpolate(perspective, centroid) specular1: vec3f,
#elif LIGHT_REGIONS
    @location(8) diffuse0: vec3f,
    @location(9) specular0: vec3f,
    @location(10) diffuse1: vec3f,
    @location(11) specular1: vec3f,
    @location(12) diffuse2: vec3f,
    @location(13) specular2: vec3f,
#endif
}
