//! A table as titled columns of numbers, without its preamble, empty rows and columns of text.

use super::cell::{Cell, trim};
use super::dialect::{self, BLANKS, Row, SAMPLE};
use super::error::Fault;
use super::{MOST_VALUES, key};
use crate::io::error::excerpt;
use crate::io::read::decode_name;
use crate::io::write::unguard;

const MOST_COLUMNS: usize = 1024;

pub(super) struct SheetColumn {
    pub title: String,
    /// One for each row that is not empty.
    pub values: Vec<f64>,
}

#[derive(Default)]
pub(super) struct Sheet {
    pub columns: Vec<SheetColumn>,
    /// The line of each row that is not empty.
    pub lines: Vec<u32>,
    /// The place of each such row if empty rows count too.
    pub places: Vec<u32>,
    /// The number of rows if empty ones count too, up to the last that is not a blank line.
    pub full_length: usize,
}

impl Sheet {
    pub fn parse(text: &[u8]) -> Result<Self, Fault> {
        if memchr::memchr2_iter(b'\n', b'\r', text).count() > MOST_VALUES / 2 {
            return Err(Fault::TooLarge);
        }
        let all_rows = dialect::rows(text);
        let stated = all_rows.first().and_then(dialect::stated_separator);
        let rows = &all_rows[usize::from(stated.is_some())..];
        let is_filled =
            |row: &Row| row.text.iter().any(|&byte| byte > b' ' && !b",;|\"".contains(&byte));
        let filled: Vec<Row> =
            rows.iter().copied().filter(|row| is_filled(row) && row.comment().is_none()).collect();
        let separator = stated.map_or_else(|| dialect::separator(&filled), Ok)?;
        if let [row] = filled[..]
            && let Some(sheet) = Self::from_one_row(row, separator)
        {
            return Ok(sheet);
        }

        let is_text = text_columns(&filled, separator)?;
        let is_values = |(index, row): (usize, &Row)| {
            let mut cells = row.cells(separator).map(Cell::parse).zip(&is_text);
            let mut has_number = false;
            let fits = cells.all(|(cell, &is_text)| {
                has_number |= matches!(cell, Cell::Number(..));
                is_text || cell != Cell::Text
            });
            fits && has_number && !(index == 0 && is_pandas_header(row, separator))
        };
        let first = filled.iter().enumerate().position(is_values).ok_or(Fault::NoNumbers)?;
        let before = &rows[..rows.partition_point(|row| row.line < filled[first].line)];
        let titles = titles(&filled[..first], before, separator, is_text.len());

        // Empty rows count from the titles on.
        let preamble = before.iter().rposition(is_filled).map_or(0, |last| last + 1);
        let mut sheet = Self::default();
        sheet.fill(&rows[preamble..], separator, &is_text, titles, is_filled)?;
        Ok(sheet)
    }

    /// Values written side by side are one column.
    fn from_one_row(row: Row, separator: u8) -> Option<Self> {
        let value =
            |text| if let Cell::Number(value, _) = Cell::parse(text) { Some(value) } else { None };
        let values: Vec<f64> = row.cells(separator).map(value).collect::<Option<_>>()?;
        let length = values.len();
        let (lines, places) = (vec![row.line; length], (0..length as u32).collect());
        let columns = vec![SheetColumn { title: String::new(), values }];
        Some(Self { columns, lines, places, full_length: length })
    }

    fn fill(
        &mut self,
        rows: &[Row],
        separator: u8,
        is_text: &[bool],
        titles: Vec<String>,
        is_filled: fn(&Row) -> bool,
    ) -> Result<(), Fault> {
        let width = if titles.is_empty() { is_text.len() } else { titles.len() };
        if width > MOST_COLUMNS || rows.len().saturating_mul(width) > MOST_VALUES {
            return Err(Fault::TooLarge);
        }
        let mut titles = titles.into_iter();
        let new_column =
            |_| SheetColumn { title: titles.next().unwrap_or_default(), values: Vec::new() };
        self.columns = (0..width).map(new_column).collect();
        let mut marks = vec![0; width];
        for (place, row) in rows.iter().filter(|row| row.comment().is_none()).enumerate() {
            if !trim(row.text).is_empty() {
                self.full_length = place + 1;
            }
            if !is_filled(row) {
                continue;
            }
            let mut count = 0;
            for (index, text) in row.cells(separator).enumerate() {
                count += 1;
                match Cell::parse(text) {
                    Cell::Empty => {}
                    _ if index >= width => {
                        return Err(Fault::Ragged(row.line, row.cells(separator).count(), width));
                    }
                    _ if is_text.get(index) == Some(&true) => {}
                    Cell::Text => return Err(Fault::NotANumber(row.line, excerpt(text))),
                    Cell::Number(value, mark) => {
                        if mark != 0
                            && std::mem::replace(&mut marks[index], mark) == b'.' + b',' - mark
                        {
                            return Err(Fault::MixedMarks(row.line, excerpt(text)));
                        }
                        self.columns[index].values.resize(self.lines.len(), f64::NAN);
                        self.columns[index].values.push(value);
                    }
                }
            }
            // Between blanks, nothing shows which cell is the missing one.
            if separator == BLANKS && count < is_text.len() {
                return Err(Fault::Ragged(row.line, count, is_text.len()));
            }
            self.lines.push(row.line);
            self.places.push(place as u32);
        }
        let mut is_text = is_text.iter();
        self.columns.retain_mut(|column| {
            let is_unused = column.title.is_empty() && column.values.is_empty();
            column.values.resize(self.lines.len(), f64::NAN);
            is_text.next() != Some(&true) && !is_unused
        });
        Ok(())
    }
}

/// For each column, whether it holds labels, as the last rows show.
fn text_columns(rows: &[Row], separator: u8) -> Result<Vec<bool>, Fault> {
    let cells = |row: &Row| -> Vec<Cell> {
        row.cells(separator).take(MOST_COLUMNS + 1).map(Cell::parse).collect()
    };
    let mut sample: Vec<Vec<Cell>> = rows.iter().rev().take(SAMPLE).map(cells).collect();
    sample.retain(|cells| cells.iter().any(|cell| matches!(cell, Cell::Number(..))));
    // Titles may have numbers too, as in "Scan of 3 May".
    let labels = |cells: &Vec<Cell>| cells.iter().filter(|&&cell| cell == Cell::Text).count();
    let usual = sample.first().map(labels).ok_or(Fault::NoNumbers)?;
    while sample.pop_if(|cells| labels(cells) > usual).is_some() {}

    let mut balance: Vec<i32> = Vec::new();
    for cells in &sample {
        balance.resize(balance.len().max(cells.len()), 0);
        for (balance, cell) in balance.iter_mut().zip(cells) {
            *balance +=
                i32::from(*cell == Cell::Text) - i32::from(matches!(cell, Cell::Number(..)));
        }
    }
    Ok(balance.into_iter().map(|balance| balance > 0).collect())
}

/// pandas titles unnamed columns `,0,1,2`.
fn is_pandas_header(row: &Row, separator: u8) -> bool {
    let expected =
        |index: usize| if index == 0 { Cell::Empty } else { Cell::Number(index as f64 - 1.0, 0) };
    row.cells(separator).enumerate().all(|(index, cell)| Cell::parse(cell) == expected(index))
}

/// Picks the titles from the rows of text above the values, or else from a comment there, which is
/// where NumPy puts them.
fn titles(text_rows: &[Row], all_rows: &[Row], separator: u8, width: usize) -> Vec<String> {
    let split = |row: &Row| -> Vec<String> {
        row.cells(separator).take(MOST_COLUMNS + 1).map(title).collect()
    };
    let comment = all_rows.iter().rev().find_map(|row| Some(Row { text: row.comment()?, ..*row }));
    let is_prose = |row: &Row| width == 1 && row.cells(BLANKS).count() > 1;
    let comment =
        comment.filter(|row| text_rows.is_empty() && split(row).len() == width && !is_prose(row));
    let rank = |titles: &Vec<String>| {
        let is_units = titles.iter().all(|title| title.is_empty() || title.starts_with(['(', '[']));
        let filled = titles.iter().filter(|title| !title.is_empty()).count();
        (
            titles.len() == width,
            titles.iter().any(|title| key::names_element(title)),
            !is_units,
            filled,
        )
    };
    // Of equals, this takes the one nearest to the values.
    let nearest = &text_rows[text_rows.len().saturating_sub(4)..];
    let mut titles = nearest.iter().chain(&comment).map(split).max_by_key(rank).unwrap_or_default();
    let is_quoted = nearest.last().is_some_and(|row| row.text.starts_with(b"\""));
    if separator == BLANKS && is_quoted && titles.len() + 1 == width {
        // R leaves out the title of its row numbers.
        titles.insert(0, String::new());
    } else if titles.len() != width && (separator == BLANKS || titles.len() == 1) {
        titles.clear();
    }
    titles
}

fn title(cell: &[u8]) -> String {
    let mut bytes = cell.to_vec();
    let mut is_doubled = false;
    bytes.retain(|&byte| {
        is_doubled = byte == b'"' && !is_doubled;
        byte != b'"' || is_doubled
    });
    unguard(&decode_name(&bytes)).to_owned()
}
