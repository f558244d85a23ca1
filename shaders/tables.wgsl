// Arrays kept in textures, because WebGL2 has no storage buffers.
// `src/render/layer.rs` says what each one holds.

@group(0) @binding(1) var wedges: texture_2d_array<u32>;
@group(0) @binding(2) var faces: texture_2d_array<u32>;
@group(0) @binding(3) var details: texture_2d_array<u32>;
@group(0) @binding(4) var flat_normals: texture_2d_array<u32>;
@group(0) @binding(5) var surface_data: texture_2d_array<u32>;
@group(0) @binding(6) var isoline_data: texture_2d_array<u32>;
@group(0) @binding(7) var segments: texture_2d_array<u32>;
@group(0) @binding(8) var texels: texture_2d_array<u32>;
@group(0) @binding(9) var curvatures: texture_2d_array<u32>;
@group(0) @binding(10) var lighting_data: texture_2d_array<u32>;
@group(0) @binding(11) var occlusion: texture_2d_array<u32>;

// The constants come from `src/render/shader.rs`.
fn fetch(table: texture_2d_array<u32>, index: u32) -> vec4u {
    let row = index >> TABLE_WIDTH_BITS;
    let texel = vec2u(index & ((1u << TABLE_WIDTH_BITS) - 1u), row & ((1u << TABLE_HEIGHT_BITS) - 1u));
    return textureLoad(table, texel, row >> TABLE_HEIGHT_BITS, 0);
}

fn view_position(texel: vec4u) -> vec3f {
    return (u.view_from_model * vec4f(bitcast<vec3f>(texel.xyz), 1.0)).xyz;
}
