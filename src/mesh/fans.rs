//! What the triangles round each vertex look like: one disc, half a disc, or something else.

use super::ahead::BLOCK;
use super::topology::{Across, Swing, Topology, next, previous, side};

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
}

pub(super) fn vertex_flaws(
    triangles: &[[u32; 3]],
    topology: &Topology,
    vertex_count: usize,
) -> Vec<Flaws> {
    let mut flaws = vec![Flaws::NONE; vertex_count];
    // How many corners each vertex has, and one of them.
    let mut stars = vec![[0u32; 2]; vertex_count];
    for (corner, (&vertex, &across)) in
        (0..).zip(triangles.as_flattened().iter().zip(&topology.across))
    {
        let star = &mut stars[vertex as usize];
        *star = [star[0] + 1, corner];
        if !across.is_regular() {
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
    let mut walks = Vec::with_capacity(BLOCK);
    for (flaws, stars) in flaws.chunks_mut(BLOCK).zip(stars.chunks(BLOCK)) {
        for (vertex, (flaws, &[corners, start])) in (0..).zip(flaws.iter_mut().zip(stars)) {
            if *flaws == Flaws::NONE {
                walks.push(Walk {
                    vertex,
                    first_exit: next(start),
                    exit: next(start),
                    corners_left: corners,
                });
            } else if !flaws.has(Flaws::NON_MANIFOLD_EDGE) && fan_size(topology, start) != corners {
                flaws.0 |= Flaws::PINCHED.0;
            }
        }
        walk_in_step(topology, &mut walks, flaws);
    }
    flaws
}

/// A walk round a vertex all of whose edges are regular.
#[derive(Clone, Copy)]
struct Walk {
    vertex: u32,
    first_exit: u32,
    exit: u32,
    corners_left: u32,
}

/// Marks the vertices whose walks come round without having met all their corners. Taking one step
/// of every walk at a time lets their waits for memory overlap.
fn walk_in_step(topology: &Topology, walks: &mut Vec<Walk>, flaws: &mut [Flaws]) {
    while !walks.is_empty() {
        for walk in walks.iter_mut() {
            walk.exit = previous(topology.across[walk.exit as usize].regular_corner());
            walk.corners_left -= 1;
        }
        walks.retain(|walk| {
            if walk.exit == walk.first_exit && walk.corners_left > 0 {
                flaws[walk.vertex as usize] = Flaws::PINCHED;
            }
            walk.exit != walk.first_exit
        });
    }
}

/// How many triangles can be reached by walking round the vertex of the corner `start`.
#[inline(always)]
fn fan_size(topology: &Topology, start: u32) -> u32 {
    let mut size = 1;
    for forward in [true, false] {
        let mut at = Swing { corner: start, forward };
        while let Some(step) = topology.swing(at) {
            if step.corner == start {
                return size;
            }
            at = step;
            size += 1;
        }
    }
    size
}

/// Counts the rims of holes. A rim that ends on non-manifold edges counts as one too.
pub(super) fn count_boundary_loops(topology: &Topology) -> usize {
    if topology.boundary_edges == 0 {
        return 0;
    }
    let mut unvisited: Vec<bool> = topology.across.iter().map(|&a| a == Across::BOUNDARY).collect();
    let mut loops = 0;
    for start in 0..unvisited.len() as u32 {
        if !std::mem::take(&mut unvisited[start as usize]) {
            continue;
        }
        loops += 1;
        for mut forward in [true, false] {
            let mut rim = start;
            loop {
                let corner = if forward { next(rim) } else { previous(rim) };
                let mut at = Swing { corner, forward };
                while let Some(step) = topology.swing(at) {
                    at = step;
                }
                (rim, forward) = (at.exit(), at.forward);
                if !std::mem::take(&mut unvisited[rim as usize]) {
                    break;
                }
            }
        }
    }
    loops
}
