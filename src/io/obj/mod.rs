//! Wavefront OBJ: positions, their colours, faces and their materials. Normals and groups are left
//! out, and texture coordinates stay on the corners, so a seam never splits a vertex.

mod face;
mod materials;
mod mtl;
mod runs;

use glam::DVec3;

use super::ReadError;
use super::error::{Cause, Place};
use super::read::{Builder, Input, LONGEST_LINE_MIB, Omission, Palette, Parser, Result};
use super::read::{is_colour_code, is_space, parse_numbers, starts_with_word, words};
use crate::mesh::MAX_VERTICES;
use face::plain_face;

pub(super) use materials::Materials;
pub(super) use mtl::Library;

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
    materials: Materials,
    /// Whether positions have two coordinates, as the first one had.
    is_flat: bool,
    /// The highest index that was used before its vertex came, and on which line.
    forward_reference: (u32, u64),
    has_lines: bool,
    has_free_form: bool,
    /// How many `g` and `o` statements there are.
    groups: [u64; 2],
    /// How many lines hold no known statement, and the first of them.
    unknown_lines: (u64, u64),
}

impl Parser for Obj {
    fn parse(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        input.read_as_text();
        self.materials.keeps_coordinates = mesh.has_companions;
        if mesh.raw.positions.capacity() == 0 {
            // Vertex lines are about half of a plain file, at about 32 bytes each.
            mesh.reserve(mesh.file_size.unwrap_or(0) / 64, 0);
        }
        // A line of another form is tried as a run only once in a block, as the next are like it.
        let mut may_run = true;
        while input.has_more() {
            if may_run && self.continued.is_empty() {
                may_run = match input.rest() {
                    [b'v', b' ', ..] if !self.is_flat => runs::vertices(input, mesh)?,
                    [b'f', b' ', ..] => runs::triangles(input, mesh)?,
                    _ => true,
                };
                if !input.has_more() {
                    break;
                }
            }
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
        if self.has_lines {
            mesh.omissions.add(Omission::Lines);
        }
        if self.groups.iter().any(|&count| count > 1) {
            mesh.omissions.add(Omission::Groups);
        }
        let colours = std::mem::take(&mut self.palette).finish_undeclared(mesh);
        if !colours.is_empty() {
            mesh.raw.vertex_colours = colours;
        }
        if !self.materials.libraries.is_empty() {
            mesh.materials = Some(std::mem::take(&mut self.materials));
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
    /// For the lines that nearly all of a file is made of. False for any other.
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
            (b'f', b' ') => plain_face(input, &mut self.materials, mesh),
            (b'v', kind @ (b'n' | b't')) if input.peek(2) == b' ' => {
                if kind == b'n' {
                    mesh.omissions.add(Omission::Normals);
                } else {
                    mesh.omissions.add(Omission::TextureCoordinates);
                    self.materials.has_coordinates = true;
                    if self.materials.keeps_coordinates {
                        input.at += 3;
                        return self.materials.plain_coordinates(input);
                    }
                }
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
        let start = input.at;
        let line = input.statement();
        // A folder's name may end in a backslash too, and must not swallow the next statement.
        if !self.continued.is_empty() && is_statement(line) {
            self.end_continued(input.line, mesh)?;
        }
        if let Some(keyword @ (b'u' | b'U' | b'm' | b'M')) = line.first() {
            let indent = input.bytes[start..].iter().position(|byte| byte == keyword).unwrap_or(0);
            self.materials.note(&input.bytes[start + indent..input.at], mesh.raw.face_count());
        }
        if let Some(start) = line.strip_suffix(b"\\") {
            if self.continued.len() > LONGEST_LINE_MIB << 20 {
                return Err(Cause::LongLine.into());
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
            [b'v' | b'V', b'n' | b'N'] => mesh.omissions.add(Omission::Normals),
            [b'v' | b'V', b't' | b'T'] => {
                mesh.omissions.add(Omission::TextureCoordinates);
                self.materials.any_coordinates(rest)?;
            }
            b"p" | b"P" => mesh.omissions.add(Omission::Points),
            b"g" | b"G" => self.groups[0] += 1,
            b"o" | b"O" => self.groups[1] += 1,
            b"vc" => mesh.omissions.add(Omission::ColourStatements),
            _ if keyword.eq_ignore_ascii_case(b"usemtl") => mesh.omissions.add(Omission::Materials),
            b"surf" => self.has_free_form = true,
            _ if is_colour_code(keyword) => return Err(Cause::ColourCodes.into()),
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
                // A weight of one says nothing.
                if !self.palette.paint(index, more) && !matches!(more, [] | [1.0]) {
                    mesh.omissions.add(Omission::VertexNumbers);
                }
                mesh.add_vertex(DVec3::new(x, y, z))
            }
            _ if self.is_flat => {
                Err(Cause::Malformed("vertices differ in their number of coordinates").into())
            }
            _ => Err(Cause::Malformed("a vertex has fewer than three coordinates").into()),
        }
    }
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
