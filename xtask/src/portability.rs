//! Checks on behalf of other machines: other systems' targets, and the GitHub workflows.

use std::path::PathBuf;

use anyhow::Result;

use crate::shell::{command, find_on_path, root, run, target_folder};
use crate::toolchain::active_has_target;
use crate::unchecked::Unchecked;

/// Each system by its name in `std::env::consts::OS`, with the targets that can stand for it.
const SYSTEMS: [(&str, [&str; 2]); 3] = [
    ("linux", ["x86_64-unknown-linux-gnu", "aarch64-unknown-linux-gnu"]),
    ("macos", ["aarch64-apple-darwin", "x86_64-apple-darwin"]),
    ("windows", ["x86_64-pc-windows-msvc", "x86_64-pc-windows-gnu"]),
];

/// One installed target for each other system. Clippy needs no linker for them.
pub fn other_targets(unchecked: &mut Unchecked) -> Vec<&'static str> {
    let mut found = Vec::new();
    for (system, targets) in SYSTEMS {
        if system == std::env::consts::OS {
            continue;
        }
        match targets.into_iter().find(|target| active_has_target(target)) {
            Some(target) => found.push(target),
            None => unchecked.add(
                &format!("Clippy for {system}"),
                &format!("run `rustup target add {}`", targets[0]),
            ),
        }
    }
    found
}

pub fn lint_workflows(unchecked: &mut Unchecked) -> Result<()> {
    let Some(actionlint) = find_on_path("actionlint").or_else(actionlint_from_conda_forge) else {
        unchecked.add("The GitHub workflows", "put actionlint or micromamba on the PATH");
        return Ok(());
    };
    // By name, since actionlint finds them itself only in a git checkout.
    let mut actionlint = command(actionlint);
    for workflow in root().join(".github/workflows").read_dir()? {
        actionlint.arg(workflow?.path());
    }
    run(&mut actionlint)
}

fn actionlint_from_conda_forge() -> Option<PathBuf> {
    let prefix = target_folder().join("actionlint");
    let places = ["bin/actionlint", "bin/actionlint.exe", "Library/bin/actionlint.exe"];
    let installed = || places.iter().map(|place| prefix.join(place)).find(|path| path.is_file());
    installed().or_else(|| {
        let mut create = command(find_on_path("micromamba")?);
        create.args(["create", "--yes", "--quiet", "--override-channels", "--channel=conda-forge"]);
        run(create.arg("--prefix").arg(&prefix).arg("actionlint")).ok()?;
        installed()
    })
}

#[cfg(test)]
mod tests {
    use std::fs;

    use crate::shell::{command, root, run, target_folder};

    /// Git for Windows turns line ends into CRLF unless told otherwise.
    #[test]
    fn a_checkout_with_autocrlf_keeps_every_line_end() {
        let folder = target_folder().join("autocrlf");
        let _ = fs::remove_dir_all(&folder);
        fs::create_dir_all(&folder).unwrap();
        fs::copy(root().join(".gitattributes"), folder.join(".gitattributes")).unwrap();
        let files = [("a.ts", "a\n"), ("run", "a\n"), ("lf.obj", "a\n"), ("crlf.obj", "a\r\n")];
        for (name, text) in files {
            fs::write(folder.join(name), text).unwrap();
        }
        for step in ["init --quiet", "add .", "checkout-index --all --prefix=clone/"] {
            let mut git = command("git");
            git.current_dir(&folder).args(["-c", "core.autocrlf=true"]);
            // A git hook that runs the tests sets these to the real repository.
            git.env_remove("GIT_DIR").env_remove("GIT_INDEX_FILE").env_remove("GIT_WORK_TREE");
            run(git.args(step.split(' '))).unwrap();
        }
        for (name, text) in files {
            assert_eq!(
                fs::read_to_string(folder.join("clone").join(name)).unwrap(),
                text,
                "{name}"
            );
        }
    }
}
