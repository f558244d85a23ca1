//! A table as titled columns of numbers, without its preamble and empty rows.

use super::cell::{Cell, Marks, trim, without_percent};
use super::dialect::{self, BLANKS, Row};
use super::error::Fault;
use super::text::Texts;
use super::titles::{ends_in_damaged_values, is_pandas_header, text_columns, titles};
use super::{MOST_COLUMNS, MOST_VALUES};
use crate::io::error::excerpt;
use crate::io::read::listed;

pub(super) struct SheetColumn {
    pub title: String,
    /// Its place in the file, counted from one.
    number: usize,
    /// One for each row that is not empty.
    pub values: Vec<f64>,
    /// What the values stand for, in a column of text. Such columns come last and have no `title`,
    /// so that none is taken for a key.
    pub texts: Option<Texts>,
}

impl SheetColumn {
    pub fn is_text(&self) -> bool {
        self.texts.is_some()
    }

    /// Such as `the columns “x” and “y”`, or `column 1` for one without a title.
    pub fn list<'a>(columns: impl IntoIterator<Item = &'a Self>) -> String {
        let name =
            |column: &Self| match &**column.texts.as_ref().map_or(&column.title, |t| &t.title) {
                "" => column.number.to_string(),
                title => format!("“{}”", excerpt(title.as_bytes())),
            };
        let names: Vec<String> = columns.into_iter().map(name).collect();
        let article = if names.iter().all(|name| name.starts_with('“')) { "the " } else { "" };
        let noun = if names.len() == 1 { "column" } else { "columns" };
        let names: Vec<&str> = names.iter().map(String::as_str).collect();
        format!("{article}{noun} {}", listed(&names))
    }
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
    /// Sentences that say which columns were passed over.
    pub notes: Vec<String>,
}

impl Sheet {
    pub fn parse(all_rows: &[Row]) -> Result<Self, Fault> {
        let stated = all_rows.first().and_then(dialect::stated_separator);
        let rows = &all_rows[usize::from(stated.is_some())..];
        let filled: Vec<Row> =
            rows.iter().copied().filter(|row| row.is_filled() && row.comment().is_none()).collect();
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
        let mut first = filled.iter().enumerate().position(is_values).ok_or(Fault::NoNumbers)?;
        while ends_in_damaged_values(&filled[..first], separator, is_text.len()) {
            first -= 1;
        }
        let before = &rows[..rows.partition_point(|row| row.line < filled[first].line)];
        let titles = titles(&filled[..first], before, separator, is_text.len());

        // Empty rows count from the titles on.
        let preamble = before.iter().rposition(Row::is_filled).map_or(0, |last| last + 1);
        let mut sheet = Self::default();
        sheet.fill(&rows[preamble..], separator, &is_text, titles)?;
        Ok(sheet)
    }

    /// Such as a row of dashes.
    pub fn says_nothing(&self, row: usize) -> bool {
        self.columns.iter().all(|column| column.values[row].is_nan())
    }

    /// Values written side by side are one column.
    fn from_one_row(row: Row, separator: u8) -> Option<Self> {
        let value =
            |text| if let Cell::Number(value, _) = Cell::parse(text) { Some(value) } else { None };
        let values: Vec<f64> = row.cells(separator).map(value).collect::<Option<_>>()?;
        let length = values.len();
        let (lines, places) = (vec![row.line; length], (0..length as u32).collect());
        let columns = vec![SheetColumn { title: String::new(), number: 1, values, texts: None }];
        Some(Self { columns, lines, places, full_length: length, notes: Vec::new() })
    }

    pub fn without_text(mut self) -> Self {
        self.pass_over_text(|_, _| true);
        self
    }

    /// Beside numbers, text that is the same in every row tells nothing, as ParaView's `Cell Type`.
    pub fn pass_over_constant_text(&mut self) {
        if !self.columns.iter().all(SheetColumn::is_text) {
            self.pass_over_text(|_, codes| codes.iter().all(|&code| code == codes[0]));
        }
    }

    fn pass_over_text(&mut self, is_unwanted: fn(&Texts, &[f64]) -> bool) {
        let unwanted = |column: &mut SheetColumn| {
            column.texts.as_ref().is_some_and(|texts| is_unwanted(texts, &column.values))
        };
        let columns: Vec<_> = self.columns.extract_if(.., unwanted).collect();
        if !columns.is_empty() {
            self.notes.push(format!("Passed over the text in {}.", SheetColumn::list(&columns)));
        }
    }

    pub fn fill(
        &mut self,
        rows: &[Row],
        separator: u8,
        is_text: &[bool],
        titles: Vec<String>,
    ) -> Result<(), Fault> {
        let width = if titles.is_empty() { is_text.len() } else { titles.len() };
        if width > MOST_COLUMNS || rows.len().saturating_mul(width) > MOST_VALUES {
            return Err(Fault::TooLarge);
        }
        let mut titles = titles.into_iter();
        let new_column = |number: usize| {
            let mut title = titles.next().unwrap_or_default();
            let is_text = is_text.get(number - 1) == Some(&true);
            let texts = is_text.then(|| Texts::new(std::mem::take(&mut title)));
            SheetColumn { title, number, values: Vec::new(), texts }
        };
        self.columns = (1..=width).map(new_column).collect();
        let mut marks = Marks::default();
        let mut in_percent = vec![None; width];
        for (place, row) in rows.iter().filter(|row| row.comment().is_none()).enumerate() {
            if !trim(row.text).is_empty() {
                self.full_length = place + 1;
            }
            if !row.is_filled() {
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
                    _ if is_text.get(index) == Some(&true) => {
                        let SheetColumn { values, texts, .. } = &mut self.columns[index];
                        values.resize(self.lines.len(), f64::NAN);
                        values.extend(texts.as_mut().map(|texts| texts.code(text)));
                    }
                    Cell::Text => return Err(Fault::NotANumber(row.line, excerpt(text))),
                    Cell::Number(value, mark) => {
                        marks.note(mark, row.line, text)?;
                        let is_percent = without_percent(text).is_some();
                        if value.abs() > 0.0
                            && *in_percent[index].get_or_insert(is_percent) != is_percent
                        {
                            return Err(Fault::MixedPercent(row.line, excerpt(text)));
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
        marks.check(separator)?;
        self.pass_over_text(|texts, _| !texts.are_labels());
        self.columns.retain_mut(|column| {
            let is_unused = column.title.is_empty() && column.values.is_empty();
            column.values.resize(self.lines.len(), f64::NAN);
            !is_unused
        });
        self.columns.sort_by_key(SheetColumn::is_text);
        Ok(())
    }
}
