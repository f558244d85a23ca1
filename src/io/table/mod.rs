//! The user's own numbers: a CSV or text table, attached to a mesh's vertices, edges or faces.
//!
//! [`dialect`] finds how cells are separated, [`sheet`] turns them into columns of numbers,
//! [`key`] works out which element each row means, and [`place`] moves the values there.

mod cell;
mod dialect;
mod error;
mod key;
mod place;
mod sheet;
mod titles;

use super::read::{UTF8_MARK, WideText};
use crate::mesh::{Element, Mesh};
use error::Fault;
pub use error::TableError;
use sheet::{Sheet, SheetColumn};

/// The most numbers that a table may hold or yield, which take 1 GiB.
const MOST_VALUES: usize = 1 << 27;
const MOST_COLUMNS: usize = 1024;

/// One column of a table, on the repaired mesh.
#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    /// Its title, or else the file's name.
    pub name: String,
    /// What its values belong to.
    pub on: Element,
    /// One for each such element, in the mesh's order; NaN for none.
    pub values: Vec<f64>,
}

/// Reads the columns of a table. `on` settles what they belong to where the table does not.
///
/// # Errors
/// If the table is unreadable, ambiguous, or does not fit the mesh.
pub fn read_table(
    bytes: &[u8],
    file_name: &str,
    mesh: &Mesh,
    on: Option<Element>,
) -> Result<Vec<Column>, TableError> {
    let mut wide = WideText::detect(bytes);
    let text = wide.as_mut().map_or(bytes, |wide| wide.convert(bytes));
    let text = text.strip_prefix(UTF8_MARK).unwrap_or(text);
    columns(text, file_name, mesh, on).map_err(|fault| TableError::new(file_name, fault))
}

fn columns(
    text: &[u8],
    file_name: &str,
    mesh: &Mesh,
    on: Option<Element>,
) -> Result<Vec<Column>, Fault> {
    if text.starts_with(b"PK\x03\x04") || text.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(Fault::Workbook);
    }
    if text.iter().take(4096).filter(|&&byte| byte < b'\t').count() > text.len().min(4096) / 16 {
        return Err(Fault::NotText);
    }
    let mut sheet = Sheet::parse(text)?;
    let (on, key) = key::take(&mut sheet, mesh, on)?;
    if sheet.columns.len().saturating_mul(mesh.count(on)) > MOST_VALUES {
        return Err(Fault::TooLarge);
    }
    let rows = place::rows_of_elements(&sheet, &key, mesh, on)?;

    let placed = |column: SheetColumn| {
        let value = |&row: &u32| column.values.get(row as usize).copied().unwrap_or(f64::NAN);
        Column { values: rows.iter().map(value).collect(), name: column.title, on }
    };
    let mut columns: Vec<Column> = sheet.columns.into_iter().map(placed).collect();
    drop_positions(&mut columns, mesh);
    give_distinct_names(&mut columns, file_name);
    if columns.is_empty() { Err(Fault::OnlyIndices) } else { Ok(columns) }
}

fn give_distinct_names(columns: &mut [Column], file_name: &str) {
    let stem = file_name.rsplit(['/', '\\']).next().unwrap_or(file_name);
    let stem = stem.rsplit_once('.').map_or(stem, |(stem, _)| stem);
    for index in 0..columns.len() {
        let title = [&columns[index].name, stem]
            .into_iter()
            .find(|name| !name.is_empty())
            .unwrap_or("data");
        let (mut name, mut number) = (title.to_owned(), 1);
        while columns[..index].iter().any(|other| other.name == name) {
            number += 1;
            name = format!("{title} {number}");
        }
        columns[index].name = name;
    }
}

/// Leading columns x, y and z that repeat the mesh's positions are no data.
fn drop_positions(columns: &mut Vec<Column>, mesh: &Mesh) {
    let tolerance = 1e-5 * mesh.bounds().diagonal();
    let repeats_axis = |(axis, column): (usize, &Column)| {
        let mut values = column.values.iter().zip(mesh.positions());
        column.on == Element::Vertex
            && column.name.eq_ignore_ascii_case(["x", "y", "z"][axis])
            && values.all(|(value, position)| {
                value.is_nan() || (value - position[axis]).abs() <= tolerance
            })
    };
    if columns.len() > 3 && columns[..3].iter().enumerate().all(repeats_axis) {
        columns.drain(..3);
    }
}
