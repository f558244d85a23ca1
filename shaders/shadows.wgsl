// The first light's cast shadows.

#if SHADOWS
@group(0) @binding(14) var shadow_map: texture_depth_2d;
@group(0) @binding(15) var shadow_sampler: sampler_comparison;

// The share of the light that reaches a point. Each of the four samples blends four texels.
fn unshadowed(position: vec3f, normal: vec3f) -> f32 {
    // As far off the surface as the samples reach, or it would shade itself.
    let map_height = 2.0 / length(transpose(u.shadow_from_view)[1].xyz);
    let clip = (u.shadow_from_view * vec4f(position + normal * 1.5 * map_height * u.shadow_texel, 1.0)).xyz;
    let place = vec2f(0.5, -0.5) * clip.xy + 0.5;
    let aside = vec2f(0.5, -0.5) * u.shadow_texel;
    return (textureSampleCompareLevel(shadow_map, shadow_sampler, place + aside.xx, clip.z)
        + textureSampleCompareLevel(shadow_map, shadow_sampler, place + aside.xy, clip.z)
        + textureSampleCompareLevel(shadow_map, shadow_sampler, place + aside.yx, clip.z)
        + textureSampleCompareLevel(shadow_map, shadow_sampler, place + aside.yy, clip.z)) / 4.0;
}
#endif
