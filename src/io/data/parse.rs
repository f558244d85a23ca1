//! Tells what kind of data a file holds, and reads it. No mesh is needed yet.

use std::borrow::Cow;
use std::io::Read;

use flate2::bufread::MultiGzDecoder;
use serde::{Deserialize, Serialize};

use super::{Unplaced, name_from_path, npy};
use crate::io::brain::{annotation, gifti, overlay};
use crate::io::decode::Budget;
use crate::io::error::Cause;
use crate::io::on_demand::{self, Task};
use crate::io::read::{BOMB_RATIO, MAX_FILE_BYTES, Result};
use crate::io::xml;
use crate::mesh::Hemisphere;

/// As for a mesh, a gzip may grow a hundredfold, or to this size.
const LEAST_UNPACKED: u64 = if cfg!(fuzzing) { 1 << 20 } else { 64 << 20 };

/// The formats of data, but for tables.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(in crate::io) enum Kind {
    NumPy,
    Annotation,
    Label,
    Mgh,
    Gifti,
    Curvature,
}

impl Kind {
    /// Those that never hold a surface, and are known by how they start.
    pub fn of(start: &[u8]) -> Option<Self> {
        let word = |index: usize| start.as_chunks().0.get(index).copied().map(u32::from_be_bytes);
        let text = start.get(..13).unwrap_or_default();
        match [0, 1, 3, 5].map(word) {
            _ if start.starts_with(b"\x93NUMPY") => Some(Self::NumPy),
            _ if text.eq_ignore_ascii_case(b"#!ascii label") => Some(Self::Label),
            // A count, then each vertex's number and its colour.
            [Some(3..0x0400_0000), Some(0), Some(1), Some(2)] => Some(Self::Annotation),
            // A version, a width, a depth and a type.
            [Some(1), Some(1..0x0400_0000), Some(1..0x1_0000), Some(0..=10)] => Some(Self::Mgh),
            _ => None,
        }
    }

    /// For a whole file that was given as data.
    pub(super) fn of_data(bytes: &[u8], file_name: &str) -> Option<Self> {
        let is_annotation = file_name.to_ascii_lowercase().ends_with(".annot");
        Self::of(bytes).or_else(|| {
            if xml::has_root(&bytes[..bytes.len().min(1 << 16)], b"<GIFTI") {
                Some(Self::Gifti)
            } else if overlay::is_curvature(bytes) || overlay::is_old_curvature(bytes) {
                Some(Self::Curvature)
            } else {
                (is_annotation && matches!(bytes, [0..4, ..])).then_some(Self::Annotation)
            }
        })
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::NumPy => "a NumPy array",
            Self::Annotation => "a FreeSurfer annotation",
            Self::Label => "a FreeSurfer label",
            Self::Mgh => "an MGH image",
            Self::Gifti => "GIFTI's values for each vertex",
            Self::Curvature => "FreeSurfer's values for each vertex",
        }
    }
}

/// The file's bytes, after any gzip.
pub(super) fn unpack(bytes: &[u8]) -> Result<Cow<'_, [u8]>> {
    if !bytes.starts_with(&[0x1f, 0x8b, 8]) {
        return Ok(bytes.into());
    }
    let most = (BOMB_RATIO * bytes.len() as u64).clamp(LEAST_UNPACKED, MAX_FILE_BYTES);
    let mut unpacked = Vec::new();
    match MultiGzDecoder::new(bytes).take(most).read_to_end(&mut unpacked) {
        Ok(size) if size as u64 == most => Err(Cause::Bomb(BOMB_RATIO).into()),
        Ok(_) => Ok(unpacked.into()),
        Err(error) if error.kind() == std::io::ErrorKind::OutOfMemory => {
            Err(Cause::OutOfMemory.into())
        }
        Err(_) => Err(Cause::DamagedGzip.into()),
    }
}

/// `None` if it can only be a table. `packed_size` is the file's size before any gzip was unpacked.
pub(super) fn parse(bytes: &[u8], file_name: &str, packed_size: u64) -> Result<Option<Unplaced>> {
    let task = |kind| ReadData { kind, file_name: file_name.to_owned(), packed_size };
    Kind::of_data(bytes, file_name).map(|kind| on_demand::run(task(kind), bytes)).transpose()
}

#[derive(Serialize, Deserialize)]
pub(crate) struct ReadData {
    kind: Kind,
    file_name: String,
    packed_size: u64,
}

impl Task for ReadData {
    const NAME: &'static str = "data";

    type Output = Unplaced;

    fn module(&self, _: &[u8]) -> &'static str {
        "science"
    }

    fn perform(self, bytes: &[u8]) -> Result<Unplaced> {
        let (name, budget) =
            (name_from_path(&self.file_name), &mut Budget::for_file(self.packed_size));
        let mut data = match self.kind {
            Kind::NumPy => npy::read(bytes, budget)?,
            Kind::Annotation => annotation::read_annotation(bytes)?,
            Kind::Label => annotation::read_label(bytes, &name)?,
            Kind::Mgh => overlay::read_mgh(bytes, budget)?,
            Kind::Gifti => gifti::read_data(bytes, budget)?,
            Kind::Curvature => overlay::read_curvature(bytes)?,
        };
        data.name_columns(&name);
        data.hemisphere = data.hemisphere.or(Hemisphere::in_name(&self.file_name));
        Ok(data)
    }
}
