//! The wasm modules, from Rust source to `www/wasm/`.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use wasm_bindgen_cli_support::Bindgen;

use crate::node;
use crate::shell::{modified, root, run};
use crate::toolchain::{TARGET, Toolchain};

pub struct Module {
    name: &'static str,
    /// rustc's level for this crate, and wasm-opt's for the whole module.
    optimisation: (&'static str, &'static [&'static str]),
}

/// The engine runs these when a file calls for them. They need no JavaScript of their own.
const READERS: [&str; 4] = ["scenes", "draco", "images", "science"];

/// A first visit waits only for one renderer and the sampler, which is the engine without its
/// readers, writers and picking. Only the engine and the readers meet meshes large enough to need
/// speed.
pub const MODULES: [Module; 8] = [
    Module { name: "sampler", optimisation: ("z", SMALLEST) },
    Module { name: "engine", optimisation: ("3", &["-O3"]) },
    Module { name: "webgpu", optimisation: ("z", SMALLEST) },
    Module { name: "webgl2", optimisation: ("z", BEST_PACKED) },
    Module { name: "scenes", optimisation: ("3", &["-O2"]) },
    Module { name: "draco", optimisation: ("s", &["-O2"]) },
    Module { name: "images", optimisation: ("3", &["-O2"]) },
    Module { name: "science", optimisation: ("3", &["-O2"]) },
];

/// Following values through the whole program, and rebuilding the control flow, save 1.5% more than
/// `-Oz` alone.
const SMALLEST: &[&str] =
    &["--zero-filled-memory", "-Oz", "--gufa", "--flatten", "--rereloop", "-Oz", "-Oz"];

/// For a large module. Functions that are kept apart and sorted by name lie beside their like, which
/// gzip packs 4% better.
const BEST_PACKED: &[&str] = &[
    "--zero-filled-memory",
    "--one-caller-inline-max-function-size=40",
    "-Oz",
    "--reorder-functions-by-name",
];

const WASM_FEATURES: [&str; 7] = [
    "--enable-simd",
    "--enable-bulk-memory",
    "--enable-reference-types",
    "--enable-multivalue",
    "--enable-mutable-globals",
    "--enable-nontrapping-float-to-int",
    "--enable-sign-ext",
];

pub fn build_all() -> Result<()> {
    build_named(&[])
}

/// Builds the modules that `arguments` names, or all of them. `--quick` skips wasm-opt, and keeps
/// the functions' names for a profiler.
pub fn build_named(arguments: &[String]) -> Result<()> {
    node::install_packages()?;
    let toolchain = Toolchain::find_or_install()?;
    let quick = arguments.iter().any(|argument| argument == "--quick");
    let mut modules = Vec::new();
    for name in arguments.iter().filter(|argument| *argument != "--quick") {
        let module = MODULES.iter().find(|module| module.name == name);
        modules.push(module.with_context(|| format!("there is no wasm module `{name}`"))?);
    }
    if modules.is_empty() {
        modules.extend(&MODULES);
    }
    modules.into_iter().try_for_each(|module| module.build(&toolchain, quick))
}

impl Module {
    pub fn feature_flag(&self) -> String {
        format!("--features=wasm-{}", self.name)
    }

    fn build(&self, toolchain: &Toolchain, quick: bool) -> Result<()> {
        run(toolchain.cargo("rustc")?.arg(self.feature_flag()).args([
            "--lib",
            "--locked",
            "--no-default-features",
            "--profile=web",
            "--crate-type=cdylib",
            "--",
            &format!("-Copt-level={}", self.optimisation.0),
        ]))?;
        let compiled = toolchain.target_folder().join(TARGET).join("web/baryview.wasm");
        let folder = root().join("www/wasm");
        let finished = folder.join(format!("{}_bg.wasm", self.name));

        // wasm-opt is slow, so remember what it was last given.
        let last_input = toolchain.target_folder().join(format!("{}.last-input", self.name));
        let input = fs::read(&compiled)?;
        let unchanged = fs::read(&last_input).is_ok_and(|last| last == input);
        if unchanged && modified(&finished).is_some_and(|at| Some(at) <= modified(&last_input)) {
            return Ok(());
        }
        if READERS.contains(&self.name) {
            fs::create_dir_all(&folder)?;
            fs::write(&finished, &input)?;
        } else {
            self.bind(&compiled, &folder)?;
        }
        if !quick {
            let mut optimise = node::tool("wasm-opt");
            optimise.args(self.optimisation.1).args(WASM_FEATURES);
            run(optimise.arg(&finished).arg("-o").arg(&finished))?;
            fs::write(last_input, input)?;
        }
        Ok(())
    }

    /// The functions keep their names until wasm-opt drops them.
    fn bind(&self, compiled: &Path, folder: &Path) -> Result<()> {
        Bindgen::new()
            .input_path(compiled)
            .out_name(self.name)
            .web(true)?
            .typescript(true)
            .omit_default_module_path(true)
            .remove_name_section(false)
            .remove_producers_section(true)
            .generate(folder)
    }
}
