//! How a table's text divides into rows and cells.

use super::cell::{Cell, trim, without_percent};
use super::error::Fault;
use crate::io::error::excerpt;

/// Stands for runs of spaces and tabs.
pub(super) const BLANKS: u8 = b' ';
/// Never found in a row, so that each is one cell.
pub(super) const ONE_COLUMN: u8 = b'\n';
/// How many rows from the end, where there are no titles, show the dialect.
pub(super) const SAMPLE: usize = 200;

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub line: u32,
    pub text: &'a [u8],
}

impl<'a> Row<'a> {
    pub fn is_filled(&self) -> bool {
        self.text.iter().any(|&byte| byte > b' ' && !b",;|\"".contains(&byte))
    }

    /// The text after a comment's mark. A spreadsheet's `#N/A` is a value.
    pub fn comment(&self) -> Option<&'a [u8]> {
        let text = trim(self.text);
        let first_cell = text.split(|byte| b",;\t ".contains(byte)).next().unwrap_or_default();
        let is_title = matches!(text, [b'#', b',' | b';' | b'\t', ..]);
        let comment =
            [&b"#"[..], b"%", b"//", b"```"].into_iter().find_map(|mark| text.strip_prefix(mark));
        comment.filter(|_| !is_title && Cell::parse(first_cell) == Cell::Text)
    }

    /// The cells, each without its quotes. Doubled quotes stay doubled.
    pub fn cells(&self, separator: u8) -> impl Iterator<Item = &'a [u8]> + use<'a> {
        let by_blanks = separator == BLANKS;
        let mut rest = Some(if by_blanks { trim(self.text) } else { self.text });
        std::iter::from_fn(move || {
            let text = rest?;
            let start = text.iter().position(|&byte| byte != b' ').unwrap_or(0);
            let quoted = quoted_length(&text[start..]).map_or(0, |length| start + length);
            let ends = |&byte: &u8| byte == separator || (by_blanks && byte == b'\t');
            let end = text[quoted..].iter().position(ends).map_or(text.len(), |end| quoted + end);
            rest = text
                .get(end + 1..)
                .map(|rest| if by_blanks { rest.trim_ascii_start() } else { rest });
            Some(match trim(&text[..end]) {
                [b'"', inside @ .., b'"'] => inside,
                [cell @ .., b','] if by_blanks => cell,
                cell => cell,
            })
        })
    }
}

/// The length of the quoted text at the start, quotes included.
fn quoted_length(text: &[u8]) -> Option<usize> {
    // A stray quote must not swallow the table.
    const LONGEST: usize = 1024;
    let text = &text.strip_prefix(b"\"")?[..(text.len() - 1).min(LONGEST)];
    let mut at = 0;
    loop {
        at += memchr::memchr(b'"', &text[at..])? + 1;
        if text.get(at) != Some(&b'"') {
            return Some(at + 1);
        }
        at += 1;
    }
}

/// Splits at LF, CRLF and CR, except inside a quoted cell.
pub(super) fn rows(text: &[u8]) -> Vec<Row<'_>> {
    let (mut rows, mut start, mut at, mut line) = (Vec::new(), 0, 0, 1);
    while start < text.len() {
        at += memchr::memchr3(b'\n', b'\r', b'"', &text[at..]).unwrap_or(text.len() - at);
        if text.get(at) == Some(&b'"') {
            let opens_cell = at == start || b",;\t| ".contains(&text[at - 1]);
            at += quoted_length(&text[at..]).filter(|_| opens_cell).unwrap_or(1);
            continue;
        }
        let row = Row { line, text: &text[start..at] };
        rows.push(row);
        line += 1 + memchr::memchr_iter(b'\n', row.text).count() as u32;
        let ends = [&b"\r\r\n"[..], b"\r\n"].into_iter().find(|end| text[at..].starts_with(end));
        at += ends.map_or(1, <[u8]>::len);
        start = at;
    }
    rows
}

/// The separator that a first line such as Excel's `sep=;` states.
pub(super) fn stated_separator(first: &Row) -> Option<u8> {
    let text = first.text.strip_prefix(b"\"").unwrap_or(first.text);
    text.get(..4).filter(|start| start.eq_ignore_ascii_case(b"sep=")).and(text.get(4).copied())
}

/// `rows` are those that are neither blank nor a comment.
pub(super) fn separator(rows: &[Row]) -> Result<u8, Fault> {
    let has_number = |row: &Row, separator| {
        row.cells(separator).any(|cell| matches!(Cell::parse(cell), Cell::Number(..)))
    };
    let is_values = |row: &&Row| b";\t|, ".iter().any(|&separator| has_number(row, separator));
    let sample: Vec<&Row> = rows.iter().rev().take(SAMPLE).filter(is_values).collect();
    let splits = |row: &Row, separator| row.cells(separator).nth(1).is_some();
    let is_number = |cell: &[u8]| Cell::parse(cell) != Cell::Text;
    // Most rows must split, and no cell may then be several numbers.
    let fits = |separator| {
        let holds_several = |cell: &[u8]| {
            let row = Row { line: 0, text: cell };
            !is_number(cell) && row.cells(BLANKS).all(|part| Cell::parse(part) != Cell::Text)
        };
        let fitting =
            |row: &&&Row| splits(row, separator) && !row.cells(separator).any(holds_several);
        sample.iter().filter(fitting).count() * 2 > sample.len()
    };
    if let Some(&separator) = b";\t|".iter().find(|&&separator| fits(separator)) {
        return Ok(separator);
    }
    let is_one_number = |row: &&Row| {
        let row = Row { text: without_percent(row.text).unwrap_or(row.text), ..**row };
        !splits(&row, BLANKS) && row.cells(BLANKS).all(is_number)
    };
    if sample.iter().filter(|row| is_one_number(row)).count() * 2 <= sample.len() {
        return Ok(if fits(b',') { b',' } else { BLANKS });
    }
    one_column_or_two(rows)
}

/// Decides whether rows such as `3,5` hold a decimal comma.
fn one_column_or_two(rows: &[Row]) -> Result<u8, Fault> {
    let is_number = |row: &Row| row.cells(ONE_COLUMN).all(|cell| Cell::parse(cell) != Cell::Text);
    let has_comma = |row: &Row| row.cells(b',').nth(1).is_some();
    let starts_with_number = |row: &Row| {
        row.cells(b',').next().is_some_and(|cell| matches!(Cell::parse(cell), Cell::Number(..)))
    };
    let (titles, values) = rows.split_at(rows.iter().position(starts_with_number).unwrap_or(0));
    let Some(example) = values.iter().find(|row| has_comma(row)) else { return Ok(ONE_COLUMN) };
    if !values.iter().all(has_comma) {
        return Ok(ONE_COLUMN);
    }
    let is_two =
        |row: &Row| !is_number(row) || row.text.contains(&b'.') || trim(row.text).ends_with(b",");
    if values.iter().any(is_two) {
        return Ok(b',');
    }
    let parts =
        || values.iter().filter_map(|row| Some((row.cells(b',').next()?, row.cells(b',').nth(1)?)));
    // No integer is written as −0 or with a leading zero.
    if parts()
        .any(|(integer, fraction)| integer == b"-0" || matches!(fraction, [b'0', b'0'..=b'9', ..]))
    {
        return Ok(ONE_COLUMN);
    }
    if let Some(title) = titles.last() {
        return Ok(if has_comma(title) { b',' } else { ONE_COLUMN });
    }
    let repeats_integer = parts().zip(parts().skip(1)).any(|(a, b)| a.0 == b.0);
    let could_be_index = !repeats_integer && parts().all(|(integer, _)| !integer.starts_with(b"-"));
    if !could_be_index && parts().any(|(_, fraction)| fraction.len() >= 3) {
        return Ok(ONE_COLUMN);
    }
    Err(Fault::AmbiguousComma(example.line, excerpt(example.text)))
}
