//! NumPy's `.npy`: one array of numbers or of text. Its header is a Python dictionary.

use super::{Rows, Unplaced};
use crate::io::ReadError;
use crate::io::decode::{Budget, Bytes, Scalar, transposed};
use crate::io::error::Cause;
use crate::io::read::{Result, decode_name};
use crate::io::table::MOST_COLUMNS;
use crate::mesh::{Element, Property};

struct Header<'a> {
    /// Such as `<f8`.
    kind: &'a str,
    /// Whether the first index runs fastest.
    is_fortran: bool,
    shape: Vec<u64>,
}

pub(super) fn read(file: &[u8], budget: &mut Budget) -> Result<Unplaced> {
    let mut bytes = Bytes { rest: file, big_endian: false };
    let length = if bytes.take(8, "header")?[6] == 1 { Scalar::U16 } else { Scalar::U32 };
    let length = bytes.number(length, "header")? as u64;
    let text = String::from_utf8_lossy(bytes.take(length, "header")?).replace('"', "'");
    let Header { kind, is_fortran, mut shape } = Header::parse(&text)?;
    bytes.big_endian = kind.starts_with('>');
    let kind = kind.trim_start_matches(['<', '>', '|', '=']);
    let count = budget.spend(shape.iter().copied().fold(1, u64::saturating_mul), 8)?;
    shape.retain(|&side| side != 1);

    let mut data = Unplaced::new(Rows::Any);
    if count == 0 {
        return Ok(data);
    } else if kind.starts_with(['U', 'S']) && shape.len() < 2 {
        data.add(read_text(kind, count, &mut bytes, budget)?)?;
        return Ok(data);
    }
    let mut values = read_numbers(kind, count as u64, &mut bytes)?;
    let shape: Vec<usize> = shape.into_iter().map(|side| side as usize).collect();
    let (rows, width) = match shape[..] {
        [] | [_] => (count, 1),
        // Such an array has a row for each component, or for each time.
        [width, rows] if rows > width && (width <= 3 || rows > MOST_COLUMNS) => {
            data.notes.push(format!("Took each of the array's {width} rows as a component."));
            data.add_tuples(
                "",
                if is_fortran { values } else { transposed(&values, rows)? },
                width,
            )?;
            return Ok(data);
        }
        [rows, width] => (rows, width),
        [rows, height, width] => {
            if is_fortran {
                // Puts the planes of a tensor's components in the order of C.
                let plane =
                    |at: usize| &values[(at / width + at % width * height) * rows..][..rows];
                values = (0..height * width).flat_map(plane).copied().collect();
            }
            (rows, height * width)
        }
        _ => return Err(Cause::Unfit("the array has more than three dimensions").into()),
    };
    data.add_tuples("", if is_fortran { transposed(&values, rows)? } else { values }, width)?;
    Ok(data)
}

impl<'a> Header<'a> {
    fn parse(text: &'a str) -> Result<Self> {
        let after = |key: &str| Some(text.split_once(key)?.1.trim_start_matches([':', ' ']));
        if after("'descr'").is_some_and(|kind| kind.starts_with('[')) {
            return Err(Cause::Unfit("the array has named fields").into());
        }
        let header = || {
            let sides = after("'shape'")?.strip_prefix('(')?.split_once(')')?.0.split(',');
            // Python 2 wrote long integers with an L.
            let sides = sides.map(|side| side.trim().trim_end_matches('L'));
            let shape = sides.filter(|side| !side.is_empty()).map(|side| side.parse().ok());
            Some(Self {
                kind: after("'descr'")?.strip_prefix('\'')?.split_once('\'')?.0,
                is_fortran: after("'fortran_order'")?.starts_with("True"),
                shape: shape.collect::<Option<_>>()?,
            })
        };
        header().ok_or_else(|| ReadError::expected("a NumPy header", text.as_bytes()))
    }
}

fn read_numbers(kind: &str, count: u64, bytes: &mut Bytes) -> Result<Vec<f64>> {
    let scalar = match kind {
        "b1" | "u1" => Scalar::U8,
        "i1" => Scalar::I8,
        "u2" | "f2" => Scalar::U16,
        "i2" => Scalar::I16,
        "u4" => Scalar::U32,
        "i4" => Scalar::I32,
        "u8" => Scalar::U64,
        "i8" => Scalar::I64,
        "f4" => Scalar::F32,
        "f8" => Scalar::F64,
        // They are pickled, and reading a pickle runs code.
        "O" => return Err(Cause::Unfit("the array holds Python objects").into()),
        _ => return Err(Cause::Unfit("the array holds no real numbers of up to 64 bits").into()),
    };
    let mut values = bytes.numbers(scalar, count, "values")?.into_values()?;
    if kind == "f2" {
        values.iter_mut().for_each(|bits| *bits = from_half(*bits as u16));
    }
    Ok(values)
}

fn from_half(bits: u16) -> f64 {
    let fraction = f64::from(bits & 0x3FF) / 1024.0;
    let size = match i32::from(bits >> 10 & 31) {
        0 => fraction * 2_f64.powi(-14),
        31 => f64::NAN,
        exponent => (1.0 + fraction) * 2_f64.powi(exponent - 15),
    };
    if bits >> 15 == 1 { -size } else { size }
}

/// Each text has the same length, padded with zeros: in UTF-32 for `U`, and in bytes for `S`.
fn read_text(kind: &str, count: usize, bytes: &mut Bytes, budget: &mut Budget) -> Result<Property> {
    let length = kind[1..].parse().ok().filter(|&length: &u32| length > 0);
    let length = u64::from(length.ok_or(Cause::Unfit("the array's texts are empty"))?);
    budget.spend(count as u64, 48)?;
    let mut read = |_| {
        let text = if kind.starts_with('U') {
            let codes = bytes.numbers(Scalar::U32, length, "values")?.into_values()?;
            codes
                .into_iter()
                .filter_map(|code| char::from_u32(code as u32))
                .collect::<String>()
                .into()
        } else {
            bytes.take(length, "values")?.to_vec()
        };
        Ok(decode_name(&text).trim().to_owned())
    };
    let texts = (0..count).map(&mut read).collect::<Result<Vec<_>>>()?;
    Property::from_text(String::new(), Element::Vertex, texts.iter().map(String::as_str))
        .ok_or_else(|| Cause::Unfit("the array has too many different texts to be labels").into())
}
