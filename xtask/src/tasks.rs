//! What each task consists of.

use std::thread;

use anyhow::Result;

use crate::shell::{command, run, target_folder};
use crate::toolchain::Toolchain;
use crate::unchecked::Unchecked;
use crate::{api, browsers, node, portability, vulkan, wasm};

const DENY_WARNINGS: [&str; 3] = ["--", "-D", "warnings"];
const NATIVE: [&str; 2] = ["--locked", "--features=unstable-viewer"];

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
    let mut playwright = node::tool("playwright");
    // Side by side, because linking and optimising the wasm keep only one core busy.
    thread::scope(|scope| {
        let web = scope.spawn(|| build().and_then(|()| check_web(&toolchain)));
        check_native(unchecked)?;
        browsers::provide_chromium(&mut playwright)?;
        browsers::provide_firefox_and_webkit(unchecked)?;
        web.join().expect("the wasm build does not panic")
    })?;
    run(playwright.arg("test").env("BARYVIEW_TARGET", target_folder()))
}

fn check_native(unchecked: &mut Unchecked) -> Result<()> {
    let everything = ["clippy", "--workspace", "--all-targets"];
    run(command("cargo").args(everything).args(NATIVE).args(DENY_WARNINGS))?;
    for target in portability::other_targets(unchecked) {
        let this_crate = ["clippy", "--all-targets", "--target", target];
        run(command("cargo").args(this_crate).args(NATIVE).args(DENY_WARNINGS))?;
    }
    // In the profile that xtask is already built in. One at a time, because a script that one
    // test has written cannot be run while another's child process has it open.
    let xtask = ["test", "--locked", "--package=xtask", "--profile=dev"];
    run(command("cargo").args(xtask).args(["--", "--test-threads=1"]))?;
    run(command("cargo").args(["test", "--no-fail-fast"]).args(NATIVE))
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
    run(command("cargo").args(["build", "--release", "--locked", "--bin=baryview"]))?;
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
    let mut check = node::script("scripts/check-packages.ts");
    browsers::provide_chromium(&mut check)?;
    run(check.env("BARYVIEW_TARGET", target_folder()).args(arguments))
}
