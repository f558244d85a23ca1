// Suggestive contours (DeCarlo et al. 2003): where the curvature towards the eye passes zero, rising.
// They lie in the surface and face the eye, so they are drawn per pixel, like isolines.
// `src/geometry/depiction/suggestive.rs` has the same formula.

#if SUGGESTIVE_CONTOURS
// The radial curvature, and the line's weight from 0 to 1.
fn radial_curvature(wedge: u32, position: vec3f) -> vec2f {
    let first = fetch(curvatures, 2u * wedge);
    let k = bitcast<vec2f>(first.zw);
    let c = bitcast<vec4f>(fetch(curvatures, 2u * wedge + 1u));
    let normal = view_normal(first.x);
    let direction = view_normal(first.y);
    let to_eye = towards_eye(position);
    let along = vec2f(dot(to_eye, direction), dot(to_eye, cross(normal, direction)));
    let cosine = dot(to_eye, normal);
    let sine = max(length(along), 1e-4);
    let w = along / sine;

    let derivative = w.x * w.x * (w.x * c.x + 3.0 * w.y * c.y) + w.y * w.y * (3.0 * w.x * c.z + w.y * c.w);
    // From behind, the surface is turned inside out. K is never positive on a true line.
    let rise = sign(cosine) * derivative * sine / max(abs(cosine), 1e-3) - 2.0 * abs(k.x * k.y);
    let excess = max(rise - 0.005 * u.line_threshold, 0.0);
    return vec2f(dot(k, along * along), excess / (excess + 0.005 * u.line_threshold + 1e-6));
}

fn suggestive_contours(radial: vec2f) -> f32 {
    let width = u.segment_width * smoothstep(0.2, 0.7, radial.y);
    return saturate(0.5 + max(width, 1.0) / 2.0 - abs(radial.x) / per_pixel(radial.xxx).x) * min(width, 1.0);
}
#endif
