//! A folder on disk.

use std::cell::OnceCell;
use std::collections::VecDeque;
use std::fs;
use std::path::{Path, PathBuf};

use super::{MOST_BYTES, MOST_FILES, Store, is_litter};
use crate::io::read::Result;

const DEEPEST: usize = 8;

pub(in crate::io) struct Folder {
    root: PathBuf,
    /// Whether the user named the folder itself. One that merely holds the mesh may hold anything,
    /// so only its subfolders for textures are searched.
    is_chosen: bool,
    paths: OnceCell<Vec<String>>,
}

impl Folder {
    pub fn chosen(root: &Path) -> Self {
        Self { root: root.to_owned(), is_chosen: true, paths: OnceCell::new() }
    }

    pub fn around(file: &Path) -> Self {
        let root = Path::new(".").join(file.parent().unwrap_or(file));
        Self { root, is_chosen: false, paths: OnceCell::new() }
    }

    fn list(&self) -> Vec<String> {
        let (mut paths, mut seen) = (Vec::new(), 0);
        let mut folders = VecDeque::from([(String::new(), 0)]);
        while let Some((folder, depth)) = folders.pop_front() {
            let entries = fs::read_dir(self.root.join(&folder)).into_iter().flatten().flatten();
            for entry in entries.take(MOST_FILES - seen) {
                seen += 1;
                let Ok(name) = entry.file_name().into_string() else { continue };
                if is_litter(&name) {
                    continue;
                } else if !entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                    paths.push(format!("{folder}{name}"));
                } else if depth < DEEPEST && (self.is_chosen || is_for_textures(&name)) {
                    folders.push_back((format!("{folder}{name}/"), depth + 1));
                }
            }
        }
        paths.sort_unstable();
        paths
    }
}

fn is_for_textures(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    ["tex", "textures", "texture", "images", "maps", "materials"].contains(&name.as_str())
}

impl Store for Folder {
    fn is_chosen(&self) -> bool {
        self.is_chosen
    }

    fn paths(&self) -> &[String] {
        self.paths.get_or_init(|| self.list())
    }

    fn read(&self, path: &str) -> Result<Option<Vec<u8>>> {
        let path = self.root.join(path);
        // A pipe or a device might never end.
        let is_file = fs::metadata(&path).is_ok_and(|it| it.is_file() && it.len() <= MOST_BYTES);
        Ok(is_file.then(|| fs::read(path).ok()).flatten())
    }
}
