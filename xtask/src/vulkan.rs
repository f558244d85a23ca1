//! A Vulkan driver that needs no GPU, for the native renderer and for Firefox's WebGPU.

use anyhow::{Result, bail};

use crate::apt;
use crate::shell::find_on_path;

const PACKAGES: [&str; 2] = ["libvulkan1", "mesa-vulkan-drivers"];

/// Without apt, the system's own driver has to do. If there is none, `render` says what to install.
pub fn provide() -> Result<()> {
    if find_on_path("apt-get").is_none() || PACKAGES.into_iter().all(apt::is_installed) {
        return Ok(());
    }
    if !apt::can_install() {
        bail!("drawing needs a Vulkan driver: run `{}`", apt::install_command(&PACKAGES));
    }
    apt::install(&PACKAGES)
}
