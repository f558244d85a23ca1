//! glTF 2.0 and its binary form, GLB: the default scene, flattened into one mesh.
//!
//! The [`document`] says where things are, [`buffers`] and [`accessor`] turn bytes into numbers,
//! [`primitive`] makes triangles of those, and [`nodes`] places them.

mod accessor;
mod buffers;
mod document;
mod draco;
mod material;
mod meshopt;
mod nodes;
mod primitive;

use super::companions::quoted;
use super::error::{Cause, Place};
use super::read::{Omission, Omissions, Result, UTF8_MARK};
use super::{Format, ReadError};
use crate::mesh::Unit;
use crate::mesh::raw::RawMesh;
use buffers::Buffers;
use document::{Document, Preface};
use primitive::Meshes;

pub(super) use buffers::BufferFile;

const KNOWN_EXTENSIONS: &str = "KHR_draco_mesh_compression EXT_meshopt_compression \
    KHR_meshopt_compression KHR_mesh_quantization EXT_mesh_gpu_instancing KHR_node_visibility \
    KHR_materials_ KHR_texture_ EXT_texture_ KHR_lights_ EXT_lights_ KHR_animation_";

pub(super) fn recognise(block: &[u8]) -> Option<Format> {
    if matches!(block, [b'g', b'l', b'T', b'F', 1..=9, 0, 0, 0, ..]) {
        return Some(Format::Glb);
    }
    let text = block.strip_prefix(UTF8_MARK).unwrap_or(block).trim_ascii_start();
    let has = |key: &str| memchr::memmem::find(text, key.as_bytes()).is_some();
    // Any of them may come first, and be longer than the block.
    let keys = ["\"asset\"", "\"accessors\"", "\"bufferViews\"", "\"buffers\"", "\"primitives\""];
    let is_gltf = || {
        keys.into_iter().any(has)
            || ["\"nodes\"", "\"mesh\""].into_iter().all(has)
            || ["\"images\"", "\"uri\""].into_iter().all(has)
    };
    (text.starts_with(b"{") && is_gltf()).then_some(Format::Gltf)
}

pub(super) fn uses_draco(bytes: &[u8]) -> bool {
    let json = chunks(bytes).map_or(&[][..], |(json, _)| json);
    memchr::memmem::find(json, b"KHR_draco_mesh_compression").is_some()
}

/// Fails with the names of the buffers' files, if there are any and `files` has not been given.
pub(super) fn read(
    bytes: &[u8],
    files: Option<&[BufferFile]>,
) -> Result<std::result::Result<RawMesh, Vec<String>>> {
    let (json, binary) = chunks(bytes)?;
    let document = parse(json)?;
    let wanted = buffers::file_names(&document);
    if files.is_none() && !wanted.is_empty() {
        return Ok(Err(wanted));
    }
    let buffers = Buffers::new(&document, binary, files.unwrap_or_default(), bytes.len());
    let mut meshes = Meshes::new(&document, &buffers);
    let (scene, root) = nodes::scene(&document, &buffers, &mut meshes)?;
    let mut raw = scene.flatten(root, &mut |mesh| meshes.read(mesh))?;
    let Meshes { materials, has_points, has_lines, mut omissions, .. } = meshes;
    if raw.corners.is_empty() {
        let cause = if has_lines { Cause::LinesOnly } else { Cause::PointCloud };
        return Err(if has_lines || has_points { cause } else { Cause::NoTriangles }.into());
    }
    (raw.texturing.textures, raw.texturing.images) = (materials.textures, materials.images);
    (raw.unit, raw.has_seams) = (Some(Unit::Metre), true);
    for (is_there, omission) in [(has_points, Omission::Points), (has_lines, Omission::Lines)] {
        if is_there {
            omissions.add(omission);
        }
    }
    report(&document, omissions, &mut raw);
    Ok(Ok(raw))
}

/// The JSON, and a GLB's own buffer.
fn chunks(bytes: &[u8]) -> Result<(&[u8], Option<&[u8]>)> {
    if !bytes.starts_with(b"glTF") {
        return Ok((bytes, None));
    }
    let cut_short = || Cause::CutShort("GLB data");
    let number = |at: usize| Some(u32::from_le_bytes(*bytes.get(at..)?.first_chunk()?) as usize);
    match number(4).ok_or_else(cut_short)? {
        1 => return Err(Cause::OtherFormat("glTF 1.0").into()),
        2 => {}
        _ => return Err(Cause::OtherFormat("a glTF later than 2.0").into()),
    }
    let chunk = |at: usize| bytes.get(at + 8..)?.get(..number(at)?);
    let json = chunk(12).ok_or_else(cut_short)?;
    if &bytes[16..20] != b"JSON" {
        return Err(Cause::Malformed("the GLB does not start with its JSON").into());
    }
    // Some writers leave the padding out of the length, or out of the file.
    let end = 20 + json.len();
    let is_binary = |at: &usize| bytes.get(at + 4..at + 8) == Some(b"BIN\0");
    let binary = [end, end.next_multiple_of(4)].into_iter().find(is_binary);
    if binary.is_none() && number(8) > Some(bytes.len() + 3) {
        return Err(cut_short().into());
    }
    Ok((json, binary.map(|at| chunk(at).ok_or_else(cut_short)).transpose()?))
}

fn parse(json: &[u8]) -> Result<Document<'_>> {
    let json = json.strip_prefix(UTF8_MARK).unwrap_or(json);
    let json = &json[..json.iter().rposition(|&byte| byte > b' ').map_or(0, |last| last + 1)];
    let check = |version: &str| match version.split('.').next() {
        Some("2" | "") => Ok(()),
        Some("0" | "1") => Err(Cause::OtherFormat("glTF 1.0")),
        _ => Err(Cause::OtherFormat("a glTF later than 2.0")),
    };
    match serde_json::from_slice::<Document>(json) {
        Ok(document) => Ok(check(&document.asset.version).map(|()| document)?),
        Err(error) if error.is_eof() => Err(Cause::CutShort("JSON").into()),
        Err(error) => {
            // Version 1 has objects where version 2 has arrays.
            check(&serde_json::from_slice::<Preface>(json).unwrap_or_default().asset.version)?;
            let text = error.to_string();
            let what = quoted(text.split(" at line ").next());
            let cause = Cause::Invalid(format!("the JSON is not valid glTF: {what}"));
            Err(ReadError::from(cause).at(Place::Line(error.line() as u64)))
        }
    }
}

fn report(document: &Document, mut omissions: Omissions, raw: &mut RawMesh) {
    let primitives = || document.meshes.iter().flat_map(|mesh| &mesh.primitives);
    for (is_there, name) in [
        (document.scenes.len() > 1, "further scenes"),
        (!document.animations.is_empty(), "animations"),
        (!document.skins.is_empty(), "the pose of skinned meshes"),
        (primitives().any(|primitive| !primitive.targets.is_empty()), "morph targets"),
    ] {
        if is_there {
            omissions.add_named(name.into());
        }
    }
    raw.notes.extend(omissions.sentence());
    let is_known = |name: &str| KNOWN_EXTENSIONS.split(' ').any(|known| name.starts_with(known));
    let required = document.extensions_required.iter().map(String::as_str);
    let unknown = quoted(required.filter(|name| !is_known(name)));
    if !unknown.is_empty() {
        raw.warnings
            .push(format!("The file needs {unknown}, which is not read. It may look wrong."));
    }
}

/// Entry `index` of the document's list of `what`.
fn entry<'a, T>(list: &'a [T], index: usize, what: &str) -> Result<&'a T> {
    list.get(index).ok_or_else(|| absent(what, index))
}

#[cold]
fn absent(what: &str, index: usize) -> ReadError {
    Cause::Invalid(format!("the file refers to {what} {index}, which it does not have")).into()
}
