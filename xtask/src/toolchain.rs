//! Finding, or setting up, a Rust toolchain that can build for wasm.

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, bail};

use crate::apt;
use crate::shell::{self, command, output, run};

pub const TARGET: &str = "wasm32-unknown-unknown";

const DEBIAN_PACKAGES: [&str; 5] =
    ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-22"];
const DEBIAN_LINKER: &str = "wasm-ld-22";

pub enum Toolchain {
    /// The one that runs xtask. It has the wasm target.
    Active,
    /// Debian's, for machines where rustup cannot download. It compiles `std` from source.
    Debian { bin: PathBuf },
}

impl Toolchain {
    pub fn find_or_install() -> Result<Self> {
        if active_has_target(TARGET) {
            return Ok(Self::Active);
        }
        if let Some(debian) = Self::debian() {
            return Ok(debian);
        }
        if run(command("rustup").args(["target", "add", TARGET])).is_ok()
            && active_has_target(TARGET)
        {
            return Ok(Self::Active);
        }
        if !(apt::can_install() && apt::offers(DEBIAN_PACKAGES[0])?) {
            bail!(
                "no toolchain here can build for {TARGET}, and rustup could not add it. \
                 Install Rust with rustup, or on Debian run:\n  {}",
                apt::install_command(&DEBIAN_PACKAGES)
            );
        }
        apt::install(&DEBIAN_PACKAGES)?;
        Self::debian().context("Debian's Rust toolchain was installed, but cannot be found")
    }

    fn debian() -> Option<Self> {
        let files = output(command("dpkg").arg("-L").args(DEBIAN_PACKAGES))?;
        let rustc = files.lines().find(|file| file.ends_with("/bin/rustc"))?;
        Some(Self::Debian { bin: Path::new(rustc).parent()?.to_owned() })
    }

    /// Each toolchain has its own, or they would rebuild each other's work.
    pub fn target_folder(&self) -> PathBuf {
        shell::target_folder().join(match self {
            Self::Active => "wasm",
            Self::Debian { .. } => "wasm-debian",
        })
    }

    /// `cargo SUBCOMMAND` for the wasm target.
    pub fn cargo(&self, subcommand: &str) -> Result<Command> {
        let mut cargo = match self {
            Self::Active => {
                let mut cargo = command("cargo");
                cargo.arg(subcommand);
                cargo
            }
            Self::Debian { bin } => debian_cargo(bin, subcommand)?,
        };
        cargo.args(["--target", TARGET]).env("CARGO_TARGET_DIR", self.target_folder());
        cargo.env("CARGO_ENCODED_RUSTFLAGS", rust_flags().join("\x1f"));
        Ok(cargo)
    }
}

fn debian_cargo(bin: &Path, subcommand: &str) -> Result<Command> {
    let inherited = env::var_os("PATH").unwrap_or_default();
    let path = env::join_paths([bin.to_owned()].into_iter().chain(env::split_paths(&inherited)))?;
    // `cargo clippy` would find rustup's clippy first, in Cargo's home.
    let mut cargo =
        command(bin.join(if subcommand == "clippy" { "cargo-clippy" } else { "cargo" }));
    cargo
        .args([subcommand, "-Zbuild-std=std,panic_abort"])
        .env_remove("RUSTUP_TOOLCHAIN")
        .env_remove("LD_LIBRARY_PATH")
        .env("CARGO", bin.join("cargo"))
        .env("PATH", path)
        .env("RUSTC", bin.join("rustc"))
        .env("RUSTC_BOOTSTRAP", "1")
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", DEBIAN_LINKER);
    Ok(cargo)
}

fn rust_flags() -> Vec<String> {
    let mut flags = vec!["-Ctarget-feature=+simd128".to_owned()];
    // Panic locations would otherwise publish the builder's home folder.
    let home = env::var_os("CARGO_HOME").map(PathBuf::from);
    let sources = home.and_then(|home| home.join("registry/src").read_dir().ok());
    for registry in sources.into_iter().flatten().flatten() {
        flags.push(format!("--remap-path-prefix={}=", registry.path().display()));
    }
    flags
}

pub fn active_has_target(target: &str) -> bool {
    output(command("rustc").args(["--print", "target-libdir", "--target", target]))
        .is_some_and(|folder| Path::new(&folder).is_dir())
}
