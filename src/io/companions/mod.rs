//! The files that a mesh names: material libraries, buffers and textures.
//!
//! A name is only ever looked up in a [`Store`] that the user chose, and cannot lead out of it.

mod choice;
mod data_files;
mod folder;
mod names;

use std::cell::Cell;

use super::error::Cause;
use super::read::Result;

pub(crate) use choice::choose_mesh;
pub(super) use choice::{choose, has_extension};
pub(super) use folder::Folder;
pub(super) use names::{folder_of, is_litter, last_part, percent_decoded, quoted, resolve, tidy};

/// In an archive or a folder.
pub(super) const MOST_FILES: usize = 1 << 16;
/// For one mesh.
const MOST_LOOKUPS: usize = 1 << 13;
const MOST_BYTES: u64 = 2 << 30;
const MOST_DATA_FILES: usize = 128;
const MOST_DATA_BYTES: usize = 512 << 20;

/// An archive, a folder, or files that were given together. Paths have `/` between their parts.
pub(crate) trait Store: Send {
    /// Empty if its files cannot be listed, as on a web server.
    fn paths(&self) -> &[String];

    /// `None` if there is no such file.
    fn read(&self, path: &str) -> Result<Option<Vec<u8>>>;

    /// Whether the user gave all of it. A folder that merely holds the mesh may hold anything.
    fn is_chosen(&self) -> bool {
        true
    }
}

/// A file that may hold data for the mesh.
pub(super) struct EnclosedFile {
    pub path: String,
    pub bytes: Result<Vec<u8>>,
}

/// Files that are already in memory.
#[derive(Default)]
pub(super) struct Given {
    paths: Vec<String>,
    files: Vec<Vec<u8>>,
}

impl Store for Given {
    fn paths(&self) -> &[String] {
        &self.paths
    }

    fn read(&self, path: &str) -> Result<Option<Vec<u8>>> {
        Ok(self.paths.iter().position(|other| other == path).map(|at| self.files[at].clone()))
    }
}

#[derive(Default)]
pub(super) struct Companions {
    given: Given,
    /// Outermost first, each with the path of the mesh in it.
    stores: Vec<(Box<dyn Store>, String)>,
    lookups: Cell<usize>,
    bytes: Cell<u64>,
}

pub(super) struct Found {
    pub bytes: Vec<u8>,
    /// Whether it was in the folder that its name says, and not just called the same.
    pub is_in_place: bool,
}

impl Companions {
    pub fn add(&mut self, path: &str, bytes: Vec<u8>) {
        self.given.paths.push(tidy(path));
        self.given.files.push(bytes);
    }

    /// `mesh` is the mesh's own path in `store`.
    pub fn enter(&mut self, store: Box<dyn Store>, mesh: &str) {
        self.stores.push((store, mesh.to_owned()));
    }

    pub fn is_empty(&self) -> bool {
        self.stores.is_empty() && self.given.paths.is_empty()
    }

    /// For another try at the same mesh.
    pub fn reset_limits(&self) {
        self.lookups.take();
        self.bytes.take();
    }

    /// All are asked for before any failure counts, so that a browser waits only once.
    pub fn find_all<'a>(&self, names: impl Iterator<Item = &'a str>) -> Result<Vec<Option<Found>>> {
        let found: Vec<_> = names.take(MOST_LOOKUPS + 1).map(|name| self.find(name)).collect();
        found.into_iter().collect()
    }

    /// Those of the innermost archive or folder come first.
    pub fn data_files(&self) -> Vec<EnclosedFile> {
        let (mut files, mut total) = (Vec::new(), 0);
        for (store, mesh) in self.stores.iter().rev().filter(|(store, _)| store.is_chosen()) {
            for path in data_files::data_paths(store.paths(), mesh) {
                let bytes = if files.len() >= MOST_DATA_FILES || total > MOST_DATA_BYTES {
                    Some(Err(Cause::PastLimit("128 files or 512 MiB of data with one mesh").into()))
                } else {
                    store.read(path).transpose()
                };
                total += bytes.iter().flatten().map(Vec::len).sum::<usize>();
                files.extend(bytes.map(|bytes| EnclosedFile { path: path.into(), bytes }));
            }
        }
        files
    }

    /// The file that the mesh calls `name`: by its path, or else the nearest of that name.
    pub fn find(&self, name: &str) -> Result<Option<Found>> {
        if self.lookups.replace(self.lookups.get() + 1) >= MOST_LOOKUPS {
            return Err(Cause::PastLimit("8,192 files named by one mesh").into());
        } else if self.bytes.get() > MOST_BYTES {
            return Err(Cause::PastLimit("2 GiB of files named by one mesh").into());
        }
        let stores = self.stores.iter().rev().map(|(store, mesh)| (&**store, folder_of(mesh)));
        for (store, folder) in stores.chain([(&self.given as &dyn Store, "")]) {
            if let Some(found) = find_in(store, folder, name)? {
                self.bytes.set(self.bytes.get() + found.bytes.len() as u64);
                return Ok(Some(found));
            }
        }
        Ok(None)
    }
}

fn find_in(store: &dyn Store, folder: &str, name: &str) -> Result<Option<Found>> {
    let wanted = resolve(folder, name);
    let last = last_part(&wanted);
    if last.is_empty() {
        return Ok(None);
    }
    if let Some(bytes) = store.read(&wanted)? {
        return Ok(Some(Found { bytes, is_in_place: true }));
    }
    let alike = |(a, b): &(&str, &str)| a.eq_ignore_ascii_case(b);
    let nearness = |path: &&String| {
        let ending = path.rsplit('/').zip(wanted.rsplit('/')).take_while(alike).count();
        let start = path.split('/').zip(wanted.split('/')).take_while(alike).count();
        (ending, start, std::cmp::Reverse(path.len()))
    };
    let namesakes = store.paths().iter().filter(|path| last_part(path).eq_ignore_ascii_case(last));
    let path = match namesakes.max_by_key(nearness) {
        Some(path) => path.clone(),
        None if store.paths().is_empty() => resolve(folder, last),
        None => return Ok(None),
    };
    let is_in_place = path.eq_ignore_ascii_case(&wanted);
    Ok(store.read(&path)?.map(|bytes| Found { bytes, is_in_place }))
}
