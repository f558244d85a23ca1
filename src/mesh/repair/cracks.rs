//! Closes cracks by merging boundary vertices that all but coincide.
//!
//! In the file's order, each boundary vertex joins the first survivor within reach, or becomes a
//! survivor. So no vertex moves further than the reach, and a finely divided rim cannot collapse
//! link by link. Survivors stay a reach apart, which bounds how many a grid cell holds.

use glam::{DVec3, UVec3};

use super::repeats;
use super::working_mesh::WorkingMesh;
use crate::IS_SAMPLER;
use crate::mesh::Bounds;
use crate::mesh::topology::{Topology, side};
use crate::util::blocks::in_blocks;
use crate::util::prefetch::touch;

/// The widest crack, as a share of the bounding box's diagonal.
const REACH: f64 = 1e-6;
/// The side of a grid cell, in reaches. With larger cells fewer searches cross a cell's wall.
const CELL: f64 = 6.0;
const NONE: u32 = u32::MAX;

/// Returns whether anything was merged, which leaves the topology out of date.
pub(super) fn close(working: &mut WorkingMesh, topology: &Topology) -> bool {
    // A two-sided sheet has cracks too, though each edge of its rim has two triangles.
    let boundary = match !IS_SAMPLER && !topology.repeats.is_empty() {
        true => repeats::boundary_sides(topology),
        false => topology.boundary_sides(),
    };
    if boundary.is_empty() {
        return false;
    }
    let mut on_boundary = vec![false; working.points.len()];
    for end in boundary.into_iter().flat_map(|rim| side(&working.triangles, rim)) {
        on_boundary[end as usize] = true;
    }
    let used = working.used_vertices();
    merge_near(working, &on_boundary, &used)
}

/// As [`close`], but before the edges are paired, which then has to be done only once.
///
/// Round an inner vertex each neighbour is met twice, and cancels. The few boundary vertices at
/// which they cancel by chance are left to [`close`].
pub(super) fn close_seams(working: &mut WorkingMesh) -> bool {
    const USED: u32 = 1 << 31;
    let mut uncancelled = vec![0; working.points.len()];
    in_blocks(working.triangles.len(), &mut |block| {
        let uncancelled = uncancelled.as_mut_slice();
        for &[a, b, c] in &working.triangles[block] {
            for (vertex, neighbours) in [(a, b ^ c), (b, c ^ a), (c, a ^ b)] {
                uncancelled[vertex as usize] = (uncancelled[vertex as usize] ^ neighbours) | USED;
            }
        }
    });
    let on_boundary: Vec<bool> = uncancelled.iter().map(|&bits| bits > USED).collect();
    let used: Vec<bool> = uncancelled.iter().map(|&bits| bits != 0).collect();
    on_boundary.contains(&true) && merge_near(working, &on_boundary, &used)
}

fn merge_near(working: &mut WorkingMesh, on_boundary: &[bool], used: &[bool]) -> bool {
    let merged_before = working.report.crack_vertices;
    let mut bounds = Bounds::EMPTY;
    in_blocks(used.len(), &mut |block| {
        let points = block.filter(|&vertex| used[vertex]).map(|vertex| working.points[vertex]);
        bounds = points.fold(bounds, Bounds::with);
    });

    let mut grid = Grid::new(bounds, on_boundary.iter().filter(|&&on| on).count());
    let mut chains = Vec::new();
    in_blocks(on_boundary.len(), &mut |block| {
        let vertices = block.filter(|&vertex| on_boundary[vertex]);
        chains.clear();
        chains.extend(vertices.clone().flat_map(|vertex| grid.chains_near(working.points[vertex])));
        touch(chains.iter().map(|&chain| grid.heads[chain].into()));
        for vertex in vertices {
            let (point, vertex) = (working.points[vertex], vertex as u32);
            match grid.first_within_reach(&working.points, point) {
                NONE => grid.insert(vertex, point),
                first => working.report.crack_vertices += usize::from(working.merge(first, vertex)),
            }
        }
    });
    drop(grid);
    if working.report.crack_vertices == merged_before {
        return false;
    }
    working.apply_merges();
    // A vertex that moved may have landed on an interior neighbour.
    working.collapse_zero_length_edges();
    true
}

/// The survivors, chained by the hash of their cell.
struct Grid {
    origin: DVec3,
    reach: f64,
    cells_per_unit: f64,
    /// The newest entry of each chain.
    heads: Vec<u32>,
    /// A vertex, and the entry after it in its chain.
    entries: Vec<[u32; 2]>,
}

impl Grid {
    fn new(bounds: Bounds, capacity: usize) -> Self {
        let reach = REACH * bounds.diagonal();
        Self {
            // A flat mesh then lies in the middle of its cells.
            origin: bounds.min - 0.5 * CELL * reach,
            reach,
            cells_per_unit: 1.0 / (CELL * reach),
            heads: vec![NONE; (2 * capacity).next_power_of_two()],
            entries: Vec::new(),
        }
    }

    fn cell(&self, point: DVec3, reaches: f64) -> UVec3 {
        ((point - self.origin) * self.cells_per_unit + reaches / CELL).as_uvec3()
    }

    fn chain(&self, cell: UVec3) -> usize {
        let packed = u64::from(cell.x) << 42 ^ u64::from(cell.y) << 21 ^ u64::from(cell.z);
        let mixed = packed.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mixed = (mixed ^ mixed >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (mixed >> 32) as usize & (self.heads.len() - 1)
    }

    fn insert(&mut self, vertex: u32, point: DVec3) {
        let chain = self.chain(self.cell(point, 0.0));
        self.entries.push([vertex, self.heads[chain]]);
        self.heads[chain] = self.entries.len() as u32 - 1;
    }

    /// The chains of the cells that are within reach of `point`.
    #[inline(always)]
    fn chains_near(&self, point: DVec3) -> impl Iterator<Item = usize> {
        let low = self.cell(point, -1.0);
        let spans = self.cell(point, 1.0).cmpgt(low).bitmask();
        let cell =
            move |step: u32| low.wrapping_add(UVec3::new(step & 1, step >> 1 & 1, step >> 2));
        (0..=spans).filter(move |step| step & !spans == 0).map(move |step| self.chain(cell(step)))
    }

    fn first_within_reach(&self, points: &[DVec3], point: DVec3) -> u32 {
        let mut first = NONE;
        for chain in self.chains_near(point) {
            let mut entry = self.heads[chain];
            while let Some(&[vertex, after]) = self.entries.get(entry as usize) {
                if points[vertex as usize].distance_squared(point) < self.reach * self.reach {
                    first = first.min(vertex);
                }
                entry = after;
            }
        }
        first
    }
}
