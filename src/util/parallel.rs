//! Work on several cores, with results that do not depend on how many there are.
//!
//! Where no thread can be started, as in a browser or under a memory cap, the caller's does it all.
//! That is why this is not rayon, whose global pool panics if it cannot start its threads.

use std::num::NonZero;
use std::sync::Mutex;
use std::sync::mpsc::sync_channel;
use std::thread::{Builder, available_parallelism, scope};

use super::stop;

/// Further threads would only wait for memory or for the disk.
const MOST: usize = 8;

/// How many threads to use, of as many as the work is `worth`.
#[inline(always)]
fn count(worth: usize) -> usize {
    if cfg!(target_family = "wasm") || worth < 2 {
        return 1;
    }
    available_parallelism().map_or(1, NonZero::get).min(worth).min(MOST)
}

/// Calls `work` on parts of `items`, none much shorter than `least`, with the index of each part.
pub(crate) fn in_parts<T: Send>(
    items: &mut [T],
    least: usize,
    work: impl Fn(usize, &mut [T]) + Sync,
) {
    let threads = count(items.len() / least);
    if threads == 1 {
        return work(0, items);
    }
    let length = items.len().div_ceil(threads);
    let parts = Mutex::new(items.chunks_mut(length).enumerate());
    let next_part = || parts.lock().ok()?.next();
    let take_parts = || {
        while let Some((number, part)) = next_part() {
            work(number * length, part);
        }
    };
    scope(|scope| {
        for _ in 1..threads {
            let _ = Builder::new().spawn_scoped(scope, stop::inherited(take_parts));
        }
        take_parts();
    });
    stop::check();
}

/// Hands `take` each of so many `pieces` in order, while other threads `make` the next few.
pub(crate) fn in_order<T: Send, E>(
    pieces: usize,
    make: impl Fn(usize) -> T + Sync,
    take: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    let threads = count(pieces / 2);
    if threads == 1 {
        return (0..pieces).map(make).try_for_each(take);
    }
    scope(|scope| {
        let start_lane = |first: usize| {
            let (sender, lane) = sync_channel(2);
            let mut own = (first..pieces).step_by(threads).map(&make);
            let _ = Builder::new().spawn_scoped(scope, move || own.all(|x| sender.send(x).is_ok()));
            lane
        };
        let lanes: Vec<_> = (0..threads).map(start_lane).collect();
        let receive = |piece: usize| lanes[piece % threads].recv().unwrap_or_else(|_| make(piece));
        (0..pieces).map(receive).try_for_each(take)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parts_cover_every_item_once() {
        for length in [0, 1, 19, 20, 1001] {
            let mut items = vec![0; length];
            in_parts(&mut items, 10, |first, part| {
                (first..).zip(part).for_each(|(index, item)| *item += index + 1);
            });
            assert!(items.into_iter().eq(1..=length));
        }
    }

    #[test]
    fn pieces_come_in_order_until_one_is_refused() {
        let mut taken = Vec::new();
        let take = |piece| (piece < 70).then(|| taken.push(piece)).ok_or(piece);
        assert_eq!(in_order(100, |piece| piece, take), Err(70));
        assert!(taken.into_iter().eq(0..70));
    }
}
