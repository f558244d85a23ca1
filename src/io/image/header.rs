//! An image's kind and size, without a decoder.

/// 16,384 pixels square, the largest that scanning programs write.
const MOST_PIXELS: u64 = if cfg!(fuzzing) { 1 << 16 } else { 1 << 28 };

const DAMAGED: &str = "damaged or cut short";

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Png,
    Jpeg,
    WebP,
    Bmp,
    Tga,
}

impl Kind {
    pub fn of(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0x89, b'P', b'N', b'G', ..] => Some(Self::Png),
            [0xFF, 0xD8, 0xFF, ..] => Some(Self::Jpeg),
            [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => Some(Self::WebP),
            [b'B', b'M', ..] => Some(Self::Bmp),
            // TGA has no signature, but few values in these places.
            [_, 0 | 1, 1..=3 | 9..=11, ..] if matches!(bytes.get(16), Some(8 | 24 | 32)) => {
                Some(Self::Tga)
            }
            _ => None,
        }
    }
}

/// The width and height, or else why the image cannot be drawn.
pub(crate) fn size(bytes: &[u8]) -> Result<[u32; 2], &'static str> {
    let kind = Kind::of(bytes).ok_or(match bytes {
        [] => DAMAGED,
        [0xAB, b'K', b'T', b'X', ..] => "KTX2 is not read. Export with PNG or JPEG textures",
        _ => "only PNG, JPEG, WebP, BMP and TGA are read",
    })?;
    let little = |at: usize, length: usize| {
        Some(bytes.get(at..at + length)?.iter().rfold(0, |sum, &byte| sum << 8 | u32::from(byte)))
    };
    let sides = match kind {
        Kind::Png => little(16, 4).zip(little(20, 4)).map(|(w, h)| [w, h].map(u32::swap_bytes)),
        Kind::Jpeg => jpeg_size(bytes),
        Kind::WebP => match bytes.get(15) {
            Some(b'X') => little(24, 3).zip(little(27, 3)).map(|(w, h)| [w + 1, h + 1]),
            Some(b'L') => little(21, 4).map(|both| [both, both >> 14].map(|n| (n & 0x3FFF) + 1)),
            _ => little(26, 4).map(|both| [both, both >> 16].map(|n| n & 0x3FFF)),
        },
        Kind::Bmp if little(14, 4) == Some(12) => little(18, 2).zip(little(20, 2)).map(Into::into),
        Kind::Bmp => little(18, 4).zip(little(22, 4)).map(|(w, h)| [w, (h as i32).unsigned_abs()]),
        Kind::Tga => little(12, 2).zip(little(14, 2)).map(Into::into),
    };
    match sides {
        None | Some([0, _] | [_, 0]) => Err(DAMAGED),
        Some([w, h]) if u64::from(w) * u64::from(h) > MOST_PIXELS || w.max(h) > 1 << 16 => {
            Err("past the limit of 16,384 × 16,384 pixels")
        }
        Some(sides) => Ok(sides),
    }
}

/// As [`size`], but a PNG's checksums must hold too, so that damage is told when the mesh opens.
pub(crate) fn check(bytes: &[u8]) -> Result<(), &'static str> {
    size(bytes)?;
    if Kind::of(bytes) == Some(Kind::Png) { png_end(bytes).ok_or(DAMAGED) } else { Ok(()) }
}

fn png_end(bytes: &[u8]) -> Option<()> {
    let mut rest = bytes.get(8..)?;
    loop {
        let (length, after) = rest.split_first_chunk()?;
        let (chunk, after) =
            after.split_at_checked((u32::from_be_bytes(*length) as usize).checked_add(4)?)?;
        if chunk == b"IEND" {
            return Some(());
        }
        let (stated, after) = after.split_first_chunk()?;
        let mut crc = flate2::Crc::new();
        crc.update(chunk);
        // Decoders pass over a damaged chunk that they can do without.
        let is_optional = chunk[0].is_ascii_lowercase();
        rest = (is_optional || crc.sum() == u32::from_be_bytes(*stated)).then_some(after)?;
    }
}

/// From the first frame header. Segments are stepped over, since one may hold a thumbnail.
fn jpeg_size(bytes: &[u8]) -> Option<[u32; 2]> {
    let number = |at: usize| Some(u16::from_be_bytes(*bytes.get(at..)?.first_chunk()?));
    let mut at = 2;
    loop {
        at += match number(at)? {
            0xFFC0..=0xFFC2 => return Some([number(at + 7)?, number(at + 5)?].map(u32::from)),
            0xFFC3..=0xFFFE => 2 + usize::from(number(at + 2)?),
            _ => 1,
        };
    }
}
