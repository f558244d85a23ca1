//! Node and the npm packages.

use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::shell::{command, modified, output, root, run};

const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };
/// Vite's own requirement, as `engines` in `package.json` gives it too.
const VERSIONS: &str = "Node 20.19 or a later 20, or 22.12 or later";

pub fn install_packages() -> Result<()> {
    let version = output(command("node").arg("--version"))
        .with_context(|| format!("there is no Node on the PATH: install {VERSIONS}"))?;
    ensure!(is_supported(&version), "Vite does not run on Node {version}: install {VERSIONS}");
    let installed = modified(&root().join("node_modules/.package-lock.json"));
    if installed < modified(&root().join("package-lock.json")) {
        run(command(NPM).args(["ci", "--include=dev", "--ignore-scripts"]))?;
    }
    Ok(())
}

fn is_supported(version: &str) -> bool {
    let mut numbers =
        version.trim_start_matches('v').split('.').map(|part| part.parse::<u32>().ok());
    let major_and_minor = numbers.next().flatten().zip(numbers.next().flatten());
    matches!(major_and_minor, Some((20, 19..) | (22, 12..) | (23.., _)))
}

/// A program that one of the npm packages provides.
pub fn tool(name: &str) -> Command {
    let file = if cfg!(windows) { format!("{name}.cmd") } else { name.to_owned() };
    command(root().join("node_modules/.bin").join(file))
}

/// Runs a TypeScript file, which Node 20 cannot do by itself.
pub fn script(path: &str) -> Command {
    let mut jiti = tool("jiti");
    jiti.arg(path);
    jiti
}

#[cfg(test)]
mod tests {
    use super::is_supported;

    #[test]
    fn the_versions_are_those_that_vite_takes() {
        for version in ["v20.19.0", "v20.20.2", "v22.12.0", "v23.0.0", "v26.0.0-nightly2026"] {
            assert!(is_supported(version), "{version}");
        }
        for version in ["v18.20.8", "v20.18.3", "v21.7.3", "v22.0.0", "v22.11.0", "v22", ""] {
            assert!(!is_supported(version), "{version}");
        }
    }
}
