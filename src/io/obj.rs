//! Wavefront OBJ: positions, their colours, and faces. Normals, texture coordinates, groups and
//! materials are passed over, so a seam never splits a vertex.

use glam::DVec3;

use super::ReadError;
use super::error::{Cause, Place};
use super::read::{Builder, Input, Palette, Parser, Result};
use super::read::{is_space, parse_number, parse_numbers, starts_with_word, whole, words};
use crate::mesh::MAX_VERTICES;

/// Every statement of the specification and its common extensions.
const STATEMENTS: &[u8] = b"v f vt vn g o s usemtl mtllib l p vp vc vw fo mg t e cstype deg bmat \
    step curv curv2 surf parm trim hole scrv sp end con bevel c_interp d_interp lod maplib usemap \
    shadow_obj trace_obj ctech stech call csh";

pub(super) fn is_statement(line: &[u8]) -> bool {
    words(STATEMENTS).any(|keyword| starts_with_word(line, keyword))
}

pub(super) fn is_vertex(line: &[u8]) -> bool {
    let is_number = |word: &[u8]| word[0].is_ascii_digit() || b"+-.\\\xE2".contains(&word[0]);
    starts_with_word(line, b"v") && words(line).nth(1).is_some_and(is_number)
}

#[derive(Default)]
pub(super) struct Obj {
    numbers: Vec<f64>,
    /// A statement whose lines so far ended in a backslash.
    continued: Vec<u8>,
    palette: Palette,
    /// Whether positions have two coordinates, as the first one had.
    is_flat: bool,
    /// The highest index that was used before its vertex came, and on which line.
    forward_reference: (u32, u64),
    has_lines: bool,
    has_free_form: bool,
    /// How many lines hold no known statement, and the first of them.
    unknown_lines: (u64, u64),
}

impl Parser for Obj {
    fn parse(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        input.read_as_text();
        if mesh.raw.positions.capacity() == 0 {
            // Vertex lines are about half of a plain file, at about 32 bytes each.
            mesh.reserve(mesh.file_size.unwrap_or(0) / 64, 0);
        }
        while input.has_more() {
            let start = input.at;
            if !(self.continued.is_empty() && self.plain_line(input, mesh)?) {
                input.at = start;
                self.any_line(input, mesh)?;
            }
            input.next_line();
        }
        Ok(())
    }

    fn finish(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        let last_line = input.line - 1;
        self.end_continued(last_line, mesh).map_err(|error| error.at(Place::Line(last_line)))?;
        let count = mesh.raw.positions.len() as u64;
        let (index, line) = self.forward_reference;
        if u64::from(index) > count {
            let cause = Cause::IndexOutOfRange { index: index.into(), count, first: 1 };
            return Err(ReadError::from(cause).at(Place::Line(line)));
        }
        match (mesh.raw.corners.is_empty(), self.has_free_form) {
            (true, true) => return Err(Cause::FreeFormOnly.into()),
            (true, false) if self.has_lines => return Err(Cause::LinesOnly.into()),
            (false, true) => mesh.warn("Free-form surfaces were left out.".into()),
            _ => {}
        }
        if let (count @ 1.., first) = self.unknown_lines {
            mesh.warn(format!(
                "Lines that are not OBJ were skipped: {count}, from line {first} on."
            ));
        }
        Ok(())
    }
}

impl Obj {
    /// The fast path, for the lines that nearly all of a file is made of. False for any other.
    #[inline(always)]
    fn plain_line(&mut self, input: &mut Input, mesh: &mut Builder) -> Result<bool> {
        match (input.peek(0), input.peek(1)) {
            (b'v', b' ') if !self.is_flat => {
                input.at += 2;
                self.numbers.clear();
                if !input.plain_numbers(&mut self.numbers) {
                    return Ok(false);
                }
                match self.numbers[..] {
                    [x, y, z] => mesh.add_vertex(DVec3::new(x, y, z))?,
                    _ => self.vertex(mesh)?,
                }
                Ok(true)
            }
            (b'f', b' ') => plain_face(input, mesh),
            (b'v', b'n' | b't') if input.peek(2) == b' ' => {
                Ok(!input.rest_of_line().ends_with(b"\\"))
            }
            _ => Ok(false),
        }
    }

    #[inline(never)]
    fn any_line(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        if input.rest().starts_with(b"#MRGB ") {
            polypaint(&input.rest_of_line()[6..], mesh);
            return Ok(());
        }
        let line = input.statement();
        // A folder's name may end in a backslash too, and must not swallow the next statement.
        if !self.continued.is_empty() && is_statement(line) {
            self.end_continued(input.line, mesh)?;
        }
        if let Some(start) = line.strip_suffix(b"\\") {
            if self.continued.len() > 64 << 20 {
                return Err(Cause::LongLine(64).into());
            }
            self.continued.extend_from_slice(start);
            self.continued.push(b' ');
            Ok(())
        } else if line.is_empty() {
            Ok(())
        } else if self.continued.is_empty() {
            self.statement(line, input.line, mesh)
        } else {
            self.continued.extend_from_slice(line);
            self.end_continued(input.line, mesh)
        }
    }

    fn end_continued(&mut self, line_number: u64, mesh: &mut Builder) -> Result {
        let mut line = std::mem::take(&mut self.continued);
        self.statement(line.trim_ascii(), line_number, mesh)?;
        line.clear();
        self.continued = line;
        Ok(())
    }

    fn statement(&mut self, line: &[u8], line_number: u64, mesh: &mut Builder) -> Result {
        let keyword_length = line.iter().position(|&byte| is_space(byte)).unwrap_or(line.len());
        let (keyword, rest) = line.split_at(keyword_length);
        match keyword {
            b"v" | b"V" => {
                self.numbers.clear();
                parse_numbers(rest, &mut self.numbers)?;
                return self.vertex(mesh);
            }
            b"f" | b"F" | b"fo" => return self.face(rest, line_number, mesh),
            // Skipping a vertex would shift the number of every later one.
            [b'v' | b'V', b'0'..=b'9' | b'-' | b'+' | b'.' | b',', ..] => {
                return Err(ReadError::expected("a space after “v”", line));
            }
            b"l" | b"L" | b"curv" => self.has_lines = true,
            b"surf" => self.has_free_form = true,
            _ if keyword.is_empty() || is_statement(keyword) => {}
            _ if self.unknown_lines.0 == 0 => self.unknown_lines = (1, line_number),
            _ => self.unknown_lines.0 += 1,
        }
        Ok(())
    }

    fn vertex(&mut self, mesh: &mut Builder) -> Result {
        let index = mesh.raw.positions.len();
        self.is_flat |= index == 0 && self.numbers.len() == 2;
        match self.numbers[..] {
            [x, y] if self.is_flat => mesh.add_vertex(DVec3::new(x, y, 0.0)),
            [x, y, z, ref more @ ..] if !self.is_flat => {
                if let [r, g, b] | [r, g, b, _] = *more {
                    self.palette.paint(&mut mesh.raw.vertex_colours, index, [r, g, b]);
                }
                mesh.add_vertex(DVec3::new(x, y, z))
            }
            _ if self.is_flat => {
                Err(Cause::Malformed("vertices differ in their number of coordinates").into())
            }
            _ => Err(Cause::Malformed("a vertex has fewer than three coordinates").into()),
        }
    }

    fn face(&mut self, corners: &[u8], line_number: u64, mesh: &mut Builder) -> Result {
        let count = mesh.raw.positions.len() as i64;
        let first_corner = mesh.raw.corners.len();
        // Between spaces, a comma inside a number would be a thousands separator.
        let splits_at_commas = words(corners).nth(1).is_none();
        let ends_corner = |&byte: &u8| is_space(byte) || (splits_at_commas && byte == b',');
        let is_padded = is_padded(corners);
        let mut follows_slash = false;
        for corner in corners.split(ends_corner).filter(|corner| !corner.is_empty()) {
            let corner = corner.strip_suffix(b",").unwrap_or(corner);
            let number = corner.split(|&byte| byte == b'/').next().unwrap_or_default();
            let is_reference =
                std::mem::replace(&mut follows_slash, is_padded && corner.ends_with(b"/"));
            if is_reference || number.is_empty() {
                continue;
            }
            let index = parse_number(number).filter(|_| !number.contains(&b',')).and_then(whole);
            let index = index.ok_or_else(|| ReadError::expected("a vertex index", corner))?;
            if index == 0 || index < -count || index > MAX_VERTICES as i64 {
                return Err(Cause::IndexOutOfRange { index, count: count as u64, first: 1 }.into());
            }
            if index > count.max(self.forward_reference.0.into()) {
                self.forward_reference = (index as u32, line_number);
            }
            mesh.add_corner(if index < 0 { count + index } else { index - 1 } as u32)?;
        }
        mesh.end_face(mesh.raw.corners.len() - first_corner);
        Ok(())
    }
}

/// Whether spaces after slashes pad the numbers of one corner, as in `1/  7 2/  8 3/  9`. That
/// reading must give three or more corners of one form; otherwise the slashes are stray.
fn is_padded(corners: &[u8]) -> bool {
    let (mut count, mut slashes, mut form) = (0, 0, None);
    let mut words = words(corners).peekable();
    while let Some(word) = words.next() {
        slashes += word.iter().filter(|&&byte| byte == b'/').count();
        if !word.ends_with(b"/") && !words.peek().is_some_and(|next| next.starts_with(b"/")) {
            if *form.get_or_insert(slashes) != slashes {
                return false;
            }
            (count, slashes) = (count + 1, 0);
        }
    }
    count >= 3 && slashes == 0
}

/// A face of known vertices, with or without `/texture/normal` after each.
#[inline(always)]
fn plain_face(input: &mut Input, mesh: &mut Builder) -> Result<bool> {
    let count = mesh.raw.positions.len() as u32;
    if mesh.raw.corners.capacity() == 0 {
        reserve_for_faces(input.position(), mesh);
    }
    let first_corner = mesh.raw.corners.len();
    input.at += 2;
    input.skip_blanks();
    while !input.at_line_end() {
        let is_relative = input.peek(0) == b'-';
        input.at += usize::from(is_relative);
        let number = input.plain_integer().unwrap_or(0);
        let vertex = if is_relative { count.wrapping_sub(number) } else { number.wrapping_sub(1) };
        let mut ends_in_digit = true;
        while input.peek(0) == b'/' {
            input.at += 1 + usize::from(input.peek(1) == b'-');
            ends_in_digit = input.plain_integer().is_some();
        }
        if vertex >= count
            || !ends_in_digit
            || !matches!(input.peek(0), b' ' | b'\t' | b'\n' | b'\r')
        {
            mesh.raw.corners.truncate(first_corner);
            return Ok(false);
        }
        mesh.add_corner(vertex)?;
        input.skip_blanks();
    }
    mesh.end_face(mesh.raw.corners.len() - first_corner);
    Ok(true)
}

/// A surface has about six corners for each vertex, and a corner takes about five bytes or more.
#[cold]
fn reserve_for_faces(position: u64, mesh: &mut Builder) {
    mesh.raw.positions.shrink_to_fit();
    let corners = mesh.raw.positions.len() as u64 * 49 / 8;
    let room = mesh.file_size.map_or(corners, |size| size.saturating_sub(position) / 5);
    mesh.reserve(0, corners.min(room));
}

/// ZBrush lists its vertices' colours in comments, as mask, red, green and blue in hexadecimal.
fn polypaint(digits: &[u8], mesh: &mut Builder) {
    for entry in digits.trim_ascii().chunks_exact(8) {
        let value = str::from_utf8(entry).ok().and_then(|hex| u32::from_str_radix(hex, 16).ok());
        if let Some([_, r, g, b]) = value.map(u32::to_be_bytes)
            && mesh.raw.vertex_colours.len() < MAX_VERTICES
        {
            mesh.raw.vertex_colours.push([r, g, b, 255]);
        }
    }
}
