// Occluding contours (Hertzmann and Zorin 2000): where n · v, interpolated from the corners, is zero.
// Each curved face and each crease has a segment, which collapses unless the sign changes on it.

// In widths of the line.
const CONTOUR_SHIFT = 0.25;

struct Corner {
    position: vec3f,
    normal: vec3f,
    facing: f32,
}

fn contour_corner(wedge: u32) -> Corner {
    let texel = fetch(wedges, wedge);
    let position = view_position(texel);
    let normal = view_normal(texel.w);
    return Corner(position, normal, dot(normal, back_to_eye(position)));
}

// The surface would hide the inner half of the line, so that is moved most of the way out.
fn crossing(a: Corner, b: Corner, width: f32, most_lift: f32) -> vec3f {
    let share = saturate(a.facing / (a.facing - b.facing));
    let position = mix(a.position, b.position, share);
    let outwards = unit(mix(a.normal, b.normal, share)) * pixel_size() * back_to_eye(position).z;
    return lifted(position + outwards * CONTOUR_SHIFT * width, most_lift);
}

@vertex
fn vertex(@builtin(vertex_index) index: u32) -> Segment {
    let entry = fetch(faces, index / 6u);
    let a = contour_corner(entry.x);
    let b = contour_corner(entry.y);
    let c = contour_corner(entry.z);
    let is_front = vec3f(a.facing, b.facing, c.facing) >= vec3f(0.0);
    let width = u.segment_width * u.contour_weight;

    var start = vec3f(0.0);
    var end = vec3f(0.0);
    if entry.w != 0xffffffffu {
        let d = contour_corner(entry.w);
        let is_hidden = is_on_far_side(a.position, b.position, a.normal + b.normal, c.normal + d.normal, 0.0);
        if is_hidden || (a.facing + b.facing >= 0.0) == (c.facing + d.facing >= 0.0) {
            return Segment();
        }
        start = crossing(a, c, width, BIASED_LIFT);
        end = crossing(b, d, width, BIASED_LIFT);
    } else if all(is_front) || !any(is_front) {
        return Segment();
    } else if is_front.y == is_front.z {
        start = crossing(a, b, width, MOST_LIFT);
        end = crossing(a, c, width, MOST_LIFT);
    } else if is_front.x == is_front.z {
        start = crossing(b, a, width, MOST_LIFT);
        end = crossing(b, c, width, MOST_LIFT);
    } else {
        start = crossing(c, a, width, MOST_LIFT);
        end = crossing(c, b, width, MOST_LIFT);
    }
    return segment(index, start, end, vec2f(width), u.line_colour);
}
