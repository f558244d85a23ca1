//! Base64, and the ways in which arrays are compressed.

use std::io::Read;

use base64::Engine;
use base64::engine::general_purpose::STANDARD_NO_PAD;
use flate2::bufread::{MultiGzDecoder, ZlibDecoder};

use super::reserved;
use crate::io::error::Cause;
use crate::io::read::Result;

#[derive(Clone, Copy)]
pub(in crate::io) enum Compression {
    /// With zlib's header or gzip's.
    Deflate,
    Lz4,
    Xz,
}

/// `text` may be wrapped into lines, and may be several padded parts end to end.
pub(in crate::io) fn base64(text: &[u8]) -> Result<Vec<u8>> {
    let mut bytes = reserved(text.len() / 4 * 3 + 3)?;
    let mut rest = text.trim_ascii();
    while !rest.is_empty() {
        let (part, after) = rest.split_at(memchr::memchr(b'=', rest).unwrap_or(rest.len()));
        let before = bytes.len();
        if STANDARD_NO_PAD.decode_vec(part, &mut bytes).is_err() {
            bytes.truncate(before);
            let mut joined = reserved(part.len())?;
            joined.extend(part.iter().filter(|byte| !byte.is_ascii_whitespace()));
            STANDARD_NO_PAD
                .decode_vec(joined, &mut bytes)
                .map_err(|_| Cause::Damaged("base64 data"))?;
        }
        let is_gap = |byte: &&u8| **byte == b'=' || byte.is_ascii_whitespace();
        rest = &after[after.iter().take_while(is_gap).count()..];
    }
    Ok(bytes)
}

impl Compression {
    /// Whether `packed` is sound and fills `out` exactly. It never unpacks more than that.
    pub fn unpack(self, packed: &[u8], out: &mut [u8]) -> bool {
        match self {
            Self::Deflate if packed.starts_with(&[0x1f, 0x8b]) => {
                fills(&mut MultiGzDecoder::new(packed), out)
            }
            Self::Deflate => fills(&mut ZlibDecoder::new(packed), out),
            Self::Lz4 => lz4_flex::block::decompress_into(packed, out).ok() == Some(out.len()),
            Self::Xz => unpack_xz(packed, out).is_some(),
        }
    }
}

/// The last read makes the decoder compare its checksum.
fn fills(decoder: &mut dyn Read, out: &mut [u8]) -> bool {
    decoder.read_exact(out).is_ok() && decoder.read(&mut [0]).ok() == Some(0)
}

/// VTK writes one block of LZMA2 with a CRC-32. Its header is passed over, since the size of the
/// dictionary there would decide how much memory is taken.
fn unpack_xz(packed: &[u8], out: &mut [u8]) -> Option<()> {
    const CRC32: u8 = 1;
    let [_, check, _, _, _, _, block @ ..] = packed.strip_prefix(b"\xFD7zXZ\0")? else {
        return None;
    };
    let mut rest = block.get(4 * (usize::from(*block.first()?) + 1)..)?;
    let dictionary = out.len().clamp(1 << 12, 1 << 26) as u32;
    fills(&mut lzma_rust2::Lzma2Reader::new(&mut rest, dictionary, None), out).then_some(())?;
    let stored = block.get((block.len() - rest.len()).next_multiple_of(4)..)?.first_chunk()?;
    let mut crc = flate2::Crc::new();
    crc.update(out);
    (*check != CRC32 || crc.sum() == u32::from_le_bytes(*stored)).then_some(())
}
