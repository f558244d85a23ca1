//! Work that leaves the GIL free, and that Ctrl-C stops.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::channel;
use std::thread::Builder;
use std::time::Duration;

use baryview::bindings::StopSwitch;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

const BETWEEN_CHECKS: Duration = Duration::from_millis(20);
/// How long stopped work is given to clear away a temporary file.
const GRACE: Duration = Duration::from_secs(1);
/// As a main thread usually has.
const STACK_BYTES: usize = 8 << 20;

/// Python handles signals only in its own code, so this thread waits and asks while another works.
pub fn interruptibly<T: Send + 'static>(
    py: Python,
    work: impl FnOnce() -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    let (switch, (sender, mut outcomes)) = (StopSwitch::default(), channel());
    let workers_switch = switch.clone();
    Builder::new().name("baryview".into()).stack_size(STACK_BYTES).spawn(move || {
        let outcome = catch_unwind(AssertUnwindSafe(|| workers_switch.run(work)));
        let _ = sender.send(outcome.unwrap_or_else(|_| Some(Err(internal_error()))));
    })?;
    let mut wait = |time| {
        let outcomes = &mut outcomes;
        py.detach(move || outcomes.recv_timeout(time).ok().flatten())
    };
    loop {
        if let Some(outcome) = wait(BETWEEN_CHECKS) {
            return outcome;
        }
        if let Err(interrupt) = py.check_signals() {
            switch.throw();
            wait(GRACE);
            return Err(interrupt);
        }
    }
}

fn internal_error() -> PyErr {
    PyRuntimeError::new_err("This is a fault in Baryview. Its cause is on standard error.")
}
