//! Unpacks gzip as it arrives.

use std::io::Write;

use flate2::write::GzDecoder;

use super::Result;
use crate::io::error::Cause;

pub(super) const MAGIC: &[u8] = &[0x1f, 0x8b, 8];

/// Damage comes to light at the same place only if the decoder is always given the same pieces.
const PIECE: usize = 1 << 14;

type Next<'a> = &'a mut dyn FnMut(&[u8]) -> Result;

/// Reads every member of the file, and like `gunzip` ignores padding behind the last.
pub(super) struct Gunzip {
    /// None in the padding.
    member: Option<GzDecoder<Vec<u8>>>,
    piece: Vec<u8>,
}

impl Default for Gunzip {
    fn default() -> Self {
        Self { member: Some(GzDecoder::new(Vec::new())), piece: Vec::new() }
    }
}

impl Gunzip {
    pub fn push(&mut self, mut bytes: &[u8], next: Next) -> Result {
        while !bytes.is_empty() {
            let (now, later) = bytes.split_at(bytes.len().min(PIECE - self.piece.len()));
            self.piece.extend_from_slice(now);
            bytes = later;
            if self.piece.len() == PIECE {
                self.unpack_piece(next)?;
            }
        }
        Ok(())
    }

    fn unpack_piece(&mut self, next: Next) -> Result {
        let mut bytes = &self.piece[..];
        while let (Some(member), Some(&first)) = (&mut self.member, bytes.first()) {
            // One call unpacks a few kilobytes at most, however well they were packed.
            let taken = member.write(bytes).map_err(|_| Cause::DamagedGzip)?;
            if taken == 0 {
                member.try_finish().map_err(|_| Cause::DamagedGzip)?;
            }
            next(member.get_ref())?;
            member.get_mut().clear();
            if taken == 0 {
                self.member = (first == MAGIC[0]).then(|| GzDecoder::new(Vec::new()));
            }
            bytes = &bytes[taken..];
        }
        self.piece.clear();
        Ok(())
    }

    pub fn finish(&mut self, next: Next) -> Result {
        self.unpack_piece(next)?;
        let Some(member) = &mut self.member else { return Ok(()) };
        member.try_finish().map_err(|_| Cause::CutShort("gzip data, or that is damaged"))?;
        next(member.get_ref())
    }
}
