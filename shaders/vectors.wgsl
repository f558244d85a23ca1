// Directions in view space.

// Opposite normals can cancel, and `normalize` would make a NaN of that.
fn unit(v: vec3f) -> vec3f {
    return v * inverseSqrt(max(dot(v, v), 1e-30));
}

// Octahedral encoding (Meyer et al. 2010), 16 bits an axis.
fn view_normal(bits: u32) -> vec3f {
    let square = vec2f(vec2u(bits & 0xffffu, bits >> 16u)) / 32767.0 - 1.0;
    let z = 1.0 - abs(square.x) - abs(square.y);
    let fold = max(-z, 0.0);
    let normal = vec3f(square + select(vec2f(fold), vec2f(-fold), square >= vec2f(0.0)), z);
    return normalize((u.view_from_model * vec4f(normal, 0.0)).xyz);
}

fn towards_eye(position: vec3f) -> vec3f {
    return unit(mix(vec3f(0.0, 0.0, 1.0), -position, u.perspective));
}
