//! Splits polygons again where a diagonal fell on an edge that is already there.
//!
//! Such an edge has three or more triangles, so a manifold mesh is never searched. The polygon's
//! triangles round the diagonal are taken as a patch, and all ways to split that are compared.

use glam::DVec3;

use super::working_mesh::WorkingMesh;
use crate::mesh::topology::{Topology, next, previous, side};
use crate::util::sort::{item, key, pack};

/// The most corners of a patch.
const CORNERS: usize = 16;

/// How often diagonals may be moved. A triangle changes once a round, so two polygons need a round
/// for each side that they share, and each round builds the topology again.
pub(super) fn rounds(triangles: usize) -> usize {
    (4_000_000 / triangles.max(1)).clamp(4, 64)
}

/// Returns whether any was moved, which leaves the topology out of date.
pub(super) fn move_off_edges(working: &mut WorkingMesh, topology: &Topology) -> bool {
    if working.report.polygons == 0 || topology.branches.is_empty() {
        return false;
    }
    let edges: Vec<u64> =
        topology.edge_sides.iter().map(|&corner| edge(side(&working.triangles, corner))).collect();
    let mut is_repeated = vec![false; working.triangles.len()];
    for face in topology.repeats.iter().flat_map(|&pair| [key(pair), item(pair)]) {
        is_repeated[face as usize] = true;
    }
    let mut is_new = vec![false; working.triangles.len()];
    for sides in topology.non_manifold_edges() {
        let mut left = sides.len();
        // The sides of one polygon are listed together. The earliest polygon keeps its diagonal.
        for pair in sides.windows(2).rev() {
            let [a, b] = [item(pair[0]), item(pair[1])];
            let faces = [a as usize / 3, b as usize / 3];
            // Where both triangles are repeated, the polygon is doubled, and its twin is to go.
            if left <= 2
                || working.file_faces[faces[0]] != working.file_faces[faces[1]]
                || faces.iter().any(|&face| is_new[face])
                || faces.iter().all(|&face| is_repeated[face])
                || side(&working.triangles, a)[0] != side(&working.triangles, b)[1]
            {
                continue;
            }
            let outline = vec![next(a), previous(a), next(b), previous(b)];
            let mut patch = Patch { outline, faces: faces.to_vec(), own_edges: Vec::new() };
            if patch.split(working, &edges)
                || patch.grow(working, topology, &is_new) && patch.split(working, &edges)
            {
                patch.faces.iter().for_each(|&face| is_new[face] = true);
                left -= 2;
            }
        }
    }
    is_new.contains(&true)
}

fn edge([a, b]: [u32; 2]) -> u64 {
    pack(a.min(b), a.max(b))
}

/// Neighbouring triangles of one polygon.
struct Patch {
    /// Its sides, in order.
    outline: Vec<u32>,
    faces: Vec<usize>,
    /// The diagonals within it that it may keep.
    own_edges: Vec<u64>,
}

impl Patch {
    /// Takes in the nearest further triangles of the polygon. Returns whether there were any.
    fn grow(&mut self, working: &WorkingMesh, topology: &Topology, is_new: &[bool]) -> bool {
        let polygon = working.file_faces[self.faces[0]];
        for _ in 0..CORNERS {
            for place in (0..self.outline.len()).rev() {
                let across = topology.across[self.outline[place] as usize];
                let Some(far) = across.corner().filter(|_| across.is_regular()) else { continue };
                let face = far as usize / 3;
                if self.outline.len() < CORNERS
                    && working.file_faces[face] == polygon
                    && !is_new[face]
                    && !self.faces.contains(&face)
                {
                    self.own_edges.push(edge(side(&working.triangles, far)));
                    self.faces.push(face);
                    self.outline[place] = next(far);
                    self.outline.insert(place + 1, previous(far));
                }
            }
        }
        self.faces.len() > 2
    }

    /// Splits the patch without any of the sorted `edges`, so that its smallest triangle is as large
    /// as can be. Returns false, and changes nothing, if every way turns a triangle over.
    fn split(&self, working: &mut WorkingMesh, edges: &[u64]) -> bool {
        let of_corners = |triangles: &[[u32; 3]]| -> Vec<u32> {
            let of_corner =
                |&side: &u32| triangles.as_flattened().get(next(side) as usize).copied();
            self.outline.iter().filter_map(of_corner).collect()
        };
        let (vertices, origins) = (of_corners(&working.triangles), of_corners(&working.origins));
        let point = |corner: usize| working.points[vertices[corner] as usize];
        let normal = |a, b, c| (point(b) - point(a)).cross(point(c) - point(a));
        let last = vertices.len() - 1;
        let up: DVec3 = (1..last).map(|corner| normal(0, corner, corner + 1)).sum();

        // For the part from one corner to another: its smallest area, and the apex over that cut.
        let mut best = [[(f64::INFINITY, 0); CORNERS]; CORNERS];
        for (from, to) in (2..=last).flat_map(|span| (span..=last).map(move |to| (to - span, to))) {
            let cut = edge([vertices[from], vertices[to]]);
            let is_free = to - from == last
                || key(cut) != item(cut)
                    && (self.own_edges.contains(&cut) || edges.binary_search(&cut).is_err());
            best[from][to] = (0.0, 0);
            for apex in (from + 1..to).filter(|_| is_free) {
                let area = normal(from, apex, to).dot(up);
                let least = area.min(best[from][apex].0).min(best[apex][to].0);
                if least > best[from][to].0 {
                    best[from][to] = (least, apex);
                }
            }
        }
        if best[0][last].0 <= 1e-12 * up.length_squared() {
            return false;
        }

        let mut parts = vec![(0, last)];
        for &face in &self.faces {
            let Some((from, to)) = parts.pop() else { break };
            let apex = best[from][to].1;
            working.triangles[face] = [from, apex, to].map(|corner| vertices[corner]);
            if !origins.is_empty() {
                working.origins[face] = [from, apex, to].map(|corner| origins[corner]);
            }
            parts.extend([(from, apex), (apex, to)].into_iter().filter(|part| part.1 > part.0 + 1));
        }
        true
    }
}
