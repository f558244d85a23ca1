// The face that closes a cut. It is hatched, as on a drawing, so that it is never taken for data.

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> @builtin(position) vec4f {
    return u.clip_from_view * vec4f(view_position(fetch(segments, index)), 1.0);
}

@fragment
fn fragment(@builtin(position) clip: vec4f) -> @location(0) vec4f {
    // A line every 9 CSS pixels along each axis.
    let across = dot(clip.xy + u.tile_origin, vec2f(1.0)) / (9.0 * u.pixel_ratio);
    let line = saturate(1.0 - abs(fract(across) - 0.5) * 7.0);
    return vec4f(vec3f(1.0, 0.86, 0.58) * (0.85 + 0.15 * abs(u.cut_plane.z) - 0.3 * line), 1.0);
}
