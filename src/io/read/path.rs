//! From a path on disk to a reader that finds the mesh's companions.

use std::path::{Path, PathBuf};

use super::{Reader, Result};
use crate::io::companions::{Folder, Store, choose_mesh, tidy};

/// The file that [`read_file`](super::read_file) reads for `path`, and a reader that is set up for it.
///
/// # Errors
/// If it is a folder without one mesh.
pub fn locate(path: &Path) -> Result<(Reader, PathBuf)> {
    locate_in(path, |folder| folder)
}

/// `wrap` gives the store that the reader is to use for the folder.
pub(crate) fn locate_in(
    path: &Path,
    wrap: impl FnOnce(Box<dyn Store>) -> Box<dyn Store>,
) -> Result<(Reader, PathBuf)> {
    let (reader, path) = if path.is_dir() {
        let folder = Folder::chosen(path);
        let mesh = choose_mesh(&path.display().to_string(), folder.paths(), "")?.to_owned();
        let mut reader = Reader::new().with_store(wrap(Box::new(folder)), &mesh);
        reader.setting.chosen = format!("{mesh}/");
        (reader, path.join(mesh))
    } else {
        // A path goes on into an archive as it would into a folder.
        let file = path.ancestors().find(|file| file.exists()).filter(|file| file.is_file());
        let file = file.unwrap_or(path);
        let inside = path.strip_prefix(file).map(Path::to_string_lossy).unwrap_or_default();
        let reader = Reader::new().with_choice(&tidy(&inside));
        (reader.with_store(wrap(Box::new(Folder::around(file))), ""), file.to_owned())
    };
    let mut reader = reader.with_name(&path.display().to_string());
    if let Some(metadata) = path.metadata().ok().filter(|metadata| metadata.is_file()) {
        reader = reader.with_size(metadata.len());
    }
    Ok((reader, path))
}
