//! The shallow creases and the planes of a designed surface.
//!
//! A tessellator keeps every chord near its surface. So an edge that could be smooth only if a facet
//! bulged far more than those around it is a crease, however little it bends. And a facet that is far
//! wider than its neighbours, or that need not bulge at all, is a plane, not a strip of a cylinder.

use glam::Vec3;

use super::facets::Facets;
use super::hinges::{Hinge, Hinges};
use super::strips::Strips;
use crate::mesh::Mesh;
use crate::mesh::fans::Flaws;
use crate::mesh::topology::side;
use crate::util::blocks::collect;

/// The distance between unit normals that are 40° apart, beyond which every edge is a crease.
pub(super) const SHARP: f32 = 0.684;

/// An edge that bends less than this, in radians, is never a crease.
const LEAST_CREASE: f32 = 0.02;

/// The ratio of two bulges or widths beyond which they are not of one kind.
pub(super) const FAR_MORE: f32 = 2.3;

/// Only equal steps round an arc are believed to bulge by more than this share of the diagonal.
const MOST_BULGE: f32 = 0.002;

/// In edges. A longer one is taken for a crease that fades out.
const LONGEST_LOOSE_END: usize = 2;

/// What a side of a triangle is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Smooth,
    /// Where a plane runs into a curved face with no change of normal.
    Tangent,
    ShallowCrease,
    SharpCrease,
}

pub(super) fn sharp_creases(mesh: &Mesh, facets: &Facets) -> Vec<Side> {
    let mut sides = vec![Side::Smooth; 3 * mesh.face_count()];
    Hinges { mesh, facets, corner_normal: &|_| Vec3::ZERO }.each(&mut |hinge| {
        if hinge.bend > SHARP {
            mark(&mut sides, hinge, Side::SharpCrease);
        }
    });
    sides
}

/// Marks the shallow creases and the rims of planes, and says which facets are planes.
pub(super) fn find_planes(hinges: &Hinges, strips: &Strips, sides: &mut [Side]) -> Vec<bool> {
    let facets = &hinges.facets.facets;
    // The greatest bulge that an edge of each vertex needs.
    let mut bulges = vec![0.0f32; hinges.mesh.vertex_count()];
    hinges.each(&mut |hinge| {
        for end in hinge.ends.into_iter().filter(|_| hinge.bend <= SHARP) {
            bulges[end] = bulges[end].max(hinge.least_bulge());
        }
    });
    hinges.each(&mut |hinge| {
        if hinge.bend <= SHARP && !strips.has_step(hinge) && is_shallow_crease(hinge, &bulges) {
            mark(sides, hinge, Side::ShallowCrease);
        }
    });
    drop_loose_ends(hinges.mesh, sides);
    // For each facet, the length of its smooth edges, and of those that show it to be curved.
    let mut lengths = vec![[0.0f32; 2]; facets.len()];
    hinges.each(&mut |hinge| {
        if sides[hinge.wings[0].side] != Side::Smooth {
            return;
        }
        for own in 0..2 {
            let [smooth, curved] = &mut lengths[hinge.wings[own].facet];
            let is_flat = !strips.has(hinge.wings[own].facet)
                && !strips.has_step(hinge)
                && is_flat_up_to(hinge, own, &bulges);
            *smooth += hinge.length;
            *curved += if is_flat { 0.0 } else { hinge.length };
        }
    });
    let is_plane =
        facets.iter().zip(lengths).map(|(facet, [smooth, curved])| match facet.triangles {
            1 => smooth == 0.0,
            2..=4 => curved == 0.0,
            _ => curved <= 0.2 * facet.perimeter,
        });
    let is_plane: Vec<bool> = is_plane.collect();
    hinges.each(&mut |hinge| {
        let [a, b] = hinge.wings.each_ref().map(|wing| is_plane[wing.facet]);
        if (a || b) && sides[hinge.wings[0].side] == Side::Smooth {
            let turn = if a && b { 0.0 } else { hinge.wings[usize::from(a)].turn };
            let is_tangent = hinge.bend <= (3.0 * turn).max(LEAST_CREASE);
            mark(sides, hinge, if is_tangent { Side::Tangent } else { Side::ShallowCrease });
        }
    });
    is_plane
}

/// A true crease runs on to another, or to the rim of the mesh. Chance makes ones that stop short.
fn drop_loose_ends(mesh: &Mesh, sides: &mut [Side]) {
    let ends = |own: usize| side(mesh.triangles(), own as u32).map(|end| end as usize);
    let mut shallow: Vec<usize> =
        (0..sides.len()).filter(|&own| sides[own] == Side::ShallowCrease).collect();
    // Each edge is counted from both its sides.
    let mut counts =
        collect(mesh.vertex_count(), |vertex| 2 * u32::from(mesh.flaws()[vertex] != Flaws::NONE));
    for own in (0..sides.len()).filter(|&own| sides[own] != Side::Smooth) {
        for end in ends(own) {
            counts[end] += 1;
        }
    }
    for _ in 0..LONGEST_LOOSE_END {
        let loose;
        (loose, shallow) =
            shallow.iter().partition(|&&own| ends(own).iter().any(|&end| counts[end] <= 2));
        for own in loose {
            sides[own] = Side::Smooth;
            for end in ends(own) {
                counts[end] -= 1;
            }
        }
    }
}

fn mark(sides: &mut [Side], hinge: &Hinge, kind: Side) {
    hinge.wings.iter().for_each(|wing| sides[wing.side] = kind);
}

fn is_shallow_crease(hinge: &Hinge, bulges: &[f32]) -> bool {
    let is_first_wider = hinge.wings[0].width > hinge.wings[1].width;
    let (wide, narrow) =
        (&hinge.wings[usize::from(!is_first_wider)], &hinge.wings[usize::from(is_first_wider)]);
    let is_lopsided = wide.width > 1.6 * narrow.width;
    // The far vertices of a large facet may lie on this same crease, or on any other feature.
    let beyond_wide = if is_lopsided && wide.triangles > 2 { 0.0 } else { bulges[wide.apex] };
    let (least, beyond_narrow) = (hinge.least_bulge(), bulges[narrow.apex]);
    // Lone triangles are of all sizes, so they prove less.
    let factor = if wide.triangles > 1 { FAR_MORE } else { 2.0 * FAR_MORE };
    let stands_out = least > factor * beyond_wide.max(beyond_narrow);

    let is_step = |beyond: f32| (beyond - least).abs() < 0.1 * least;
    let is_too_coarse = least > MOST_BULGE
        && wide.triangles.min(narrow.triangles) > 1
        && !is_step(beyond_wide)
        && !is_step(beyond_narrow);

    // What the narrow facet's own curve leaves of the bend would be the wide one's.
    let left = hinge.bend - narrow.turn;
    let allowed = beyond_narrow.max(0.5 * bulges[hinge.ends[0]].max(bulges[hinge.ends[1]]));
    let is_kinked = is_lopsided
        && wide.triangles > 1
        && left > 0.7 * hinge.bend
        && wide.width * left / 4.0 > FAR_MORE * allowed;

    hinge.bend > LEAST_CREASE && (stands_out || is_too_coarse || is_kinked)
}

/// Whether a smooth edge lets the facet of one of its wings be a plane.
fn is_flat_up_to(hinge: &Hinge, own: usize, bulges: &[f32]) -> bool {
    let (wing, other) = (&hinge.wings[own], &hinge.wings[1 - own]);
    let allowed = bulges[hinge.ends[0]].max(bulges[hinge.ends[1]]).max(bulges[other.apex]);
    let is_too_wide =
        wing.width > FAR_MORE * other.width && wing.width * hinge.bend / 4.0 > FAR_MORE * allowed;
    is_too_wide || (hinge.bend - other.turn).abs() < 0.1 * hinge.bend
}
