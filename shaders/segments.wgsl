// Lines that are fixed on the mesh: creases, strokes, ridges, and with MARKED_EDGES boundary and
// non-manifold edges. They are drawn by themselves so that a hole in a million triangles shows as
// plainly as one in a hundred.

const BOUNDARY_COLOUR = vec3f(0.0, 0.75, 0.35);
const NON_MANIFOLD_COLOUR = vec3f(1.0, 0.1, 0.75);
const MARKED_WIDTH = 3.0;

// How far a normal may face away on a front face: not at all for a crease, and a little if it is smoothed.
#if CREASES
const FACING_MARGIN = 0.0;
#else
const FACING_MARGIN = 0.35;
#endif

fn segment_end(texel: vec4u) -> vec3f {
    let position = view_position(texel);
#if MARKED_EDGES
    return position + mix(vec3f(0.0, 0.0, 0.01 / u.clip_from_view[1][1] + 0.002), -0.003 * position, u.perspective);
#elif BIASED_SURFACE
    return lifted(position, BIASED_LIFT);
#else
    return lifted(position, MOST_LIFT);
#endif
}

fn width_at(texel: vec4u) -> f32 {
#if MARKED_EDGES
    return MARKED_WIDTH * u.pixel_ratio;
#elif CAP
    return 1.5 * u.pixel_ratio;
#elif RIDGES VALLEYS
    return u.segment_width * f32((texel.w & 15u) | ((texel.w >> 12u) & 240u)) / 255.0;
#elif HATCHING
    let normal = view_normal(texel.w);
    let facing = dot(normal, towards_eye(view_position(texel)));
    let lit = sign(facing + FACING_MARGIN) * dot(normal, u.to_first_light);
    if u.hides_backs * facing < -FACING_MARGIN {
        return 0.0;
    }
    // Strokes crowd together where the surface turns away, which would darken it.
    return 1.5 * u.segment_width * (1.0 - saturate(lit)) * min(0.2 + 1.4 * abs(facing), 1.0);
#else
    return u.segment_width;
#endif
}

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> Segment {
    let first = fetch(segments, index / 6u * 2u);
    let second = fetch(segments, index / 6u * 2u + 1u);
#if MARKED_EDGES CAP HATCHING
    // The first two have no normals, and hatching has no width on the far side.
#else
    // Lines with no normals have 0 in their place.
    let is_hidden = is_on_far_side(view_position(first), view_position(second), view_normal(first.w), view_normal(second.w), FACING_MARGIN);
    if is_hidden && first.w != 0u {
        return Segment();
    }
#endif
#if MARKED_EDGES
    let colour = select(BOUNDARY_COLOUR, NON_MANIFOLD_COLOUR, first.w != 0u);
#elif RIDGES
    let colour = u.ridge_colour;
#elif VALLEYS
    let colour = u.valley_colour;
#elif CAP
    let colour = vec3f(0.2, 0.13, 0.05);
#else
    let colour = u.line_colour;
#endif
    let widths = vec2f(width_at(first), width_at(second));
    return segment(index, segment_end(first), segment_end(second), widths, colour);
}
