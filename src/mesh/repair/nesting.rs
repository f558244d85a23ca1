//! Finds which closed shells lie inside which, to tell a cavity from a part that is inside out.
//!
//! Each shell has a probe just within it. A shell lies inside a larger one if its box does and a ray
//! from its probe along +x crosses the larger an odd number of times. The probes are kept in a tree,
//! and only outermost shells are tested against it, so neither a foam nor an onion is quadratic.

use std::cell::Cell;

use glam::DVec3;

use super::shells::Shells;
use super::working_mesh::WorkingMesh;
use crate::IS_SAMPLER;
use crate::mesh::Bounds;
use crate::mesh::indexed::gather;
use crate::mesh::spatial::Bvh;
use crate::util::sort::{item, key, pack, sort};

/// Boxes and probes that may be looked at, for each triangle of the mesh.
const EFFORT: u64 = 400;

/// For each closed shell, the outermost one round it, or itself. `None` for open shells, and for
/// those left undecided when a great tangle of shells has used up the effort allowed.
pub(super) fn outermost_shells(working: &WorkingMesh, shells: &Shells) -> Vec<Option<u32>> {
    let count = shells.closed.len();
    if IS_SAMPLER || count == 1 {
        return vec![Some(0)];
    }
    let corners = |pair: u64| gather(&working.points, working.triangles[item(pair) as usize]);
    let mut faces: Vec<u64> = (0..working.triangles.len())
        .map(|face| pack(shells.of(face) as u32, face as u32))
        .collect();
    sort(&mut faces);
    let faces: Vec<&[u64]> = faces.chunk_by(|&a, &b| key(a) == key(b)).collect();
    let boxes: Vec<Bounds> =
        faces.iter().map(|faces| Bounds::of(faces.iter().flat_map(|&f| corners(f)))).collect();

    // Positive floats sort as their bits do, and the upper half is precise enough.
    let by_size = |shell: usize| pack(!key(shells.volumes[shell].abs().to_bits()), shell as u32);
    let mut closed: Vec<u64> = (0..count).filter(|&s| shells.closed[s]).map(by_size).collect();
    sort(&mut closed);
    let closed: Vec<usize> = closed.iter().map(|&pair| item(pair) as usize).collect();
    let probes: Vec<DVec3> = closed
        .iter()
        .map(|&s| describe_element(faces[s].iter().map(|&f| corners(f)), shells.volumes[s]))
        .collect();
    let all = Bounds::of(probes.iter().copied());
    let tree = Bvh::new(probes.len(), all, |rank| Bounds::of([probes[rank]]));

    let effort = Cell::new(EFFORT * working.triangles.len() as u64 + 100_000_000);
    let reaches = |region: &Bounds, node: &Bounds| {
        effort.set(effort.get().saturating_sub(1));
        effort.get() > 0 && region.meets(node)
    };
    let mut outermost = vec![None; count];
    let mut is_inside = vec![false; closed.len()];
    let mut candidates = Vec::new();
    for (rank, &shell) in closed.iter().enumerate() {
        if outermost[shell].is_some() || effort.get() == 0 {
            continue;
        }
        outermost[shell] = Some(shell as u32);
        candidates.clear();
        let add_candidate = |other: usize| {
            if other > rank && boxes[shell].contains(&boxes[closed[other]]) {
                is_inside[other] = false;
                candidates.push(other);
            }
        };
        tree.search(|node| reaches(&boxes[shell], node), add_candidate);
        if candidates.is_empty() {
            continue;
        }
        for triangle in faces[shell].iter().map(|&face| corners(face)) {
            let mut shadow = Bounds::of(triangle);
            shadow.min.x = boxes[shell].min.x;
            let cross = |other: usize| is_inside[other] ^= ray_crosses(probes[other], triangle);
            tree.search(|node| reaches(&shadow, node), cross);
        }
        for &other in candidates.iter().filter(|&&other| is_inside[other] && effort.get() > 0) {
            outermost[closed[other]].get_or_insert(shell as u32);
        }
    }
    outermost
}

/// A point just behind the shell's largest triangle, so that a shell that touches another is judged
/// by where its bulk is.
fn describe_element(triangles: impl Iterator<Item = [DVec3; 3]>, volume: f64) -> DVec3 {
    let (mut largest, mut describe_element) = (-1.0, DVec3::ZERO);
    for [p, q, r] in triangles {
        let normal = (q - p).cross(r - p);
        let size = normal.length();
        if size > largest {
            let depth = 1e-5 * size.sqrt() * volume.signum();
            largest = size;
            describe_element =
                p + 0.31 * (q - p) + 0.36 * (r - p) - depth * normal.normalize_or_zero();
        }
    }
    describe_element
}

/// Whether the ray from `origin` along +x crosses the triangle. Each side is judged with its ends in
/// a fixed order, so a ray through an edge or a vertex is counted once.
pub(super) fn ray_crosses(origin: DVec3, triangle: [DVec3; 3]) -> bool {
    let [p, q, r] = triangle.map(|corner| corner - origin);
    let passes = |a: DVec3, b: DVec3| {
        let (low, high) = if a.y < b.y { (a, b) } else { (b, a) };
        low.y <= 0.0 && 0.0 < high.y && low.z * high.y > high.z * low.y
    };
    let normal = (q - p).cross(r - p);
    (passes(p, q) ^ passes(q, r) ^ passes(r, p)) && normal.dot(p) * normal.x.signum() > 0.0
}
