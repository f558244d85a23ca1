//! Where the page puts the handle that drags a section's plane.

use glam::{DVec2, DVec3};
use serde::Serialize;

use crate::geometry::Plane;
use crate::look::{PaneCamera, Scene};
use crate::model::MeshFacts;

/// In pixels of the first pane.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PlaneHandle {
    /// A rectangle of the plane that spans the mesh.
    corners: Vec<[f64; 2]>,
    at: [f64; 2],
    /// How far the handle moves if the plane's d grows by one.
    per_unit: [f64; 2],
}

pub fn plane_handle(scene: &Scene, facts: &MeshFacts, size: DVec2) -> Option<PlaneHandle> {
    let (plane, camera) =
        (scene.settings.plane?, PaneCamera::new(scene, scene.pane_areas(size)[0].frame));
    let pixel = |point: DVec3| camera.project(facts.to_model(point));
    let (centre, per_unit) =
        (DVec3::from(facts.centre), plane.normal() / plane.normal().length_squared());
    let middle = centre - per_unit * plane.height(centre);
    let normal = plane.normal().normalize();
    let u = DVec3::AXES[normal.abs().min_position()].reject_from(normal).normalize();
    let [u, v] = [u, normal.cross(u)]
        .map(|it| it * (0.5 * it.abs().dot(facts.size.into()) + 0.04 * facts.radius));
    let corners =
        [u + v, u - v, -u - v, v - u].map(|corner| pixel(middle + corner).map(Into::into));

    let step = 1e-3 * facts.radius * plane.normal().length();
    let at = pixel(middle)?;
    Some(PlaneHandle {
        corners: corners.into_iter().collect::<Option<_>>().unwrap_or_default(),
        at: at.into(),
        per_unit: ((pixel(middle + per_unit * step)? - at) / step).into(),
    })
}

/// A plane through the mesh's centre whose cut faces the camera: across the given axis, across the
/// one that is most nearly along the line of sight, or, if not `is_aligned`, square to that line.
pub fn facing_plane(
    scene: &Scene,
    facts: &MeshFacts,
    axis: Option<usize>,
    is_aligned: bool,
) -> Option<Plane> {
    let camera = PaneCamera::new(scene, scene.pane_areas(DVec2::ONE)[0].frame);
    let backwards = camera.view_from_model().row(2).truncate();
    let normal = match axis.or(is_aligned.then(|| backwards.abs().max_position())) {
        Some(axis) => *DVec3::AXES.get(axis)? * if backwards[axis] < -1e-9 { -1.0 } else { 1.0 },
        None => (backwards * 1e3).round() / 1e3,
    };
    let steps = 10f64.powi((4 - facts.radius.log10().floor() as i32).clamp(0, 300));
    Plane::new(
        (normal + 0.0).into(),
        (normal.dot(facts.centre.into()) * steps).round() / steps + 0.0,
    )
}
