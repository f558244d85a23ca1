//! What a PLY header declares. Lines that it does not know are passed over.

use crate::io::ReadError;
use crate::io::decode::Scalar;
use crate::io::error::Cause;
use crate::io::read::{
    Input, Result, decode_name, is_colour_code, is_space, parse_number, starts_with_word, whole,
};

const MOST_DECLARATIONS: usize = 4096;
const END: &[u8] = b"end_header";

pub(in crate::io) fn is_header_line(line: &[u8]) -> bool {
    starts_with_word(line, b"format") || starts_with_word(line, b"element")
}

/// Drops `# a comment`, `// a comment` or, as in the specification's own example, `{ a remark }`.
pub(super) fn without_remark(line: &[u8]) -> &[u8] {
    let ends_in_brace = line.trim_ascii_end().ends_with(b"}");
    let starts_word = |at: usize| at == 0 || is_space(line[at - 1]);
    let starts_remark = |&at: &usize| match line[at..] {
        [b'/', b'/', b' ', ..] => true,
        [b'{', ..] => ends_in_brace && starts_word(at),
        [b'#', b' ', ..] | [b'/', b'/', ..] => starts_word(at),
        _ => false,
    };
    &line[..(0..line.len()).find(starts_remark).unwrap_or(line.len())]
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Encoding {
    Text,
    Binary { big_endian: bool },
}

pub(super) struct ElementDeclaration {
    pub name: String,
    pub count: u64,
    pub properties: Vec<PropertyDeclaration>,
}

pub(super) struct PropertyDeclaration {
    pub name: String,
    pub scalar: Scalar,
    /// The type of the length before each list, if this is a list.
    pub length: Option<Scalar>,
}

#[derive(Default)]
pub(super) struct Header {
    pub encoding: Option<Encoding>,
    pub elements: Vec<ElementDeclaration>,
    /// Whether a property's name holds a terminal's colour code, and so may not be recognised.
    pub has_coloured_name: bool,
    /// What each `comment TextureFile` names.
    pub textures: Vec<String>,
    declarations: usize,
    ends_lines_with_cr: bool,
}

impl Header {
    /// Returns whether the header has ended, with `input` at the first byte of data.
    pub fn parse(&mut self, input: &mut Input) -> Result<bool> {
        input.read_as_text();
        while input.has_more() {
            while is_space(input.peek(0)) && !input.at_line_end() {
                input.at += 1;
            }
            if starts_with_word(input.rest(), END) || input.rest().starts_with(b"end_header//") {
                self.encoding.ok_or(Cause::Malformed("the header has no “format” line"))?;
                input.at += END.len();
                input.skip_blanks();
                // Binary data may start with a line feed, so only this file's line end is taken.
                if self.ends_lines_with_cr && self.encoding != Some(Encoding::Text) {
                    input.at += usize::from(input.peek(0) == b'\r');
                } else if input.at_line_end() {
                    input.next_line();
                }
                return Ok(true);
            }
            let line = input.rest_of_line();
            if input.has_more() {
                self.declare(line)?;
            }
            self.ends_lines_with_cr = input.peek(0) == b'\r' && input.peek(1) != b'\n';
            input.next_line();
        }
        Ok(false)
    }

    fn declare(&mut self, line: &[u8]) -> Result {
        let spaced = decode_name(line).replace('\u{A0}', " ");
        let mut rest = without_remark(spaced.as_bytes());
        let mut word = || {
            let text = rest.trim_ascii_start();
            let (word, after) =
                text.split_at(text.iter().position(|&byte| byte <= b' ').unwrap_or(text.len()));
            rest = after;
            word
        };
        let scalar = |name| {
            Scalar::named(name).ok_or_else(|| ReadError::expected("a PLY number type", name))
        };
        match &word().to_ascii_lowercase()[..] {
            b"format" => {
                let name = word();
                self.encoding = Some(match &name.to_ascii_lowercase()[..] {
                    b"ascii" => Encoding::Text,
                    b"binary_little_endian" => Encoding::Binary { big_endian: false },
                    b"binary_big_endian" => Encoding::Binary { big_endian: true },
                    _ => return Err(ReadError::expected("ascii or a byte order", name)),
                });
            }
            b"element" => {
                let name = decode_name(word()).to_ascii_lowercase();
                let count =
                    parse_number(word()).and_then(whole).and_then(|n| u64::try_from(n).ok());
                let count = count.ok_or_else(|| ReadError::expected("a name and a count", line))?;
                self.elements.push(ElementDeclaration { name, count, properties: Vec::new() });
            }
            b"property" => {
                let kind = word();
                let is_list = kind.eq_ignore_ascii_case(b"list");
                let length = if is_list { Some(scalar(word())?) } else { None };
                let scalar = scalar(if is_list { word() } else { kind })?;
                let name = decode_name(rest.trim_ascii());
                self.has_coloured_name |= line.windows(2).any(|pair| pair == b"\x1B[");
                let element = self.elements.last_mut();
                let element =
                    element.ok_or(Cause::Malformed("a property comes before any element"))?;
                element.properties.push(PropertyDeclaration { name, scalar, length });
            }
            b"comment" if word().eq_ignore_ascii_case(b"TextureFile") => {
                self.textures.push(decode_name(rest.trim_ascii()).trim_matches('"').to_owned());
            }
            first if is_colour_code(first) => return Err(Cause::ColourCodes.into()),
            first if parse_number(first).is_some() => {
                return Err(ReadError::expected("“end_header” before the data", line));
            }
            _ => return Ok(()),
        }
        self.declarations += 1;
        if self.declarations > MOST_DECLARATIONS {
            return Err(Cause::Malformed("the header declares thousands of properties").into());
        }
        Ok(())
    }
}
