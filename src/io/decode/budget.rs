//! A limit on what is decoded, so that a small file cannot ask for much time or memory.

use crate::io::error::Cause;
use crate::io::read::{MAX_FILE_BYTES, Result};

/// What any file may decode to.
const ALLOWANCE: u64 = if cfg!(fuzzing) { 1 << 20 } else { 128 << 20 };
/// Regular grids pack well, and a number stored in one byte takes eight once it is read.
const RATIO: u64 = 256;

/// The bytes that a file's arrays may still take. Each is counted before it is made.
pub(in crate::io) struct Budget {
    whole: u64,
    spent: u64,
}

impl Budget {
    /// `size` is that of the file as it came, before any gzip or archive was unpacked.
    pub fn for_file(size: u64) -> Self {
        Self { whole: (ALLOWANCE + RATIO * size).min(MAX_FILE_BYTES), spent: 0 }
    }

    /// Accounts for `count` things of `size` bytes, and gives the count, which fits in memory.
    pub fn spend(&mut self, count: u64, size: usize) -> Result<usize> {
        crate::util::stop::check();
        self.spent = self.spent.saturating_add(count.saturating_mul(size as u64));
        match self.spent < self.whole {
            true => Ok(count as usize),
            false => Err(Cause::DecodesTooLarge(self.whole >> 20).into()),
        }
    }
}

/// An empty array with room for `count` items, or a refusal where `Vec::with_capacity` would abort.
pub(in crate::io) fn reserved<T>(count: usize) -> Result<Vec<T>> {
    let mut array = Vec::new();
    array.try_reserve_exact(count).map_err(|_| Cause::OutOfMemory)?;
    Ok(array)
}
