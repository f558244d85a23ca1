//! Loops, threads and containers that the other modules share.

pub(crate) mod blocks;
pub(crate) mod parallel;
pub(crate) mod pod;
pub(crate) mod prefetch;
pub(crate) mod sort;
pub(crate) mod union_find;
