// Barycentric regions (Volpini 2018).
//
// In the max diagram a pixel belongs to the corner with the largest barycentric coordinate.
// In the min diagram it belongs to the edge opposite the corner with the smallest, so the min
// diagram of λ is the max diagram of −λ.

// How much `v` changes over one pixel.
fn per_pixel(v: vec3f) -> vec3f {
    let x = dpdx(v);
    let y = dpdy(v);
    return max(sqrt(x * x + y * y), vec3f(1e-12));
}

// How many pixels deep this one is inside each of the three regions; negative outside.
fn region_depths(barycentric: vec3f) -> vec3f {
    let lead_over_next = barycentric - barycentric.yzx;
    let distance = lead_over_next / per_pixel(lead_over_next);
    return min(distance, -distance.zxy);
}

// Each region's share of the pixel: exactly 0 or 1, except within half a pixel of a border.
fn region_shares(barycentric: vec3f) -> vec3f {
    let cover = saturate(0.5 + region_depths(barycentric));
    return cover / (cover.x + cover.y + cover.z);
}

// The shares, each divided by its coordinate. That undoes the interpolation of what only its own
// corner has set. A corner whose coordinate is too near zero for that gives way to the others.
fn shares_over(barycentric: vec3f, shares: vec3f) -> vec3f {
    let weights = shares * barycentric / (barycentric * barycentric + 1e-4);
    return weights / max(dot(weights, barycentric), 1e-20);
}
