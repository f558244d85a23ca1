// Ambient occlusion, as `src/geometry/depiction/occlusion` bakes it.

#if OCCLUSION
// The corner's openness on the front and on the back or, on a face with a chart, where that starts.
// The start goes in two small parts, which interpolation cannot round to other numbers. Mesa's
// interpolation at the centroid is off by a factor, which dividing by the 1 at the end takes out.
fn occlusion_at_corner(face: u32, corner: vec3u) -> vec3f {
    let entry = fetch(occlusion, face).xy;
    let openness = vec2f((entry >> vec2u(dot(corner, vec3u(0u, 10u, 20u)))) & vec2u(1023u)) / 1023.0;
    let start = vec2f(vec2u((entry.x >> 12u) & 0x7ffffu, entry.x & 0xfffu));
    return vec3f(select(openness, -2.0 - start, entry.x >= 0x80000000u), 1.0);
}

fn chart_sample(index: u32) -> vec2f {
    return bitcast<vec2f>(fetch(occlusion, index).xy);
}

fn openness(blend: vec3f, barycentric: vec3f, front: bool) -> f32 {
    let corners = blend.xy / blend.z;
    var sides = corners;
    if corners.x < -1.0 {
        let parts = vec2u(round(-2.0 - corners));
        let start = (parts.x << 12u) | parts.y;
        let header = fetch(occlusion, start).xy;
        let size = vec2u(header.y & 0xffffu, header.y >> 16u);
        let from_apex = saturate(select(select(barycentric, barycentric.yzx, header.x == 1u), barycentric.zxy, header.x == 2u));
        let across = from_apex.z / max(from_apex.y + from_apex.z, 1e-6);
        let place = vec2f(across, from_apex.x) * vec2f(size - 1u);
        let cell = min(vec2u(place), size - 2u);
        let share = place - vec2f(cell);
        let first = start + 1u + cell.y * size.x + cell.x;
        sides = mix(
            mix(chart_sample(first), chart_sample(first + 1u), share.x),
            mix(chart_sample(first + size.x), chart_sample(first + size.x + 1u), share.x),
            share.y,
        );
    }
    return power(saturate(select(sides.y, sides.x, front)), u.occlusion);
}
#endif
