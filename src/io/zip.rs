//! ZIP archives. The central directory is believed, and no entry may give more than it states.

use std::cell::Cell;
use std::io::{self, Read};
use std::ops::Range;

use flate2::{Crc, bufread::DeflateDecoder};
use rawzip::{CompressionMethod, ZipArchive};

use super::companions::{MOST_FILES, Store, is_litter, tidy};
use super::error::Cause;
use super::read::{BOMB_RATIO, MAX_FILE_BYTES, Result, decode_name};

const DAMAGED: Cause = Cause::Damaged("ZIP archive");

/// So much may be unpacked from any archive, however small.
const ALWAYS_ALLOWED: u64 = if cfg!(fuzzing) { 1 << 20 } else { 64 << 20 };

pub(super) fn is_zip(block: &[u8]) -> bool {
    match block {
        // A binary STL's title may start like this too, but has no short name's length here.
        [b'P', b'K', 3, 4, ..] => !matches!(block.get(26..28), Some([0, 0] | [_, 16..=255])),
        _ => block.starts_with(b"PK\x05\x06\0\0") || block.starts_with(b"PK\x07\x08PK"),
    }
}

pub(super) struct Archive<B> {
    bytes: B,
    paths: Vec<String>,
    entries: Vec<Entry>,
    /// What may still be unpacked. Entries can overlap, so a limit on each would not do.
    allowance: Cell<u64>,
    is_unpacked: Vec<Cell<bool>>,
}

struct Entry {
    data: Range<usize>,
    size: u64,
    crc: u32,
    method: CompressionMethod,
    is_encrypted: bool,
}

impl<B: AsRef<[u8]>> Archive<B> {
    /// `packed_size` is that of the outermost file, of which this archive may be a part.
    pub fn new(bytes: B, packed_size: u64) -> Result<Self> {
        let archive = ZipArchive::from_slice(bytes.as_ref())
            .map_err(|_| Cause::CutShort("ZIP archive, or that is damaged"))?;
        let (mut paths, mut entries) = (Vec::new(), Vec::new());
        for record in archive.entries() {
            let record = record.map_err(|_| DAMAGED)?;
            let path = tidy(&decode_name(record.file_path().as_bytes()));
            if record.is_dir() || is_litter(&path) {
                continue;
            }
            if paths.len() == MOST_FILES {
                return Err(Cause::PastLimit("65,536 files in an archive").into());
            }
            let entry = archive.get_entry(record.wayfinder()).map_err(|_| DAMAGED)?;
            let (start, end) = entry.compressed_data_range();
            paths.push(path);
            entries.push(Entry {
                data: start as usize..end as usize,
                size: record.uncompressed_size_hint(),
                crc: record.crc32(),
                method: record.compression_method(),
                is_encrypted: record.flags().is_encrypted(),
            });
        }
        let allowance = packed_size.saturating_mul(BOMB_RATIO).max(ALWAYS_ALLOWED).into();
        let is_unpacked = vec![Cell::new(false); entries.len()];
        Ok(Self { bytes, paths, entries, allowance, is_unpacked })
    }

    /// The entry at `path`, in any letter case.
    pub fn find(&self, path: &str) -> Option<usize> {
        let exact = self.paths.iter().position(|other| other == path);
        exact.or_else(|| self.paths.iter().position(|other| other.eq_ignore_ascii_case(path)))
    }

    pub fn has_ending(&self, ending: &str) -> Option<usize> {
        self.paths.iter().position(|path| path.to_ascii_lowercase().ends_with(ending))
    }

    pub fn path(&self, index: usize) -> &str {
        &self.paths[index]
    }

    pub fn open(&self, index: usize) -> Result<Unpacker<'_>> {
        let entry = &self.entries[index];
        let data = self.bytes.as_ref().get(entry.data.clone()).ok_or(DAMAGED)?;
        let source: Box<dyn Read> = match entry.method {
            _ if entry.is_encrypted => return Err(Cause::Archive("a ZIP with a password").into()),
            CompressionMethod::STORE => Box::new(data),
            CompressionMethod::DEFLATE => Box::new(DeflateDecoder::new(data)),
            _ => return Err(Cause::Archive("a ZIP that is not packed with Deflate").into()),
        };
        if entry.size > MAX_FILE_BYTES {
            return Err(Cause::TooManyBytes.into());
        }
        if !self.is_unpacked[index].get() {
            let left = self.allowance.get().checked_sub(entry.size);
            self.allowance.set(left.ok_or(Cause::Bomb(BOMB_RATIO))?);
            self.is_unpacked[index].set(true);
        }
        Ok(Unpacker { source, left: entry.size, crc: Crc::new(), stated_crc: entry.crc })
    }

    pub fn unpack(&self, index: usize) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.open(index)?.read_to_end(&mut bytes).map_err(|error| match error.kind() {
            io::ErrorKind::OutOfMemory => Cause::OutOfMemory,
            _ => DAMAGED,
        })?;
        Ok(bytes)
    }
}

impl Store for Archive<Vec<u8>> {
    fn paths(&self) -> &[String] {
        &self.paths
    }

    fn read(&self, path: &str) -> Result<Option<Vec<u8>>> {
        self.find(path).map(|index| self.unpack(index)).transpose()
    }
}

/// One entry's bytes. Any error means that the archive is damaged.
pub(super) struct Unpacker<'a> {
    source: Box<dyn Read + 'a>,
    pub left: u64,
    crc: Crc,
    stated_crc: u32,
}

impl Read for Unpacker<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        crate::util::stop::check();
        let length = self.source.read(buffer)?;
        self.crc.update(&buffer[..length]);
        self.left = self.left.checked_sub(length as u64).ok_or(io::ErrorKind::InvalidData)?;
        let has_ended = length == 0 && !buffer.is_empty();
        if has_ended && (self.left > 0 || self.crc.sum() != self.stated_crc) {
            return Err(io::ErrorKind::InvalidData.into());
        }
        Ok(length)
    }
}
