//! Stopping long work from another thread, as Ctrl-C does in Python.
//!
//! The work unwinds from its next [`check`], so no function in between needs to know of it. What it
//! had not finished is dropped, and a `Geometry` keeps only whole results.

#[cfg(feature = "cli")]
pub use native::*;

#[cfg(not(feature = "cli"))]
#[inline(always)]
pub(crate) fn check() {}

#[cfg(not(feature = "cli"))]
#[inline(always)]
pub(crate) fn inherited(work: impl FnOnce() + Send) -> impl FnOnce() + Send {
    work
}

#[cfg(feature = "cli")]
mod native {
    use std::cell::RefCell;
    use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
    use std::sync::Arc;
    use std::sync::atomic::Ordering::Relaxed;
    use std::sync::atomic::{AtomicBool, AtomicUsize};

    /// How many switches are thrown. While there is none, a check reads nothing else.
    static THROWN: AtomicUsize = AtomicUsize::new(0);

    thread_local! {
        static CURRENT: RefCell<Option<StopSwitch>> = const { RefCell::new(None) };
    }

    #[derive(Clone, Default)]
    pub struct StopSwitch(Arc<State>);

    #[derive(Default)]
    struct State(AtomicBool);

    struct Stopped;

    impl StopSwitch {
        /// Gives `None` if the switch was thrown before the work's last check.
        pub fn run<T>(&self, work: impl FnOnce() -> T) -> Option<T> {
            let outer = CURRENT.replace(Some(self.clone()));
            let outcome = catch_unwind(AssertUnwindSafe(work));
            CURRENT.set(outer);
            match outcome {
                Ok(result) => Some(result),
                Err(cause) if cause.is::<Stopped>() => None,
                Err(panic) => resume_unwind(panic),
            }
        }

        pub fn throw(&self) {
            if !self.0.0.swap(true, Relaxed) {
                THROWN.fetch_add(1, Relaxed);
            }
        }
    }

    impl Drop for State {
        fn drop(&mut self) {
            THROWN.fetch_sub(usize::from(*self.0.get_mut()), Relaxed);
        }
    }

    /// Unwinds if this thread's work is to stop.
    #[inline(always)]
    pub fn check() {
        if THROWN.load(Relaxed) > 0 {
            check_own_switch();
        }
    }

    #[cold]
    fn check_own_switch() {
        if CURRENT.with_borrow(|switch| switch.as_ref().is_some_and(|it| it.0.0.load(Relaxed))) {
            resume_unwind(Box::new(Stopped));
        }
    }

    /// For another thread, which then stops with this one. It may so end with its part undone, so
    /// call [`check`] after joining it.
    pub(crate) fn inherited(work: impl FnOnce() + Send) -> impl FnOnce() + Send {
        let switch = CURRENT.with_borrow(Clone::clone);
        move || match switch {
            Some(switch) => switch.run(work).unwrap_or(()),
            None => work(),
        }
    }
}

#[cfg(all(test, feature = "cli"))]
mod tests {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use super::StopSwitch;
    use crate::util::progress::search_each;

    #[test]
    fn a_switch_stops_all_threads_of_its_own_work_and_no_other() {
        let (switch, searched) = (StopSwitch::default(), AtomicUsize::new(0));
        let search = |_| {
            switch.throw();
            searched.fetch_add(1, Ordering::Relaxed) as f64
        };
        assert_eq!(switch.run(|| search_each("", 100_000, search)), None);
        assert!(searched.load(Ordering::Relaxed) < 2000);

        let other = StopSwitch::default().run(|| search_each("", 100_000, |index| index as f64));
        assert_eq!(other.map(|values| values[99_999]), Some(99_999.0));
    }
}
