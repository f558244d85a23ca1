//! The browsers that tests and benchmarks drive. `scripts/programs.ts` finds them by the same rules.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};

use crate::shell::{command, find_on_path, output, run};
use crate::unchecked::Unchecked;
use crate::{apt, node};

const CHROMIUM_SETTING: &str = "BARYVIEW_CHROMIUM";
const CHROMIUM_NAMES: [&str; 3] = ["chromium", "chromium-browser", "google-chrome"];

/// A display, and Mesa's software driver for WebGL.
const DISPLAY_PACKAGES: [&str; 7] =
    ["xvfb", "xauth", "libgl1", "libegl1", "libgles2", "libgl1-mesa-dri", "libglx-mesa0"];

/// Makes sure that there is a Chromium, and tells `command` where it is.
pub fn provide_chromium(command: &mut Command) -> Result<()> {
    let find = || find_browser(CHROMIUM_SETTING, &CHROMIUM_NAMES);
    if find().is_none() && apt::can_install() && apt::offers("chromium")? {
        apt::install(&["chromium", "fonts-dejavu-core"])?;
    }
    if let Some(path) = find() {
        command.env(CHROMIUM_SETTING, path);
        return Ok(());
    }
    let libraries = apt::can_install().then_some("--with-deps");
    run(node::tool("playwright").args(["install", "chromium"]).args(libraries))
        .with_context(|| format!("no Chromium: install one, or set {CHROMIUM_SETTING} to its path"))
}

/// Installs what it can. The tests of a browser that is still missing skip.
pub fn provide_firefox_and_webkit(unchecked: &mut Unchecked) -> Result<()> {
    if !cfg!(target_os = "linux") {
        unchecked.add("Firefox and WebKit", "their tests need Xvfb, and run only on Linux");
        return Ok(());
    }
    let mut missing = Vec::new();
    if find_browser("BARYVIEW_FIREFOX", &["firefox-esr", "firefox"]).is_none() {
        match first_offered(&["firefox-esr", "firefox"])? {
            Some(package) => missing.push(package),
            None => {
                unchecked.add("Firefox", "install one that is not a snap, or set BARYVIEW_FIREFOX")
            }
        }
    }
    if find_on_path("WebKitWebDriver").is_none() {
        match first_offered(&["webkit2gtk-driver", "webkitgtk-webdriver"])? {
            Some(package) => missing.push(package),
            None => unchecked.add("WebKit", "install WebKitGTK's WebKitWebDriver"),
        }
    }
    if find_on_path("apt-get").is_some() {
        missing.extend(DISPLAY_PACKAGES.into_iter().filter(|package| !apt::is_installed(package)));
    } else if find_on_path("Xvfb").is_none() {
        unchecked.add("Firefox and WebKit", "install Xvfb, and Mesa's OpenGL and Vulkan drivers");
    }
    if missing.is_empty() {
        return Ok(());
    }
    if apt::can_install() {
        return apt::install(&missing);
    }
    unchecked.add("Firefox or WebKit", &format!("run `{}`", apt::install_command(&missing)));
    Ok(())
}

fn first_offered(packages: &[&'static str]) -> Result<Option<&'static str>> {
    for package in packages {
        if apt::offers(package)? {
            return Ok(Some(package));
        }
    }
    Ok(None)
}

fn find_browser(setting: &str, names: &[&str]) -> Option<PathBuf> {
    let setting = env::var_os(setting).map(PathBuf::from);
    let mut on_path = names.iter().filter_map(|name| find_on_path(name));
    setting.or_else(|| on_path.find(|path| cfg!(windows) || is_usable(path)))
}

/// Ubuntu's browsers are snaps, which cannot read the tests' temporary files, or stubs that ask for one.
fn is_usable(browser: &Path) -> bool {
    let is_snap = browser.canonicalize().is_ok_and(|target| target.ends_with("snap"))
        || fs::read_to_string(browser).is_ok_and(|script| script.contains("/snap/bin/"));
    !is_snap && output(command(browser).arg("--version")).is_some()
}

#[cfg(all(test, unix))]
mod tests {
    use std::fs;
    use std::os::unix::fs::PermissionsExt;

    use super::is_usable;
    use crate::shell::target_folder;

    #[test]
    fn snaps_and_stubs_are_not_usable() {
        let folder = target_folder().join("browsers");
        fs::create_dir_all(&folder).unwrap();
        for (name, script, usable) in [
            ("real", "echo Chromium 156", true),
            ("stub", "echo Please install the snap; exit 1", false),
            ("wrapper", "echo Chromium 156 || exec /snap/bin/chromium", false),
        ] {
            let path = folder.join(name);
            fs::write(&path, format!("#!/bin/sh\n{script}\n")).unwrap();
            fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
            assert_eq!(is_usable(&path), usable, "{name}");
        }
    }
}
