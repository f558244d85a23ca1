//! A few vertices that span the mesh, for framing it on a page that holds no copy of it.

use glam::DVec3;

use super::Model;
use crate::util::blocks::in_blocks;

const CELLS_ACROSS: usize = 16;

impl Model {
    /// The outermost vertex in each cell of a grid over the bounding box, in model space.
    pub fn outermost_points(&self) -> Vec<DVec3> {
        let (points, bounds) = (self.mesh().points(), self.mesh().bounds());
        let per_size = (bounds.max - bounds.min).max(DVec3::splat(f64::MIN_POSITIVE)).recip();
        let mut cells = vec![(-1.0, DVec3::ZERO); CELLS_ACROSS.pow(3)];
        in_blocks(points.len(), &mut |block| {
            for &point in &points[block] {
                let place = (point - bounds.min) * per_size;
                let step =
                    |along: f64| ((along * CELLS_ACROSS as f64) as usize).min(CELLS_ACROSS - 1);
                let cell = &mut cells
                    [(step(place.x) * CELLS_ACROSS + step(place.y)) * CELLS_ACROSS + step(place.z)];
                let reach = (place - 0.5).length_squared();
                if reach > cell.0 {
                    *cell = (reach, point);
                }
            }
        });
        cells
            .iter()
            .filter(|cell| cell.0 >= 0.0)
            .map(|cell| self.placement.to_model(cell.1))
            .collect()
    }
}
