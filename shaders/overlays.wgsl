// What is drawn on top of the shaded surface. Each line function gives its share of the pixel.

fn line_cover(pixels_away: f32) -> f32 {
    return saturate(0.5 + u.line_width / 2.0 - pixels_away) * min(u.line_width, 1.0);
}

// Lines would paint small triangles solid, so there they thin to a veil.
fn room_for_lines(barycentric: vec3f) -> f32 {
    let steps = per_pixel(barycentric);
    let triangle_size = 1.0 / min(steps.x, min(steps.y, steps.z));
    return mix(0.2, 1.0, smoothstep(2.0, 10.0, triangle_size / u.line_width));
}

fn wireframe(barycentric: vec3f) -> f32 {
    let distance = barycentric / per_pixel(barycentric);
    return line_cover(min(distance.x, min(distance.y, distance.z))) * room_for_lines(barycentric);
}

fn region_borders(barycentric: vec3f) -> f32 {
    let depth = region_depths(barycentric);
    return line_cover(max(depth.x, max(depth.y, depth.z))) * room_for_lines(barycentric);
}

// `blend` is an interpolated `weighted` value.
fn isolines(blend: vec2f) -> f32 {
    let level = legend_position(blend.x / max(blend.y, 1e-6)) * u.isolines;
    let slope = per_pixel(vec3f(level)).x;
    let nearest = round(level);
    // A plateau has no line, though rounding noise may cross a level all over it.
    let is_drawn = blend.y >= 0.5 && nearest >= 0.0 && nearest <= u.isolines && slope > 1e-4;
    return select(0.0, line_cover(abs(level - nearest) / slope), is_drawn);
}

fn brightness(colour: vec3f) -> f32 {
    return dot(colour, vec3f(0.2126, 0.7152, 0.0722));
}

fn tinted_back(colour: vec3f) -> vec3f {
    return mix(colour, u.back_colour * (0.4 + 0.6 * brightness(colour)), 0.8);
}

// An n × n cell lights its dots in a fixed order, which gives n² + 1 levels.
fn halftone(colour: vec3f, pixel: vec2f) -> vec3f {
    let dot_in_cell = vec2u(pixel + u.tile_origin) / u.halftone_dot % u.halftone_cell;
    let entry = dot_in_cell.y * 8u + dot_in_cell.x;
    return step(vec3f(u.halftone_thresholds[entry / 4u][entry % 4u]), colour);
}
