//! VTK, FreeSurfer and GIFTI: how each is known, and the task that reads it.

use serde::{Deserialize, Serialize};

use super::{Result, UTF8_MARK};
use crate::io::decode::Budget;
use crate::io::on_demand::{self, Task};
use crate::io::{Format, brain, vtk, xml};
use crate::mesh::raw::RawMesh;

pub(super) fn recognise(block: &[u8]) -> Option<Format> {
    recognise_vtk(block).or_else(|| recognise_brain(block))
}

fn recognise_vtk(block: &[u8]) -> Option<Format> {
    let text = block.strip_prefix(UTF8_MARK).unwrap_or(block).trim_ascii_start();
    let has = |part: &[u8]| memchr::memmem::find(block, part).is_some();
    if text.get(..14).is_some_and(|start| start.eq_ignore_ascii_case(b"# vtk DataFile")) {
        Some(Format::Vtk)
    } else if !xml::has_root(block, b"<VTKFile") {
        None
    } else if has(b"<PolyData") {
        Some(Format::Vtp)
    } else {
        Some(if has(b"<UnstructuredGrid") { Format::Vtu } else { Format::VtkXml })
    }
}

fn recognise_brain(block: &[u8]) -> Option<Format> {
    match block {
        // A binary STL's title may be any bytes, so the mark alone does not do.
        [0xFF, 0xFF, 0xFE, b'\n' | b' '..=b'~', ..] | [0xFF, 0xFF, 0xFD | 0xFF, 0..0x40, ..] => {
            Some(Format::FreeSurfer)
        }
        _ if block.starts_with(b"#!ascii version of") => Some(Format::FreeSurfer),
        _ => xml::has_root(block, b"<GIFTI").then_some(Format::Gifti),
    }
}

pub(super) fn read(format: Format, name: &str, bytes: &[u8], packed_size: u64) -> Result<RawMesh> {
    on_demand::run(ReadScience { format, name: name.to_owned(), packed_size }, bytes)
}

#[derive(Serialize, Deserialize)]
pub(crate) struct ReadScience {
    format: Format,
    /// It may tell a brain's hemisphere.
    name: String,
    packed_size: u64,
}

impl Task for ReadScience {
    const NAME: &'static str = "science";

    type Output = RawMesh;

    fn module(&self, _: &[u8]) -> &'static str {
        "science"
    }

    fn perform(self, bytes: &[u8]) -> Result<RawMesh> {
        let budget = Budget::for_file(self.packed_size);
        match self.format {
            Format::FreeSurfer => brain::freesurfer::read(bytes, &self.name),
            Format::Gifti => brain::gifti::read_surface(bytes, &self.name, budget),
            _ => vtk::read(bytes, budget),
        }
    }
}
