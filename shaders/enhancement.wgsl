// Shape enhancement: Al-Rousan, Sunar and Kolivand (2017), and Vergne et al. (2010).
// `docs/gallery.md` says where and why these depart from the published forms.

// `pow` is undefined at zero.
fn power(base: f32, exponent: f32) -> f32 {
    return pow(max(base, 1e-30), exponent);
}

// Unsharp masking of the normal.
fn shading_normal(point: Point) -> vec3f {
#if SHARPEN
    return unit(point.normal + u.sharpen * (point.normal - point.smoothed_normal));
#else
    return point.normal;
#endif
}

// Mean curvature H = ½ trace(I⁻¹ II), with the screen's axes as the surface's parameters.
// `normal` is as interpolated, not yet unit: like `position` it is then linear over the triangle,
// so their differences give the same H however large a pixel is.
fn screen_curvature(position: vec3f, normal: vec3f, normal_length: f32) -> f32 {
    let p_x = dpdx(position);
    let p_y = dpdy(position);
    let n_x = dpdx(normal);
    let n_y = dpdy(normal);
    let a = dot(p_x, p_x);
    let b = dot(p_x, p_y);
    let c = dot(p_y, p_y);
    let area = cross(p_x, p_y);
    let turning = c * dot(n_x, p_x) - b * (dot(n_x, p_y) + dot(n_y, p_x)) + a * dot(n_y, p_y);
    return turning / max(2.0 * dot(area, area) * normal_length, 1e-36);
}

// From −1 in the deepest valleys to 1 on the sharpest ridges.
fn relative_curvature(mean_curvature: f32) -> f32 {
    // Some GPUs overflow inside `tanh`.
    return tanh(clamp(mean_curvature / u.typical_curvature, -10.0, 10.0));
}

// Takes a shading term δ, from 0 to 1, and gives what replaces it at relative curvature k.
fn enhanced(term: f32, k: f32) -> f32 {
    var delta = saturate(term);
#if CURVATURE_SCALING
    let size = power(u.curvature_strength * abs(k), u.curvature_exponent);
    let p = select(size, -size, u.lighten_ridges != 0u && k > 0.0);
    delta /= exp(p) * (1.0 - delta) + delta;
#endif
#if RADIANCE_SCALING
    let a = u.radiance_pivot;
    let e = exp(-u.radiance_strength * k);
    delta *= (a * e + delta * (1.0 - a - a * e)) / (a + delta * (e - a - a * e));
#endif
    return delta;
}
