//! The Python package in a checkout: its viewer, its native module, and an environment to use it in.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::shell::{command, output, root, run, target_folder};
use crate::{apt, node};

const REQUIREMENTS: &str = "tests/python/requirements.txt";
/// Packages are compiled when first imported. With this set, they would be at every start.
pub const NO_BYTECODE: &str = "PYTHONDONTWRITEBYTECODE";
const DEBIAN_PACKAGES: [&str; 2] = ["python3", "python3-venv"];

/// The virtual environment in the target folder. It imports `baryview` from the checkout.
pub struct Environment {
    folder: PathBuf,
}

impl Environment {
    /// It may install Python itself, so call it while nothing else uses apt.
    pub fn create() -> Result<Self> {
        let environment = Self { folder: target_folder().join("venv") };
        if output(environment.module("pip").arg("--version")).is_none() {
            run(command(interpreter()?).args(["-m", "venv", "--clear"]).arg(&environment.folder))?;
        }
        Ok(environment)
    }

    pub fn python(&self) -> PathBuf {
        self.folder.join(if cfg!(windows) { "Scripts/python.exe" } else { "bin/python" })
    }

    pub fn module(&self, name: &str) -> Command {
        let mut python = command(self.python());
        python.args(["-m", name]).env_remove(NO_BYTECODE);
        python
    }

    pub fn install_packages(&self) -> Result<()> {
        let (wanted, record) =
            (fs::read(root().join(REQUIREMENTS))?, self.folder.join("installed"));
        if fs::read(&record).ok().as_ref() != Some(&wanted) {
            // Most of what is installed is never imported, and need not be compiled.
            run(self.module("pip").args([
                "install",
                "--quiet",
                "--no-compile",
                "-r",
                REQUIREMENTS,
            ]))?;
            fs::write(record, wanted)?;
        }
        let ask = "import sysconfig; print(sysconfig.get_path('purelib'))";
        let packages = output(command(self.python()).args(["-X", "utf8", "-c", ask]));
        let link = PathBuf::from(packages.context("Python does not start")?).join("baryview.pth");
        Ok(fs::write(link, root().join("python").as_os_str().as_encoded_bytes())?)
    }

    pub fn lint(&self) -> Result<()> {
        run(self.module("ruff").args(["format", "--check"]))?;
        run(self.module("ruff").arg("check"))?;
        run(&mut self.module("mypy"))
    }
}

fn interpreter() -> Result<&'static str> {
    let check = "import sys, ensurepip; sys.exit(sys.version_info < (3, 10))";
    let works = |name: &&str| output(command(name).args(["-c", check])).is_some();
    let find = || ["python3", "python", "/usr/bin/python3"].into_iter().find(works);
    if find().is_none() && apt::can_install() {
        apt::install(&DEBIAN_PACKAGES)?;
    }
    match find() {
        Some(python) => Ok(python),
        None => bail!(
            "there is no Python 3.10 or later with venv on the PATH. On Debian, run:\n  {}",
            apt::install_command(&DEBIAN_PACKAGES)
        ),
    }
}

/// From the wasm that has been built.
pub fn build_viewer() -> Result<()> {
    run(&mut node::script("scripts/build-python.ts"))
}

/// Puts the native module that the test profile has built into the package.
pub fn link_module() -> Result<()> {
    let built = target_folder().join(format!("debug/{DLL_PREFIX}baryview_python{DLL_SUFFIX}"));
    let name = if cfg!(windows) { "_native.pyd" } else { "_native.abi3.so" };
    let module = root().join("python/baryview").join(name);
    // Writing over it would crash a Python that has it loaded.
    let _ = fs::remove_file(&module);
    fs::copy(&built, module).with_context(|| format!("{} was not built", built.display()))?;
    Ok(())
}
