// What one pane is drawn with. A test holds `src/render/uniforms.rs` to this layout.
// Positions and normals are in view space. Colours are display values.

struct Uniforms {
    view_from_model: mat4x4f,
    clip_from_view: mat4x4f,
    shadow_from_view: mat4x4f,

    // Its product with a position is positive where that is cut away.
    cut_plane: vec4f,
    mark_colour: vec4f,
    // Values between x and y, in the units of `decode_value`, have that colour.
    marked: vec4f,

    // w is 1 for a point light, and 0 for a direction. Unused lights are black.
    light_positions: array<vec4f, 4>,
    light_colours: array<vec4f, 4>,
    // From bright to dark.
    toon_tones: array<vec4f, 4>,
    // Row by row, in rows of 8.
    halftone_thresholds: array<vec4f, 16>,
    // Three to a vector: the weights of the six scales of detail, and then of their normals as the base.
    relief_weights: array<vec4f, 4>,

    material: vec3f,
    diffuse: f32,
    ambient: vec3f,
    shininess: f32,
    specular: vec3f,
    pixel_ratio: f32,
    emission: vec3f,
    perspective: f32,
    warm: vec3f,
    ambient_weight: f32,
    cool: vec3f,
    diffuse_weight: f32,
    no_value_colour: vec3f,
    bands: f32,
    line_colour: vec3f,
    line_width: f32,
    back_colour: vec3f,
    // 1 if the mesh is a solid that is seen from outside.
    hides_backs: f32,
    ridge_colour: vec3f,
    // `line_width`, less where the mesh is small on screen.
    segment_width: f32,
    valley_colour: vec3f,
    contour_weight: f32,
    to_first_light: vec3f,
    line_threshold: f32,

    // The unit vector across the stripes.
    zebra_across: vec2f,
    zebra_stripes: f32,
    sheen: f32,
    relief_gain: f32,
    fill: f32,
    occlusion: f32,
    // The side of a texel as a share of the shadow map.
    shadow_texel: f32,

    // How far the lower and the upper limit are from `data_middle`, in units of `data_span`.
    data_sides: vec2f,
    data_middle: f32,
    data_span: f32,

    // The part of the picture that the target covers, in pixels.
    tile_origin: vec2f,
    tile_size: vec2f,

    sharpen: f32,
    typical_curvature: f32,
    curvature_strength: f32,
    curvature_exponent: f32,
    lighten_ridges: u32,
    radiance_strength: f32,
    radiance_pivot: f32,
    toon_steps: f32,
    toon_exponent: f32,
    isolines: f32,
    halftone_cell: u32,
    halftone_dot: u32,
}

@group(0) @binding(0) var<uniform> u: Uniforms;
