//! The formats that need the whole file at once, unlike those that are parsed as they arrive.

use super::{Builder, Input, Parser, Result, scenes, science};
use crate::io::companions::Companions;
use crate::io::error::Cause;
use crate::io::{Format, gltf, zip};
use crate::mesh::raw::RawMesh;

/// The format that a file's first block shows, after gzip is unpacked.
///
/// The browser's engine holds this function but no reader, so it must not call into one.
pub(super) fn recognise(block: &[u8]) -> Option<Format> {
    let scene = zip::is_zip(block).then_some(Format::ThreeMf).or_else(|| gltf::recognise(block));
    scene.or_else(|| science::recognise(block))
}

/// `packed_size` is that of the outermost file.
pub(super) fn mesh_of(
    format: Format,
    name: &str,
    bytes: &[u8],
    packed_size: u64,
    companions: &Companions,
) -> Result<RawMesh> {
    match format {
        Format::Gltf | Format::Glb | Format::ThreeMf => {
            scenes::read(bytes, packed_size, companions)
        }
        _ => science::read(format, name, bytes, packed_size),
    }
}

/// Keeps the file's blocks for its reader.
pub(super) struct Collector;

impl Parser for Collector {
    fn parse(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        let (block, bytes) = (input.rest(), mesh.whole.get_or_insert_default());
        if let (0, Some(size)) = (bytes.capacity(), mesh.file_size) {
            let _ = bytes.try_reserve_exact(size as usize);
        }
        bytes.try_reserve(block.len()).map_err(|_| Cause::OutOfMemory)?;
        bytes.extend_from_slice(block);
        input.at += block.len();
        Ok(())
    }

    fn finish(&mut self, _: &mut Input, _: &mut Builder) -> Result {
        Ok(())
    }
}
