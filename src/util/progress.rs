//! Long searches, spread over the cores. In the worker they say how far they are.

use super::blocks::in_blocks;
use super::parallel::in_parts;

/// Fewer searches than this are not worth a thread.
const WORTH_A_THREAD: usize = 2048;
const BETWEEN_REPORTS: usize = 1 << 14;

#[cfg(feature = "wasm-engine")]
thread_local! {
    /// It is given the name of the work, and the share of it that is done.
    pub(crate) static LISTENER: std::cell::OnceCell<js_sys::Function> = const { std::cell::OnceCell::new() };
}

#[cfg(feature = "wasm-engine")]
pub(crate) fn report(work: &str, done: f64) {
    let tell = |listener: &js_sys::Function| listener.call2(listener, &work.into(), &done.into());
    LISTENER.with(|listener| drop(listener.get().map(tell)));
}

#[cfg(not(feature = "wasm-engine"))]
pub(crate) fn report(_work: &str, _done: f64) {}

/// The `value` of each of `0..count`. `work` names it, as in "Analysing wall thickness".
pub(crate) fn search_each(
    work: &str,
    count: usize,
    value: impl Fn(usize) -> f64 + Sync,
) -> Vec<f64> {
    let mut values = vec![0.0; count];
    in_parts(&mut values, WORTH_A_THREAD, |first, part| {
        let length = part.len();
        in_blocks(length, &mut |block| {
            if block.end.is_multiple_of(BETWEEN_REPORTS) {
                report(work, block.end as f64 / length as f64);
            }
            block.for_each(|index| part[index] = value(first + index));
        });
    });
    values
}
