//! Text STL. Only `vertex` and the words that close a loop carry meaning; a loop may be a polygon.

use glam::DVec3;

use super::weld::Welder;
use crate::io::ReadError;
use crate::io::error::Cause;
use crate::io::read::{Builder, Input, Parser, Result};
use crate::io::read::{is_colour_code, parse_number, parse_numbers, starts_with_word, words};

pub(in crate::io) fn is_facet(line: &[u8]) -> bool {
    let second = words(line).nth(1).unwrap_or_default();
    (starts_with_word(line, b"facet") && starts_with_word(second, b"normal"))
        || (starts_with_word(line, b"outer") && starts_with_word(second, b"loop"))
}

#[derive(Default)]
pub(in crate::io) struct Text {
    welder: Welder,
    /// The coordinates of the open loop.
    coordinates: Vec<f64>,
    /// How many more of them the last `vertex` needs.
    awaited: usize,
    /// The corners of closed triangles, not yet welded.
    corners: Vec<DVec3>,
    in_facet: bool,
}

impl Parser for Text {
    fn parse(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        input.read_as_text();
        while input.has_more() {
            input.skip_blanks();
            let start = input.at;
            if self.awaited > 0 || !self.plain_line(input, mesh)? {
                input.at = start;
                let read = self.any_line(input.statement(), mesh);
                // A download may stop in the middle of a number.
                if input.has_more() || !self.in_facet {
                    read?;
                }
            }
            input.next_line();
        }
        self.weld(mesh)
    }

    fn finish(&mut self, _: &mut Input, mesh: &mut Builder) -> Result {
        if self.in_facet || !self.coordinates.is_empty() {
            let found = mesh.raw.face_count();
            if found == 0 {
                return Err(Cause::CutShort("first triangle").into());
            }
            mesh.warn(format!("The file is cut short: it ends inside triangle {}.", found + 1));
        }
        Ok(())
    }
}

impl Text {
    /// The fast path, for lines as the specification has them. False for any other.
    #[inline(always)]
    fn plain_line(&mut self, input: &mut Input, mesh: &mut Builder) -> Result<bool> {
        let Some(start) = input.rest().first_chunk::<7>() else { return Ok(false) };
        match start {
            b"vertex " => {
                let before = self.coordinates.len();
                input.at += 7;
                if input.plain_numbers(&mut self.coordinates)
                    && self.coordinates.len() == before + 3
                {
                    return self.check_loop().map(|()| true);
                }
                self.coordinates.truncate(before);
                return Ok(false);
            }
            b"facet n" | b"outer l" if self.coordinates.is_empty() => self.in_facet = true,
            b"endloop" | b"endface" => self.close_loop(mesh)?,
            _ => return Ok(false),
        }
        // Only "vertex" has an x, and some files put a whole facet on one line.
        let rest = input.rest_of_line();
        Ok(memchr::memchr2(b'x', b'X', rest).is_none())
    }

    #[inline(never)]
    fn any_line(&mut self, line: &[u8], mesh: &mut Builder) -> Result {
        let is = |word: &[u8], keyword: &[u8]| word.eq_ignore_ascii_case(keyword);
        let starts =
            |word: &[u8], start: &[u8]| word.get(..start.len()).is_some_and(|w| is(w, start));
        if starts_with_word(line, b"vertex") && self.awaited == 0 {
            let before = self.coordinates.len();
            if parse_numbers(&line[6..], &mut self.coordinates).is_ok() {
                match self.coordinates.len() - before {
                    3 => return self.check_loop(),
                    4.. => return Err(ReadError::expected("three coordinates", line)),
                    _ => {}
                }
            }
            self.coordinates.truncate(before);
        }
        let mut words = words(line).peekable();
        let mut in_name = false;
        while let Some(word) = words.next() {
            if self.awaited > 0 {
                let number = parse_number(word.strip_suffix(b",").unwrap_or(word));
                self.coordinates
                    .push(number.ok_or_else(|| ReadError::expected("a coordinate", word))?);
                self.awaited -= 1;
            } else if in_name
                && !(is(word, b"facet") && words.peek().is_some_and(|next| is(next, b"normal")))
            {
                // A solid's name may hold any word, so only a facet ends it before its line does.
            } else if is(word, b"vertex") {
                self.check_loop()?;
                self.awaited = 3;
            } else if starts(word, b"vertex") {
                return Err(ReadError::expected("a space after “vertex”", word));
            } else if is(word, b"facet") || is(word, b"outer") {
                self.close_loop(mesh)?;
                (self.in_facet, in_name) = (true, false);
            } else if starts(word, b"end") || starts(word, b"solid") {
                self.close_loop(mesh)?;
                in_name = starts(word, b"solid") || starts(word, b"endsolid");
                words.next_if(|next| is(word, b"end") && is(next, b"facet"));
            } else if is_colour_code(word) {
                return Err(Cause::ColourCodes.into());
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn check_loop(&self) -> Result {
        if self.coordinates.len() > 3 << 22 {
            return Err(Cause::Malformed("a loop goes on for millions of vertices").into());
        }
        Ok(())
    }

    fn close_loop(&mut self, mesh: &mut Builder) -> Result {
        self.in_facet = false;
        let count = self.coordinates.len() / 3;
        if let 1 | 2 = count {
            return Err(Cause::Malformed("a facet has fewer than three vertices").into());
        }
        if count > 3 {
            self.weld(mesh)?;
        }
        self.corners
            .extend(self.coordinates.as_chunks().0.iter().map(|&xyz| DVec3::from_array(xyz)));
        self.coordinates.clear();
        if count > 3 {
            self.welder.add_corners(&mut self.corners, mesh)?;
            self.corners.clear();
            mesh.end_face(count);
        }
        Ok(())
    }

    fn weld(&mut self, mesh: &mut Builder) -> Result {
        // Among polygons, each triangle's end is recorded.
        let batch = if mesh.raw.face_ends.is_empty() { 768 } else { 3 };
        for corners in self.corners.chunks_mut(batch) {
            self.welder.add_corners(corners, mesh)?;
            mesh.end_face(3);
        }
        self.corners.clear();
        Ok(())
    }
}
