//! The `baryview` command. Its code is in the library, so that the Python package can run it too.

use std::process::ExitCode;

#[cfg(target_os = "linux")]
#[global_allocator]
static ALLOCATOR: baryview::command::HugePages = baryview::command::HugePages;

fn main() -> ExitCode {
    baryview::command::run(std::env::args_os()).into()
}
