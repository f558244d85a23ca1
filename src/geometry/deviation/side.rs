//! Which side of a surface a point is on.

use glam::DVec3;

use crate::geometry::angle::angle;
use crate::geometry::triangle::Triangle;
use crate::mesh::spatial::{Closest, Feature};
use crate::mesh::topology::{Across, Swing, next, previous};
use crate::mesh::{Mesh, VertexId};

pub(super) fn is_on_boundary(mesh: &Mesh, closest: &Closest) -> bool {
    match closest.feature {
        Feature::Interior => false,
        Feature::Side(side) => {
            mesh.topology().faces()[closest.face][usize::from(side)] == Across::BOUNDARY
        }
        Feature::Corner(corner) => {
            let vertex = mesh.triangles()[closest.face][usize::from(corner)];
            mesh.is_boundary_vertex(VertexId::new(vertex as usize))
        }
    }
}

/// The angle-weighted pseudonormal of the closest face, edge or vertex, which points outside however
/// sharp that is (Bærentzen and Aanæs 2005). It has any length.
pub(super) fn pseudonormal(mesh: &Mesh, closest: &Closest) -> DVec3 {
    let normal = |corner: u32| Triangle::of(mesh, corner as usize / 3).normal_or_zero();
    let first = 3 * closest.face as u32;
    match closest.feature {
        Feature::Interior => normal(first),
        Feature::Side(side) => {
            let across = mesh.topology().faces()[closest.face][usize::from(side)];
            let other = across.corner().filter(|_| across.is_regular());
            normal(first) + other.map_or(DVec3::ZERO, normal)
        }
        Feature::Corner(corner) => {
            let point = |corner: u32| {
                mesh.points()[mesh.triangles().as_flattened()[corner as usize] as usize]
            };
            let start = Swing { corner: first + u32::from(corner), forward: true };
            let onwards =
                |&at: &Swing| mesh.topology().swing(at).filter(|at| at.corner != start.corner);
            let weighted = |Swing { corner, .. }: Swing| {
                let [u, v] = [next(corner), previous(corner)].map(|end| point(end) - point(corner));
                normal(corner) * angle(u.cross(v).length(), u.dot(v))
            };
            std::iter::successors(Some(start), onwards).map(weighted).sum()
        }
    }
}
