//! What the triangles round each vertex look like: one disc, half a disc, or something else.
//!
//! A corner is a *dip* if neither of its neighbours round the vertex comes before it. Every fan has
//! a dip, so a vertex with just one has just one fan. Only the others need to be walked round.

use std::ops::Range;

use super::topology::{Across, Swing, Topology, next, previous, side};
use crate::util::blocks::{BLOCK, in_blocks};
use crate::util::union_find::UnionFind;

/// The ways in which a vertex's neighbourhood differs from a consistently wound disc.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Flaws(u8);

impl Flaws {
    pub const NONE: Self = Self(0);
    pub const BOUNDARY: Self = Self(1);
    pub const NON_MANIFOLD_EDGE: Self = Self(2);
    /// On an edge whose two triangles disagree in winding.
    pub const TWISTED: Self = Self(4);
    /// Several fans meet here and nowhere along an edge, as at the waist of an hourglass.
    pub const PINCHED: Self = Self(8);

    #[inline(always)]
    pub fn has(self, flaw: Self) -> bool {
        self.0 & flaw.0 != 0
    }

    /// Whether the triangles form a single fan, open or closed.
    pub fn is_manifold(self) -> bool {
        !self.has(Self::NON_MANIFOLD_EDGE) && !self.has(Self::PINCHED)
    }
}

pub(super) fn vertex_flaws(
    triangles: &[[u32; 3]],
    topology: &Topology,
    vertex_count: usize,
) -> Vec<Flaws> {
    let mut flaws = vec![Flaws::NONE; vertex_count];
    let mut stars = vec![[0; 2]; vertex_count];
    in_blocks(triangles.len(), &mut |block| {
        count_dips(triangles, topology, block.clone(), &mut stars);
        if topology.boundary_edges + topology.twisted_edges + topology.branches.len() > 0 {
            mark_irregular_edges(triangles, topology, block, &mut flaws);
        }
    });
    let mut walks = Vec::with_capacity(BLOCK);
    in_blocks(vertex_count, &mut |block| {
        let (flaws, stars) = (&mut flaws[block.clone()], &stars[block]);
        for (vertex, (flaws, &[dips, start])) in (0..).zip(flaws.iter_mut().zip(stars)) {
            if dips == 1 || flaws.has(Flaws::NON_MANIFOLD_EDGE) {
                continue;
            } else if *flaws == Flaws::NONE {
                let (exit, has_risen) = (next(start), falls(topology, previous(start)));
                walks.push(Walk { vertex, first_exit: exit, exit, has_risen, dips_left: dips });
            } else if dips_in_fan(topology, start) != dips {
                flaws.0 |= Flaws::PINCHED.0;
            }
        }
        walk_in_step(topology, &mut walks, flaws);
    });
    flaws
}

/// A vertex's star is its number of dips, and one of its corners.
fn count_dips(
    triangles: &[[u32; 3]],
    topology: &Topology,
    block: Range<usize>,
    stars: &mut [[u32; 2]],
) {
    let mut corner = 3 * block.start as u32;
    for (vertices, sides) in triangles[block.clone()].iter().zip(&topology.faces()[block]) {
        let [a, b, c] = sides.map(|across| !across.is_before(corner));
        for (&vertex, is_dip) in vertices.iter().zip([b & c, c & a, a & b]) {
            let star = &mut stars[vertex as usize];
            *star = [star[0] + u32::from(is_dip), corner];
            corner += 1;
        }
    }
}

fn mark_irregular_edges(
    triangles: &[[u32; 3]],
    topology: &Topology,
    block: Range<usize>,
    flaws: &mut [Flaws],
) {
    let sides = (3 * block.start as u32..).zip(topology.faces()[block].as_flattened());
    for (corner, &across) in sides.filter(|side| !side.1.is_regular()) {
        let flaw = match across {
            Across::BOUNDARY => Flaws::BOUNDARY,
            Across::NON_MANIFOLD => Flaws::NON_MANIFOLD_EDGE,
            _ => Flaws::TWISTED,
        };
        for end in side(triangles, corner) {
            flaws[end as usize].0 |= flaw.0;
        }
    }
}

/// Whether an earlier triangle lies across the side.
#[inline(always)]
fn falls(topology: &Topology, side: u32) -> bool {
    topology.across[side as usize].is_before(side)
}

/// A walk round a vertex all of whose edges are regular.
#[derive(Clone, Copy)]
struct Walk {
    vertex: u32,
    first_exit: u32,
    exit: u32,
    /// Whether the last step came from an earlier triangle.
    has_risen: bool,
    dips_left: u32,
}

/// Marks the vertices whose walks come round without having met all their dips. Taking one step of
/// every walk at a time lets their waits for memory overlap.
fn walk_in_step(topology: &Topology, walks: &mut Vec<Walk>, flaws: &mut [Flaws]) {
    while !walks.is_empty() {
        for walk in walks.iter_mut() {
            let far = topology.across[walk.exit as usize].known_corner();
            let rises = far > walk.exit;
            walk.dips_left -= u32::from(rises & !walk.has_risen);
            (walk.exit, walk.has_risen) = (previous(far), rises);
        }
        walks.retain(|walk| {
            if walk.exit == walk.first_exit && walk.dips_left > 0 {
                flaws[walk.vertex as usize] = Flaws::PINCHED;
            }
            walk.exit != walk.first_exit
        });
    }
}

/// How many dips can be reached by walking round the vertex of the corner `start`.
fn dips_in_fan(topology: &Topology, start: u32) -> u32 {
    let is_dip = |corner| !falls(topology, next(corner)) && !falls(topology, previous(corner));
    let mut dips = u32::from(is_dip(start));
    for forward in [true, false] {
        let mut at = Swing { corner: start, forward };
        while let Some(step) = topology.swing(at) {
            if step.corner == start {
                return dips;
            }
            at = step;
            dips += u32::from(is_dip(at.corner));
        }
    }
    dips
}

/// Counts the rims of holes. A rim that ends on non-manifold edges counts as one too.
pub(super) fn count_boundary_loops(
    triangles: &[[u32; 3]],
    topology: &Topology,
    flaws: &[Flaws],
) -> usize {
    const NONE: u32 = u32::MAX;
    let rims = topology.boundary_sides();
    if rims.is_empty() {
        return 0;
    }
    let (mut loops, mut chains) = (rims.len(), UnionFind::new(rims.len()));
    // At most vertices just two rims meet, so the second only has to know the first.
    let mut first_rims = vec![NONE; flaws.len()];
    in_blocks(rims.len(), &mut |block| {
        for (rim, &side) in (block.start as u32..).zip(&rims[block]) {
            for (corner, forward) in [(next(side), true), (previous(side), false)] {
                let vertex = triangles.as_flattened()[corner as usize] as usize;
                let other = if flaws[vertex].is_manifold() {
                    std::mem::replace(&mut first_rims[vertex], rim)
                } else {
                    let far_side = end_of_fan(topology, Swing { corner, forward }).exit();
                    rims.binary_search(&far_side).map_or(NONE, |other| other as u32)
                };
                loops -= usize::from(other != NONE && chains.join(rim, other));
            }
        }
    });
    loops
}

/// The fan must be open.
fn end_of_fan(topology: &Topology, mut at: Swing) -> Swing {
    while let Some(step) = topology.swing(at) {
        at = step;
    }
    at
}
