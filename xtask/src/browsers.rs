//! The browsers that tests and benchmarks drive.

use std::env;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};

use crate::node;
use crate::shell::{self, find_on_path, run};

const CHROMIUM_SETTING: &str = "BARYVIEW_CHROMIUM";
const CHROMIUM_NAMES: [&str; 3] = ["chromium", "chromium-browser", "google-chrome"];

const FIREFOX_PACKAGES: [&str; 7] =
    ["firefox-esr", "xvfb", "xauth", "libgl1", "libegl1", "libgl1-mesa-dri", "libglx-mesa0"];

/// Makes sure that there is a Chromium, and tells `command` where it is.
pub fn provide_chromium(command: &mut Command) -> Result<()> {
    if find_chromium().is_none() && shell::can_install_debian_packages() {
        shell::install_debian_packages(&["chromium", "fonts-dejavu-core"])?;
    }
    if let Some(path) = find_chromium() {
        command.env(CHROMIUM_SETTING, path);
        return Ok(());
    }
    run(node::tool("playwright").args(["install", "chromium"]))
        .with_context(|| format!("no Chromium: install one, or set {CHROMIUM_SETTING} to its path"))
}

/// Installs Firefox where that is possible. Without one, its test says that it skipped.
pub fn provide_firefox() -> Result<()> {
    let has_firefox = find_on_path("firefox-esr").or_else(|| find_on_path("firefox")).is_some();
    if !(has_firefox && find_on_path("Xvfb").is_some()) && shell::can_install_debian_packages() {
        shell::install_debian_packages(&FIREFOX_PACKAGES)?;
    }
    Ok(())
}

fn find_chromium() -> Option<PathBuf> {
    let setting = env::var_os(CHROMIUM_SETTING).map(PathBuf::from);
    setting.or_else(|| CHROMIUM_NAMES.into_iter().find_map(find_on_path))
}
