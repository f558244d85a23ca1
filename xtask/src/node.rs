//! Node and the npm packages.

use std::process::Command;

use anyhow::{Result, ensure};

use crate::shell::{self, command, modified, root, run};

const NPM: &str = if cfg!(windows) { "npm.cmd" } else { "npm" };

pub fn install_packages() -> Result<()> {
    ensure!(shell::find_on_path("node").is_some(), "Node 20.19 or later must be on the PATH");
    let installed = modified(&root().join("node_modules/.package-lock.json"));
    if installed < modified(&root().join("package-lock.json")) {
        run(command(NPM).args(["ci", "--include=dev", "--ignore-scripts"]))?;
    }
    Ok(())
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
