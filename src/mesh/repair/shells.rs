//! Makes windings agree and turns closed shells outwards, measuring the mesh on the way.
//!
//! A shell is a set of triangles joined by edges that have exactly two. Winding means nothing across
//! a non-manifold edge, so a component may be made of several shells.

use std::ops::Range;

use glam::DVec3;

use super::nesting::outermost_shells;
use super::working_mesh::WorkingMesh;
use crate::IS_SAMPLER;
use crate::mesh::indexed::gather;
use crate::mesh::topology::{Across, Topology, side};
use crate::util::blocks::in_blocks;
use crate::util::prefetch::{are_far_apart, touch, touch_points};
use crate::util::sort::item;
use crate::util::union_find::UnionFind;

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

pub(super) fn orient(working: &mut WorkingMesh, topology: &mut Topology) -> Survey {
    let mut shells = Shells::new(topology);
    if topology.twisted_edges > 0 {
        let minority = shells.minority(topology);
        working.report.rewound_triangles = reverse(working, topology, &|face| minority[face]);
    }
    shells.find_closed(&working.triangles, topology);
    let area = shells.measure(working);
    let components = shells.count_components(topology);
    let is_balanced = |sides: &[u64]| {
        sides.iter().map(|&s| direction(&working.triangles, item(s))).sum::<i32>() == 0
    };
    let is_watertight = topology.boundary_edges == 0
        && topology.twisted_edges == 0
        && topology.non_manifold_edges().all(is_balanced);
    if !IS_SAMPLER && is_watertight && shells.closed.contains(&false) {
        shells.join_open();
    }

    let faces_inwards = |shell: usize| shells.closed[shell] && shells.volumes[shell] < 0.0;
    if (0..shells.closed.len()).any(faces_inwards) {
        let outermost = outermost_shells(working, &shells);
        let inverted: Vec<bool> = outermost
            .iter()
            .map(|outer| outer.is_some_and(|s| faces_inwards(s as usize)))
            .collect();
        reverse(working, topology, &|face| inverted[shells.of(face)]);
        for (volume, _) in shells.volumes.iter_mut().zip(inverted).filter(|pair| pair.1) {
            *volume = -*volume;
            working.report.reversed_shells += 1;
        }
    }

    let volume = is_watertight.then(|| shells.volumes.iter().sum());
    Survey { components, area, volume }
}

/// Reverses the chosen triangles, each keeping its first corner, and returns their number.
fn reverse(
    working: &mut WorkingMesh,
    topology: &mut Topology,
    chosen: &dyn Fn(usize) -> bool,
) -> usize {
    let mut count = 0;
    for (face, corners) in working.triangles.iter_mut().enumerate().filter(|pair| chosen(pair.0)) {
        corners.swap(1, 2);
        if let Some(origins) = working.origins.get_mut(face) {
            origins.swap(1, 2);
        }
        count += 1;
    }
    if count > 0 {
        working.connect(topology);
    }
    count
}

/// 1 if the side runs to its higher vertex, else −1. Round an edge of a closed surface they cancel.
fn direction(triangles: &[[u32; 3]], corner: u32) -> i32 {
    let [from, to] = side(triangles, corner);
    if from < to { 1 } else { -1 }
}

/// Joins each of a block of triangles, from the `first` on, to its earlier neighbours.
fn join_neighbours(first: u32, block: &[[Across; 3]], sets: &mut UnionFind) {
    let neighbour = |across: &Across| across.corner().unwrap_or(0) / 3;
    if are_far_apart(neighbour(&block[0][0]), neighbour(&block[block.len() - 1][0])) {
        touch(block.as_flattened().iter().map(|across| sets.grandparent(neighbour(across)).into()));
    }
    for (face, sides) in (first..).zip(block) {
        let earlier = sides.iter().filter(|across| across.is_before(3 * face));
        sets.attach(face, earlier.map(|across| (across.known_corner() / 3, !across.is_regular())));
    }
}

/// The cones from one point to the triangles of a shell.
struct Cones {
    apex: DVec3,
    twice_area: f64,
    six_volumes: f64,
}

impl Shells {
    fn new(topology: &Topology) -> Self {
        let faces = topology.faces();
        let mut sets = UnionFind::new(faces.len());
        in_blocks(faces.len(), &mut |block| {
            join_neighbours(block.start as u32, &faces[block], &mut sets);
        });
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
        for (face, sides) in topology.faces().iter().enumerate() {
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
    fn measure(&mut self, working: &WorkingMesh) -> f64 {
        let mut cones = Vec::with_capacity(self.closed.len());
        in_blocks(self.labels.len(), &mut |block| self.add_cones(working, block, &mut cones));
        for (volume, &Cones { twice_area, six_volumes, .. }) in self.volumes.iter_mut().zip(&cones)
        {
            // The sign of a flat shell's volume is rounding noise, and no reason to reverse it.
            let is_flat = six_volumes.abs() <= 1e-13 * twice_area * twice_area.sqrt();
            *volume = if is_flat { 0.0 } else { six_volumes / 6.0 };
        }
        cones.iter().map(|cones| cones.twice_area).sum::<f64>() / 2.0
    }

    fn add_cones(&self, working: &WorkingMesh, block: Range<usize>, cones: &mut Vec<Cones>) {
        let (points, triangles) = (&working.points[..], &working.triangles[block.clone()]);
        touch_points(points, triangles.as_flattened());
        for (&corners, label) in triangles.iter().zip(&self.labels[block]) {
            let shell = (label >> 1) as usize;
            if shell == cones.len() {
                // Cones from a closed shell's own vertex lose no digits, however far away it is.
                let apex = if self.closed[shell] { corners[0] } else { working.triangles[0][0] };
                cones.push(Cones {
                    apex: points[apex as usize],
                    twice_area: 0.0,
                    six_volumes: 0.0,
                });
            }
            let ([p, q, r], cones) = (gather(points, corners), &mut cones[shell]);
            let normal = (q - p).cross(r - p);
            cones.twice_area += normal.length();
            cones.six_volumes += normal.dot(p - cones.apex);
        }
    }

    /// Makes the open shells of a watertight mesh one closed shell, which may then hold a cavity.
    fn join_open(&mut self) {
        let mut volumes = vec![0.0];
        let renumber = |(&is_closed, &volume): (&bool, &f64)| {
            if !is_closed {
                volumes[0] += volume;
                return 0;
            }
            volumes.push(volume);
            volumes.len() as u32 - 1
        };
        let numbers: Vec<u32> = self.closed.iter().zip(&self.volumes).map(renumber).collect();
        for label in &mut self.labels {
            *label = numbers[*label as usize >> 1] << 1;
        }
        (self.closed, self.volumes) = (vec![true; volumes.len()], volumes);
    }

    fn count_components(&self, topology: &Topology) -> usize {
        let mut components = self.closed.len();
        let mut sets = UnionFind::new(components);
        for pair in topology.non_manifold_edges().flat_map(|sides| sides.windows(2)) {
            let [a, b] = [pair[0], pair[1]].map(|side| self.of(item(side) as usize / 3) as u32);
            components -= usize::from(sets.join(a, b));
        }
        components
    }
}
