//! Binary STL.

use std::io::{Error, ErrorKind, Result, Write};

use glam::DVec3;
use stl_io::{Triangle, Vector};

use crate::mesh::Mesh;

/// Writes the repaired mesh as binary STL, which rounds positions to 32 bits and holds no data.
///
/// # Errors
/// If `out` fails, or a coordinate is too large for 32 bits.
pub fn write_stl(mesh: &Mesh, mut out: impl Write) -> Result<()> {
    let bounds = mesh.bounds();
    if !bounds.min().iter().chain(&bounds.max()).all(|&limit| (limit as f32).is_finite()) {
        let message = "the coordinates are too large for STL; export as PLY";
        return Err(Error::new(ErrorKind::InvalidInput, message));
    }
    let narrow = |vector: DVec3| Vector::new(vector.as_vec3().to_array());
    let triangles = (0..mesh.face_count()).map(|face| {
        let [a, b, c] = mesh.face_points(face);
        let normal = (b - a).cross(c - a).normalize_or_zero();
        Triangle { normal: narrow(normal), vertices: [a, b, c].map(narrow) }
    });
    stl_io::write_stl(&mut out, triangles)
}
