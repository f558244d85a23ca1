//! A coarse level of detail to draw while a heavy mesh is dragged: vertex clustering
//! (Rossignac and Borrel 1993). It reuses the mesh's own wedges, and so all their layers.

use crate::geometry::Wedges;
use crate::model::Model;
use crate::util::clamp;

const MOST_CELLS_ACROSS: f64 = 160.0;
/// A surface leaves about this many faces for each cell's worth of its area.
const FACES_PER_CELL: f64 = 3.0;

/// The faces whose corners are in three different cells, moved to one wedge of each cell.
pub fn faces(model: &Model, wedges: &Wedges, at_most: u32) -> Vec<[u32; 4]> {
    let (mesh, placement) = (model.mesh(), model.placement());
    let area = mesh.health().area / placement.radius.powi(2);
    let cell_size = (FACES_PER_CELL * area / f64::from(at_most)).sqrt();
    let across = clamp(2.0 / cell_size, 4.0, MOST_CELLS_ACROSS) as u32;

    let mut cells = vec![u32::MAX; across.pow(3) as usize];
    let representative_of = |wedge: usize| {
        let position = placement.to_model(mesh.points()[wedges.vertex(wedge) as usize]);
        let place =
            ((position + 1.0) / 2.0 * f64::from(across)).as_uvec3().map(|i| i.min(across - 1));
        let cell = &mut cells[((place.z * across + place.y) * across + place.x) as usize];
        *cell = (*cell).min(wedge as u32);
        *cell
    };
    let representatives: Vec<u32> = (0..wedges.len()).map(representative_of).collect();

    let moved = (0..).zip(wedges.triangles(mesh)).map(|(face, corners)| {
        let [a, b, c] = corners.map(|wedge| representatives[wedge as usize]);
        [a, b, c, face]
    });
    moved.filter(|[a, b, c, _]| a != b && b != c && c != a).collect()
}
