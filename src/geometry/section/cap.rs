//! The face that closes a cut.

use earcut::Earcut;
use glam::{DVec2, DVec3};

use super::Section;

impl Section {
    /// The corners of its triangles.
    pub(crate) fn cap(&self) -> Vec<DVec3> {
        let (mut earcut, mut indices, mut corners) = (Earcut::new(), Vec::<u32>::new(), Vec::new());
        let in_space = |p: DVec2| self.frame.origin + self.frame.right * p.x + self.frame.up * p.y;
        for region in &self.regions {
            let (mut points, mut hole_starts) = (region.outline.points.clone(), Vec::new());
            for hole in &region.holes {
                hole_starts.push(points.len() as u32);
                points.extend(&hole.points);
            }
            earcut.earcut(points.iter().map(DVec2::to_array), &hole_starts, &mut indices);
            corners.extend(indices.iter().map(|&index| in_space(points[index as usize])));
        }
        corners
    }

    /// Whether a point of the plane is on the cap.
    pub(crate) fn caps(&self, point: DVec3) -> bool {
        let point = self.frame.flat(point);
        self.regions.iter().any(|region| {
            region.outline.contains(point) && !region.holes.iter().any(|hole| hole.contains(point))
        })
    }
}
