//! The formats that need the whole file at once, unlike those that are parsed as they arrive.

use super::{Builder, Input, Parser, Result};
use crate::io::Format;
use crate::io::error::Cause;
use crate::mesh::raw::RawMesh;

/// The format that a file's first block shows, after gzip is unpacked.
///
/// The browser's engine holds this function but no reader, so it must not call into one.
pub(super) fn recognise(_block: &[u8]) -> Option<Format> {
    None
}

/// Reads a file that [`recognise`] has named. The reader checks the range of its indices.
fn read(_format: Format, _bytes: &[u8]) -> Result<RawMesh> {
    Err(Cause::UnknownFormat.into())
}

/// Keeps the file's blocks for its reader.
pub(super) struct Collector {
    format: Format,
    bytes: Vec<u8>,
}

impl Collector {
    pub fn new(format: Format) -> Self {
        Self { format, bytes: Vec::new() }
    }
}

impl Parser for Collector {
    fn parse(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        let block = input.rest();
        if let (0, Some(size)) = (self.bytes.capacity(), mesh.file_size) {
            let _ = self.bytes.try_reserve_exact(size as usize);
        }
        self.bytes.try_reserve(block.len()).map_err(|_| Cause::OutOfMemory)?;
        self.bytes.extend_from_slice(block);
        input.at += block.len();
        Ok(())
    }

    fn finish(&mut self, _: &mut Input, mesh: &mut Builder) -> Result {
        if cfg!(feature = "wasm-engine") {
            return Err(Cause::UnknownFormat.into());
        }
        mesh.raw = read(self.format, &std::mem::take(&mut self.bytes))?;
        Ok(())
    }
}
