// Depth from the first light. There is no fragment stage.

@vertex
#if PER_FACE
fn vertex(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    let texel = fetch(wedges, fetch(faces, index / 3u)[index % 3u]);
#elif CORNER_IN_INDEX
fn vertex(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    let texel = fetch(wedges, index / 3u);
#else
fn vertex(@location(0) texel: vec4u) -> @builtin(position) vec4f {
#endif
    return u.shadow_from_view * vec4f(view_position(texel), 1.0);
}
