//! Columns of text, which are labels.

use std::collections::BTreeMap;

use super::cell::{Cell, holds_decimal};
use super::dialect::{ONE_COLUMN, Row, SAMPLE, stated_separator};
use super::error::{Counts, Fault};
use super::matching::match_rows;
use super::sheet::{Sheet, SheetColumn};
use super::titles::title;
use super::{MOST_COLUMNS, Reading};
use crate::mesh::labels::MOST_LABELS;
use crate::mesh::{Element, Mesh, Property};

/// While rows are matched, a text stands as a multiple of this, which is no index and no position.
const CODE: f64 = 1e30;

pub(super) struct Texts {
    pub title: String,
    codes: BTreeMap<Vec<u8>, usize>,
}

impl Texts {
    pub fn new(title: String) -> Self {
        Self { title, codes: BTreeMap::new() }
    }

    /// NaN for a cell that says there is no value.
    pub fn code(&mut self, cell: &[u8]) -> f64 {
        if matches!(Cell::parse(cell), Cell::Number(value, _) if value.is_nan()) {
            return f64::NAN;
        }
        let next = self.codes.len();
        if next <= MOST_LABELS && !self.codes.contains_key(cell) {
            self.codes.insert(cell.to_vec(), next);
        }
        self.codes.get(cell).map_or(f64::NAN, |&code| (code + 1) as f64 * CODE)
    }

    /// Not if they are identifiers, or numbers with something after them, as in `0.5 mm`.
    pub fn are_labels(&self) -> bool {
        let is_number = |text: &&Vec<u8>| !text[0].is_ascii_alphabetic() && holds_decimal(text);
        let numbers = self.codes.keys().filter(is_number).count();
        self.codes.len() <= MOST_LABELS && 2 * numbers < self.codes.len()
    }

    pub fn into_property(self, on: Element, codes: &[f64]) -> Option<Property> {
        let mut names = vec![String::new(); 1 + self.codes.len()];
        self.codes.iter().for_each(|(text, code)| names[code + 1] = title(text));
        let texts = codes.iter().map(|code| &*names[(code / CODE).round() as usize]);
        Property::from_text(self.title, on, texts)
    }
}

/// Among labels, `NA` or a few such as `area 17` must not make a table pass for one of numbers.
pub(super) fn has_few_numbers(rows: &[Row]) -> bool {
    let is_number =
        |cell: &[u8]| matches!(Cell::parse(cell), Cell::Number(value, _) if !value.is_nan());
    let has_number =
        |row: &&Row| b";\t|, ".iter().any(|&between| row.cells(between).any(is_number));
    let sample = || rows.iter().rev().filter(|row| row.is_filled()).take(SAMPLE);
    2 * sample().filter(has_number).count() < sample().count()
}

/// A table of text alone. Only its length tells whether the first row holds titles.
pub(super) fn read(rows: &[Row], mesh: &Mesh, on: Option<Element>) -> Result<Reading, Fault> {
    let stated = rows.first().and_then(stated_separator);
    let rows = &rows[usize::from(stated.is_some())..];
    let filled = || rows.iter().filter(|row| row.is_filled() && row.comment().is_none());
    let first = filled().nth(1).and(filled().next()).ok_or(Fault::NoNumbers)?;
    let width = |row: &Row, separator| row.cells(separator).take(MOST_COLUMNS + 1).count();
    let splits = |&separator: &u8| {
        let columns = width(first, separator);
        columns > 1 && filled().all(|row| width(row, separator) == columns)
    };
    let separator = stated.or(b";\t|,".iter().copied().find(splits)).unwrap_or(ONE_COLUMN);
    let is_text = vec![true; width(first, separator)];
    let reading = |from_line: u32, titles: Vec<String>| {
        let mut sheet = Sheet::default();
        let rows = &rows[rows.partition_point(|row| row.line < from_line)..];
        sheet.fill(rows, separator, &is_text, titles)?;
        if !sheet.columns.iter().any(SheetColumn::is_text) {
            return Err(Fault::NoNumbers);
        }
        let matched = match_rows(&mut sheet, mesh, on)?;
        Reading::of(sheet, &matched, mesh)
    };
    let untitled = reading(0, Vec::new());
    if filled().skip(1).any(|row| row.text == first.text) {
        return untitled;
    }
    match (reading(first.line + 1, first.cells(separator).map(title).collect()), untitled) {
        (Ok(with), Ok(without)) if with.on != without.on => {
            let candidates = vec![with.on, without.on];
            Err(Fault::Ambiguous { rows: without.rows, counts: Counts::of(mesh), candidates })
        }
        (Ok(only), _) | (_, Ok(only)) => Ok(only),
        (Err(fault @ Fault::Ambiguous { .. }), _) | (_, Err(fault @ Fault::Ambiguous { .. })) => {
            Err(fault)
        }
        // Text that fits nothing and repeats nothing is more likely prose.
        _ if !repeats(filled()) => Err(Fault::NoNumbers),
        (Err(fault), _) => Err(fault),
    }
}

fn repeats<'a>(rows: impl Iterator<Item = &'a Row<'a>>) -> bool {
    let mut seen = std::collections::BTreeSet::new();
    rows.take(MOST_LABELS + 2).any(|row| !seen.insert(row.text))
}
