//! Cuts the unpacked, decoded file into blocks for its parser.
//!
//! Blocks end at the same places however the file was chunked, so results cannot depend on that.

use super::encoding::WideText;
use super::gzip::Gunzip;
use super::sniff::{Content, sniff};
use super::{Builder, Input, LONGEST_LINE_MIB, MAX_FILE_BYTES, Parser, Result};
use crate::io::error::Cause;
use crate::io::{Format, ReadError};
use crate::mesh::Up;

/// Small enough to stay in the cache between being copied and being parsed, and so small under
/// the fuzzer that its inputs span several.
const BLOCK: usize = if cfg!(fuzzing) { 1 << 8 } else { 1 << 16 };
/// A server may gzip a gzipped file of UTF-16 text.
const MOST_FILTERS: usize = 3;
/// Meshes pack by 2 to 30 times; only endless repetition packs by more than this.
pub(in crate::io) const BOMB_RATIO: u64 = 100;

enum Filter {
    Gzip(Box<Gunzip>),
    Wide(WideText),
}

#[derive(Default)]
pub(super) struct Pipeline {
    pub name: String,
    pub size: Option<u64>,
    /// Outermost first. A filter is taken out of its slot while it runs.
    filters: [Option<Filter>; MOST_FILTERS],
    filter_count: usize,
    /// Bytes of the file itself that have been taken in.
    pub received: u64,
    /// The size of the archive that the file is in, if it is in one.
    packed_size: Option<u64>,
    block: Vec<u8>,
    /// How much of `block` the parser has already seen and left.
    left_over: usize,
    /// The place of the block's first byte.
    offset: u64,
    lines_before: u64,
    parser: Option<(Format, Box<dyn Parser>)>,
    pub mesh: Builder,
}

impl Pipeline {
    /// For a file of `size` bytes in an archive.
    pub fn inside(name: &str, size: u64, packed_size: u64) -> Self {
        let (size, packed_size) = (Some(size), Some(packed_size));
        let mut pipeline = Self { name: name.to_owned(), size, packed_size, ..Self::default() };
        pipeline.mesh.has_companions = true;
        pipeline
    }

    pub fn push(&mut self, chunk: &[u8]) -> Result {
        if self.size.is_some_and(|size| size > MAX_FILE_BYTES) {
            return Err(Cause::TooManyBytes.into());
        }
        // Small pieces keep `received` in step with what gzip has unpacked.
        for piece in chunk.chunks(BLOCK / 4) {
            self.received += piece.len() as u64;
            self.feed(0, piece)?;
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<(Format, Builder)> {
        let mut level = 0;
        let format = loop {
            if let Some(Filter::Gzip(mut gzip)) = self.filters.get_mut(level).and_then(Option::take)
            {
                gzip.finish(&mut |bytes| self.feed(level + 1, bytes))?;
            }
            if level < self.filter_count {
                level += 1;
            } else if let Some((format, _)) = self.parser {
                break format;
            } else {
                self.choose(true)?;
            }
        };
        self.parse(true)?;
        if format == Format::Stl {
            // The format does not say, but printers and most CAD programs agree.
            self.mesh.raw.up = Up::Z;
        }
        Ok((format, self.mesh))
    }

    /// Passes `bytes` through the filters from `level` on, and into the block.
    fn feed(&mut self, level: usize, mut bytes: &[u8]) -> Result {
        while level == self.filter_count && !bytes.is_empty() {
            // Doubling keeps the rescanning of a very long line linear.
            let full = self.left_over + self.left_over.max(BLOCK);
            let (now, later) = bytes.split_at(bytes.len().min(full - self.block.len()));
            self.block.extend_from_slice(now);
            bytes = later;
            if self.block.len() == full {
                if self.parser.is_some() {
                    self.parse(false)?;
                } else {
                    self.choose(false)?;
                }
            }
        }
        if let Some(mut filter) = self.filters.get_mut(level).and_then(Option::take) {
            let next = &mut |bytes: &[u8]| self.feed(level + 1, bytes);
            match &mut filter {
                Filter::Gzip(gzip) => gzip.push(bytes, next)?,
                Filter::Wide(text) => next(text.convert(bytes))?,
            }
            self.filters[level] = Some(filter);
        }
        Ok(())
    }

    /// Looks at the first block, and chooses its parser or sends it through one more filter.
    fn choose(&mut self, last: bool) -> Result {
        let level = self.filter_count;
        let size = if last {
            Some(self.offset + self.block.len() as u64)
        } else {
            self.size.filter(|_| level == 0)
        };
        let filter = match sniff(&self.block, size, last, &self.name)? {
            Content::Preamble => return self.parse(false),
            Content::Mesh(format, parser) => {
                self.parser = Some((format, parser));
                self.mesh.file_size = size;
                return if last { Ok(()) } else { self.parse(false) };
            }
            Content::Gzip => Filter::Gzip(Box::default()),
            Content::Wide(text) => Filter::Wide(text),
        };
        *self.filters.get_mut(level).ok_or(Cause::Archive("gzip many layers deep"))? = Some(filter);
        self.filter_count += 1;
        let block = std::mem::take(&mut self.block);
        self.left_over = 0;
        self.feed(level, &block)
    }

    fn parse(&mut self, last: bool) -> Result {
        self.check_size()?;
        let mut input = Input::new(&self.block, self.offset, self.lines_before + 1, last);
        if let Some((_, parser)) = &mut self.parser {
            parser.parse(&mut input, &mut self.mesh).map_err(|error| error.at(input.place()))?;
            self.mesh.check_limits()?;
            if last {
                return parser.finish(&mut input, &mut self.mesh);
            }
        } else {
            input.read_as_text();
            input.skip_comments();
        }
        if self.block.len() - input.at >= LONGEST_LINE_MIB << 20 {
            return Err(ReadError::from(Cause::LongLine).at(input.place()));
        }
        let taken = input.at;
        self.lines_before = input.line - 1;
        self.offset += taken as u64;
        self.block.drain(..taken);
        self.left_over = self.block.len();
        Ok(())
    }

    fn check_size(&self) -> Result {
        let unpacked = self.offset + self.block.len() as u64;
        if unpacked > MAX_FILE_BYTES {
            return Err(Cause::TooManyBytes.into());
        }
        let ratio = unpacked / self.packed_size.unwrap_or(self.received).max(1);
        if ratio > BOMB_RATIO && unpacked > 32 << 20 {
            let heads_past_limit = self.size.is_some_and(|size| size * ratio > MAX_FILE_BYTES);
            if heads_past_limit || unpacked > 64 << 20 || self.mesh.bytes_held() > 128 << 20 {
                return Err(Cause::Bomb(BOMB_RATIO).into());
            }
        }
        Ok(())
    }
}
