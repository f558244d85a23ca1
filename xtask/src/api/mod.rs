//! Keeps the public API of each release, by compiling the programs in `tests/api`.

mod names;
mod program;
mod syntax;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use rustdoc_types::{Crate, FORMAT_VERSION};

use crate::node;
use crate::shell::{command, root, run};

pub fn check() -> Result<()> {
    // By itself, so that no other package turns on a feature of the crate.
    run(command("cargo").args(["check", "--locked", "--package=released-api"]))
        .context("a Rust program written against a release no longer compiles")?;
    run(&mut node::script("scripts/check-types.ts"))
        .context("a TypeScript program written against a release no longer compiles")
}

pub fn record(arguments: &[String]) -> Result<()> {
    let [commit] = arguments else { bail!("name the release: cargo xtask record-api COMMIT") };
    // Inside the checkout, where TypeScript finds `node_modules`.
    let source = root().join("target/released-source");
    export(commit, &source)?;

    let file =
        root().join(format!("tests/api/rust/release_{}.rs", commit.replace(['.', '-'], "_")));
    let checks = program::write(&document(&source)?)?;
    fs::write(&file, format!("//! Written by `cargo xtask record-api {commit}`.\n\n{checks}"))?;
    run(command("rustfmt").arg("--edition=2024").arg(file))?;

    node::install_packages()?;
    let types = root().join("tests/api/types").join(commit);
    run(node::script("scripts/record-types.ts").arg(&source).arg(&types))?;
    run(node::tool("prettier").arg("--write").arg(types))?;
    Ok(fs::remove_dir_all(source)?)
}

fn export(commit: &str, folder: &Path) -> Result<()> {
    let _ = fs::remove_dir_all(folder);
    fs::create_dir_all(folder)?;
    let archive = folder.join("source.tar");
    run(command("git").args(["archive", "--output"]).arg(&archive).arg(commit))?;
    // With today's dates, or cargo would take another release's files for unchanged.
    run(command("tar").current_dir(folder).args(["-xmf", "source.tar"]))
}

/// Rustdoc leaves out what is private or `#[doc(hidden)]`.
fn document(source: &Path) -> Result<Crate> {
    let mut rustdoc = command("cargo");
    // Rustdoc's JSON is unstable, which is why only recording depends on it.
    rustdoc.current_dir(source).env("RUSTC_BOOTSTRAP", "baryview");
    rustdoc.args(["rustdoc", "--lib", "--locked", "--no-default-features", "--target-dir=target"]);
    run(rustdoc.args(["--", "-Zunstable-options", "--output-format=json"]))?;

    let json: serde_json::Value =
        serde_json::from_slice(&fs::read(source.join("target/doc/baryview.json"))?)?;
    let format = &json["format_version"];
    ensure!(
        *format == FORMAT_VERSION,
        "this Rust writes JSON of format {format}: give xtask version 0.{format} of rustdoc-types"
    );
    Ok(serde_json::from_value(json)?)
}
