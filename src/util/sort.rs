//! The one sort that meshes use. Each sorted type adds kilobytes to the wasm module, so everything
//! is sorted as pairs of 32-bit numbers packed into a `u64`.

/// A pair that sorts by `key`, then by `item`.
#[inline(always)]
pub(crate) fn pack(key: u32, item: u32) -> u64 {
    u64::from(key) << 32 | u64::from(item)
}

#[inline(always)]
pub(crate) fn key(pair: u64) -> u32 {
    (pair >> 32) as u32
}

#[inline(always)]
pub(crate) fn item(pair: u64) -> u32 {
    pair as u32
}

#[inline(never)]
pub(crate) fn sort(pairs: &mut [u64]) {
    pairs.sort_unstable();
}
