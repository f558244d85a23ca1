//! Waiting for one of wgpu's callbacks.

use std::future::poll_fn;
use std::sync::{Arc, Mutex, PoisonError};
use std::task::{Poll, Waker};

/// Gives the future its value when called, or `None` when dropped before that.
pub struct Sender<T>(Arc<Mutex<Slot<T>>>);

struct Slot<T> {
    value: Option<Option<T>>,
    waker: Option<Waker>,
}

pub fn signal<T>() -> (Sender<T>, impl Future<Output = Option<T>>) {
    let slot = Arc::new(Mutex::new(Slot { value: None, waker: None }));
    let sender = Sender(Arc::clone(&slot));
    let received = poll_fn(move |context| {
        let mut slot = slot.lock().unwrap_or_else(PoisonError::into_inner);
        slot.waker = Some(context.waker().clone());
        slot.value.take().map_or(Poll::Pending, Poll::Ready)
    });
    (sender, received)
}

impl<T> Sender<T> {
    pub fn send(&self, value: T) {
        self.settle(Some(value));
    }

    fn settle(&self, value: Option<T>) {
        let mut slot = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        slot.value.get_or_insert(value);
        slot.waker.take().into_iter().for_each(Waker::wake);
    }
}

impl<T> Drop for Sender<T> {
    fn drop(&mut self) {
        self.settle(None);
    }
}
