//! Unpacks gzip as it arrives.

use std::io::Write;

use flate2::write::GzDecoder;

use super::Result;
use crate::io::error::Cause;

pub(super) const MAGIC: &[u8] = &[0x1f, 0x8b, 8];

type Next<'a> = &'a mut dyn FnMut(&[u8]) -> Result;

/// Reads every member of the file, and like `gunzip` ignores padding behind the last.
pub(super) struct Gunzip {
    /// None in the padding.
    member: Option<GzDecoder<Vec<u8>>>,
}

impl Default for Gunzip {
    fn default() -> Self {
        Self { member: Some(GzDecoder::new(Vec::new())) }
    }
}

impl Gunzip {
    pub fn push(&mut self, mut bytes: &[u8], next: Next) -> Result {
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
        Ok(())
    }

    pub fn finish(&mut self, next: Next) -> Result {
        let Some(member) = &mut self.member else { return Ok(()) };
        member.try_finish().map_err(|_| Cause::CutShort("gzip data, or that is damaged"))?;
        next(member.get_ref())
    }
}
