//! Loops, threads and containers that the other modules share.

pub(crate) mod blocks;
pub(crate) mod parallel;
pub(crate) mod pod;
pub(crate) mod prefetch;
pub(crate) mod progress;
pub(crate) mod sort;
pub(crate) mod stop;
pub(crate) mod union_find;

/// As `f64::clamp`, whose panic message would bring the code that prints floats into a first visit.
#[inline(always)]
pub(crate) fn clamp<T: PartialOrd>(value: T, low: T, high: T) -> T {
    match value {
        _ if value < low => low,
        _ if value > high => high,
        _ => value,
    }
}
