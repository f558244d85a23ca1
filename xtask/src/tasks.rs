//! What each task consists of.

use std::process::Command;
use std::{env, thread};

use anyhow::Result;

use crate::python::Environment;
use crate::shell::{command, run, target_folder};
use crate::toolchain::Toolchain;
use crate::unchecked::Unchecked;
use crate::{api, browsers, node, portability, python, vulkan, wasm};

const DENY_WARNINGS: [&str; 3] = ["--", "-D", "warnings"];
const NATIVE: [&str; 2] = ["--locked", "--features=unstable-viewer"];
const WITH_PYTHON: [&str; 2] = ["--package=baryview", "--package=baryview-python"];

pub fn build() -> Result<()> {
    wasm::build_all()?;
    run(node::tool("vite").arg("build"))
}

pub fn serve(arguments: &[String]) -> Result<()> {
    build()?;
    run(node::tool("vite").arg("preview").args(arguments))
}

pub fn package() -> Result<()> {
    wasm::build_all()?;
    run(&mut node::script("scripts/build-package.ts"))
}

pub fn python(arguments: &[String]) -> Result<()> {
    wasm::build_all()?;
    python::build_viewer()?;
    if arguments.iter().any(|argument| argument == "--viewer") {
        return Ok(());
    }
    let environment = Environment::create()?;
    environment.install_packages()?;
    build_for_tests(&environment)?;
    eprintln!("The package is ready for {}", environment.python().display());
    Ok(())
}

pub fn test() -> Result<()> {
    let mut unchecked = Unchecked::default();
    let outcome = check_all(&mut unchecked);
    unchecked.print();
    outcome
}

fn check_all(unchecked: &mut Unchecked) -> Result<()> {
    node::install_packages()?;
    run(command("cargo").args(["fmt", "--all", "--check"]))?;
    run(node::tool("prettier").args(["--check", "."]))?;
    run(node::tool("oxlint").arg("--deny-warnings"))?;
    portability::lint_workflows(unchecked)?;
    api::check()?;
    vulkan::provide()?;

    let toolchain = Toolchain::find_or_install()?;
    let environment = &Environment::create()?;
    let mut playwright = node::tool("playwright");
    // Side by side, because linking and optimising the wasm keep only one core busy, and installing
    // hardly one.
    thread::scope(|scope| {
        let web = scope.spawn(|| build().and_then(|()| check_web(&toolchain)));
        let packages = scope.spawn(|| environment.install_packages());
        lint_native(unchecked)?;
        packages.join().expect("pip's thread does not panic")?;
        environment.lint()?;
        test_native(environment)?;
        let python = scope.spawn(move || {
            web.join().expect("the wasm build does not panic")?;
            python::build_viewer()?;
            run(environment.module("pytest").arg("--quiet"))
        });
        browsers::provide_chromium(&mut playwright)?;
        browsers::provide_firefox_and_webkit(unchecked)?;
        python.join().expect("pytest's thread does not panic")
    })?;
    playwright.env_remove(python::NO_BYTECODE);
    run(playwright.arg("test").env("BARYVIEW_TARGET", target_folder()))
}

fn lint_native(unchecked: &mut Unchecked) -> Result<()> {
    let everything = ["clippy", "--workspace", "--all-targets"];
    run(command("cargo").args(everything).args(NATIVE).args(DENY_WARNINGS))?;
    for target in portability::other_targets(unchecked) {
        let this_crate = ["clippy", "--all-targets", "--target", target];
        run(command("cargo").args(this_crate).args(NATIVE).args(DENY_WARNINGS))?;
    }
    Ok(())
}

fn test_native(environment: &Environment) -> Result<()> {
    // In the profile that xtask is already built in. One at a time, because a script that one
    // test has written cannot be run while another's child process has it open.
    let xtask = ["test", "--locked", "--package=xtask", "--profile=dev"];
    run(command("cargo").args(xtask).args(["--", "--test-threads=1"]))?;
    build_for_tests(environment)?;
    run(cargo_for_tests("test", environment).arg("--no-fail-fast"))
}

/// In one build with the tests, whose dependencies the native module then shares.
fn build_for_tests(environment: &Environment) -> Result<()> {
    run(cargo_for_tests("build", environment).args(["--profile=test", "--lib", "--tests"]))?;
    python::link_module()
}

fn cargo_for_tests(subcommand: &str, environment: &Environment) -> Command {
    let mut cargo = command("cargo");
    cargo.arg(subcommand).args(NATIVE).args(WITH_PYTHON);
    if env::var_os("BARYVIEW_PYTHON").is_none() {
        cargo.env("BARYVIEW_PYTHON", environment.python());
    }
    cargo
}

fn check_web(toolchain: &Toolchain) -> Result<()> {
    run(&mut node::tool("tsc"))?;
    // The `web` profile shares its build scripts and macros with the build.
    let mut clippy = toolchain.cargo("clippy")?;
    clippy.args(["--lib", "--locked", "--profile=web", "--no-default-features"]);
    clippy.args(wasm::MODULES.iter().map(wasm::Module::feature_flag));
    run(clippy.args(DENY_WARNINGS))
}

pub fn bench(arguments: &[String]) -> Result<()> {
    build()?;
    let programs = ["--lib", "--bin=baryview", "--example=arrays"];
    run(command("cargo")
        .args(["build", "--release", "--locked"])
        .args(WITH_PYTHON)
        .args(programs))?;
    vulkan::provide()?;
    let mut bench = node::script("bench/main.ts");
    browsers::provide_chromium(&mut bench)?;
    run(bench.env("BARYVIEW_TARGET", target_folder()).args(arguments))
}

pub fn gallery(presets: &[String]) -> Result<()> {
    build()?;
    let mut gallery = node::script("scripts/gallery.ts");
    browsers::provide_chromium(&mut gallery)?;
    run(gallery.args(presets))
}

pub fn check_packages(arguments: &[String]) -> Result<()> {
    node::install_packages()?;
    vulkan::provide()?;
    let mut check = node::script("scripts/check-packages.ts");
    check.env("BARYVIEW_TEST_PYTHON", Environment::create()?.python());
    browsers::provide_chromium(&mut check)?;
    run(check.env("BARYVIEW_TARGET", target_folder()).args(arguments))
}
