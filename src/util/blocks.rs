//! Long loops, cut into calls of one block each.
//!
//! A browser first compiles wasm quickly and badly, and swaps in good code for a busy function only
//! between calls to it. One call that loops over a whole mesh would run at half speed to its end.

use std::hint::black_box;
use std::ops::Range;

/// The most elements in a block.
pub(crate) const BLOCK: usize = 128;

/// Calls `work` on each block of `0..count`, in order.
#[inline(never)]
pub(crate) fn in_blocks(count: usize, work: &mut dyn FnMut(Range<usize>)) {
    // Hidden from the optimisers, which would put the loop back together.
    let work = black_box(work);
    for first in (0..count).step_by(BLOCK) {
        super::stop::check();
        work(first..count.min(first + BLOCK));
    }
}

/// The `value` of each of `0..count`.
#[inline(always)]
pub(crate) fn collect<T>(count: usize, value: impl Fn(usize) -> T + Copy) -> Vec<T> {
    let mut values = Vec::with_capacity(count);
    in_blocks(count, &mut |block| values.extend(block.map(value)));
    values
}

/// Whether any item passes the test.
#[inline(always)]
pub(crate) fn any<T>(items: &[T], test: impl Fn(&T) -> bool + Copy) -> bool {
    let mut found = false;
    // Without an early end, a block's tests can be made several at a time.
    let in_block = |block: &[T]| block.iter().fold(false, |found, item| found | test(item));
    in_blocks(items.len(), &mut |block| found = found || in_block(&items[block]));
    found
}
