//! Lets tests that need a folder or a program from outside the repository show as ignored without it:
//! `#[cfg_attr(not(has_meshes), ignore = "BARYVIEW_MESHES is not set")]`.

/// Where `BARYVIEW_MESHES` is set, `cfg(has_meshes)` holds, and so on for each name here.
const SETTINGS: [&str; 4] = ["meshes", "curvature", "formats", "python"];

fn main() {
    for name in SETTINGS {
        let setting = format!("BARYVIEW_{}", name.to_uppercase());
        println!("cargo::rustc-check-cfg=cfg(has_{name})");
        println!("cargo::rerun-if-env-changed={setting}");
        if std::env::var_os(setting).is_some_and(|path| !path.is_empty()) {
            println!("cargo::rustc-cfg=has_{name}");
        }
    }
}
