//! Reading ahead, for meshes whose elements come in no order.
//!
//! A long loop body waits for memory one element at a time. A tight loop that first touches a whole
//! block of elements lets those waits overlap, and needs no prefetch instruction, which wasm lacks.

use glam::DVec3;

use super::blocks::BLOCK;

/// The block that starts at `index`, if one does.
#[inline(always)]
pub(crate) fn block_at<T>(items: &[T], index: usize) -> Option<&[T]> {
    index.is_multiple_of(BLOCK).then(|| &items[index..items.len().min(index + BLOCK)])
}

/// Whether two elements, which the two ends of a block name, suggest that it jumps about in memory.
/// Reading ahead only slows down a block that does not.
#[inline(always)]
pub(crate) fn are_far_apart(first: u32, last: u32) -> bool {
    first.abs_diff(last) > 32 * BLOCK as u32
}

/// Makes the reads behind `values` happen, which brings them into the cache.
#[inline(always)]
pub(crate) fn touch(values: impl Iterator<Item = u64>) {
    std::hint::black_box(values.fold(0, |all, value| all ^ value));
}

#[inline(never)]
pub(crate) fn touch_points(points: &[DVec3], vertices: &[u32]) {
    if matches!(*vertices, [first, .., last] if are_far_apart(first, last)) {
        // A point may straddle two cache lines.
        touch(vertices.iter().map(|&v| points[v as usize]).map(|p| p.x.to_bits() ^ p.z.to_bits()));
    }
}

/// Reads `word` of each element that a block names, if they are far apart.
#[inline(always)]
pub(crate) fn touch_each(elements: &[u32], word: impl Fn(usize) -> u32) {
    if matches!(*elements, [first, .., last] if are_far_apart(first, last)) {
        touch(elements.iter().map(|&element| word(element as usize).into()));
    }
}

/// The corners of a triangle, in a loop that takes all triangles in order.
#[inline(always)]
pub(crate) fn gather_in_turn(points: &[DVec3], triangles: &[[u32; 3]], face: usize) -> [DVec3; 3] {
    if let Some(block) = block_at(triangles, face) {
        touch_points(points, block.as_flattened());
    }
    let [a, b, c] = triangles[face];
    [points[a as usize], points[b as usize], points[c as usize]]
}
