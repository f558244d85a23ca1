//! The edges between facets, with what is known of the facet on each side.

use glam::Vec3;

use super::faces::UnitBox;
use super::facets::{Facets, NONE};
use crate::mesh::Mesh;
use crate::mesh::topology::side;
use crate::util::blocks::in_blocks;

/// Lengths are in the unit box.
pub(super) struct Hinge {
    pub ends: [usize; 2],
    pub length: f32,
    /// The distance between the two facets' normals: nearly the angle, in radians.
    pub bend: f32,
    pub wings: [Wing; 2],
}

/// The facet on one side of a hinge.
pub(super) struct Wing {
    pub facet: usize,
    pub triangles: u32,
    pub side: usize,
    /// The vertex opposite the hinge.
    pub apex: usize,
    /// How far the facet reaches from the hinge.
    pub width: f32,
    /// How far the normal at the apex has turned from the facet's, away from the hinge. On an arc,
    /// the normal at the hinge has turned as far the other way.
    pub turn: f32,
}

impl Hinge {
    /// The least by which arcs over the two facets must bulge, to meet with one tangent.
    pub fn least_bulge(&self) -> f32 {
        let (a, b) = (self.wings[0].width, self.wings[1].width);
        self.bend * a * b / (4.0 * (a + b)).max(f32::MIN_POSITIVE)
    }
}

pub(super) struct Hinges<'a> {
    pub mesh: &'a Mesh,
    pub facets: &'a Facets,
    pub corner_normal: &'a dyn Fn(usize) -> Vec3,
}

impl Hinges<'_> {
    /// They are worked out again for each pass, as a list would be larger than the mesh.
    pub fn each(&self, visit: &mut dyn FnMut(&Hinge)) {
        let Self { mesh, facets, corner_normal } = *self;
        let (unit_box, across) = (UnitBox::of(mesh), &mesh.topology().across);
        let point = |vertex: usize| unit_box.point(mesh.points()[vertex]);
        in_blocks(across.len(), &mut |block| {
            for near in block {
                if !across[near].is_before(near as u32) || !across[near].is_regular() {
                    continue;
                }
                let sides = [near, across[near].known_corner() as usize];
                let numbers = sides.map(|side| facets.of_face[side / 3]);
                if numbers[0] == numbers[1] || numbers[0] == NONE {
                    continue;
                }
                let both = numbers.map(|number| &facets.facets[number as usize]);
                let ends = side(mesh.triangles(), near as u32).map(|end| end as usize);
                let start = point(ends[0]);
                let (along, length) = (point(ends[1]) - start).normalize_and_length();
                let wing = |own: usize| {
                    let (facet, side) = (both[own], sides[own]);
                    let apex = mesh.triangles().as_flattened()[side] as usize;
                    let height = (point(apex) - start).cross(along).length();
                    // A ring's centroid is far away, though the ring is narrow.
                    let reach = 2.0 * (facet.centroid - start).cross(along).length();
                    let width = height.max(reach.min(3.0 * facet.area / facet.perimeter));
                    let away = (facet.normal - both[1 - own].normal).normalize_or_zero();
                    let turn = (corner_normal(side) - facet.normal).dot(away);
                    Wing {
                        facet: numbers[own] as usize,
                        triangles: facet.triangles,
                        side,
                        apex,
                        width,
                        turn,
                    }
                };
                let wings = [wing(0), wing(1)];
                visit(&Hinge {
                    ends,
                    length,
                    bend: both[0].normal.distance(both[1].normal),
                    wings,
                });
            }
        });
    }
}
