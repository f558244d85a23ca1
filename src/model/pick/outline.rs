//! The borders of the regions that vertices, edges and faces paint.

use glam::DVec3;

use super::Picker;
use crate::mesh::topology::Across;
use crate::mesh::{Bounds, EdgeId, EdgeKind, Element, Mesh};

/// The vertex, or the middle of the edge or triangle. Panics if there is no such element.
pub fn centre_of(mesh: &Mesh, on: Element, index: usize) -> DVec3 {
    match on {
        Element::Vertex => mesh.points()[index],
        Element::Edge => {
            let [a, b] = ends(mesh, EdgeId::new(index));
            a.midpoint(b)
        }
        Element::Face => mesh.face_points(index).into_iter().sum::<DVec3>() / 3.0,
    }
}

fn ends(mesh: &Mesh, edge: EdgeId) -> [DVec3; 2] {
    mesh.edge_vertices(edge).map(|end| mesh.points()[end.index()])
}

impl Picker {
    /// The border of an element's region, as segments in no order. Panics if there is no such element.
    pub fn outline(&self, mesh: &Mesh, on: Element, index: usize) -> Vec<[DVec3; 2]> {
        match on {
            Element::Vertex => self.vertex_outline(mesh, index),
            Element::Edge => edge_outline(mesh, EdgeId::new(index)),
            Element::Face => {
                let [p, q, r] = mesh.face_points(index);
                vec![[p, q], [q, r], [r, p]]
            }
        }
    }

    /// From each triangle's centroid to the middles of the vertex's two edges, and along the boundary.
    fn vertex_outline(&self, mesh: &Mesh, vertex: usize) -> Vec<[DVec3; 2]> {
        let point = mesh.points()[vertex];
        let mut segments = Vec::new();
        let add_face = |face: usize| {
            let Some(corner) = mesh.triangles()[face].iter().position(|&v| v as usize == vertex)
            else {
                return;
            };
            for (neighbour, side) in [(corner + 1, corner + 2), (corner + 2, corner + 1)] {
                let middle = point.midpoint(mesh.face_points(face)[neighbour % 3]);
                segments.push([middle, centre_of(mesh, Element::Face, face)]);
                if mesh.topology().across[3 * face + side % 3] == Across::BOUNDARY {
                    segments.push([point, middle]);
                }
            }
        };
        let place = Bounds::of([point]);
        self.tree.search(|bounds| bounds.meets(&place), add_face);
        segments
    }
}

/// From the edge's ends to the centroid of each of its triangles.
fn edge_outline(mesh: &Mesh, edge: EdgeId) -> Vec<[DVec3; 2]> {
    let [a, b] = ends(mesh, edge);
    let centroids = mesh.edge_faces(edge).map(|face| centre_of(mesh, Element::Face, face.index()));
    let boundary = (mesh.edge_kind(edge) == EdgeKind::Boundary).then_some([a, b]);
    centroids.flat_map(|centroid| [[a, centroid], [centroid, b]]).chain(boundary).collect()
}
