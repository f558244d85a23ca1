//! Putting things in order along the Morton curve, which keeps neighbours together.

use glam::DVec3;

use super::bvh::spread;
use crate::mesh::{Bounds, Mesh};
use crate::util::blocks::{BLOCK, in_blocks};
use crate::util::parallel::in_parts;
use crate::util::sort::{item, key, pack, sort};

const DIGIT_BITS: u32 = 10;

/// The mesh's vertices. Searches from them in this order find the cache warm.
pub(crate) fn in_morton_order(mesh: &Mesh) -> Vec<u32> {
    let mut order: Vec<u64> = (0..mesh.vertex_count() as u64).collect();
    arrange(&mut order, mesh.bounds(), |vertex| mesh.points()[vertex]);
    order.into_iter().map(item).collect()
}

/// Gives each packed item the code of its point within `bounds` as its key, and sorts them.
pub(super) fn arrange(order: &mut [u64], bounds: Bounds, point_of: impl Fn(usize) -> DVec3 + Sync) {
    let scale = 1023.0 / (bounds.max - bounds.min).max_element().max(1e-300);
    in_parts(order, 1 << 15, |_, part| {
        let mut points = [DVec3::ZERO; BLOCK];
        in_blocks(part.len(), &mut |block| {
            // Fetched apart from the arithmetic, so that the waits for memory overlap.
            for (point, &pair) in points.iter_mut().zip(&part[block.clone()]) {
                *point = point_of(item(pair) as usize);
            }
            for (pair, point) in part[block].iter_mut().zip(&points) {
                let cell = ((point - bounds.min) * scale).as_uvec3();
                *pair =
                    pack(spread(cell.x) << 2 | spread(cell.y) << 1 | spread(cell.z), item(*pair));
            }
        });
    });
    if order.len() < 1 << DIGIT_BITS {
        return sort(order);
    }
    let mut spare = order.to_vec();
    sort_by_digit(&spare, order, 0);
    sort_by_digit(order, &mut spare, 1);
    sort_by_digit(&spare, order, 2);
}

/// One stable pass of a radix sort.
fn sort_by_digit(from: &[u64], to: &mut [u64], place: u32) {
    let digit = |pair: u64| (key(pair) >> (place * DIGIT_BITS)) as usize % (1 << DIGIT_BITS);
    let mut starts = [0u32; 1 << DIGIT_BITS];
    in_blocks(from.len(), &mut |block| {
        from[block].iter().for_each(|&pair| starts[digit(pair)] += 1)
    });
    let mut total = 0;
    for start in &mut starts {
        total += std::mem::replace(start, total);
    }
    in_blocks(from.len(), &mut |block| {
        for &pair in &from[block] {
            let start = &mut starts[digit(pair)];
            to[*start as usize] = pair;
            *start += 1;
        }
    });
}
