//! `baryview._native`. The Python beside it checks the arguments, and is the public surface.

mod content;
mod errors;
mod export;
mod inspection;
mod looks;
mod model;
mod reading;
mod render;
mod values;
mod work;

use std::ffi::OsString;
use std::io::{self, Write};

use pyo3::prelude::*;

#[cfg(target_os = "linux")]
#[global_allocator]
static ALLOCATOR: baryview::command::HugePages = baryview::command::HugePages;

/// Runs the `baryview` command, and gives its exit status.
#[pyfunction]
fn command(py: Python, words: Vec<OsString>) -> u8 {
    let status = py.detach(|| baryview::command::run(words));
    // Rust does this itself only when its own `main` ends.
    let _ = io::stdout().flush();
    status
}

#[pymodule]
mod _native {
    #[pymodule_export]
    use super::{
        command,
        export::export,
        inspection::{compare, save_section, section},
        looks::{framed_look, parse_look},
        model::Model,
        reading::{from_arrays, from_bytes, from_path},
        render::render,
        values::{is_reserved, scale, values},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
