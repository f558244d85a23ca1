//! The user's own numbers: a CSV or text table, attached to a mesh's vertices, edges or faces.
//!
//! `dialect` finds how cells are separated, and `sheet` turns them into columns of numbers.
//! `matching` finds each element's row, by a `key` or by `positions`.

mod cell;
mod dialect;
mod error;
mod first_row;
mod key;
mod matching;
mod place;
mod positions;
mod sheet;
mod text;
mod titles;
mod vocabulary;

use super::read::{UTF8_MARK, WideText};
use crate::mesh::{Element, Mesh, Property};
use dialect::Row;
pub use error::TableError;
pub(super) use error::{Counts, Fault, plural};
use first_row::FirstRow;
use matching::Match;
use sheet::{Sheet, SheetColumn};

/// The most numbers that a table may hold or yield, which take 1 GiB.
pub(super) const MOST_VALUES: usize = 1 << 27;
pub(super) const MOST_COLUMNS: usize = 1024;

/// A table that has been matched to a mesh.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// At least one, and all on the same kind of element.
    pub columns: Vec<Property>,
    /// Sentences: first how the rows were matched, then what to check and what was passed over.
    pub notes: Vec<String>,
}

/// Reads a table. `on` settles what its rows belong to where the table does not.
///
/// # Errors
/// If the table is unreadable, ambiguous, or does not fit the mesh.
pub fn read_table(
    bytes: &[u8],
    file_name: &str,
    mesh: &Mesh,
    on: Option<Element>,
) -> Result<Table, TableError> {
    let mut wide = WideText::detect(bytes);
    let text = wide.as_mut().map_or(bytes, |wide| wide.convert(bytes));
    let text = text.strip_prefix(UTF8_MARK).unwrap_or(text);
    let mut table = read(text, mesh, on).map_err(|fault| TableError::new(file_name, fault))?;
    let name = file_name.rsplit(['/', '\\']).next().unwrap_or(file_name);
    let name = name.strip_suffix(".gz").unwrap_or(name);
    give_distinct_names(&mut table.columns, name.rsplit_once('.').map_or(name, |(stem, _)| stem));
    Ok(table)
}

fn read(text: &[u8], mesh: &Mesh, on: Option<Element>) -> Result<Table, Fault> {
    if text.starts_with(b"PK\x03\x04") || text.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(Fault::Workbook);
    }
    if text.iter().take(4096).filter(|&&byte| byte < b'\t').count() > text.len().min(4096) / 16 {
        return Err(Fault::NotText);
    }
    if memchr::memchr2_iter(b'\n', b'\r', text).count() > MOST_VALUES / 2 {
        return Err(Fault::TooLarge);
    }
    let mut rows = dialect::rows(text);
    let with_it = Reading::new(&rows, mesh, on);
    if let Err(Fault::NoNumbers) = with_it {
        return Ok(text::read(&rows, mesh, on)?.table);
    } else if with_it.is_err() && text::has_few_numbers(&rows) {
        match text::read(&rows, mesh, on) {
            Ok(reading) => return Ok(reading.table),
            Err(fault @ Fault::Ambiguous { .. }) => return Err(fault),
            Err(_) => {}
        }
    }
    let Some(first) = FirstRow::in_doubt(&rows) else { return Ok(with_it?.table) };
    rows.retain(|row| row.line != first.line);
    let mut without_it = Reading::new(&rows, mesh, on);
    if let Ok(reading) = &mut without_it {
        reading.table.notes.push(first.note());
    }
    let chosen = match (with_it, without_it) {
        (Ok(with), Ok(without)) if with.on != without.on => {
            let candidates = vec![without.on, with.on];
            Err(Fault::Ambiguous { rows: with.rows, counts: Counts::of(mesh), candidates })
        }
        (Ok(with), Ok(without)) => {
            let is_needed = with.is_complete && !without.is_complete;
            Ok(if is_needed || first.resembles_values { with } else { without })
        }
        (Ok(only), Err(_)) | (Err(_), Ok(only)) => Ok(only),
        (Err(fault @ Fault::Ambiguous { .. }), _) | (_, Err(fault @ Fault::Ambiguous { .. })) => {
            Err(fault)
        }
        (Err(with), Err(without)) => Err(if first.resembles_values { with } else { without }),
    };
    Ok(chosen?.table)
}

/// What comes of taking some rows as the table.
struct Reading {
    table: Table,
    on: Element,
    rows: usize,
    /// Whether every element has a row.
    is_complete: bool,
}

impl Reading {
    fn new(rows: &[Row], mesh: &Mesh, on: Option<Element>) -> Result<Self, Fault> {
        let read = |mut sheet: Sheet| {
            let matched = matching::match_rows(&mut sheet, mesh, on)?;
            Self::of(sheet, &matched, mesh)
        };
        let sheet = Sheet::parse(rows)?;
        let has_text = sheet.columns.iter().any(SheetColumn::is_text);
        read(sheet).or_else(|fault| match fault {
            Fault::Ambiguous { .. } => Err(fault),
            // A remark beside each row must not keep its numbers from being read.
            _ if has_text => read(Sheet::parse(rows)?.without_text()).map_err(|_| fault),
            _ => Err(fault),
        })
    }

    fn of(mut sheet: Sheet, matched: &Match, mesh: &Mesh) -> Result<Self, Fault> {
        let on = matched.on;
        if matched.without_row() == 0 {
            sheet.pass_over_constant_text();
        }
        if sheet.columns.is_empty() {
            return Err(Fault::OnlyIndices);
        } else if sheet.columns.len().saturating_mul(mesh.count(on)) > MOST_VALUES {
            return Err(Fault::TooLarge);
        }
        let placed = |column: SheetColumn| {
            let value = |&row: &u32| column.values.get(row as usize).copied().unwrap_or(f64::NAN);
            let values: Vec<f64> = matched.rows.iter().map(value).collect();
            match column.texts {
                Some(texts) => texts.into_property(on, &values),
                None => Some(Property::new(column.title, on, values)),
            }
        };
        let columns = sheet.columns.into_iter().filter_map(placed).collect();
        let mut notes = matched.sentences();
        notes.extend(sheet.notes);
        let (rows, is_complete) = (sheet.lines.len(), matched.without_row() == 0);
        Ok(Self { table: Table { columns, notes }, on, rows, is_complete })
    }
}

/// Those without a name get `stem`.
pub(super) fn give_distinct_names(columns: &mut [Property], stem: &str) {
    let mut taken = std::collections::BTreeSet::new();
    for column in columns {
        let title =
            [&column.name, stem].into_iter().find(|name| !name.is_empty()).unwrap_or("data");
        let (mut name, mut number) = (title.to_owned(), 1);
        while !taken.insert(name.clone()) {
            number += 1;
            name = format!("{title} {number}");
        }
        column.rename(name);
    }
}
