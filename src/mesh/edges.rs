//! The mesh's edges. Their lists are made on first use: drawing and vertex curvature need neither.

use super::topology::{Across, side};
use super::{EdgeId, FaceId, Mesh, VertexId};
use crate::util::blocks::collect;
use crate::util::sort::{item, key};

/// How many triangles an edge has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EdgeKind {
    /// Two.
    Interior,
    /// One.
    Boundary,
    /// Three or more.
    NonManifold,
}

impl Mesh {
    /// The two vertices of each edge, the lower first, in ascending order.
    pub fn edges(&self) -> &[[u32; 2]] {
        let sides = &self.topology.edge_sides;
        self.edges.get_or_init(|| collect(sides.len(), |edge| self.ends(sides[edge])))
    }

    #[inline(always)]
    fn ends(&self, corner: u32) -> [u32; 2] {
        let [a, b] = side(&self.triangles, corner);
        [a.min(b), a.max(b)]
    }

    /// The edge's two vertices, the lower first.
    #[inline]
    pub fn edge_vertices(&self, edge: EdgeId) -> [VertexId; 2] {
        self.ends(self.topology.edge_sides[edge.index()]).map(|end| VertexId::new(end as usize))
    }

    /// The edge between two vertices, given in either order. Takes logarithmic time.
    pub fn find_edge(&self, a: VertexId, b: VertexId) -> Option<EdgeId> {
        let ends = [a.min(b).index() as u32, a.max(b).index() as u32];
        let found = self.topology.edge_sides.binary_search_by(|&side| self.ends(side).cmp(&ends));
        found.ok().map(EdgeId::new)
    }

    /// Whether the edge has two triangles, one, or more.
    pub fn edge_kind(&self, edge: EdgeId) -> EdgeKind {
        match self.topology.across[self.topology.edge_sides[edge.index()] as usize] {
            Across::BOUNDARY => EdgeKind::Boundary,
            Across::NON_MANIFOLD => EdgeKind::NonManifold,
            _ => EdgeKind::Interior,
        }
    }

    /// The triangles that have this edge.
    pub fn edge_faces(&self, edge: EdgeId) -> impl Iterator<Item = FaceId> {
        self.edge_sides(edge).map(|side| FaceId::new(side as usize / 3))
    }

    /// The corner opposite the edge in each triangle that has it.
    pub(crate) fn edge_sides(&self, edge: EdgeId) -> impl Iterator<Item = u32> {
        let first = self.topology.edge_sides[edge.index()];
        let across = self.topology.across[first as usize];
        let mut branches: &[u64] = &[];
        if across == Across::NON_MANIFOLD {
            let (all, edge) = (&self.topology.branches, edge.index() as u32);
            let start = all.partition_point(|&branch| key(branch) < edge);
            branches = &all[start + 1..all.partition_point(|&branch| key(branch) <= edge)];
        }
        [first].into_iter().chain(across.corner()).chain(branches.iter().map(|&b| item(b)))
    }

    /// The three edges of each triangle; entry `i` is the edge opposite corner `i`.
    pub fn face_edges(&self) -> &[[u32; 3]] {
        self.face_edges.get_or_init(|| {
            let mut face_edges = vec![[0; 3]; self.face_count()];
            let edge_of_side = face_edges.as_flattened_mut();
            for (edge, &side) in (0..).zip(&self.topology.edge_sides) {
                edge_of_side[side as usize] = edge;
                if let Some(twin) = self.topology.across[side as usize].corner() {
                    edge_of_side[twin as usize] = edge;
                }
            }
            for &branch in &self.topology.branches {
                edge_of_side[item(branch) as usize] = key(branch);
            }
            face_edges
        })
    }
}
