//! The bytes of buffers and their views. Each is decoded when it is first needed.

use std::cell::{Cell, OnceCell};

use base64::Engine;
use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use serde::{Deserialize, Serialize};

use super::document::Document;
use super::{entry, meshopt};
use crate::io::companions::{last_part, percent_decoded, quoted};
use crate::io::error::Cause;
use crate::io::read::Result;
use crate::util::pod;

/// What is decoded or copied may come to this, and to [`MOST_GROWTH`] times the files' size.
const ALWAYS_ALLOWED: u64 = if cfg!(fuzzing) { 1 << 20 } else { 64 << 20 };
const MOST_GROWTH: u64 = 100;

/// A file that was found for a buffer.
#[derive(Serialize, Deserialize)]
pub(in crate::io) struct BufferFile {
    pub name: String,
    #[serde(with = "pod")]
    pub bytes: Vec<u8>,
    pub is_in_place: bool,
}

pub(super) fn file_names(document: &Document) -> Vec<String> {
    let uris = document.buffers.iter().map(|buffer| &*buffer.uri);
    uris.filter(|uri| !uri.is_empty() && !is_data(uri)).map(percent_decoded).collect()
}

pub(super) fn is_data(uri: &str) -> bool {
    uri.get(..5).is_some_and(|scheme| scheme.eq_ignore_ascii_case("data:"))
}

pub(super) fn data_of(uri: &str) -> Option<Vec<u8>> {
    let config = GeneralPurposeConfig::new()
        .with_decode_padding_mode(DecodePaddingMode::Indifferent)
        .with_decode_allow_trailing_bits(true);
    let base64 = GeneralPurpose::new(&base64::alphabet::STANDARD, config);
    let (_, text) = uri.split_once(";base64,")?;
    let unwrapped = || base64.decode(text.split_ascii_whitespace().collect::<String>());
    base64.decode(text).or_else(|_| unwrapped()).ok()
}

pub(super) struct Buffers<'a> {
    pub document: &'a Document<'a>,
    binary: Option<&'a [u8]>,
    files: &'a [BufferFile],
    embedded: Vec<OnceCell<Vec<u8>>>,
    unpacked_views: Vec<OnceCell<Vec<u8>>>,
    allowance: Cell<u64>,
}

impl<'a> Buffers<'a> {
    pub fn new(
        document: &'a Document,
        binary: Option<&'a [u8]>,
        files: &'a [BufferFile],
        own_size: usize,
    ) -> Self {
        let size = files.iter().fold(own_size as u64, |sum, file| sum + file.bytes.len() as u64);
        Self {
            document,
            binary,
            files,
            embedded: vec![OnceCell::new(); document.buffers.len()],
            unpacked_views: vec![OnceCell::new(); document.buffer_views.len()],
            allowance: (ALWAYS_ALLOWED + MOST_GROWTH * size).min(2 << 30).into(),
        }
    }

    /// Counts `bytes` that are about to be made, and returns their number.
    pub fn spend(&self, bytes: u64) -> Result<usize> {
        let left = self.allowance.get().checked_sub(bytes);
        self.allowance.set(left.ok_or(Cause::Bomb(MOST_GROWTH))?);
        Ok(bytes as usize)
    }

    pub fn view(&self, index: usize) -> Result<&[u8]> {
        let view = entry(&self.document.buffer_views, index, "buffer view")?;
        let extensions = &view.extensions;
        let Some(packing) = extensions.meshopt.as_ref().or(extensions.newer_meshopt.as_ref())
        else {
            return self.range(view.buffer, view.byte_offset, view.byte_length);
        };
        cached(&self.unpacked_views[index], &|| {
            let packed = self.range(packing.buffer, packing.byte_offset, packing.byte_length)?;
            self.spend(packing.count.saturating_mul(packing.byte_stride.max(1).into()))?;
            Ok(meshopt::decode(packed, packing).ok_or(Cause::Damaged("meshopt data"))?)
        })
    }

    fn range(&self, buffer: usize, offset: u64, length: u64) -> Result<&[u8]> {
        let bytes = self.buffer(buffer)?;
        if offset.saturating_add(length) <= bytes.len() as u64 {
            return Ok(&bytes[offset as usize..][..length as usize]);
        }
        Err(match (bytes.len() as u64) < self.document.buffers[buffer].byte_length {
            true => Cause::CutShort("buffer"),
            false => Cause::Malformed("a buffer view reaches past its buffer"),
        }
        .into())
    }

    fn buffer(&self, index: usize) -> Result<&[u8]> {
        let buffer = entry(&self.document.buffers, index, "buffer")?;
        if buffer.uri.is_empty() {
            let own = self.binary.filter(|_| index == 0);
            return Ok(own.ok_or(Cause::Malformed("a buffer has no data"))?);
        }
        if is_data(&buffer.uri) {
            let decode = || Ok(data_of(&buffer.uri).ok_or(Cause::Damaged("base64 data"))?);
            return cached(&self.embedded[index], &decode);
        }
        let name = percent_decoded(&buffer.uri);
        let shown = || quoted([last_part(&name)]);
        // Many models call theirs “scene.bin”, so one from another folder must fit exactly.
        let fits = |file: &BufferFile| (file.bytes.len() as u64).abs_diff(buffer.byte_length) < 4;
        match self.files.iter().find(|file| file.name == name && (file.is_in_place || fits(file))) {
            Some(file) if fits(file) || file.bytes.len() as u64 > buffer.byte_length => {
                Ok(&file.bytes)
            }
            Some(_) => Err(Cause::ShortCompanion(shown()).into()),
            None => Err(Cause::MissingFile(shown()).into()),
        }
    }
}

fn cached<'a>(cell: &'a OnceCell<Vec<u8>>, make: &dyn Fn() -> Result<Vec<u8>>) -> Result<&'a [u8]> {
    match cell.get() {
        Some(bytes) => Ok(bytes),
        None => make().map(|bytes| cell.get_or_init(|| bytes).as_slice()),
    }
}
