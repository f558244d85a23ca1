mod awkward;
mod fans;
mod polygons;
mod shells;
mod solids;
mod steps;

use glam::{DVec3, dvec3};

use crate::mesh::Mesh;
use crate::mesh::raw::RawMesh;

const CUBE_FACES: [[u32; 4]; 6] =
    [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];

impl RawMesh {
    fn with_face(mut self, corners: &[u32]) -> Self {
        self.corners.extend(corners);
        self.end_face(corners.len());
        self
    }

    fn with_points(mut self, points: impl IntoIterator<Item = DVec3>) -> Self {
        self.positions.extend(points);
        self
    }

    /// Adds a cube of twelve triangles, facing inwards if `size` is negative.
    fn with_cube(mut self, centre: DVec3, size: f64) -> Self {
        let first = self.positions.len() as u32;
        for [a, b, c, d] in CUBE_FACES.map(|face| face.map(|corner| first + corner)) {
            self = self.with_face(&[a, b, c]).with_face(&[a, c, d]);
        }
        self.with_points((0..8).map(|corner| centre + size * cube_corner(corner)))
    }

    fn repaired(self) -> Mesh {
        Mesh::from_raw(self).unwrap()
    }
}

fn cube_corner(corner: u32) -> DVec3 {
    dvec3(f64::from(corner & 1), f64::from(corner >> 1 & 1), f64::from(corner >> 2)) - 0.5
}

fn cube() -> RawMesh {
    RawMesh::default().with_cube(DVec3::ZERO, 1.0)
}

#[track_caller]
fn assert_volume(mesh: &Mesh, expected: f64) {
    let volume = mesh.health().volume.unwrap();
    assert!((volume / expected - 1.0).abs() < 1e-6, "{volume} is not {expected}");
}
