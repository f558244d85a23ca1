//! Builds, serves, tests and benchmarks Baryview, setting up whatever is missing.

mod api;
mod apt;
mod browsers;
mod node;
mod portability;
mod python;
mod shell;
mod tasks;
mod toolchain;
mod unchecked;
mod vulkan;
mod wasm;

use std::process::ExitCode;

const USAGE: &str = "\
Usage: cargo xtask TASK

  serve [--port N]   Build the site and serve it on localhost
  build              Write the static site to dist/
  test               Check format, lints and types, then run every test
  bench [OPTIONS]    Measure speed and memory beside the peers (--help lists the options)
  gallery [PRESET…]  Redraw the pictures in docs/ and the preset thumbnails
  package            Write the npm package's files to lib/
  python [--viewer]  Build the Python package into target/venv, or only its viewer
  check-packages     Install the crate and both packages outside the checkout and use them
  check-api          Check that programs written against each release still compile
  record-api COMMIT  Record the public API of a release in tests/api
  wasm [MODULE...]   Build only sampler, engine, webgpu or webgl2 (--quick skips wasm-opt)";

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let (task, rest) = arguments.split_first().map_or(("", &[][..]), |(task, rest)| (task, rest));
    let outcome = match task {
        "serve" => tasks::serve(rest),
        "build" => tasks::build(),
        "test" => tasks::test(),
        "bench" => tasks::bench(rest),
        "gallery" => tasks::gallery(rest),
        "package" => tasks::package(),
        "python" => tasks::python(rest),
        "check-packages" => tasks::check_packages(rest),
        "check-api" => node::install_packages().and_then(|()| api::check()),
        "record-api" => api::record(rest),
        "wasm" => wasm::build_named(rest),
        "help" | "--help" | "-h" => {
            println!("{USAGE}");
            Ok(())
        }
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    if let Err(error) = outcome {
        eprintln!("error: {error:#}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
