//! Quantities on edges, after Volpini (2018) and Hormann (2015). [`Quantity`] defines them.

use glam::DVec3;

use super::Quantity;
use super::angle::angle;
use super::context::Context;
use super::regions::region_areas;
use super::smooth::{Neighbours, density, diffuse};
use super::triangle::Triangle;
use crate::mesh::{EdgeId, EdgeKind, Element, Mesh};
use crate::util::blocks::{BLOCK, collect};
use crate::util::prefetch::{block_at, touch_points};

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

    #[inline(always)]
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
    #[inline(always)]
    fn dihedral(&self) -> f64 {
        let [first, second] = self.normals;
        let sine = first.cross(second).dot(self.along) / self.along.length();
        angle(sine.abs(), first.dot(second)).copysign(sine + 0.0)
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

pub(super) fn dihedral(context: Context) -> Vec<f64> {
    let mesh = context.mesh;
    collect(mesh.edge_count(), |edge| Hinge::in_turn(mesh, EdgeId::new(edge)).dihedral())
}

/// H(E) = ‖E‖ θ / 2, before smoothing.
pub(super) fn mean_integrals(context: Context) -> Vec<f64> {
    let dihedrals = context.values(Quantity::Dihedral);
    let mut integrals = edge_length(context);
    integrals.iter_mut().zip(dihedrals).for_each(|(length, dihedral)| *length *= 0.5 * dihedral);
    integrals
}

pub(super) fn edge_mean_integral(context: Context) -> Vec<f64> {
    let mut integrals = mean_integrals(context);
    if context.options.smooth > 0 {
        let takes_part: Vec<bool> = integrals.iter().map(|value| !value.is_nan()).collect();
        diffuse(context, Neighbours::Edges, &takes_part, &mut integrals);
    }
    integrals
}

pub(super) fn edge_mean(context: Context) -> Vec<f64> {
    let integrals = mean_integrals(context);
    density(context, Neighbours::Edges, integrals, region_areas(context.mesh, Element::Edge))
}

pub(super) fn edge_length(context: Context) -> Vec<f64> {
    let (edges, points) = (context.mesh.edges(), context.mesh.points());
    collect(edges.len(), |edge| {
        let [a, b] = edges[edge];
        points[a as usize].distance(points[b as usize])
    })
}
