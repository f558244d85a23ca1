//! Which files of an archive or a folder may hold data for its mesh. Only their names tell.

use std::cmp::Reverse;

use super::choice::{has_extension, is_mesh};
use super::{folder_of, is_litter, last_part};
use crate::mesh::Hemisphere;

const DATA: &str = "csv tsv npy annot label gii curv thickness sulc";
/// Most of these in a subject's folder are volumes.
const IMAGES: &str = "mgh mgz";
/// Each is compared with every mesh.
const MOST_COMPARED: usize = 1024;

/// The likeliest come first. What is nearer to another mesh, by folder or by name, is that one's.
pub(super) fn data_paths<'a>(paths: &'a [String], mesh: &str) -> Vec<&'a str> {
    let paths = paths.iter().map(String::as_str).filter(|path| !is_litter(path) && *path != mesh);
    let (meshes, mut found): (Vec<_>, Vec<_>) = paths.partition(|path| is_mesh(path));
    let own_side = Hemisphere::in_name(mesh);
    found.retain(|path| {
        let side = Hemisphere::in_name(path);
        let is_data = has_extension(path, 0, DATA)
            || ["lh.", "rh."].iter().any(|start| last_part(path).starts_with(start))
            || has_extension(path, 0, IMAGES)
                && (side.is_some() || folder_of(path) == folder_of(mesh));
        is_data && side.zip(own_side).is_none_or(|(side, own)| side == own)
    });
    found.sort_by_cached_key(|&path| (Reverse(nearness(path, mesh)), path));
    found.truncate(MOST_COMPARED);
    found.retain(|path| {
        let own = nearness(path, mesh);
        meshes.iter().all(|other| nearness(path, other) <= own)
    });
    found
}

/// How many folders the two share, and how long the mesh's name is if the data's starts with it.
fn nearness(data: &str, mesh: &str) -> (usize, usize) {
    let [own, other] = [data, mesh].map(|path| folder_of(path).split_terminator('/'));
    let stem = last_part(mesh).split('.').next().unwrap_or_default();
    let rest = last_part(data).strip_prefix(stem);
    let is_namesake = rest.is_some_and(|rest| !rest.starts_with(char::is_alphanumeric));
    (own.zip(other).take_while(|(a, b)| a == b).count(), if is_namesake { stem.len() } else { 0 })
}
