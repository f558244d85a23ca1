//! System packages, on Debian and its relatives.

use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::Result;

use crate::shell::{command, find_on_path, output, run};

pub fn can_install() -> bool {
    find_on_path("apt-get").is_some() && output(command("id").arg("-u")).as_deref() == Some("0")
}

pub fn is_installed(package: &str) -> bool {
    output(command("dpkg-query").args(["--show", "--showformat=${db:Status-Status}", package]))
        .is_some_and(|status| status == "installed")
}

/// Whether apt has the real thing under this name. Ubuntu lacks several of Debian's packages.
pub fn offers(package: &str) -> Result<bool> {
    if can_install() {
        update_once()?;
    }
    let policy = output(command("apt-cache").env("LC_ALL", "C").args(["policy", package]));
    Ok(policy.is_some_and(|policy| has_real_candidate(&policy)))
}

pub fn install(packages: &[&str]) -> Result<()> {
    update_once()?;
    run(command("apt-get")
        .env("DEBIAN_FRONTEND", "noninteractive")
        .args(["install", "--yes", "--no-install-recommends"])
        .args(packages))
}

/// For a user who is not root.
pub fn install_command(packages: &[&str]) -> String {
    format!("sudo apt-get install --no-install-recommends {}", packages.join(" "))
}

fn update_once() -> Result<()> {
    static UPDATED: AtomicBool = AtomicBool::new(false);
    if UPDATED.swap(true, Ordering::Relaxed) {
        return Ok(());
    }
    run(command("apt-get").arg("update"))
}

/// A package with `snap` in its version is a stub that asks for a snap.
fn has_real_candidate(policy: &str) -> bool {
    let candidate = policy.lines().find_map(|line| line.trim().strip_prefix("Candidate: "));
    candidate.is_some_and(|version| version != "(none)" && !version.contains("snap"))
}

#[cfg(test)]
mod tests {
    use super::has_real_candidate;

    #[test]
    fn stubs_and_missing_packages_are_not_offered() {
        let policy = |version| format!("name:\n  Installed: (none)\n  Candidate: {version}\n");
        assert!(has_real_candidate(&policy("153.9.0esr-1~deb12u1")));
        assert!(!has_real_candidate(&policy("(none)")));
        assert!(!has_real_candidate(&policy("1:1snap1-0ubuntu5")));
        assert!(!has_real_candidate(""));
    }
}
