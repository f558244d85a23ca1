//! Quantities on edges, after Volpini (2018) and Hormann (2015). [`Quantity`](super::Quantity)
//! defines them.

use glam::DVec3;

use super::angle::angle;
use super::context::Context;
use super::regions::region_areas;
use super::smooth::{Neighbours, density, diffuse};
use super::triangle::Triangle;
use crate::mesh::ahead::{block_at, touch_points};
use crate::mesh::blocks::{BLOCK, collect};
use crate::mesh::{EdgeId, EdgeKind, Element, Mesh};

/// An edge and the normals of its triangles. The second is NaN unless there are exactly two
/// triangles and they agree in winding, so that nothing computed from it has a value.
pub(super) struct Hinge {
    /// From end to end, as the first triangle winds.
    along: DVec3,
    normals: [DVec3; 2],
}

impl Hinge {
    /// As [`Self::of`], but faster in a loop that takes all edges in order.
    #[inline(always)]
    pub fn in_turn(mesh: &Mesh, edge: EdgeId) -> Self {
        let topology = mesh.topology();
        if let Some(block) = block_at(&topology.edge_sides, edge.index()) {
            let mut vertices = [[[0; 3]; 2]; BLOCK];
            for (vertices, &side) in vertices.iter_mut().zip(block) {
                let far = topology.across[side as usize].corner().unwrap_or(side);
                *vertices =
                    [mesh.triangles()[side as usize / 3], mesh.triangles()[far as usize / 3]];
            }
            touch_points(mesh.points(), vertices[..block.len()].as_flattened().as_flattened());
        }
        Self::of(mesh, edge)
    }

    pub fn of(mesh: &Mesh, edge: EdgeId) -> Self {
        let side = mesh.topology().edge_sides[edge.index()] as usize;
        let first = Triangle::of(mesh, side / 3);
        let across = mesh.topology().across[side];
        let second = match across.corner() {
            Some(far) if across.is_regular() => Triangle::of(mesh, far as usize / 3).normal(),
            _ => DVec3::NAN,
        };
        Self { along: first.sides[side % 3], normals: [first.normal(), second] }
    }

    /// θ, positive where the surface is convex.
    fn dihedral(&self) -> f64 {
        let [first, second] = self.normals;
        let sine = first.cross(second).dot(self.along) / self.along.length();
        angle(sine.abs(), first.dot(second)).copysign(sine + 0.0)
    }

    /// H(E) = ‖E‖ θ / 2.
    pub fn mean_integral(&self) -> f64 {
        0.5 * self.along.length() * self.dihedral()
    }

    /// **H**(E) = ½ (W − V) × (n₁ − n₂).
    pub fn mean_vector(&self) -> DVec3 {
        0.5 * self.along.cross(self.normals[0] - self.normals[1])
    }
}

pub(super) fn normal(mesh: &Mesh, edge: EdgeId) -> DVec3 {
    let [first, second] = Hinge::of(mesh, edge).normals;
    match mesh.edge_kind(edge) {
        EdgeKind::Boundary => first,
        _ => (first + second).try_normalize().unwrap_or(DVec3::NAN),
    }
}

fn each(mesh: &Mesh, value: fn(&Hinge) -> f64) -> Vec<f64> {
    collect(mesh.edge_count(), |edge| value(&Hinge::in_turn(mesh, EdgeId::new(edge))))
}

pub(super) fn dihedral(context: Context) -> Vec<f64> {
    each(context.mesh, Hinge::dihedral)
}

pub(super) fn edge_mean_integral(context: Context) -> Vec<f64> {
    let mut integrals = each(context.mesh, Hinge::mean_integral);
    if context.options.smooth > 0 {
        let takes_part: Vec<bool> = integrals.iter().map(|value| !value.is_nan()).collect();
        diffuse(context, Neighbours::Edges, &takes_part, &mut integrals);
    }
    integrals
}

pub(super) fn edge_mean(context: Context) -> Vec<f64> {
    let integrals = each(context.mesh, Hinge::mean_integral);
    density(context, Neighbours::Edges, integrals, region_areas(context.mesh, Element::Edge))
}

pub(super) fn edge_length(context: Context) -> Vec<f64> {
    let (mesh, points) = (context.mesh, context.mesh.points());
    let ends = mesh.edge_ids().map(|edge| mesh.edge_vertices(edge));
    ends.map(|[a, b]| points[a.index()].distance(points[b.index()])).collect()
}
