//! Makes windings agree and turns closed shells outwards, measuring the mesh on the way.
//!
//! A shell is a set of triangles joined by edges that have exactly two. Winding means nothing across
//! a non-manifold edge, so a component may be made of several shells.

use glam::DVec3;

use super::draft::Draft;
use super::nesting::outermost_shells;
use crate::mesh::ahead::{block_at, gather_in_turn, touch};
use crate::mesh::sets::Sets;
use crate::mesh::sort::item;
use crate::mesh::topology::{Across, Topology, side};

/// What is known of the whole mesh once it is oriented.
pub(in crate::mesh) struct Survey {
    pub components: usize,
    pub area: f64,
    pub volume: Option<f64>,
}

pub(super) struct Shells {
    /// For each triangle, twice its shell's number, plus one if it disagrees with the shell's first.
    labels: Vec<u32>,
    pub closed: Vec<bool>,
    /// Negative for a closed shell that faces inwards. Those of open shells only count in sum.
    pub volumes: Vec<f64>,
}

pub(super) fn orient(draft: &mut Draft, topology: &mut Topology) -> Survey {
    let mut shells = Shells::new(topology);
    if topology.twisted_edges > 0 {
        let minority = shells.minority(topology);
        draft.report.rewound_triangles = reverse(draft, topology, &|face| minority[face]);
    }
    shells.find_closed(&draft.triangles, topology);
    let area = shells.measure(draft);

    let faces_inwards = |shell: usize| shells.closed[shell] && shells.volumes[shell] < 0.0;
    if (0..shells.closed.len()).any(faces_inwards) {
        let outermost = outermost_shells(draft, &shells);
        let inverted: Vec<bool> = outermost
            .iter()
            .map(|outer| outer.is_some_and(|s| faces_inwards(s as usize)))
            .collect();
        reverse(draft, topology, &|face| inverted[shells.of(face)]);
        for (volume, _) in shells.volumes.iter_mut().zip(inverted).filter(|pair| pair.1) {
            *volume = -*volume;
            draft.report.reversed_shells += 1;
        }
    }

    let is_balanced = |sides: &[u64]| {
        sides.iter().map(|&s| direction(&draft.triangles, item(s))).sum::<i32>() == 0
    };
    let is_watertight = topology.boundary_edges == 0
        && topology.twisted_edges == 0
        && topology.non_manifold_edges().all(is_balanced);
    let volume = is_watertight.then(|| shells.volumes.iter().sum());
    Survey { components: shells.count_components(topology), area, volume }
}

/// Reverses the chosen triangles, each keeping its first corner, and returns their number.
fn reverse(draft: &mut Draft, topology: &mut Topology, chosen: &dyn Fn(usize) -> bool) -> usize {
    let mut count = 0;
    for (_, corners) in draft.triangles.iter_mut().enumerate().filter(|pair| chosen(pair.0)) {
        corners.swap(1, 2);
        count += 1;
    }
    if count > 0 {
        *topology = Topology::default(); // Frees the old one before the new one is built.
        *topology = Topology::new(&draft.triangles, draft.points.len());
    }
    count
}

/// 1 if the side runs to its higher vertex, else −1. Round an edge of a closed surface they cancel.
fn direction(triangles: &[[u32; 3]], corner: u32) -> i32 {
    let [from, to] = side(triangles, corner);
    if from < to { 1 } else { -1 }
}

impl Shells {
    fn new(topology: &Topology) -> Self {
        let mut sets = Sets::new(topology.across.len() / 3);
        for (corner, across) in (0..).zip(&topology.across) {
            if let Some(block) = block_at(&topology.across, corner as usize) {
                touch(
                    block
                        .iter()
                        .map(|across| sets.grandparent(across.corner().unwrap_or(0) / 3).into()),
                );
            }
            if let Some(far) = across.corner().filter(|&far| far < corner) {
                sets.join(corner / 3, far / 3, !across.is_regular());
            }
        }
        let (count, labels) = sets.into_labels();
        Self { labels, closed: vec![true; count], volumes: vec![0.0; count] }
    }

    #[inline(always)]
    pub fn of(&self, face: usize) -> usize {
        (self.labels[face] >> 1) as usize
    }

    /// Whether each triangle disagrees with most of its shell. A one-sided shell always keeps a
    /// seam, and is rewound only if that shortens the seam.
    fn minority(&self, topology: &Topology) -> Vec<bool> {
        let disagrees = |face: usize| self.labels[face] & 1 == 1;
        let mut votes = vec![0i32; self.closed.len()];
        let mut mended = vec![0i32; self.closed.len()];
        for (face, sides) in topology.across.chunks_exact(3).enumerate() {
            votes[self.of(face)] += if disagrees(face) { 1 } else { -1 };
            for across in sides {
                if across.corner().is_some_and(|far| disagrees(far as usize / 3) != disagrees(face))
                {
                    mended[self.of(face)] += if across.is_regular() { -1 } else { 1 };
                }
            }
        }
        (0..self.labels.len())
            .map(|face| mended[self.of(face)] > 0 && disagrees(face) != (votes[self.of(face)] > 0))
            .collect()
    }

    fn find_closed(&mut self, triangles: &[[u32; 3]], topology: &Topology) {
        if topology.boundary_edges + topology.twisted_edges > 0 {
            for (corner, &across) in topology.across.iter().enumerate() {
                if !across.is_regular() && across != Across::NON_MANIFOLD {
                    let shell = self.of(corner / 3);
                    self.closed[shell] = false;
                }
            }
        }
        let mut balances = vec![0; self.closed.len()];
        for sides in topology.non_manifold_edges() {
            for &side in sides {
                balances[self.of(item(side) as usize / 3)] += direction(triangles, item(side));
            }
            for &side in sides {
                let shell = self.of(item(side) as usize / 3);
                self.closed[shell] &= std::mem::take(&mut balances[shell]) == 0;
            }
        }
    }

    /// Finds each shell's volume, and returns the area of all.
    fn measure(&mut self, draft: &Draft) -> f64 {
        // Cones from a closed shell's own vertex lose no digits, however far away the shell is.
        let mut apexes: Vec<u32> = Vec::with_capacity(self.closed.len());
        let mut areas = vec![0.0; self.closed.len()];
        for (face, &corners) in draft.triangles.iter().enumerate() {
            let shell = self.of(face);
            if shell == apexes.len() {
                apexes.push(if self.closed[shell] { corners[0] } else { draft.triangles[0][0] });
            }
            let [p, q, r] = gather_in_turn(&draft.points, &draft.triangles, face);
            let normal: DVec3 = (q - p).cross(r - p);
            areas[shell] += normal.length();
            self.volumes[shell] += normal.dot(p - draft.points[apexes[shell] as usize]);
        }
        for (volume, &area) in self.volumes.iter_mut().zip(&areas) {
            // The sign of a flat shell's volume is rounding noise, and no reason to reverse it.
            *volume = if volume.abs() > 1e-13 * area * area.sqrt() { *volume / 6.0 } else { 0.0 };
        }
        areas.iter().sum::<f64>() / 2.0
    }

    fn count_components(&self, topology: &Topology) -> usize {
        let mut components = self.closed.len();
        let mut sets = Sets::new(components);
        for pair in topology.non_manifold_edges().flat_map(|sides| sides.windows(2)) {
            let [a, b] = [pair[0], pair[1]].map(|side| self.of(item(side) as usize / 3) as u32);
            components -= usize::from(sets.join(a, b, false));
        }
        components
    }
}
