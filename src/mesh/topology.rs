//! Which triangle lies across each side of each triangle: a corner table (Rossignac, 2001).
//!
//! Corner `3 * face + i` is the face's `i`th. It also stands for the side opposite it, which runs
//! from the next corner to the previous one. Sides are paired by bucketing them on their lower
//! vertex and sorting each bucket, so edges come out ordered by their two vertices.

use super::ahead::BLOCK;
use super::sort::{item, key, pack, sort};

#[inline(always)]
pub(crate) fn next(corner: u32) -> u32 {
    if corner % 3 == 2 { corner - 2 } else { corner + 1 }
}

#[inline(always)]
pub(crate) fn previous(corner: u32) -> u32 {
    if corner.is_multiple_of(3) { corner + 2 } else { corner - 1 }
}

/// The vertices at the start and end of the side opposite `corner`.
#[inline(always)]
pub(crate) fn side(triangles: &[[u32; 3]], corner: u32) -> [u32; 2] {
    let corners = triangles.as_flattened();
    [corners[next(corner) as usize], corners[previous(corner) as usize]]
}

/// What lies across a side: twice the far corner, plus one if the two windings disagree.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Across(u32);

impl Across {
    pub const BOUNDARY: Self = Self(u32::MAX);
    pub const NON_MANIFOLD: Self = Self(u32::MAX - 2);

    /// The far corner of the one other triangle on this edge.
    #[inline(always)]
    pub fn corner(self) -> Option<u32> {
        (self.0 < Self::NON_MANIFOLD.0).then_some(self.0 >> 1)
    }

    /// The far corner, where the edge is known to be regular.
    #[inline(always)]
    pub fn regular_corner(self) -> u32 {
        self.0 >> 1
    }

    /// Whether exactly one other triangle is there, and is wound the same way.
    #[inline(always)]
    pub fn is_regular(self) -> bool {
        self.0 & 1 == 0
    }
}

/// A place on a walk round a vertex.
#[derive(Clone, Copy)]
pub(crate) struct Swing {
    /// The vertex's corner in the current triangle.
    pub corner: u32,
    /// The way round, relative to the current triangle's winding.
    pub forward: bool,
}

impl Swing {
    /// The side by which the walk leaves the triangle.
    #[inline(always)]
    pub fn exit(self) -> u32 {
        if self.forward { next(self.corner) } else { previous(self.corner) }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Topology {
    /// For each corner.
    pub across: Vec<Across>,
    /// For each edge, its side in the first triangle that has it.
    pub edge_sides: Vec<u32>,
    /// Every side of every non-manifold edge, packed as (edge, side), in order of edge.
    pub branches: Vec<u64>,
    /// Triangles with the vertices of an earlier one; each may be listed several times.
    pub repeats: Vec<u32>,
    pub boundary_edges: usize,
    /// Edges whose two triangles disagree in winding.
    pub twisted_edges: usize,
}

impl Topology {
    /// No triangle may repeat a vertex.
    pub fn new(triangles: &[[u32; 3]], vertex_count: usize) -> Self {
        // Until a side is paired, its place in `across` holds its higher vertex.
        let mut across = Vec::with_capacity(3 * triangles.len());
        across.extend(
            triangles.iter().flat_map(|&[a, b, c]| [b.max(c), c.max(a), a.max(b)].map(Across)),
        );
        let mut topology = Self { across, ..Self::default() };
        let (mut sides, bucket_ends) = bucket_sides(triangles, vertex_count);
        let corners = triangles.as_flattened();

        // Edges are written over the sides that are done with.
        let (mut start, mut edge_count) = (0, 0);
        let mut block = Vec::new();
        for ends in bucket_ends.chunks(BLOCK) {
            let with_higher_vertex =
                |&side: &u32| pack(topology.across[side as usize >> 1].0, side);
            block.clear();
            block
                .extend(sides[start..ends[ends.len() - 1] as usize].iter().map(with_higher_vertex));
            let mut rest = &mut block[..];
            for &end in ends {
                let bucket;
                (bucket, rest) = rest.split_at_mut(end as usize - start);
                start = end as usize;
                sort_bucket(bucket);
                for edge in bucket.chunk_by_mut(|&a, &b| key(a) == key(b)) {
                    sides[edge_count] = item(edge[0]) >> 1;
                    topology.add_edge(edge_count as u32, edge, corners);
                    edge_count += 1;
                }
            }
        }
        sides.truncate(edge_count);
        sides.shrink_to_fit();
        topology.edge_sides = sides;

        // A repeat that no non-manifold edge gave away is back to back with its original on every side.
        for corner in (0..corners.len()).step_by(3) {
            if let Some(far) = topology.across[corner].corner()
                && corners[far as usize] == corners[corner]
            {
                topology.repeats.push(far.max(corner as u32) / 3);
            }
        }
        topology
    }

    #[inline(always)]
    fn add_edge(&mut self, edge: u32, sides: &mut [u64], corners: &[u32]) {
        match *sides {
            [only] => {
                self.across[item(only) as usize >> 1] = Across::BOUNDARY;
                self.boundary_edges += 1;
            }
            [a, b] => {
                let twisted = !(item(a) ^ item(b)) & 1;
                let (a, b) = (item(a) >> 1, item(b) >> 1);
                self.across[a as usize] = Across(b << 1 | twisted);
                self.across[b as usize] = Across(a << 1 | twisted);
                self.twisted_edges += twisted as usize;
            }
            _ => self.add_branches(edge, sides, corners),
        }
    }

    #[cold]
    fn add_branches(&mut self, edge: u32, sides: &mut [u64], corners: &[u32]) {
        for side in sides.iter_mut() {
            let corner = item(*side) >> 1;
            self.across[corner as usize] = Across::NON_MANIFOLD;
            self.branches.push(pack(edge, corner));
            *side = pack(corners[corner as usize], corner / 3);
        }
        sort(sides);
        let repeats = sides.windows(2).filter(|pair| key(pair[0]) == key(pair[1]));
        self.repeats.extend(repeats.map(|pair| item(pair[1])));
    }

    /// The sides of each non-manifold edge, packed as in `branches`.
    pub fn non_manifold_edges(&self) -> impl Iterator<Item = &[u64]> {
        self.branches.chunk_by(|&a, &b| key(a) == key(b))
    }

    /// Steps into the next triangle round the vertex, unless a boundary or a non-manifold edge is
    /// in the way.
    #[inline(always)]
    pub fn swing(&self, from: Swing) -> Option<Swing> {
        let across = self.across[from.exit() as usize];
        let far = across.corner()?;
        let forward = from.forward == across.is_regular();
        Some(Swing { corner: if forward { next(far) } else { previous(far) }, forward })
    }
}

/// Twice every side, plus one if it runs upwards, grouped by lower vertex; and where each vertex's
/// group ends.
fn bucket_sides(triangles: &[[u32; 3]], vertex_count: usize) -> (Vec<u32>, Vec<u32>) {
    let mut cursors = vec![0u32; vertex_count];
    for &[a, b, c] in triangles {
        cursors[b.min(c) as usize] += 1;
        cursors[c.min(a) as usize] += 1;
        cursors[a.min(b) as usize] += 1;
    }
    let mut total = 0;
    for cursor in &mut cursors {
        total += std::mem::replace(cursor, total);
    }
    let mut sides = vec![0; total as usize];
    let mut corner = 0;
    for &[a, b, c] in triangles {
        for (from, to) in [(b, c), (c, a), (a, b)] {
            let cursor = &mut cursors[from.min(to) as usize];
            sides[*cursor as usize] = corner << 1 | u32::from(from < to);
            *cursor += 1;
            corner += 1;
        }
    }
    (sides, cursors)
}

#[inline(always)]
fn sort_bucket(sides: &mut [u64]) {
    if sides.len() > 24 {
        sort(sides);
    } else {
        for unsorted in 1..sides.len() {
            let side = sides[unsorted];
            let mut place = unsorted;
            while place > 0 && sides[place - 1] > side {
                sides[place] = sides[place - 1];
                place -= 1;
            }
            sides[place] = side;
        }
    }
}
