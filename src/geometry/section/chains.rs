//! Cutting triangles, and joining the pieces by the edges that they share, never by position.

use glam::DVec3;

use super::{Chain, Plane};
use crate::mesh::Mesh;
use crate::util::blocks::{collect, in_blocks};
use crate::util::sort::{item, key, pack, sort};

/// The edges that a piece runs from and to, each packed as its vertex below the plane and the other.
type Piece = [u64; 2];

pub(super) fn chains(mesh: &Mesh, plane: Plane) -> Vec<Chain> {
    let mut pieces = pieces(mesh, plane);
    pieces.sort_unstable();
    let mut ends: Vec<u64> = pieces.iter().map(|piece| piece[1]).collect();
    sort(&mut ends);

    // An open chain must be walked from its first piece, so those go first.
    let heads = (0..pieces.len()).filter(|&piece| ends.binary_search(&pieces[piece][0]).is_err());
    let mut is_taken = vec![false; pieces.len()];
    let mut chains = Vec::new();
    for first in heads.chain(0..pieces.len()) {
        let [start, mut edge] = pieces[first];
        if std::mem::replace(&mut is_taken[first], true) {
            continue;
        }
        let mut points = vec![crossing(mesh, plane, start)];
        while edge != start {
            points.push(crossing(mesh, plane, edge));
            let from = pieces.partition_point(|piece| piece[0] < edge);
            let mut following = (from..pieces.len()).take_while(|&piece| pieces[piece][0] == edge);
            let Some(next) = following.find(|&piece| !is_taken[piece]) else { break };
            (is_taken[next], edge) = (true, pieces[next][1]);
        }
        // All the edges of a vertex that is in the plane are crossed at that vertex.
        points.dedup();
        let is_closed = edge == start;
        if is_closed && points.first() == points.last() {
            points.pop();
        }
        // A loop of two points is an edge that only touches the plane.
        if points.len() > 1 + usize::from(is_closed) {
            chains.push(Chain { points, is_closed });
        }
    }
    chains
}

/// A vertex in the plane counts as above it. Seen from above, the solid is on a piece's left.
fn pieces(mesh: &Mesh, plane: Plane) -> Vec<Piece> {
    let is_above =
        collect(mesh.vertex_count(), |vertex| plane.height(mesh.points()[vertex]) >= 0.0);
    let mut pieces = Vec::new();
    in_blocks(mesh.face_count(), &mut |block| {
        let is_above = |vertex: u32| is_above[vertex as usize];
        for &[a, b, c] in &mesh.triangles()[block] {
            if is_above(a) == is_above(b) && is_above(b) == is_above(c) {
                continue;
            }
            let mut piece = [0; 2];
            for (from, to) in [(a, b), (b, c), (c, a)] {
                match (is_above(from), is_above(to)) {
                    (true, false) => piece[0] = pack(to, from),
                    (false, true) => piece[1] = pack(from, to),
                    _ => {}
                }
            }
            pieces.push(piece);
        }
    });
    pieces
}

fn crossing(mesh: &Mesh, plane: Plane, edge: u64) -> DVec3 {
    let [below, above] = [key(edge), item(edge)].map(|vertex| mesh.points()[vertex as usize]);
    let (depth, height) = (plane.height(below), plane.height(above));
    above + (below - above) * (height / (height - depth))
}
