//! Lets tests that need a folder from outside the repository show as ignored without it:
//! `#[cfg_attr(not(has_meshes), ignore = "BARYVIEW_MESHES is not set")]`.

/// Where `BARYVIEW_MESHES` is set, `cfg(has_meshes)` holds, and so on for each name here.
const FOLDERS: [&str; 3] = ["meshes", "curvature", "formats"];

fn main() {
    for folder in FOLDERS {
        let setting = format!("BARYVIEW_{}", folder.to_uppercase());
        println!("cargo::rustc-check-cfg=cfg(has_{folder})");
        println!("cargo::rerun-if-env-changed={setting}");
        if std::env::var_os(setting).is_some_and(|path| !path.is_empty()) {
            println!("cargo::rustc-cfg=has_{folder}");
        }
    }
}
