//! An array of numbers, from text or in any binary type.

use std::borrow::Cow;

use glam::DVec3;

use super::{Scalar, reserved};
use crate::io::ReadError;
use crate::io::error::Cause;
use crate::io::read::{Result, is_space, parse_number};

/// How many numbers are widened at a time on their way to indices. They stay in the cache.
const BATCH: usize = 2048;

pub(in crate::io) enum Numbers<'a> {
    Packed { scalar: Scalar, big_endian: bool, bytes: Cow<'a, [u8]> },
    Parsed(Vec<f64>),
}

impl Numbers<'_> {
    /// All the numbers of a text.
    pub fn parse(mut text: &[u8]) -> Result<Self> {
        let mut values = Vec::new();
        while let Some(value) = next_number(&mut text)? {
            values.try_reserve(1).map_err(|_| Cause::OutOfMemory)?;
            values.push(value);
        }
        Ok(Self::Parsed(values))
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Packed { scalar, bytes, .. } => bytes.len() / scalar.size(),
            Self::Parsed(values) => values.len(),
        }
    }

    pub fn into_values(self) -> Result<Vec<f64>> {
        let count = self.len();
        match self {
            Self::Packed { scalar, big_endian, bytes } => {
                let mut values = reserved(count)?;
                scalar.read_all(&bytes, big_endian, &mut values);
                Ok(values)
            }
            Self::Parsed(values) => Ok(values),
        }
    }

    pub fn into_points(self) -> Result<Vec<DVec3>> {
        let mut values = self.into_values()?;
        values.truncate(values.len() / 3 * 3);
        values.shrink_to_fit();
        Ok(bytemuck::try_cast_vec(values)
            .unwrap_or_else(|(_, values)| values.chunks_exact(3).map(DVec3::from_slice).collect()))
    }

    /// Indices, offsets or counts, which are whole and not negative.
    pub fn to_indices(&self) -> Result<Vec<u32>> {
        let mut indices = reserved(self.len())?;
        if let Self::Packed { scalar, big_endian: false, bytes } = self
            && extend_with_integers(&mut indices, *scalar, bytes)
        {
            return Ok(indices);
        }
        indices.clear();
        let mut add = |values: &[f64]| {
            let start = indices.len();
            indices.extend(values.iter().map(|&value| value as u32));
            let misfit =
                values.iter().zip(&indices[start..]).find(|pair| *pair.0 != f64::from(*pair.1));
            misfit.map_or(Ok(()), |(value, _)| {
                Err(ReadError::expected("an index from 0 up", value.to_string().as_bytes()))
            })
        };
        match self {
            Self::Packed { scalar, big_endian, bytes } => {
                let mut values = Vec::new();
                for batch in bytes.chunks(BATCH * scalar.size()) {
                    values.clear();
                    scalar.read_all(batch, *big_endian, &mut values);
                    add(&values)?;
                }
            }
            Self::Parsed(values) => add(values)?,
        }
        Ok(indices)
    }
}

/// The fast path, for the types that most files have. False for another, or a value out of range.
fn extend_with_integers(indices: &mut Vec<u32>, scalar: Scalar, bytes: &[u8]) -> bool {
    let mut all_bits = 0;
    let mut narrow = |value: u64| {
        all_bits |= value;
        value as u32
    };
    match scalar {
        Scalar::I32 | Scalar::U32 => indices
            .extend(bytes.as_chunks().0.iter().map(|&it| narrow(u32::from_le_bytes(it).into()))),
        Scalar::I64 | Scalar::U64 => {
            indices.extend(bytes.as_chunks().0.iter().map(|&it| narrow(u64::from_le_bytes(it))))
        }
        _ => return false,
    }
    all_bits >> 31 == 0
}

/// Takes the next word off `text` as a number. `None` if only space is left.
#[inline]
pub(in crate::io) fn next_number(text: &mut &[u8]) -> Result<Option<f64>> {
    let Some(start) = text.iter().position(|&byte| !is_space(byte)) else { return Ok(None) };
    *text = &text[start..];
    if let Ok((value, length)) = fast_float2::parse_partial(*text)
        && text.get(length).is_none_or(|&byte| byte <= b' ')
    {
        *text = &text[length..];
        return Ok(Some(value));
    }
    let (word, rest) = text.split_at(text.iter().take_while(|&&byte| !is_space(byte)).count());
    let value = parse_number(word).ok_or_else(|| ReadError::expected("a number", word))?;
    *text = rest;
    Ok(Some(value))
}

/// From an array that is stored column by column, with so many `rows`, to one stored row by row.
pub(in crate::io) fn transposed(values: &[f64], rows: usize) -> Result<Vec<f64>> {
    let mut by_row = reserved(values.len())?;
    (0..rows).for_each(|row| by_row.extend(values[row..].iter().step_by(rows)));
    Ok(by_row)
}
