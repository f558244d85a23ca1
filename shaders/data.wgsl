// From a value to its colour, as `src/look/colour_scale.rs` defines it.

@group(0) @binding(12) var ramp: texture_2d<f32>;
@group(0) @binding(13) var ramp_sampler: sampler;

// NaN does not survive interpolation on every GPU, so "no value" travels as a huge number.
const LARGEST_VALUE = 1e6;
const NO_VALUE = 1e9;

// The float in `bits`, measured from the middle of the range in spans of the range.
fn decode_value(bits: u32) -> f32 {
    let value = clamp((bitcast<f32>(bits) - u.data_middle) / u.data_span, -LARGEST_VALUE, LARGEST_VALUE);
    return select(value, NO_VALUE, (bits & 0x7fffffffu) > 0x7f800000u);
}

fn has_value(value: f32) -> bool {
    return value < NO_VALUE / 2.0;
}

// The value and a weight. After interpolation their quotient blends only the corners that have one.
fn weighted(value: f32) -> vec2f {
    return select(vec2f(0.0), vec2f(value, 1.0), has_value(value));
}

fn unweighted(blend: vec2f) -> f32 {
    return select(NO_VALUE, blend.x / max(blend.y, 0.5), blend.y >= 0.5);
}

// 0 at the lower limit and 1 at the upper.
fn legend_position(value: f32) -> f32 {
    return 0.5 + 0.5 * value / select(u.data_sides.y, u.data_sides.x, value < 0.0);
}

// Where the value's colour is along the ramp; −1 if there is no value, and −2 if it is marked.
fn ramp_place(value: f32) -> f32 {
    let position = saturate(legend_position(value));
    let banded = (min(floor(position * u.bands), u.bands - 1.0) + 0.5) / max(u.bands, 1.0);
    let texel = select(position, banded, u.bands > 0.0) * (RAMP_LENGTH - 1.0) + 0.5;
#if MARK
    if value > u.marked.x && value < u.marked.y {
        return -2.0;
    }
#endif
    return select(-1.0, texel / RAMP_LENGTH, has_value(value));
}

fn ramp_colour(place: f32) -> vec3f {
    let colour = textureSampleLevel(ramp, ramp_sampler, vec2f(place, 0.5), 0.0).rgb;
#if MARK
    if place < -1.5 {
        return u.mark_colour.rgb;
    }
#endif
    return select(u.no_value_colour, colour, place > -0.5);
}

fn value_colour(value: f32) -> vec3f {
    return ramp_colour(ramp_place(value));
}

fn unpacked(rgba: u32) -> vec4f {
    return vec4f((vec4u(rgba) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u)) / 255.0;
}

// Each edge's value all along it, and continuous between them: the second goal of Volpini's proposal.
// `values` are of the edges opposite the corners. One that has none keeps its region.
fn between_edges(values: vec3f, barycentric: vec3f, shares: vec3f) -> vec3f {
    let at = max(barycentric, vec3f(1e-6));
    let known = vec3f(values < vec3f(NO_VALUE / 2.0));
    let weights = at.yzx * at.zxy * known;
    let value = dot(weights, values) / max(weights.x + weights.y + weights.z, 1e-20);
    return mix(u.no_value_colour, value_colour(value), dot(shares, known));
}

// The colour of an element, from its entry in `surface_data`.
fn element_colour(bits: u32) -> vec3f {
#if DATA
    return value_colour(decode_value(bits));
#else
    let rgba = unpacked(bits);
#if LABELS
    return select(u.no_value_colour, rgba.rgb, rgba.a > 0.0);
#else
    return select(u.material, rgba.rgb, rgba.a > 0.0);
#endif
#endif
}
