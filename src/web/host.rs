//! What the engine asks of its worker: reader modules, and the files that a mesh names. The other
//! side is `www/engine/host.ts`.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use crate::io::on_demand::{IS_WAITING, RUNNER};
use crate::io::{ReadError, ReadErrorKind, Store};

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Host;

    #[wasm_bindgen(method)]
    fn run(this: &Host, module: &str, request: &[u8], file: &[u8]) -> Option<Vec<u8>>;

    #[wasm_bindgen(method)]
    fn read(this: &Host, path: &str) -> Option<Vec<u8>>;

    #[wasm_bindgen(method, getter, js_name = isWaiting)]
    fn is_waiting(this: &Host) -> bool;
}

thread_local! {
    static HOST: RefCell<Option<Host>> = const { RefCell::new(None) };
}

/// Holds for the calls that follow. In Node, one engine serves many meshes.
#[wasm_bindgen(js_name = setHost)]
pub fn set_host(host: Option<Host>) {
    RUNNER.get_or_init(|| run);
    IS_WAITING.get_or_init(|| || self::host().is_waiting());
    HOST.set(host);
}

fn host() -> Host {
    HOST.with_borrow(Clone::clone).expect("the call is inside `Host.attempt`")
}

fn run(module: &str, request: &[u8], file: &[u8]) -> Result<Vec<u8>, ReadError> {
    host().run(module, request, file).ok_or_else(failure)
}

/// While the host waits, nobody sees this: the call is repeated.
fn failure() -> ReadError {
    let message = "the reader stopped, most likely because memory ran out. Close other tabs, or \
        try a smaller mesh.";
    ReadError::from_relayed((ReadErrorKind::TooLarge, message.into(), None))
}

pub(super) struct HostFiles {
    pub paths: Vec<String>,
    pub is_chosen: bool,
}

impl Store for HostFiles {
    fn paths(&self) -> &[String] {
        &self.paths
    }

    fn is_chosen(&self) -> bool {
        self.is_chosen
    }

    fn read(&self, path: &str) -> Result<Option<Vec<u8>>, ReadError> {
        match host().read(path) {
            None if host().is_waiting() => Err(failure()),
            found => Ok(found),
        }
    }
}
