// A line segment as two triangles of a fixed width on screen.
// `src/render/svg/visibility.rs` lifts lines by the same rule.

// In radii of the mesh. Any further, and lines would show through thin walls.
const MOST_LIFT = 0.008;
// Enough for a line that lies exactly in a surface that stands back for contours.
const BIASED_LIFT = 0.002;

struct Segment {
    @builtin(position) clip: vec4f,
    @location(0) colour: vec3f,
#if CUT
    @location(1) position: vec3f,
#endif
}

// Its length is the point's depth over the eye's, or 1 in an orthographic view.
fn back_to_eye(position: vec3f) -> vec3f {
    return mix(vec3f(0.0, 0.0, 1.0), -position, u.perspective);
}

// In radii of the mesh, and per unit of `back_to_eye`.
fn pixel_size() -> f32 {
    return 2.0 / (u.clip_from_view[1][1] * u.tile_size.y);
}

// Towards the eye by a few pixels' worth, to clear the surface that the segment lies in.
fn lifted(position: vec3f, most: f32) -> vec3f {
    let to_eye = back_to_eye(position);
    return position + to_eye * min(pixel_size() * (2.0 + 3.0 * u.line_width), most / length(to_eye));
}

// Whether a solid hides the line between its faces on the left and the right, by how they face the eye.
// Depth cannot tell that through a wall that is thinner than the line is wide.
fn is_on_far_side(start: vec3f, end: vec3f, left: vec3f, right: vec3f, margin: f32) -> bool {
    let facing = towards_eye(start) * mat2x3f(left, right);
    let is_convex = dot(cross(left, right), end - start) > 0.0;
    return u.hides_backs * select(min(facing.x, facing.y), max(facing.x, facing.y), is_convex) < -margin;
}

// `widths` are in pixels, at the start and the end.
fn segment(index: u32, start_in_view: vec3f, end_in_view: vec3f, widths: vec2f, colour: vec3f) -> Segment {
    let start = u.clip_from_view * vec4f(start_in_view, 1.0);
    let end = u.clip_from_view * vec4f(end_in_view, 1.0);
    // Which end each corner is at, and on which side.
    var corners = array(vec2f(-1.0, -1.0), vec2f(1.0, -1.0), vec2f(1.0, 1.0), vec2f(-1.0, -1.0), vec2f(1.0, 1.0), vec2f(-1.0, 1.0));
    let corner = corners[index % 6u];
    let span = (end.xy * start.w - start.xy * end.w) * u.tile_size;
    let along = select(vec2f(1.0, 0.0), span / length(span), dot(span, span) > 1e-20);
    let width = select(widths.x, widths.y, corner.x > 0.0);
    let pixels = (corner.x * along + corner.y * vec2f(-along.y, along.x)) * width / 2.0;

    let clip = select(start, end, corner.x > 0.0);
    var out: Segment;
    out.clip = clip + vec4f(2.0 * pixels / u.tile_size * clip.w, 0.0, 0.0);
    out.colour = colour;
#if CUT
    out.position = select(start_in_view, end_in_view, corner.x > 0.0);
#endif
    return out;
}

@fragment
fn fragment(in: Segment) -> @location(0) vec4f {
#if CUT
    if is_cut_away(in.position) {
        discard;
    }
#endif
#if HIDDEN
    let opacity = 0.2;
#else
    let opacity = 1.0;
#endif
    return vec4f(in.colour * opacity, opacity);
}
