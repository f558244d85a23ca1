//! Work whose code a browser downloads only when a file calls for it.
//!
//! Natively a [`Task`] is a plain call. In a browser the engine serialises it, and the worker runs it
//! in a wasm module of its own, which `src/web/reader.rs` builds around `serve`. If that module is not
//! there yet, the task fails, and `Host.attempt` in `www/engine/host.ts` repeats the call to the
//! engine once it is. So a caller must change nothing until its task has run.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::ReadError;

pub(crate) trait Task: Serialize + DeserializeOwned {
    /// Tells it from the other tasks of its module.
    #[allow(dead_code, reason = "only wasm modules send and receive tasks")]
    const NAME: &'static str;

    type Output: Serialize + DeserializeOwned;

    /// The name of the module that holds it, as in `xtask/src/wasm.rs`.
    #[allow(dead_code, reason = "only wasm modules send and receive tasks")]
    fn module(&self, bytes: &[u8]) -> &'static str;

    /// Only [`run`] may call this, or its code would become part of the engine.
    #[cfg_attr(feature = "wasm-engine", allow(dead_code))]
    fn perform(self, bytes: &[u8]) -> Result<Self::Output, ReadError>;
}

/// `bytes` are the file. They travel apart from the task, which saves a copy.
#[cfg(not(feature = "wasm-engine"))]
pub(crate) fn run<T: Task>(task: T, bytes: &[u8]) -> Result<T::Output, ReadError> {
    task.perform(bytes)
}

#[cfg(feature = "wasm-engine")]
pub(crate) fn run<T: Task>(task: T, bytes: &[u8]) -> Result<T::Output, ReadError> {
    let runner = RUNNER.get().expect("the engine has started");
    let module = task.module(bytes);
    let request = postcard::to_allocvec(&(T::NAME, task)).expect("a task can be serialised");
    let response = runner(module, &request, bytes)?;
    let outcome: Result<T::Output, _> = postcard::from_bytes(&response).expect("one build");
    outcome.map_err(ReadError::from_relayed)
}

/// Given a module's name, a request and the file, it returns the module's response.
#[cfg(feature = "wasm-engine")]
pub(crate) type Runner = fn(&str, &[u8], &[u8]) -> Result<Vec<u8>, ReadError>;

#[cfg(feature = "wasm-engine")]
pub(crate) static RUNNER: std::sync::OnceLock<Runner> = std::sync::OnceLock::new();

#[cfg(feature = "wasm-engine")]
pub(crate) static IS_WAITING: std::sync::OnceLock<fn() -> bool> = std::sync::OnceLock::new();

/// For a caller that passes over failures. It fails if one of them was only for want of a module or a
/// file, and nobody sees that error, as the call is repeated.
pub(crate) fn fail_if_waiting() -> Result<(), ReadError> {
    #[cfg(feature = "wasm-engine")]
    if IS_WAITING.get().is_some_and(|is_waiting| is_waiting()) {
        return Err(super::error::Cause::OutOfMemory.into());
    }
    Ok(())
}

/// The response to `request`, if that is for a `T`.
#[cfg(feature = "wasm-reader")]
pub(crate) fn serve<T: Task>(request: &[u8], bytes: &[u8]) -> Option<Vec<u8>> {
    let (name, task): (&str, _) = postcard::take_from_bytes(request).ok()?;
    let task: T = (name == T::NAME).then(|| postcard::from_bytes(task).ok())??;
    let outcome = task.perform(bytes).map_err(ReadError::into_relayed);
    // Growing by doubling could ask for twice the memory of a large mesh.
    let size = postcard::experimental::serialized_size(&outcome).ok()?;
    postcard::to_extend(&outcome, Vec::with_capacity(size)).ok()
}
