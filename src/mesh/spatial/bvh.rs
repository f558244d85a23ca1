//! A bounding volume hierarchy with no pointers: items are put in Morton order, each few make a
//! leaf, and each two nodes of a level make a node of the next.

use glam::{DVec3, Vec3};

use crate::mesh::Bounds;
use crate::util::sort::{item, key, pack, sort};

const LEAF_SIZE: usize = 8;

pub(crate) struct Bvh {
    items: Vec<u32>,
    /// The lowest and highest corner of each node, leaves first, as `(point - origin) / unit`.
    levels: Vec<Vec<[Vec3; 2]>>,
    origin: DVec3,
    unit: f64,
}

impl Bvh {
    /// Arranges the items `0..count`, which all lie within `bounds`.
    pub fn new(count: usize, bounds: Bounds, bounds_of: impl Fn(usize) -> Bounds) -> Self {
        let origin = bounds.min.midpoint(bounds.max);
        let unit = bounds.diagonal().max(f64::MIN_POSITIVE);
        let mut order: Vec<u64> = (0..count as u64).collect();
        arrange(&mut order, bounds, &|item| bounds_of(item).min);
        let items: Vec<u32> = order.iter().map(|&pair| item(pair)).collect();
        drop(order);

        let leaves = items.chunks(LEAF_SIZE).map(|leaf| {
            let mut all = Bounds::EMPTY;
            for &item in leaf {
                let one = bounds_of(item as usize);
                all = Bounds { min: all.min.min(one.min), max: all.max.max(one.max) };
            }
            // The margin outweighs the rounding to f32, and that of any test against the box.
            let [min, max] = [all.min, all.max].map(|corner| ((corner - origin) / unit).as_vec3());
            [min - f32::EPSILON, max + f32::EPSILON]
        });
        let mut levels = vec![leaves.collect::<Vec<_>>()];
        while let Some(level) = levels.last().filter(|level| level.len() > 1) {
            let parents = level.chunks(2).map(|pair| {
                let (first, last) = (pair[0], pair[pair.len() - 1]);
                [first[0].min(last[0]), first[1].max(last[1])]
            });
            levels.push(parents.collect());
        }
        Self { items, levels, origin, unit }
    }

    /// Visits the items of every leaf that is reached through boxes that `enter` accepts.
    pub fn search(&self, mut enter: impl FnMut(&Bounds) -> bool, mut visit: impl FnMut(usize)) {
        let top = self.levels.len() - 1;
        let (mut level, mut node) = (top, 0);
        loop {
            if self.levels[level].get(node).is_some_and(|corners| enter(&self.widen(corners))) {
                if level > 0 {
                    (level, node) = (level - 1, 2 * node);
                    continue;
                }
                let leaf = self.items[node * LEAF_SIZE..].iter().take(LEAF_SIZE);
                leaf.for_each(|&item| visit(item as usize));
            }
            while node % 2 == 1 {
                (level, node) = (level + 1, node / 2);
            }
            if level == top {
                return;
            }
            node += 1;
        }
    }

    #[inline]
    fn widen(&self, [min, max]: &[Vec3; 2]) -> Bounds {
        let widen = |corner: &Vec3| corner.as_dvec3() * self.unit + self.origin;
        Bounds { min: widen(min), max: widen(max) }
    }
}

/// Sorts items along the Morton curve through `bounds`, and again within each crowded cell, so
/// that a detailed part in a vast scene is ordered as well as one that fills the box.
fn arrange(order: &mut [u64], bounds: Bounds, point_of: &dyn Fn(usize) -> DVec3) {
    let scale = 1023.0 / (bounds.max - bounds.min).max_element();
    if !scale.is_finite() {
        return;
    }
    for pair in order.iter_mut() {
        let cell = ((point_of(item(*pair) as usize) - bounds.min) * scale).as_uvec3();
        *pair = pack(spread(cell.x) << 2 | spread(cell.y) << 1 | spread(cell.z), item(*pair));
    }
    sort(order);
    let count = order.len();
    for cell in order.chunk_by_mut(|&a, &b| key(a) == key(b)) {
        if cell.len() > 8 * LEAF_SIZE {
            let within = Bounds::of(cell.iter().map(|&pair| point_of(item(pair) as usize)));
            if cell.len() < count || within != bounds {
                arrange(cell, within, point_of);
            }
        }
    }
}

/// Moves bit `i` of a ten-bit number to bit `3 * i`.
#[inline(always)]
pub(super) fn spread(mut bits: u32) -> u32 {
    bits = (bits | bits << 16) & 0x0300_00ff;
    bits = (bits | bits << 8) & 0x0300_f00f;
    bits = (bits | bits << 4) & 0x030c_30c3;
    (bits | bits << 2) & 0x0924_9249
}
