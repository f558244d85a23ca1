// The file's textures. They are filtered here and not by a sampler, so that one draw can use any
// number of images, of any sizes. `src/render/pack/textures.rs` lays out the table.

#if TEXTURE
fn word(index: u32) -> u32 {
    return fetch(texels, index).x;
}

fn halves(bits: u32) -> vec2f {
    return vec2f(vec2u(bits & 0xffffu, bits >> 16u)) + 1.0;
}

fn texel(start: u32, size: vec2f, wrap: vec2u, place: vec2f) -> vec4f {
    let period = select(size, 2.0 * size, wrap == vec2u(1u));
    let repeated = place - period * floor((place + 0.5) / period);
    let wrapped = select(min(repeated, 2.0 * size - 1.0 - repeated), place, wrap > vec2u(1u));
    let at = vec2u(clamp(wrapped, vec2f(0.0), size - 1.0));
    return unpacked(word(start + at.y * u32(size.x) + at.x));
}

fn bilinear(entry: u32, wrap: vec2u, uv: vec2f, is_pixelated: bool) -> vec4f {
    let start = word(entry);
    let size = halves(word(entry + 1u));
    let place = uv * size - 0.5;
    let low = floor(place);
    let t = select(place - low, step(vec2f(0.5), place - low), is_pixelated);
    let above = mix(texel(start, size, wrap, low), texel(start, size, wrap, low + vec2f(1.0, 0.0)), t.x);
    let below = mix(texel(start, size, wrap, low + vec2f(0.0, 1.0)), texel(start, size, wrap, low + 1.0), t.x);
    return mix(above, below, t.y);
}

// `place` is u, v and the texture's record, which is 0 for none.
fn textured(colour: vec3f, place: vec3f) -> vec3f {
    let record = u32(place.z + 0.5) * 36u;
    let modes = (vec4u(word(record)) >> vec4u(0u, 2u, 4u, 6u)) & vec4u(3u);
    let size = halves(word(record + 3u));
    let steps = vec2f(length(dpdx(place.xy) * size), length(dpdy(place.xy) * size));
    // Between the two, so that a slanted surface is neither blurred nor glittering.
    let footprint = max(max(steps.x, steps.y) / 2.0, min(steps.x, steps.y));
    let level = min(log2(max(footprint, 1.0)), f32(word(record + 1u)));
    let entry = record + 2u + 2u * u32(level);
    var found = bilinear(entry, modes.xy, place.xy, modes.w > 0u && level == 0.0);
    if fract(level) > 0.0 {
        found = mix(found, bilinear(entry + 2u, modes.xy, place.xy, false), fract(level));
    }
    let is_outside = any(select(vec2f(0.0), abs(place.xy - 0.5), modes.xy == vec2u(3u)) > vec2f(0.5));
    let cover = select(select(1.0, found.a, modes.z == 2u), 0.0, is_outside || word(record + 2u) == 0u);
    return mix(colour, found.rgb * select(vec3f(1.0), colour, modes.z == 1u), cover);
}
#endif
