// Line segments of a fixed width on screen: creases, strokes, and with MARKED_EDGES boundary and
// non-manifold edges. They are drawn by themselves so that a hole in a million triangles shows as
// plainly as one in a hundred.

const BOUNDARY_COLOUR = vec3f(0.0, 0.75, 0.35);
const NON_MANIFOLD_COLOUR = vec3f(1.0, 0.1, 0.75);
const MARKED_WIDTH = 3.0;
// In radii of the mesh.
const MOST_LIFT = 0.008;
// In CSS pixels.
const FULL_WIDTH_RADIUS = 200.0;

struct Segment {
    @builtin(position) clip: vec4f,
    @location(0) colour: vec3f,
}

fn segment_end(texel: vec4u) -> vec4f {
    let position = view_position(texel);
    // Towards the eye by a few pixels' worth, to clear the surface that the segment lies in.
#if MARKED_EDGES
    let lift = mix(
        vec3f(0.0, 0.0, 0.01 / u.clip_from_view[1][1] + 0.002),
        -0.003 * position,
        u.perspective,
    );
#else
    // No further, or lines would show through thin walls.
    let pixel = 2.0 / (u.clip_from_view[1][1] * u.tile_size.y);
    let to_eye = mix(vec3f(0.0, 0.0, 1.0), -position, u.perspective);
    let lift = to_eye * min(pixel * (2.0 + 3.0 * u.line_width), MOST_LIFT / length(to_eye));
#endif
    return u.clip_from_view * vec4f(position + lift, 1.0);
}

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> Segment {
    let first = fetch(segments, index / 6u * 2u);
    let start = segment_end(first);
    let end = segment_end(fetch(segments, index / 6u * 2u + 1u));

    // Two triangles: which end each corner is at, and on which side.
    var corners = array(vec2f(-1.0, -1.0), vec2f(1.0, -1.0), vec2f(1.0, 1.0), vec2f(-1.0, -1.0), vec2f(1.0, 1.0), vec2f(-1.0, 1.0));
    let corner = corners[index % 6u];
    let span = (end.xy * start.w - start.xy * end.w) * u.tile_size;
    let along = select(vec2f(1.0, 0.0), span / length(span), dot(span, span) > 1e-20);
#if MARKED_EDGES
    let width = MARKED_WIDTH * u.pixel_ratio;
    let colour = select(BOUNDARY_COLOUR, NON_MANIFOLD_COLOUR, first.w != 0u);
#else
    // Lines thin on a mesh that is small on screen, which strokes would otherwise paint solid.
    let radius = 0.5 * u.clip_from_view[1][1] * u.tile_size.y / (start.w * u.pixel_ratio);
    let width = u.line_width * clamp(radius / FULL_WIDTH_RADIUS, 0.3, 1.0);
    let colour = u.line_colour;
#endif
    let pixels = (corner.x * along + corner.y * vec2f(-along.y, along.x)) * width / 2.0;

    let clip = select(start, end, corner.x > 0.0);
    return Segment(clip + vec4f(2.0 * pixels / u.tile_size * clip.w, 0.0, 0.0), colour);
}

@fragment
fn fragment(in: Segment) -> @location(0) vec4f {
#if HIDDEN
    let opacity = 0.2;
#else
    let opacity = 1.0;
#endif
    return vec4f(in.colour * opacity, opacity);
}
