//! Which triangle lies across each side of each triangle: a corner table (Rossignac, 2001).
//!
//! Corner `3 * face + i` is the face's `i`th. It also stands for the side opposite it, which runs
//! from the next corner to the previous one. Sides are paired by bucketing them on their lower
//! vertex and sorting each bucket, so edges come out ordered by their two vertices.

use crate::util::blocks::{collect, in_blocks};
use crate::util::sort::{item, key, pack, sort};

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

    /// Whether there is a far corner, and it comes before `corner`.
    #[inline(always)]
    pub fn is_before(self, corner: u32) -> bool {
        self.0 < corner << 1
    }

    /// The far corner, where there is known to be one.
    #[inline(always)]
    pub fn known_corner(self) -> u32 {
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
    /// Triangles with the vertices of an earlier one, packed as (earlier, later). Each may be listed
    /// several times.
    pub repeats: Vec<u64>,
    pub boundary_edges: usize,
    /// Edges whose two triangles disagree in winding.
    pub twisted_edges: usize,
}

impl Topology {
    /// No triangle may repeat a vertex.
    pub fn new(triangles: &[[u32; 3]], vertex_count: usize) -> Self {
        // Until a side is paired, its place in `across` holds its higher vertex.
        let mut across = Vec::with_capacity(3 * triangles.len());
        in_blocks(triangles.len(), &mut |block| {
            let higher = |&[a, b, c]: &[u32; 3]| [b.max(c), c.max(a), a.max(b)].map(Across);
            across.extend(triangles[block].iter().flat_map(higher));
        });
        let mut topology = Self { across, ..Self::default() };
        let (mut sides, bounds) = bucket_sides(triangles, vertex_count);

        // Edges are written over the sides that are done with.
        let (mut pairs, mut edge_count) = (Vec::new(), 0);
        in_blocks(vertex_count, &mut |block| {
            let bounds = &bounds[block.start..=block.end];
            let own = &sides[bounds[0] as usize..bounds[block.len()] as usize];
            pairs.clear();
            pairs.extend(own.iter().map(|&side| pack(topology.across[side as usize >> 1].0, side)));
            edge_count = topology.add_edges(edge_count, &mut pairs, bounds, &mut sides, triangles);
        });
        sides.truncate(edge_count as usize);
        sides.shrink_to_fit();
        topology.edge_sides = sides;

        // A repeat that no non-manifold edge gave away is back to back with its original.
        let mut repeats = std::mem::take(&mut topology.repeats);
        in_blocks(triangles.len(), &mut |block| {
            for (face, &[a, b, _]) in (block.start as u32..).zip(&topology.faces()[block]) {
                if a.is_before(3 * face) && a.known_corner() / 3 == b.known_corner() / 3 {
                    repeats.push(pack(a.known_corner() / 3, face));
                }
            }
        });
        Self { repeats, ..topology }
    }

    /// Makes edges, numbered from `edge` on, of the buckets between `bounds`, whose sides come
    /// packed with their higher vertices. Returns the next number.
    fn add_edges(
        &mut self,
        mut edge: u32,
        mut pairs: &mut [u64],
        bounds: &[u32],
        edge_sides: &mut [u32],
        triangles: &[[u32; 3]],
    ) -> u32 {
        for ends in bounds.windows(2) {
            let bucket;
            (bucket, pairs) = pairs.split_at_mut((ends[1] - ends[0]) as usize);
            sort_bucket(bucket);
            for sides in bucket.chunk_by_mut(|&a, &b| key(a) == key(b)) {
                edge_sides[edge as usize] = item(sides[0]) >> 1;
                self.add_edge(edge, sides, triangles.as_flattened());
                edge += 1;
            }
        }
        edge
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
        self.repeats.extend(repeats.map(|pair| pack(item(pair[0]), item(pair[1]))));
    }

    /// Only `across`, for the triangles taken in `order`.
    pub fn rearranged(&self, order: &[u32]) -> Self {
        let mut place_of = vec![0; order.len()];
        in_blocks(order.len(), &mut |block| {
            block.for_each(|place| place_of[order[place] as usize] = place as u32);
        });
        let mut across =
            collect(order.len(), |place| self.faces()[order[place] as usize]).into_flattened();
        in_blocks(across.len(), &mut |block| {
            for far in across[block].iter_mut().filter(|far| far.corner().is_some()) {
                far.0 = 6 * place_of[far.0 as usize / 6] + far.0 % 6;
            }
        });
        Self { across, ..Self::default() }
    }

    /// What lies across the three sides of each triangle.
    pub fn faces(&self) -> &[[Across; 3]] {
        self.across.as_chunks().0
    }

    /// The sides that have no other triangle, in order.
    pub fn boundary_sides(&self) -> Vec<u32> {
        let mut found = Vec::with_capacity(self.boundary_edges);
        if self.boundary_edges > 0 {
            in_blocks(self.across.len(), &mut |block| {
                let sides = (block.start as u32..).zip(&self.across[block]);
                found.extend(sides.filter(|side| *side.1 == Across::BOUNDARY).map(|side| side.0));
            });
        }
        found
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

/// The sides, grouped by lower vertex, and the bounds between the groups, from zero to the end.
/// Each entry is `side << 1 | (from < to)`.
fn bucket_sides(triangles: &[[u32; 3]], vertex_count: usize) -> (Vec<u32>, Vec<u32>) {
    let mut bounds = vec![0u32; vertex_count + 1];
    in_blocks(triangles.len(), &mut |block| {
        let counts = &mut bounds[1..];
        for &[a, b, c] in &triangles[block] {
            counts[b.min(c) as usize] += 1;
            counts[c.min(a) as usize] += 1;
            counts[a.min(b) as usize] += 1;
        }
    });
    let mut total = 0;
    for bound in &mut bounds {
        total += std::mem::replace(bound, total);
    }
    let mut sides = vec![0; total as usize];
    in_blocks(triangles.len(), &mut |block| {
        let (cursors, sides) = (&mut bounds[1..], sides.as_mut_slice());
        let mut corner = 3 * block.start as u32;
        for &[a, b, c] in &triangles[block] {
            for (from, to) in [(b, c), (c, a), (a, b)] {
                let cursor = &mut cursors[from.min(to) as usize];
                sides[*cursor as usize] = corner << 1 | u32::from(from < to);
                *cursor += 1;
                corner += 1;
            }
        }
    });
    (sides, bounds)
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
