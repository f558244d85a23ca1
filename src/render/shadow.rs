//! Where the first light's shadow map lies.

use glam::dcamera::rh::proj::directx;
use glam::{DMat3, DMat4, DVec3};

use super::clusters::{Cluster, ClusterCuller};
use crate::look::PaneCamera;

/// So that a flat mesh's map still has an area, and its border is clear of the mesh.
const MARGIN: f64 = 0.002;

/// From view space to the clip space of the map. It holds just what the pane's whole frame can see,
/// so it is as sharp in a close-up, and the same for every tile.
pub fn shadow_from_view(
    camera: &PaneCamera,
    to_light: DVec3,
    clusters: impl Iterator<Item = Cluster>,
) -> DMat4 {
    // Level with the screen, so that a tablet under a low light fills the map.
    let right = DVec3::Z.cross(to_light).normalize_or(DVec3::X);
    let light_from_view =
        DMat4::from_mat3(DMat3::from_cols(right, to_light.cross(right), to_light).transpose());
    let (view_from_model, culler) =
        (camera.view_from_model(), ClusterCuller::new(camera, camera.frame, false));

    let mut seen = [DVec3::INFINITY, DVec3::NEG_INFINITY];
    for Cluster { hull, .. } in clusters.filter(|cluster| culler.may_see(&cluster.hull)) {
        let corners = [hull.corners.min, hull.corners.max].map(|end| end.truncate().as_dvec3());
        let [low, high] = transformed(view_from_model, corners);
        let reach = camera.reach_at(-low.z).extend(f64::MAX);
        let [low, high] = transformed(light_from_view, [low.max(-reach), high.min(reach)]);
        seen = [seen[0].min(low), seen[1].max(high)];
    }
    let centre = light_from_view.transform_point3(camera.centre());
    let [low, high] = seen.map(|end| end.clamp(centre - 1.0, centre + 1.0));
    let (low, high) = (low.min(high) - MARGIN, high + MARGIN);
    directx::orthographic(low.x, high.x, low.y, high.y, -centre.z - 1.05, -centre.z + 1.05)
        * light_from_view
}

/// The box that holds a transformed box.
fn transformed(matrix: DMat4, [low, high]: [DVec3; 2]) -> [DVec3; 2] {
    let middle = matrix.transform_point3((low + high) / 2.0);
    let half = matrix.abs().transform_vector3((high - low) / 2.0);
    [middle - half, middle + half]
}
