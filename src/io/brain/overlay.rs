//! FreeSurfer's numbers for each vertex: the format of `curv` and `thickness`, and MGH.

use super::freesurfer::from_three_bytes;
use crate::io::data::{Rows, Unplaced};
use crate::io::decode::{Budget, Bytes, Scalar};
use crate::io::error::Cause;
use crate::io::read::Result;

/// It starts as a surface of quadrilaterals does, but its third count, of values a vertex, is 1.
pub(in crate::io) fn is_curvature(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0xFF; 3]) && bytes.get(11..15) == Some(&[0, 0, 0, 1])
}

/// The oldest form has no mark, and is known by its size.
pub(in crate::io) fn is_old_curvature(bytes: &[u8]) -> bool {
    let size = |&count| 6 + 2 * from_three_bytes(count) as usize;
    bytes.first_chunk().is_some_and(|count| count[0] < b'\t' && size(count) == bytes.len())
}

pub(in crate::io) fn read_curvature(file: &[u8]) -> Result<Unplaced> {
    let mut bytes = Bytes::big_endian(file);
    let values = if is_curvature(file) {
        bytes.take(3, "header")?;
        let count = bytes.count("header")?;
        bytes.take(8, "header")?;
        bytes.numbers(Scalar::F32, count, "values")?.into_values()?
    } else {
        bytes.take(6, "header")?;
        let hundredths = bytes.numbers(Scalar::I16, bytes.rest.len() as u64 / 2, "values")?;
        hundredths.into_values()?.into_iter().map(|value| value / 100.0).collect()
    };
    let mut data = Unplaced::new(Rows::Vertices);
    data.add_numbers("", values)?;
    Ok(data)
}

/// An image that is as long as the surface has vertices, in whatever shape. Each frame is a column.
pub(in crate::io) fn read_mgh(file: &[u8], budget: &mut Budget) -> Result<Unplaced> {
    const HEADER_BYTES: u64 = 284;
    let mut bytes = Bytes::big_endian(file);
    let mut header = Bytes::big_endian(&bytes.take(HEADER_BYTES, "header")?[4..]);
    let mut next = || header.count("header");
    let count = [next()?, next()?, next()?].into_iter().fold(1, u64::saturating_mul);
    let frames = next()?;
    let scalar = match next()? {
        0 => Scalar::U8,
        1 => Scalar::I32,
        3 => Scalar::F32,
        4 => Scalar::I16,
        10 => Scalar::U16,
        _ => return Err(Cause::Malformed("the type of the values is not known").into()),
    };
    let mut data = Unplaced::new(Rows::Vertices);
    for _ in 0..frames {
        let values = bytes.numbers(scalar, count, "values")?;
        budget.spend(count, 8)?;
        data.add_numbers("", values.into_values()?)?;
    }
    Ok(data)
}
