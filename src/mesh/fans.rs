//! What the triangles round each vertex look like: one disc, half a disc, or something else.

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
    for (flaws, &[corners, start]) in flaws.iter_mut().zip(&stars) {
        if !flaws.has(Flaws::NON_MANIFOLD_EDGE) && fan_size(topology, start) != corners {
            flaws.0 |= Flaws::PINCHED.0;
        }
    }
    flaws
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
