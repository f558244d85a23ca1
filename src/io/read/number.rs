//! Numbers in text, always correctly rounded: `fast_float2` reads the usual notation, and all else
//! that exporters write is first rewritten in it.

use super::{Result, is_colour_code, words};
use crate::io::ReadError;
use crate::io::error::Cause;

#[inline(always)]
pub(in crate::io) fn byte_at(bytes: &[u8], at: usize) -> u8 {
    if at < bytes.len() { bytes[at] } else { b'\n' }
}

/// The value and length of the run of up to eight digits at `at`, found without a branch on each.
#[inline(always)]
pub(in crate::io) fn digits(bytes: &[u8], at: usize) -> (u32, usize) {
    const EACH: u64 = u64::MAX / 0xFF;
    let word = match bytes.get(at..).and_then(<[u8]>::first_chunk) {
        Some(eight) => u64::from_le_bytes(*eight),
        None => last_bytes(bytes, at),
    };
    let values = word ^ (EACH * b'0' as u64);
    let above_nine = (values.wrapping_add(EACH * 0x76) | values) & (EACH * 0x80);
    let length = above_nine.trailing_zeros() / 8;
    if length == 0 {
        return (0, 0);
    }
    // Neighbours are joined into pairs, fours and the eight.
    let ones = values << (64 - 8 * length);
    let pairs = (ones.wrapping_mul(10 << 8 | 1) >> 8) & 0x00FF_00FF_00FF_00FF;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_FFFF_0000_FFFF;
    ((fours.wrapping_mul(10_000 << 32 | 1) >> 32) as u32, length as usize)
}

#[cold]
fn last_bytes(bytes: &[u8], at: usize) -> u64 {
    bytes.iter().skip(at).rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

/// The number at `start`, as in `-12.5e3`, and where it ends.
#[inline(always)]
pub(in crate::io) fn plain_number(bytes: &[u8], start: usize) -> Option<(f64, usize)> {
    short_decimal(bytes, start).or_else(|| {
        let (value, length) = any_decimal(bytes.get(start..)?)?;
        Some((value, start + length))
    })
}

/// A number like `-12.345678`, as most files are full of, in a third of the library's time. Up to
/// 15 digits are exact in a float, as is their power of ten, so one division rounds correctly.
#[inline(always)]
fn short_decimal(bytes: &[u8], start: usize) -> Option<(f64, usize)> {
    const POWERS: [u32; 9] =
        [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
    let is_negative = byte_at(bytes, start) == b'-';
    let (whole, before) = digits(bytes, start + usize::from(is_negative));
    let point = start + usize::from(is_negative) + before;
    let (fraction, after) = digits(bytes, point + 1);
    let end = point + 1 + after;
    if byte_at(bytes, point) != b'.' || !(1..8).contains(&before) || byte_at(bytes, end) > b' ' {
        return None;
    }
    let power = f64::from(POWERS[after]);
    let size = (f64::from(whole) * power + f64::from(fraction)) / power;
    Some((f64::from_bits(size.to_bits() | u64::from(is_negative) << 63), end))
}

#[inline(never)]
fn any_decimal(bytes: &[u8]) -> Option<(f64, usize)> {
    fast_float2::parse_partial(bytes).ok()
}

#[inline(never)]
fn standard(word: &[u8]) -> Option<f64> {
    fast_float2::parse(word).ok()
}

/// One number in any notation: also `+1`, `1,5`, Fortran's `1D3` and `1.0-100`, a typographic
/// minus, and the many spellings of NaN and infinity.
pub(in crate::io) fn parse_number(word: &[u8]) -> Option<f64> {
    if let Some(value) = standard(word) {
        return Some(value);
    }
    let mut plain = [0; 96];
    let (mut length, mut rest) = (0, word);
    while let [byte, after @ ..] = rest {
        let (byte, after) = match (byte, after) {
            (0xE2, [0x88, 0x92, after @ ..]) => (b'-', after),
            (b',', _) => (b'.', after),
            (b'D' | b'd', _) => (b'e', after),
            _ => (byte.to_ascii_lowercase(), after),
        };
        let so_far = &plain[..length];
        if matches!(byte, b'-' | b'+')
            && after.len() == 3
            && so_far.contains(&b'.')
            && !so_far.contains(&b'e')
            && !after.contains(&b'.')
        {
            *plain.get_mut(length)? = b'e';
            length += 1;
        }
        *plain.get_mut(length)? = byte;
        (length, rest) = (length + 1, after);
    }
    let plain = &plain[..length];
    let unsigned = plain.strip_prefix(b"-").or(plain.strip_prefix(b"+")).unwrap_or(plain);
    match unsigned {
        [b'1', b'.', b'#', b'i', b'n', b'f', ..] => {
            Some(if plain[0] == b'-' { f64::NEG_INFINITY } else { f64::INFINITY })
        }
        [b'1', b'.', b'#', ..] | [b'n', b'a', b'n', b'(', ..] => Some(f64::NAN),
        b"qnan" | b"snan" | b"nanq" | b"nans" => Some(f64::NAN),
        _ => standard(plain),
    }
}

/// Appends the numbers of `line`, up to any `//` comment.
///
/// A comma inside a word is a decimal comma, and one at its end a separator. Only a line without
/// any space, as in `1.5,2,3`, is split at every comma.
pub(in crate::io) fn parse_numbers(line: &[u8], numbers: &mut Vec<f64>) -> Result {
    let line = &line[..line.windows(2).position(|pair| pair == b"//").unwrap_or(line.len())];
    let count = |wanted: u8| line.iter().filter(|&&byte| byte == wanted).count();
    let commas = count(b',');
    let splits_at_commas = commas >= 2 && count(b';') == 0 && words(line).count() == 1;
    if splits_at_commas && count(b'.') == 0 && commas == 5 {
        return Err(ReadError::expected("commas as either decimal marks or separators", line));
    }
    for word in words(line) {
        if is_colour_code(word) {
            return Err(Cause::ColourCodes.into());
        }
        for cell in word.split(|&byte| byte == b';' || (splits_at_commas && byte == b',')) {
            let cell = cell.strip_suffix(b",").unwrap_or(cell);
            if !cell.is_empty() {
                let number = parse_number(cell);
                numbers.push(number.ok_or_else(|| ReadError::expected("a number", cell))?);
            }
        }
    }
    Ok(())
}

/// `number` as an integer, if it is one.
#[inline(always)]
pub(in crate::io) fn whole(number: f64) -> Option<i64> {
    let integer = number as i64;
    (integer as f64 == number).then_some(integer)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_numbers_are_rounded_as_the_standard_library_rounds_them() {
        let mut state = 1_u64;
        for case in 0..40_000 {
            state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
            let (all, before, after) = (format!("{state:020}"), case % 10, case / 10 % 11);
            let sign = ["", "-", "+"][case % 3];
            let exponent = if case % 7 == 0 { "e-3" } else { "" };
            let word = format!("{sign}{}.{}{exponent}", &all[1..][..before], &all[10..][..after]);
            let expected = word.parse::<f64>().ok().map(|value| (value.to_bits(), word.len()));
            for line in [format!("{word} 1.5 2.5 3.5"), word] {
                let found = plain_number(line.as_bytes(), 0);
                assert_eq!(found.map(|(value, end)| (value.to_bits(), end)), expected, "{line}");
            }
        }
    }
}
