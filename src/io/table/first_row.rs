//! A first row that reads as values, but may be none. Whether the table fits the mesh with it or
//! without it decides.

use super::cell::Cell;
use super::dialect::{Row, stated_separator};

/// How many rows of text may stand above or just below it.
const TEXT_ROWS: usize = 4;

pub(super) struct FirstRow {
    pub line: u32,
    /// What it is if it holds no values.
    role: &'static str,
    /// Whether it is written as the rows below it are.
    pub resembles_values: bool,
}

impl FirstRow {
    pub fn in_doubt(rows: &[Row]) -> Option<Self> {
        let filled = || rows.iter().filter(|row| row.is_filled() && row.comment().is_none());
        let is_text = |row: &&Row| words(row).any(|word| Cell::parse(word) == Cell::Text);
        let above = filled().take(TEXT_ROWS).take_while(is_text).count();
        let row = filled().nth(above)?;
        let below = || filled().skip(above + 1);
        below().next()?;
        let is = |word: &[u8], number: usize| word == number.to_string().as_bytes();
        let is_count = |word: &[u8]| {
            let (count, titles) = (below().count(), below().take(TEXT_ROWS).take_while(is_text));
            is(word, count) || is(word, count - titles.count())
        };
        let width = || below().last().map_or(0, |row| words(row).count());

        let cells: Vec<&[u8]> = words(row).take(super::MOST_COLUMNS).collect();
        let is_last_whole =
            |row: &Row| words(row).last().is_some_and(|word| word.iter().all(u8::is_ascii_digit));
        let resembles_values = || below().any(is_last_whole);
        let starts_with_digit = row.text.iter().find(|byte| !b"\" ".contains(byte)) == Some(&b'0');
        let is_title =
            |other: &Row| other.line + 1 == row.line && stated_separator(other).is_none();
        let has_titles = filled().take(above).any(is_title);
        let (role, resembles_values) = match cells[..] {
            _ if above > 0 && cells.iter().all(|cell| is_dash(cell)) => ("a row of units", false),
            [count] if is_count(count) => ("the count of rows", false),
            [count, columns]
                if !row.text.contains(&b',') && is(columns, width()) && is_count(count) =>
            {
                ("the counts of rows and columns", resembles_values())
            }
            _ if !has_titles
                && starts_with_digit
                && (0..).zip(&cells).all(|(n, cell)| is(cell, n)) =>
            {
                ("the numbers of the columns", resembles_values())
            }
            _ => return None,
        };
        Some(Self { line: row.line, role, resembles_values })
    }

    pub fn note(&self) -> String {
        format!("Passed over line {} as {}.", self.line, self.role)
    }
}

/// The cells that are not empty, whatever separates them.
fn words<'a>(row: &Row<'a>) -> impl Iterator<Item = &'a [u8]> + use<'a> {
    row.text.split(|byte| b",;|\t \"".contains(byte)).filter(|word| !word.is_empty())
}

pub(super) fn is_dash(cell: &[u8]) -> bool {
    matches!(cell, b"-" | b"--" | b"\xE2\x80\x93" | b"\xE2\x80\x94" | b"\x96")
}
