// The points of the surface at which light can be evaluated.

struct Point {
    position: vec3f,
    normal: vec3f,
    smoothed_normal: vec3f,
    mean_curvature: f32,
}

fn wedge_point(wedge: u32, texel: vec4u) -> Point {
    var point = Point(view_position(texel), view_normal(texel.w), vec3f(0.0), 0.0);
#if SHARPEN MESH_CURVATURE
    let detail = fetch(details, wedge);
    point.smoothed_normal = view_normal(detail.x);
    point.mean_curvature = bitcast<f32>(detail.y);
#endif
    return point;
}

fn fetch_point(wedge: u32) -> Point {
    return wedge_point(wedge, fetch(wedges, wedge));
}

fn edge_midpoint(a: Point, b: Point, normal: u32) -> Point {
    return Point(
        (a.position + b.position) / 2.0,
        view_normal(normal),
        unit(a.smoothed_normal + b.smoothed_normal),
        (a.mean_curvature + b.mean_curvature) / 2.0,
    );
}

fn triangle_centroid(a: Point, b: Point, c: Point, normal: u32) -> Point {
    return Point(
        (a.position + b.position + c.position) / 3.0,
        view_normal(normal),
        unit(a.smoothed_normal + b.smoothed_normal + c.smoothed_normal),
        (a.mean_curvature + b.mean_curvature + c.mean_curvature) / 3.0,
    );
}

// 1 where the eye sees the triangle's front, and −1 where it sees the back.
fn side_seen(a: Point, b: Point, c: Point) -> f32 {
    let normal = cross(b.position - a.position, c.position - a.position);
    return select(1.0, -1.0, dot(normal, towards_eye(a.position)) < 0.0);
}
