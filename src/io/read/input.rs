//! A cursor over one block of a file, as lines of text or as bytes.

use super::Result;
use super::number::{self, parse_numbers};
use crate::io::error::Place;

/// Blanks, control codes (files come padded with NUL and Ctrl-Z), and the bytes of a no-break
/// space or a byte-order mark.
#[inline]
pub(in crate::io) fn is_space(byte: u8) -> bool {
    byte <= b' ' || matches!(byte, 0xA0 | 0xC2 | 0xEF | 0xBB | 0xBF)
}

pub(in crate::io) fn words(line: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    line.split(|&byte| is_space(byte)).filter(|word| !word.is_empty())
}

/// Whether `line` starts with this whole word, in any letter case.
#[inline(never)]
pub(in crate::io) fn starts_with_word(line: &[u8], word: &[u8]) -> bool {
    line.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
        && line.get(word.len()).is_none_or(|&byte| is_space(byte))
}

/// Whether `word` starts like `[32m`. The escape before a terminal's colour code counts as a space.
pub(in crate::io) fn is_colour_code(word: &[u8]) -> bool {
    let [b'[', b'0'..=b'9', rest @ ..] = word else { return false };
    rest.iter().find(|byte| !matches!(byte, b'0'..=b'9' | b';')) == Some(&b'm')
}

fn starts_comment(line: &[u8], at: usize) -> bool {
    match line.split_at(at) {
        // Microsoft's C library prints NaN as 1.#QNAN.
        ([.., b'1', b'.' | b','], [b'#', b'I' | b'Q' | b'S', ..]) => false,
        (_, [b'#', ..]) => true,
        // Slashes inside a word or between numbers may belong to a corner of an OBJ face.
        ([.., b'!'..=b'~'], [b'/', b'/', b'!'..=b'~', ..]) => false,
        (before, [b'/', b'/', after @ ..]) => {
            !(matches!(before.trim_ascii_end(), [.., b'0'..=b'9'])
                && matches!(after.trim_ascii_start(), [b'0'..=b'9' | b'-' | b'\\', ..]))
        }
        _ => false,
    }
}

pub(in crate::io) struct Input<'a> {
    block: &'a [u8],
    /// The block, or as much of it as is whole lines.
    pub bytes: &'a [u8],
    pub at: usize,
    pub line: u64,
    /// Whether the file ends with this block.
    pub last: bool,
    offset: u64,
    is_text: bool,
}

impl<'a> Input<'a> {
    pub fn new(block: &'a [u8], offset: u64, line: u64, last: bool) -> Self {
        Self { block, bytes: block, at: 0, line, last, offset, is_text: false }
    }

    /// Hides a last line that may go on in the next block.
    pub fn read_as_text(&mut self) {
        self.is_text = true;
        if !self.last {
            // A final CR may be half of a CRLF.
            let sure = self.block.strip_suffix(b"\r").unwrap_or(self.block);
            let end = memchr::memrchr2(b'\n', b'\r', sure).map_or(0, |end| end + 1);
            self.bytes = &self.block[..end.max(self.at)];
        }
    }

    pub fn read_as_binary(&mut self) {
        self.is_text = false;
        self.bytes = self.block;
    }

    /// How far into the file the cursor is.
    pub fn position(&self) -> u64 {
        self.offset + self.at as u64
    }

    pub fn place(&self) -> Place {
        if self.is_text { Place::Line(self.line) } else { Place::Byte(self.position()) }
    }

    #[inline(always)]
    pub fn has_more(&self) -> bool {
        self.at < self.bytes.len()
    }

    #[inline(always)]
    pub fn rest(&self) -> &'a [u8] {
        self.bytes.get(self.at..).unwrap_or_default()
    }

    /// The byte `ahead` of the cursor. The end of the file reads as the end of a line.
    #[inline(always)]
    pub fn peek(&self, ahead: usize) -> u8 {
        number::byte_at(self.bytes, self.at + ahead)
    }

    #[inline(always)]
    pub fn skip_blanks(&mut self) {
        while matches!(self.peek(0), b' ' | b'\t') {
            self.at += 1;
        }
    }

    #[inline(always)]
    pub fn at_line_end(&self) -> bool {
        matches!(self.peek(0), b'\n' | b'\r')
    }

    /// Moves to the end of the line, and returns what it passed.
    pub fn rest_of_line(&mut self) -> &'a [u8] {
        let rest = self.rest();
        let length = memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len());
        self.at += length;
        &rest[..length]
    }

    /// As [`Self::rest_of_line`], without the space around it or a `#` or `//` comment.
    #[inline(never)]
    pub fn statement(&mut self) -> &'a [u8] {
        if self.at_line_end() {
            return &[];
        }
        let line = self.rest_of_line();
        let comment = memchr::memchr2_iter(b'#', b'/', line).find(|&at| starts_comment(line, at));
        let line = &line[..comment.unwrap_or(line.len())];
        let start = line.iter().position(|&byte| !is_space(byte)).unwrap_or(0);
        let end = line.iter().rposition(|&byte| !is_space(byte)).map_or(0, |last| last + 1);
        &line[start..end]
    }

    /// Moves to the start of the first line that holds a statement.
    pub fn skip_comments(&mut self) {
        while self.has_more() {
            let start = self.at;
            if !self.statement().is_empty() {
                self.at = start;
                return;
            }
            self.next_line();
        }
    }

    /// Steps over the line end at the cursor: LF, CRLF or CR.
    #[inline(always)]
    pub fn next_line(&mut self) {
        let length = if self.peek(0) == b'\r' && self.peek(1) == b'\n' { 2 } else { 1 };
        self.at = (self.at + length).min(self.bytes.len());
        self.line += 1;
    }

    /// Takes a number in the usual notation, and the blanks after it.
    #[inline(always)]
    pub fn plain_number(&mut self) -> Option<f64> {
        let (value, end) = number::plain_number(self.bytes, self.at)?;
        (number::byte_at(self.bytes, end) <= b' ').then(|| {
            self.at = end;
            self.skip_blanks();
            value
        })
    }

    /// Takes up to eight digits.
    #[inline(always)]
    pub fn plain_integer(&mut self) -> Option<u32> {
        let (value, length) = number::digits(self.bytes, self.at);
        self.at += length;
        (length > 0).then_some(value)
    }

    /// Appends the numbers on the rest of the line, if it holds plain ones and nothing else.
    pub fn plain_numbers(&mut self, numbers: &mut Vec<f64>) -> bool {
        let (start, count) = (self.at, numbers.len());
        self.skip_blanks();
        while !self.at_line_end() {
            let Some(number) = self.plain_number() else {
                self.at = start;
                numbers.truncate(count);
                return false;
            };
            numbers.push(number);
        }
        true
    }

    /// Appends the numbers on the rest of the line, however they are written.
    pub fn numbers(&mut self, numbers: &mut Vec<f64>) -> Result {
        if self.plain_numbers(numbers) { Ok(()) } else { parse_numbers(self.statement(), numbers) }
    }
}
