//! Tells a table's titles and labels from its values.

use super::MOST_COLUMNS;
use super::cell::{Cell, holds_decimal};
use super::dialect::{BLANKS, Row, SAMPLE};
use super::error::Fault;
use super::vocabulary::{Title, classify, is_unit};
use crate::io::read::decode_name;
use crate::io::write::unguard;

/// For each column, whether it holds labels, as the last rows show.
pub(super) fn text_columns(rows: &[Row], separator: u8) -> Result<Vec<bool>, Fault> {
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
    let mut is_text: Vec<bool> = balance.into_iter().map(|balance| balance > 0).collect();
    find_sparse_text(rows, separator, &sample, &mut is_text);
    Ok(is_text)
}

/// Where few rows have a label, the last may have none. Such a column has text beside numbers in
/// some row, and a number in none.
fn find_sparse_text(rows: &[Row], separator: u8, sample: &[Vec<Cell>], is_text: &mut [bool]) {
    let is_number = |cell: &Cell| matches!(cell, Cell::Number(value, _) if !value.is_nan());
    let is_blank =
        |&column: &usize| !sample.iter().any(|row| row.get(column).is_some_and(is_number));
    let mut columns: Vec<_> = (0..is_text.len())
        .filter(|&at| !is_text[at])
        .filter(is_blank)
        .map(|at| (at, false))
        .collect();
    for row in rows.iter().skip(1) {
        if columns.is_empty() {
            return;
        }
        let cells: Vec<Cell> =
            row.cells(separator).take(MOST_COLUMNS + 1).map(Cell::parse).collect();
        if cells.len() == is_text.len() && cells.iter().any(is_number) {
            columns.retain_mut(|(column, has_text)| {
                *has_text |= cells[*column] == Cell::Text;
                !is_number(&cells[*column])
            });
        }
    }
    columns.into_iter().for_each(|(column, has_text)| is_text[column] = has_text);
}

/// A typing mistake in the first row of values must not make it pass for titles.
pub(super) fn ends_in_damaged_values(rows: &[Row], separator: u8, width: usize) -> bool {
    let [earlier @ .., last] = rows else { return false };
    let is_full = |row: &Row| row.cells(separator).filter(|cell| !cell.is_empty()).count() == width;
    let is_number =
        |cell: &[u8]| matches!(Cell::parse(cell), Cell::Number(value, _) if !value.is_nan());
    let follows_titles = earlier.last().is_some_and(is_full);
    let cells = || last.cells(separator);
    let looks_like_values = cells().next().is_some_and(is_number)
        || (follows_titles && cells().any(|cell| is_number(cell) || holds_decimal(cell)));
    // A label such as "Triangle" may stand among values.
    let is_numbered = follows_titles && cells().next().is_some_and(is_number);
    looks_like_values
        && cells().count() == width
        && (is_numbered || !cells().any(|cell| names_element(&title(cell))))
}

/// pandas titles unnamed columns `,0,1,2`.
pub(super) fn is_pandas_header(row: &Row, separator: u8) -> bool {
    let expected =
        |index: usize| if index == 0 { Cell::Empty } else { Cell::Number(index as f64 - 1.0, 0) };
    row.cells(separator).enumerate().all(|(index, cell)| Cell::parse(cell) == expected(index))
}

/// Picks the titles from the rows of text above the values, or else from a comment there, which is
/// where NumPy puts them.
pub(super) fn titles(
    text_rows: &[Row],
    all_rows: &[Row],
    separator: u8,
    width: usize,
) -> Vec<String> {
    let split = |row: &Row| -> Vec<String> {
        row.cells(separator).take(MOST_COLUMNS + 1).map(title).collect()
    };
    let comment = all_rows.iter().rev().find_map(|row| Some(Row { text: row.comment()?, ..*row }));
    let is_prose = |row: &Row| width == 1 && row.cells(BLANKS).count() > 1;
    let comment =
        comment.filter(|row| text_rows.is_empty() && split(row).len() == width && !is_prose(row));
    let rank = |titles: &Vec<String>| {
        let is_units = titles.iter().all(|title| title.is_empty() || is_unit(title));
        let filled = titles.iter().filter(|title| !title.is_empty()).count();
        (titles.len() == width, titles.iter().any(|title| names_element(title)), !is_units, filled)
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

fn names_element(title: &str) -> bool {
    classify(title) != Title::Other
}

pub(super) fn title(cell: &[u8]) -> String {
    let mut bytes = cell.to_vec();
    let mut is_doubled = false;
    bytes.retain(|&byte| {
        is_doubled = byte == b'"' && !is_doubled;
        byte != b'"' || is_doubled
    });
    unguard(&decode_name(&bytes)).to_owned()
}
