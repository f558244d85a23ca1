//! The lines of keywords in a legacy file, and the arrays between them, as text or big-endian.

use crate::io::ReadError;
use crate::io::decode::{Budget, Bytes, Numbers, Scalar, next_number, reserved};
use crate::io::error::{Cause, Place};
use crate::io::read::{Result, decode_name, is_space, parse_number, starts_with_word};
use crate::io::vtk::array::{Values, bits};

pub(super) struct Cursor<'a> {
    file: &'a [u8],
    pub rest: &'a [u8],
    pub is_binary: bool,
    pub budget: Budget,
}

impl<'a> Cursor<'a> {
    pub fn new(file: &'a [u8], budget: Budget) -> Self {
        Self { file, rest: file, is_binary: false, budget }
    }

    pub fn place(&self) -> Place {
        let before = &self.file[..self.file.len() - self.rest.len()];
        match self.is_binary {
            true => Place::Byte(before.len() as u64),
            false => Place::Line(1 + memchr::memchr_iter(b'\n', before).count() as u64),
        }
    }

    /// The rest of this line. The cursor moves to the start of the next.
    pub fn line(&mut self) -> &'a [u8] {
        let length = memchr::memchr2(b'\n', b'\r', self.rest).unwrap_or(self.rest.len());
        let (line, rest) = self.rest.split_at(length);
        self.rest = rest.strip_prefix(b"\r\n").or(rest.get(1..)).unwrap_or(rest);
        line
    }

    fn skip_space(&mut self) {
        self.rest = &self.rest[self.rest.iter().take_while(|&&byte| byte <= b' ').count()..];
    }

    /// The next word, on any line. It is empty at the end of the file.
    pub fn word(&mut self) -> &'a [u8] {
        self.skip_space();
        let word;
        (word, self.rest) = self.rest.split_at(self.rest.iter().take_while(|&&b| b > b' ').count());
        word
    }

    /// The next word that is in no comment, in upper case.
    pub fn keyword(&mut self) -> Vec<u8> {
        loop {
            match self.word() {
                [b'#', ..] => drop(self.line()),
                word => return word[..word.len().min(64)].to_ascii_uppercase(),
            }
        }
    }

    /// Takes `keyword` if it comes next.
    pub fn take(&mut self, keyword: &str) -> bool {
        let is_next = starts_with_word(self.rest.trim_ascii_start(), keyword.as_bytes());
        is_next && !self.word().is_empty()
    }

    /// Whether more follows on this line.
    pub fn has_word(&self) -> bool {
        self.rest.iter().find(|byte| !b" \t".contains(byte)).is_some_and(|&byte| !is_space(byte))
    }

    pub fn name(&mut self) -> String {
        unescape(self.word())
    }

    pub fn number(&mut self) -> Result<f64> {
        next_number(&mut self.rest)?.ok_or_else(|| Cause::CutShort("numbers").into())
    }

    pub fn count(&mut self) -> Result<u64> {
        let word = self.word();
        let count = parse_number(word).filter(|count| *count >= 0.0 && count.fract() == 0.0);
        count.map(|count| count as u64).ok_or_else(|| match word {
            [] => Cause::CutShort("keywords").into(),
            _ => ReadError::expected("a count", word),
        })
    }

    /// The array that follows the words of this line, which has `count` values of the type `kind`.
    pub fn values(&mut self, kind: &[u8], count: u64) -> Result<Values> {
        match &kind.to_ascii_lowercase()[..] {
            b"string" | b"utf8_string" => self.strings(count).map(Values::Text),
            b"bit" if self.is_binary => {
                let bytes = self.binary(|bytes| bytes.take(count.div_ceil(8), "arrays"))?;
                Ok(Values::Numbers(bits(bytes, self.budget.spend(count, 8)?)))
            }
            _ => Ok(Values::Numbers(self.numbers(kind, count)?.into_values()?)),
        }
    }

    pub fn numbers(&mut self, kind: &[u8], count: u64) -> Result<Numbers<'a>> {
        let scalar = self.scalar(kind, count)?;
        if self.is_binary {
            return self.binary(|bytes| bytes.numbers(scalar, count, "arrays"));
        } else if count > self.rest.len() as u64 / 2 {
            return Err(Cause::CutShort("numbers").into());
        }
        let mut values = reserved(count as usize)?;
        for _ in 0..count {
            values.push(self.number()?);
        }
        Ok(Numbers::Parsed(values))
    }

    /// Binary data starts on the next line.
    fn binary<T>(&mut self, read: impl FnOnce(&mut Bytes<'a>) -> Result<T>) -> Result<T> {
        self.line();
        let mut bytes = Bytes::big_endian(self.rest);
        let value = read(&mut bytes)?;
        self.rest = bytes.rest;
        Ok(value)
    }

    fn scalar(&self, kind: &[u8], count: u64) -> Result<Scalar> {
        let lower = kind.to_ascii_lowercase();
        Ok(match lower.strip_prefix(b"vtktype").unwrap_or(&lower) {
            b"bit" | b"unsigned_char" => Scalar::U8,
            b"signed_char" => Scalar::I8,
            b"unsigned_short" => Scalar::U16,
            b"unsigned_int" => Scalar::U32,
            b"vtkidtype" => Scalar::I32,
            b"long" if self.has_short_longs(count) => Scalar::I32,
            b"unsigned_long" if self.has_short_longs(count) => Scalar::U32,
            b"long" | b"long_long" => Scalar::I64,
            b"unsigned_long" | b"unsigned_long_long" => Scalar::U64,
            [] => return Err(Cause::CutShort("keywords").into()),
            name => {
                Scalar::named(name).ok_or_else(|| ReadError::expected("a number type", kind))?
            }
        })
    }

    /// A `long` has four bytes in a file from Windows, and else eight. Only its end shows which.
    fn has_short_longs(&self, count: u64) -> bool {
        let start = memchr::memchr(b'\n', self.rest).map_or(0, |end| end as u64 + 1);
        let end = usize::try_from(count.saturating_mul(4).saturating_add(start));
        end.ok().and_then(|end| self.rest.get(end..)).is_some_and(|after| {
            after.first().is_none_or(|&byte| byte == b'\n')
                && after.iter().take(8).all(|byte| matches!(byte, b'\n' | b'\r' | b' '..=b'~'))
        })
    }

    fn strings(&mut self, count: u64) -> Result<Vec<String>> {
        if count > self.rest.len() as u64 {
            return Err(Cause::CutShort("strings").into());
        }
        let mut texts = reserved(count as usize)?;
        if !self.is_binary {
            self.line();
            texts.extend((0..count).map(|_| unescape(self.line().trim_ascii())));
            return Ok(texts);
        }
        self.binary(|bytes| {
            for _ in 0..count {
                // The two highest bits say how many bytes the length takes.
                let first = bytes.take(1, "strings")?[0];
                let more = bytes.take([7, 3, 1, 0][usize::from(first >> 6)], "strings")?;
                let length = more.iter().fold(u64::from(first & 63), |n, &b| n << 8 | u64::from(b));
                texts.push(decode_name(bytes.take(length, "strings")?));
            }
            Ok(texts)
        })
    }

    /// Passes over the `METADATA` that may follow an array, and gives its components' names.
    pub fn metadata(&mut self, width: usize) -> Vec<String> {
        let mut titles = Vec::new();
        if self.take("METADATA") {
            self.line();
            while let line @ [_, ..] = self.line().trim_ascii() {
                if line.eq_ignore_ascii_case(b"COMPONENT_NAMES") {
                    let most = width.min(self.rest.len());
                    titles = (0..most).map(|_| unescape(self.line().trim_ascii())).collect();
                }
            }
        }
        titles
    }
}

/// Names are one word, with `%20` for a space.
fn unescape(mut word: &[u8]) -> String {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    let mut bytes = Vec::new();
    while let Some(&byte) = word.split_off_first() {
        match (byte, word.first().and_then(digit), word.get(1).and_then(digit)) {
            (b'%', Some(high), Some(low)) => {
                bytes.push((high * 16 + low) as u8);
                word = &word[2..];
            }
            _ => bytes.push(byte),
        }
    }
    decode_name(&bytes)
}
