//! Which of several files is the mesh. Only their names tell.

use super::{is_litter, last_part, quoted};
use crate::io::error::Cause;
use crate::io::read::Result;

const MESHES: &str = "obj stl ply off gltf glb vrm 3mf vtk vtp vtu vts vtr vti gii \
    pial white inflated sphere orig smoothwm midthickness";
/// GIFTI files that hold data and no surface.
const DATA: &str = "shape func label time";
/// These are chosen only to be refused with advice.
const OTHER_MODELS: &str = "step stp iges igs fbx dae blend usd usdz usdc 3ds 3dm las laz e57 pcd";
const NEVER_MESHES: &str = "mtl bin png jpg jpeg webp bmp tga tif tiff gif ktx2 dds \
    txt md pdf html json xml csv tsv npy annot";

/// For a folder, or files that were given together. `name` stands for them in a message.
pub(crate) fn choose_mesh<'a>(name: &str, paths: &'a [String], choice: &str) -> Result<&'a str> {
    Ok(choose(paths, choice).map_err(|error| error.named(name))?.0)
}

/// The path of the mesh among `paths`, and what is left of `choice` to choose inside that file.
pub(in crate::io) fn choose<'a, 'c>(
    paths: &'a [String],
    choice: &'c str,
) -> Result<(&'a str, &'c str)> {
    let paths = || paths.iter().map(String::as_str).filter(|path| !is_litter(path));
    for path in paths() {
        match choice.strip_prefix(path) {
            Some("") => return Ok((path, "")),
            Some(rest) if rest.starts_with('/') => return Ok((path, &rest[1..])),
            _ => {}
        }
    }
    if !choice.is_empty() {
        return Err(Cause::NotInside(quoted([choice])).into());
    }
    let tiers: [&dyn Fn(&str) -> bool; 4] = [
        &is_mesh,
        &|path| has_extension(path, 0, "zip"),
        &|path| has_extension(path, 0, OTHER_MODELS),
        &|path| !has_extension(path, 0, NEVER_MESHES),
    ];
    for (tier, fits) in tiers.into_iter().enumerate() {
        match (tier, &paths().filter(|path| fits(path)).collect::<Vec<_>>()[..]) {
            (_, &[path]) | (2, &[path, ..]) => return Ok((path, "")),
            (0 | 1, several @ [_, ..]) => {
                let mut choices: Vec<String> = several.iter().map(|&path| path.into()).collect();
                choices.sort_unstable();
                return Err(Cause::SeveralMeshes(choices).into());
            }
            _ => {}
        }
    }
    Err(Cause::NoMeshInside.into())
}

pub(super) fn is_mesh(path: &str) -> bool {
    has_extension(path, 0, MESHES)
        && !(has_extension(path, 0, "gii") && has_extension(path, 1, DATA))
}

/// Whether the extension, or the one `back` places before it, is among `extensions`.
pub(in crate::io) fn has_extension(path: &str, back: usize, extensions: &str) -> bool {
    let Some((_, all)) = last_part(path).split_once('.') else { return false };
    let own = all.rsplit('.').filter(|part| !part.eq_ignore_ascii_case("gz")).nth(back);
    own.is_some_and(|own| extensions.split(' ').any(|other| own.eq_ignore_ascii_case(other)))
}
