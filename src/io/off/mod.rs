//! Geomview's OFF, as text and binary: a keyword, the counts, the vertices, then the faces.

mod binary;
mod extras;
mod keyword;

use glam::DVec3;

use super::error::Cause;
use super::read::{Builder, Input, Omission, Palette, Parser, Result, parse_numbers, whole};
use extras::Extras;
use keyword::Keyword;

pub(super) fn is_keyword(line: &[u8]) -> bool {
    Keyword::parse(line).is_some()
}

pub(super) fn is_binary_keyword(line: &[u8]) -> bool {
    Keyword::parse(line).is_some_and(|(keyword, _)| keyword.is_binary)
}

/// Whether a file that starts with this line can be an OFF without its keyword.
pub(super) fn is_counts(line: &[u8]) -> bool {
    let mut numbers = Vec::new();
    line.iter().all(|byte| byte.is_ascii_digit() || byte.is_ascii_whitespace())
        && parse_numbers(line, &mut numbers).is_ok()
        && matches!(numbers[..], [vertices, _] | [vertices, _, _] if vertices >= 3.0)
}

#[derive(Default)]
pub(super) struct Off {
    keyword: Option<Keyword>,
    /// Of vertices and faces, once they are read.
    counts: Option<[u64; 2]>,
    /// The numbers of a record that is not yet complete.
    numbers: Vec<f64>,
    /// Set if data follows the counts on their line. Line ends then do not end records.
    is_free_form: bool,
    /// Set if the counts came without that of edges, which may yet follow on a line of its own.
    lacks_edge_count: bool,
    binary: binary::Layout,
    extras: Extras,
    face_palette: Palette,
    has_surplus: bool,
}

impl Parser for Off {
    fn parse(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        input.read_as_text();
        while self.keyword.is_none() && input.has_more() {
            let line = input.statement();
            if !line.is_empty() {
                let (keyword, rest) = Keyword::parse(line).unwrap_or((Keyword::PLAIN, line));
                self.keyword = Some(keyword);
                parse_numbers(rest, &mut self.numbers)?;
                self.records(keyword, mesh)?;
            }
            input.next_line();
        }
        let Some(keyword) = self.keyword else { return Ok(()) };
        if keyword.is_binary {
            input.read_as_binary();
            return self.parse_binary(keyword, input, mesh);
        }
        while input.has_more() {
            if self.is_complete(mesh) {
                // Some files list their edges last, two numbers to a line.
                match input.numbers(&mut self.numbers).map(|_| self.numbers.len()) {
                    Ok(2 | 3) => mesh.omissions.add(Omission::Lines),
                    Ok(4..) => self.has_surplus = true,
                    _ => {}
                }
                self.numbers.clear();
            } else {
                self.line(keyword, input, mesh)?;
            }
            input.next_line();
        }
        Ok(())
    }

    fn finish(&mut self, _: &mut Input, mesh: &mut Builder) -> Result {
        let [vertices, faces] = self.counts.ok_or(Cause::CutShort("header"))?;
        let found = [
            ("vertex", mesh.raw.positions.len(), vertices),
            ("face", mesh.raw.face_count(), faces),
        ];
        for (what, found, promised) in found {
            if (found as u64) < promised {
                return Err(
                    Cause::Short { what: what.into(), found: found as u64, promised }.into()
                );
            }
        }
        std::mem::take(&mut self.extras).finish(self.keyword.unwrap_or(Keyword::PLAIN), mesh);
        mesh.raw.face_colours = std::mem::take(&mut self.face_palette).finish_undeclared(mesh);
        if self.has_surplus {
            mesh.warn(
                "The file holds more data than its header says. The rest was ignored.".into(),
            );
        }
        Ok(())
    }
}

impl Off {
    fn is_complete(&self, mesh: &Builder) -> bool {
        self.counts.is_some_and(|[vertices, faces]| {
            mesh.raw.positions.len() as u64 == vertices && mesh.raw.face_count() as u64 == faces
        })
    }

    fn line(&mut self, keyword: Keyword, input: &mut Input, mesh: &mut Builder) -> Result {
        let is_wrapped = !self.numbers.is_empty() && !self.is_free_form;
        input.numbers(&mut self.numbers)?;
        let count = self.numbers.len();
        if count > 0 && std::mem::take(&mut self.lacks_edge_count) && count == 1 {
            self.numbers.clear();
        }
        let in_vertices =
            || self.counts.is_some_and(|[all, _]| (mesh.raw.positions.len() as u64) < all);
        if is_wrapped && in_vertices() && count > keyword.vertex_width() {
            return Err(Cause::Malformed("the vertex before this line lacks a coordinate").into());
        }
        self.records(keyword, mesh)
    }

    /// Takes the records that are complete, now that another line's numbers have come.
    fn records(&mut self, keyword: Keyword, mesh: &mut Builder) -> Result {
        let mut numbers = std::mem::take(&mut self.numbers);
        let mut rest = &numbers[..];
        while !rest.is_empty() && !self.is_complete(mesh) {
            let taken = match self.counts {
                None => self.header(keyword, rest, mesh)?,
                Some([vertices, _]) if (mesh.raw.positions.len() as u64) < vertices => {
                    self.vertex(rest, mesh)?
                }
                Some([vertices, _]) => self.face(vertices, rest, mesh)?,
            };
            if taken == 0 {
                break;
            }
            rest = &rest[taken..];
        }
        numbers.drain(..numbers.len() - rest.len());
        self.numbers = numbers;
        Ok(())
    }

    // Each of these three returns how many numbers it took: none if the record is not complete.

    fn header(
        &mut self,
        mut keyword: Keyword,
        numbers: &[f64],
        mesh: &mut Builder,
    ) -> Result<usize> {
        let skipped = usize::from(keyword.states_dimension);
        let [vertices, faces, ref more @ ..] = numbers[skipped..] else { return Ok(0) };
        if keyword.states_dimension {
            keyword.set_dimension(numbers[0])?;
            self.keyword = Some(keyword);
        }
        (self.is_free_form, self.lacks_edge_count) = (more.len() > 2, more.is_empty());
        let counts = [count(vertices)?, count(faces)?];
        mesh.expect(counts, [4, 8])?;
        self.counts = Some(counts);
        Ok(if self.is_free_form { skipped + 3 } else { numbers.len() })
    }

    #[inline]
    fn vertex(&mut self, numbers: &[f64], mesh: &mut Builder) -> Result<usize> {
        let keyword = self.keyword.unwrap_or(Keyword::PLAIN);
        let is_fixed = self.is_free_form || keyword.is_binary;
        let record = if is_fixed { numbers.get(..keyword.vertex_width()) } else { Some(numbers) };
        let Some((coordinates, more)) =
            record.and_then(|r| r.split_at_checked(keyword.coordinates()))
        else {
            return Ok(0);
        };
        let z = if keyword.dimension == 3 { coordinates[2] } else { 0.0 };
        let mut position = DVec3::new(coordinates[0], coordinates[1], z);
        if keyword.is_homogeneous {
            position /= coordinates[keyword.dimension];
        }
        if !more.is_empty() {
            self.extras.add(keyword, more, mesh);
        }
        mesh.add_vertex(position)?;
        Ok(coordinates.len() + more.len())
    }

    #[inline]
    fn face(&mut self, vertices: u64, numbers: &[f64], mesh: &mut Builder) -> Result<usize> {
        let corner_count = count(numbers[0])?;
        if corner_count > crate::mesh::MAX_TRIANGLES as u64 {
            return Err(Cause::TooManyTriangles.into());
        }
        let Some((corners, more)) = numbers[1..].split_at_checked(corner_count as usize) else {
            return Ok(0);
        };
        let more = if self.is_free_form { &[] } else { more };
        if !more.is_empty() && !self.face_palette.paint(mesh.raw.face_count(), more) {
            mesh.omissions.add(Omission::FaceNumbers);
        }
        for &corner in corners {
            mesh.add_corner(Builder::vertex_index(corner, vertices)?)?;
        }
        mesh.end_face(corners.len());
        Ok(1 + corners.len() + more.len())
    }
}

fn count(number: f64) -> Result<u64> {
    let count = whole(number).and_then(|count| u64::try_from(count).ok());
    count.ok_or_else(|| {
        Cause::Malformed("a count of vertices or faces is not a whole number").into()
    })
}
