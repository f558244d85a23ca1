//! What one cell of a table holds.

use super::error::Fault;
use crate::io::error::excerpt;
use crate::io::read::{parse_number, words};

/// How spreadsheets, R, pandas and people write that there is no value.
const NO_VALUE: &[u8] =
    b"na n/a <na> null none missing - -- . ? \xE2\x80\x93 \xE2\x80\x94 #n/a #nv \
    #num! #div/0! #value! #zahl! #wert!";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Cell {
    Empty,
    /// NaN if the cell says that there is no value. The byte is its decimal mark, or zero.
    Number(f64, u8),
    Text,
}

impl Cell {
    pub fn parse(text: &[u8]) -> Self {
        let text = trim(text);
        if text.is_empty() {
            return Self::Empty;
        }
        let text = without_percent(text).unwrap_or(text);
        let mark = text.iter().rev().copied().find(|byte| b".,".contains(byte)).unwrap_or(0);
        // A mark that comes twice separates thousands.
        let mark = if text.iter().filter(|&&byte| byte == mark).count() == 1 { mark } else { 0 };
        let is = |word: &[u8]| text.eq_ignore_ascii_case(word);
        match number(text, mark) {
            Some(number) => Self::Number(if number.is_finite() { number } else { f64::NAN }, mark),
            None if words(NO_VALUE).any(is) => Self::Number(f64::NAN, 0),
            None if is(b"true") || is(b"false") => Self::Number(f64::from(is(b"true")), 0),
            None => Self::Text,
        }
    }
}

/// The number before a per cent sign. It is kept as it is written: `0.5%` is 0.5.
pub(super) fn without_percent(text: &[u8]) -> Option<&[u8]> {
    let number = trim(trim(text).strip_suffix(b"%")?);
    let number = number.strip_suffix("\u{202F}".as_bytes()).unwrap_or(number);
    number.last().is_some_and(u8::is_ascii_digit).then_some(number)
}

/// Watches a table's decimal marks, so that `12,345` is never a thousand times too small.
#[derive(Default)]
pub(super) struct Marks<'a> {
    mark: u8,
    /// The first number with a mark, for as long as all such could have a thousands separator.
    doubtful: Option<(u32, &'a [u8])>,
}

impl<'a> Marks<'a> {
    pub fn note(&mut self, mark: u8, line: u32, text: &'a [u8]) -> Result<(), Fault> {
        if mark == 0 {
            return Ok(());
        } else if self.mark == 0 {
            (self.mark, self.doubtful) = (mark, Some((line, text)));
        } else if self.mark != mark {
            return Err(Fault::UnclearMark(line, excerpt(text)));
        }
        self.doubtful = self.doubtful.filter(|_| may_be_thousands(text));
        Ok(())
    }

    /// Where commas separate the cells, one inside a number needs proof that it is a decimal mark.
    pub fn check(&self, separator: u8) -> Result<(), Fault> {
        let doubtful = self.doubtful.filter(|_| separator == b',');
        doubtful.map_or(Ok(()), |(line, text)| Err(Fault::UnclearMark(line, excerpt(text))))
    }
}

/// Also with its minus as accountants write it: `(1.5)` or `1.5-`.
fn number(text: &[u8], mark: u8) -> Option<f64> {
    let plain = |text| parse_number(text).or_else(|| grouped(text, mark));
    match text {
        [b'(', inside @ .., b')'] if mark != 0 => plain(inside).map(|number| -number),
        [front @ .., b'-'] if front.first().is_some_and(u8::is_ascii_digit) => {
            plain(front).map(|number| -number)
        }
        _ => plain(text),
    }
}

/// Whether a number's only mark could as well separate thousands, as in `12,345`.
fn may_be_thousands(text: &[u8]) -> bool {
    let digits = trim(text).strip_prefix(b"-").unwrap_or(trim(text));
    matches!(digits, [b'1'..=b'9', .., b',', _, _, _])
        && digits.len() <= 7
        && !digits.contains(&b'.')
}

/// Whether text has a decimal number in it, as `about 0.5` has, in digits of any width.
pub(super) fn holds_decimal(text: &[u8]) -> bool {
    text.windows(3)
        .any(|w| matches!(w, [b'0'..=b'9', b'.' | b',', b'0'..=b'9'] | [0xEF, 0xBC, 0x90..=0x99]))
}

/// Without the blanks, no-break spaces and padding around it.
pub(super) fn trim(mut text: &[u8]) -> &[u8] {
    loop {
        text = match text {
            [..=b' ', rest @ ..] | [0xC2, 0xA0, rest @ ..] | [0xA0, rest @ ..] => rest,
            [rest @ .., ..=b' '] | [rest @ .., 0xC2, 0xA0] => rest,
            [.., b'0'..=b'9', 0xA0] => &text[..text.len() - 1],
            _ => return text,
        };
    }
}

/// A number with thousands separators that cannot be mistaken: `1,234.5`, `1.234,5`, `1 234`, `1'234`.
fn grouped(text: &[u8], mark: u8) -> Option<f64> {
    const SEPARATORS: [&[u8]; 8] =
        [b",", b".", b" ", b"'", b"\xA0", b"\xC2\xA0", b"\xE2\x80\xAF", b"\xE2\x80\x99"];
    let end = text.iter().position(|&byte| byte == mark).unwrap_or(text.len());
    let (mut integer, fraction) = text.split_at(end);
    let mut plain = fraction.to_vec();
    while let Some((front, group)) = integer.split_last_chunk::<3>()
        && let Some(front) = SEPARATORS.iter().rev().find_map(|mark| front.strip_suffix(*mark))
        && group.iter().all(u8::is_ascii_digit)
        && plain.len() < 64
    {
        plain = [group, &plain[..]].concat();
        integer = front;
    }
    (integer.len() <= 4 && integer.last()?.is_ascii_digit())
        .then(|| parse_number(&[integer, &plain].concat()))?
}
