//! One `DataArray` of a GIFTI file, in any encoding and either order.

use crate::io::ReadError;
use crate::io::decode::codec::{Compression, base64};
use crate::io::decode::{Budget, Numbers, Scalar, reserved, transposed};
use crate::io::error::{Cause, excerpt};
use crate::io::read::Result;
use crate::io::xml::tree::Node;

pub(super) struct Matrix {
    /// Row by row.
    pub values: Vec<f64>,
    pub width: usize,
}

pub(super) fn read(array: &Node, budget: &mut Budget) -> Result<Matrix> {
    let mut sides = Vec::new();
    for axis in 0..array.count("Dimensionality")?.unwrap_or(6).min(6) {
        sides.extend(array.count(&format!("Dim{axis}"))?);
    }
    let count = budget.spend(sides.iter().copied().fold(1, u64::saturating_mul), 8)?;
    // Programs write a column as n × 1, 1 × n or n × 1 × 1. One triangle is 1 × 3, though.
    let is_triple = sides == [1, 3];
    sides.retain(|&side| side != 1 || is_triple);
    let (rows, width) = match sides[..] {
        _ if count == 0 => return Ok(Matrix { values: Vec::new(), width: 3 }),
        [] | [_] => (count, 1),
        [rows, width] => (rows as usize, width as usize),
        _ => return Err(Cause::Malformed("an array has more than two dimensions").into()),
    };
    let text = array.child("Data").map_or("", |data| &data.text);
    let mut is_by_column = array.attribute("ArrayIndexingOrder") == "ColumnMajorOrder";
    let numbers = match &*array.attribute("Encoding") {
        "ASCII" | "GIFTI_ENCODING_ASCII" => {
            // nibabel writes a line for each row, whatever order it states.
            let lines = text.trim().lines();
            is_by_column &= rows == width || lines.count() != rows;
            Numbers::parse(text.as_bytes())?
        }
        "Base64Binary" | "GIFTI_ENCODING_B64BIN" => binary(array, base64(text.as_bytes())?)?,
        "GZipBase64Binary" | "GIFTI_ENCODING_B64GZ" => {
            let size = count * scalar(array)?.size();
            let mut bytes = reserved(size)?;
            bytes.resize(size, 0);
            if !Compression::Deflate.unpack(&base64(text.as_bytes())?, &mut bytes) {
                return Err(Cause::Damaged("compressed data").into());
            }
            binary(array, bytes)?
        }
        "ExternalFileBinary" | "GIFTI_ENCODING_EXTBIN" => {
            let path = array.attribute("ExternalFileName");
            let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
            return Err(Cause::ExternalArray(excerpt(name.as_bytes())).into());
        }
        other => return Err(ReadError::expected("a GIFTI encoding", other.as_bytes())),
    };
    if numbers.len() != count {
        let cause = format!("an array has {} values, but its header says {count}", numbers.len());
        return Err(Cause::Invalid(cause).into());
    }
    let values = numbers.into_values()?;
    Ok(Matrix { values: if is_by_column { transposed(&values, rows)? } else { values }, width })
}

fn scalar(array: &Node) -> Result<Scalar> {
    let kind = array.attribute("DataType");
    Scalar::named(kind.trim_start_matches("NIFTI_TYPE_").as_bytes())
        .ok_or_else(|| ReadError::expected("a number type", kind.as_bytes()))
}

fn binary(array: &Node, bytes: Vec<u8>) -> Result<Numbers<'static>> {
    let big_endian = array.attribute("Endian").to_ascii_lowercase().contains("big");
    Ok(Numbers::Packed { scalar: scalar(array)?, big_endian, bytes: bytes.into() })
}
