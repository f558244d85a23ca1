//! Triangles that are there more than once.
//!
//! As a rule the first of them stays. But where two solids touch, or a flap has collapsed, a pair
//! lies back to back on a surface that is closed without it, and one triangle left there would open
//! the solid. Such pairs are gathered into sheets, and each sheet goes or stays as a whole.

use super::nesting::ray_crosses;
use super::working_mesh::WorkingMesh;
use crate::mesh::indexed::gather;
use crate::mesh::topology::{Across, Topology};
use crate::util::sort::{item, key, pack};
use crate::util::union_find::UnionFind;

const NONE: u32 = u32::MAX;
/// How many triangles may be tested against rays, to tell walls from fins.
const EFFORT: usize = 50_000_000;

/// What stays of a set of equal triangles.
#[derive(Clone, Copy, PartialEq)]
enum Kept {
    First,
    Nothing,
    BothSides,
}

/// A set of equal triangles, recorded at the first of them.
#[derive(Clone, Copy)]
struct Set {
    size: u32,
    /// The first that is wound against the first.
    back: u32,
    kept: Kept,
}

/// What a sheet of repeated triangles is like, and what one of each would do to its edges.
#[derive(Clone, Copy, Default)]
struct Sheet {
    size: u32,
    has_free_edge: bool,
    lacks_back: bool,
    /// Edges that have an even number of triangles only without the sheet.
    opened: u32,
    /// Edges that have an even number only with it.
    closed: u32,
}

/// The boundary that there would be with one of each set of equal triangles.
pub(super) fn boundary_sides(topology: &Topology) -> Vec<u32> {
    let mut boundary = Vec::new();
    for_each_edge(topology, &firsts(topology), &mut |sides| {
        if let [only] = *sides {
            boundary.push(only);
        }
    });
    boundary
}

/// Returns whether anything was dropped, which leaves the topology out of date.
pub(super) fn drop_repeats(working: &mut WorkingMesh, topology: &Topology) -> bool {
    if topology.repeats.is_empty() {
        return false;
    }
    let firsts = firsts(topology);
    let mut sets = vec![Set { size: 0, back: NONE, kept: Kept::First }; firsts.len()];
    for (face, &first) in firsts.iter().enumerate() {
        let ([a, b, c], set) = (working.triangles[first as usize], &mut sets[first as usize]);
        set.size += 1;
        if ![[a, b, c], [b, c, a], [c, a, b]].contains(&working.triangles[face]) {
            set.back = set.back.min(face as u32);
        }
    }
    spare_solids(working, topology, &firsts, &mut sets);

    let set = |face: usize| sets[firsts[face] as usize];
    let dropped = working.drop_triangles(&|face, _| match set(face).kept {
        Kept::First => firsts[face] as usize != face,
        Kept::BothSides => firsts[face] as usize != face && set(face).back as usize != face,
        Kept::Nothing => true,
    });
    let paired = (0..firsts.len()).filter(|&face| set(face).kept == Kept::Nothing).count();
    working.report.paired_triangles = paired;
    working.report.repeated_triangles = dropped - paired;
    dropped > 0
}

/// For each triangle, the first one with its vertices.
fn firsts(topology: &Topology) -> Vec<u32> {
    let count = topology.faces().len();
    let mut equals = UnionFind::new(count);
    for &pair in &topology.repeats {
        equals.join(key(pair), item(pair));
    }
    (0..count as u32).map(|face| equals.root(face)).collect()
}

/// Visits the sides of each edge, less those of triangles that repeat an earlier one.
fn for_each_edge(topology: &Topology, firsts: &[u32], visit: &mut dyn FnMut(&[u32])) {
    let is_first = |side: &u32| firsts[*side as usize / 3] == side / 3;
    let mut branches = topology.non_manifold_edges();
    let mut sides = Vec::new();
    for &side in &topology.edge_sides {
        sides.clear();
        match topology.across[side as usize] {
            Across::NON_MANIFOLD => {
                sides.extend(branches.next().into_iter().flatten().map(|&branch| item(branch)));
            }
            across => sides.extend([side].into_iter().chain(across.corner())),
        }
        sides.retain(is_first);
        visit(&sides);
    }
}

/// Changes what is kept of the sets that would open a closed solid.
fn spare_solids(working: &WorkingMesh, topology: &Topology, firsts: &[u32], sets: &mut [Set]) {
    let mut bodies = UnionFind::new(working.points.len());
    for &[a, b, c] in &working.triangles {
        bodies.join(a, b);
        bodies.join(a, c);
    }
    let body: Vec<u32> = working.triangles.iter().map(|corners| bodies.root(corners[0])).collect();

    // The triangles of each edge that a repeated one has, packed as (edge, triangle).
    let (mut edges, mut edge) = (Vec::new(), 0);
    let mut is_open = vec![false; working.points.len()];
    for_each_edge(topology, firsts, &mut |sides| {
        if sides.iter().any(|&side| sets[side as usize / 3].size > 1) {
            edges.extend(sides.iter().map(|&side| pack(edge, side / 3)));
            edge += 1;
        } else if sides.len() % 2 == 1 {
            is_open[body[sides[0] as usize / 3] as usize] = true;
        }
    });
    let mut has_single = vec![false; working.points.len()];
    for (&body, _) in body.iter().zip(&*sets).filter(|pair| pair.1.size == 1) {
        has_single[body as usize] = true;
    }

    // In a mesh that is doubled throughout, only a wall is there more than twice. Where one of two
    // solids is inside out, the two sides of their wall are wound alike.
    let suspects: [fn(&Set) -> bool; 3] =
        [|set| set.size > 2, |set| set.back != NONE, |set| set.size > 1];
    let mut effort = EFFORT;
    for is_suspect in suspects {
        let is_in_doubt = |(set, &body): (&Set, &u32)| {
            set.kept == Kept::First && is_suspect(set) && !is_open[body as usize]
        };
        let mut in_doubt: Vec<bool> = sets.iter().zip(&body).map(is_in_doubt).collect();
        if !in_doubt.contains(&true) {
            continue;
        }
        edges.retain(|&pair| sets[item(pair) as usize].kept == Kept::First);
        let (mut members, sheets) = gather_sheets(&edges, sets, &mut in_doubt);
        for face in (0..sets.len()).filter(|&face| in_doubt[face]) {
            let first = members.root(face as u32) as usize;
            if first < face {
                sets[face].kept = sets[first].kept;
                continue;
            }
            let is_in_solid = || {
                effort = effort.saturating_sub(sets.len());
                let is_surface = |other: usize| {
                    let Set { size, kept, .. } = sets[other];
                    let is_kept = size > 0 && kept == Kept::First && !in_doubt[other];
                    is_kept && body[other] == body[face]
                };
                effort == 0 || lies_inside(working, face, &is_surface)
            };
            sets[face].kept = sheets[face].kept(has_single[body[face] as usize], is_in_solid);
        }
    }
}

/// Joins the triangles that are in doubt across their edges, and describes each sheet at its first.
/// Those that continue a surface are doubled faces, and in doubt no longer.
fn gather_sheets(edges: &[u64], sets: &[Set], in_doubt: &mut [bool]) -> (UnionFind, Vec<Sheet>) {
    let edges = || edges.chunk_by(|&a, &b| key(a) == key(b));
    let neighbours =
        || edges().filter_map(|faces| Some(<[u64; 2]>::try_from(faces).ok()?.map(item)));
    let mut members = UnionFind::new(sets.len());
    for [a, b] in neighbours().filter(|pair| pair.iter().all(|&face| in_doubt[face as usize])) {
        members.join(a, b);
    }
    let mut is_needed = vec![false; sets.len()];
    for [a, b] in neighbours().filter(|&[a, b]| in_doubt[a as usize] != in_doubt[b as usize]) {
        is_needed[members.root(a) as usize] = true;
        is_needed[members.root(b) as usize] = true;
    }
    for (face, in_doubt) in (0..).zip(&mut *in_doubt) {
        *in_doubt &= !is_needed[members.root(face) as usize];
    }

    let doubted = |faces| own_faces(faces, in_doubt);
    for faces in edges() {
        doubted(faces).reduce(|a, b| {
            members.join(a, b);
            a
        });
    }
    let mut sheets = vec![Sheet::default(); sets.len()];
    for faces in edges() {
        let Some(face) = doubted(faces).next() else { continue };
        let (own, sheet) = (doubted(faces).count(), &mut sheets[members.root(face) as usize]);
        match faces.len() - own {
            0 => sheet.has_free_edge |= own == 1,
            _ if own % 2 == 0 => {}
            others if others % 2 == 0 => sheet.opened += 1,
            _ => sheet.closed += 1,
        }
    }
    for face in (0..sets.len()).filter(|&face| in_doubt[face]) {
        let sheet = &mut sheets[members.root(face as u32) as usize];
        sheet.size += 1;
        sheet.lacks_back |= sets[face].back == NONE;
    }
    (members, sheets)
}

fn own_faces(edge: &[u64], in_doubt: &[bool]) -> impl Iterator<Item = u32> {
    edge.iter().map(|&pair| item(pair)).filter(|&face| in_doubt[face as usize])
}

impl Sheet {
    fn kept(&self, touches_solid: bool, is_in_solid: impl FnOnce() -> bool) -> Kept {
        if self.closed >= self.opened.max(1) {
            Kept::First
        } else if self.has_free_edge {
            match self.size {
                _ if self.lacks_back || !touches_solid => Kept::First,
                // A collapsed flap. A larger sheet is a fin, which is there to be seen.
                1 => Kept::Nothing,
                _ => Kept::BothSides,
            }
        } else if self.opened == 0 {
            Kept::First
        } else if self.lacks_back || is_in_solid() {
            Kept::Nothing
        } else {
            Kept::BothSides
        }
    }
}

/// Whether a point of the triangle lies inside the closed surface of the chosen ones.
fn lies_inside(working: &WorkingMesh, face: usize, is_surface: &dyn Fn(usize) -> bool) -> bool {
    let corners = |face: usize| gather(&working.points, working.triangles[face]);
    let [p, q, r] = corners(face);
    let describe_element = p + 0.31 * (q - p) + 0.36 * (r - p);
    let crossed =
        |&other: &usize| is_surface(other) && ray_crosses(describe_element, corners(other));
    (0..working.triangles.len()).filter(crossed).count() % 2 == 1
}
