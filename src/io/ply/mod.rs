//! PLY, as text and in both byte orders.
//!
//! The [`header`] declares elements and their properties, the [`layout`] gives each property a
//! role, and the [`body`] takes the values one by one, whichever way they were written.

mod binary;
mod body;
mod colours;
mod header;
mod layout;
mod texture;

use super::error::Cause;
use super::read::{Builder, Input, Parser, Result, is_space, parse_numbers, starts_with_word};
use body::Body;
use header::{Encoding, Header, without_remark};

pub(super) use header::is_header_line;

#[derive(Default)]
pub(super) struct Ply {
    header: Header,
    /// Set once the header has ended.
    body: Option<Body>,
    numbers: Vec<f64>,
    /// Whether some line held the end of one record and the start of another.
    shares_lines: bool,
    has_surplus: bool,
}

impl Parser for Ply {
    fn parse(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        if self.body.is_none() && self.header.parse(input)? {
            let plan = layout::plan(&self.header, mesh).map_err(|error| {
                if self.header.has_coloured_name { Cause::ColourCodes.into() } else { error }
            })?;
            self.body = Some(Body::new(plan, mesh));
        }
        let Some(body) = &mut self.body else { return Ok(()) };
        if let Some(Encoding::Binary { big_endian }) = self.header.encoding {
            input.read_as_binary();
            binary::parse(body, big_endian, input, mesh)?;
            if body.is_complete() {
                self.has_surplus |= !input.rest().iter().all(|&byte| is_space(byte));
                input.at = input.bytes.len();
            }
            return Ok(());
        }
        input.read_as_text();
        while input.has_more() {
            self.numbers.clear();
            if !input.plain_numbers(&mut self.numbers) {
                let line = input.statement();
                if !starts_with_word(line, b"comment") && !body.is_complete() {
                    parse_numbers(without_remark(line), &mut self.numbers)?;
                }
            }
            for (column, &number) in self.numbers.iter().enumerate() {
                self.shares_lines |= column > 0 && body.is_between_records();
                if !body.is_complete() {
                    body.take(number, mesh)
                        .map_err(|e| if self.shares_lines { surplus() } else { e })?;
                } else if self.shares_lines {
                    return Err(surplus());
                } else {
                    self.has_surplus = true;
                    break;
                }
            }
            input.next_line();
        }
        Ok(())
    }

    fn finish(&mut self, _: &mut Input, mesh: &mut Builder) -> Result {
        let body = self.body.as_mut().ok_or(Cause::CutShort("header"))?;
        if self.has_surplus {
            mesh.warn(
                "The file holds more data than its header says. The rest was ignored.".into(),
            );
        }
        body.finish()?;
        body.coordinates.finish(&self.header.textures, mesh);
        Ok(())
    }
}

/// Undeclared columns would otherwise be taken for the next record.
fn surplus() -> super::ReadError {
    Cause::Malformed("this or an earlier line holds more numbers than the header declares").into()
}
