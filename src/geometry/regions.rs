//! The part of the surface that each element paints, and averages weighted by it.

use super::face;
use super::triangle::Triangle;
use crate::mesh::{Element, Mesh};

/// The max diagram gives each vertex of a triangle a third of it, and the min diagram each edge.
pub(super) fn region_areas(mesh: &Mesh, on: Element) -> Vec<f64> {
    let owners = match on {
        Element::Vertex => mesh.triangles(),
        Element::Edge => mesh.face_edges(),
        Element::Face => return face::each(mesh, Triangle::area),
    };
    let mut areas = vec![0.0; mesh.count(on)];
    for (face, owners) in owners.iter().enumerate() {
        let third = Triangle::in_turn(mesh, face).area() / 3.0;
        for &owner in owners {
            areas[owner as usize] += third;
        }
    }
    areas
}

pub(super) fn to_vertices(mesh: &Mesh, on: Element, values: &[f64]) -> Vec<f64> {
    assert!(values.len() == mesh.count(on), "there must be one value for each element");
    let (vertices, each) = match on {
        Element::Vertex => return values.to_vec(),
        Element::Edge => (mesh.edges().as_flattened(), 2),
        Element::Face => (mesh.triangles().as_flattened(), 3),
    };
    let mut sums = vec![0.0; mesh.vertex_count()];
    let mut weights = vec![0.0; mesh.vertex_count()];
    for ((vertices, value), area) in
        vertices.chunks_exact(each).zip(values).zip(region_areas(mesh, on))
    {
        for &vertex in vertices.iter().filter(|_| value.is_finite()) {
            sums[vertex as usize] += area * value;
            weights[vertex as usize] += area;
        }
    }
    for (sum, weight) in sums.iter_mut().zip(weights) {
        *sum = Some(*sum / weight).filter(|mean| mean.is_finite()).unwrap_or(f64::NAN);
    }
    sums
}
