//! Binary STL. The records that are there count for more than the number in the header.

use std::io::Cursor;

use glam::{DVec3, Vec3};

use super::weld::Welder;
use crate::io::error::Cause;
use crate::io::read::{Builder, Input, Parser, Result};
use crate::mesh::MAX_TRIANGLES;
use crate::mesh::raw::Colour;

const TITLE: usize = 80;
const HEADER: usize = TITLE + 4;
const RECORD: usize = 50;
/// How many records are decoded and welded at once.
const BATCH: usize = 1024;

type Record = [u8; RECORD];

fn declared_count(block: &[u8]) -> Option<u64> {
    Some(u32::from_le_bytes(*block.get(TITLE..)?.first_chunk()?).into())
}

/// Whether a file that starts with `block` is a binary STL, whatever its title says.
pub(in crate::io) fn is_binary(block: &[u8], size: Option<u64>) -> bool {
    let Some(count) = declared_count(block) else { return false };
    let body = &block[TITLE..];
    let unpadded = body.iter().rposition(|&byte| !matches!(byte, 0 | 0x1A)).unwrap_or(0);
    let is_control = |&byte: &u8| byte < b'\t' || (b'\r' < byte && byte < b' ');
    if size == Some(HEADER as u64 + count * RECORD as u64) && body[..4].iter().any(is_control) {
        return true;
    }
    let (mut sound, mut filled) = (0, 0);
    let records = block[HEADER..].as_chunks().0.iter().take(if count == 0 {
        usize::MAX
    } else {
        count as usize
    });
    for record in records.filter(|record| **record != [0; RECORD]) {
        filled += 1;
        sound += usize::from(looks_like_triangle(record));
    }
    body[..unpadded].iter().any(is_control) && sound * 4 > filled * 3
}

/// Whether the coordinates have the sizes of real ones, as those read from other bytes seldom do.
#[inline(never)]
fn looks_like_triangle(record: &Record) -> bool {
    let is_sound = |bytes: &[u8; 4]| {
        let size = f32::from_le_bytes(*bytes).abs();
        size == 0.0 || size.is_nan() || (1e-25..1e15).contains(&size)
    };
    let is_text = record.iter().all(|&byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
    !is_text
        && record[12..24] != record[24..36]
        && record[12..48].as_chunks().0.iter().all(is_sound)
}

#[derive(Default)]
pub(in crate::io) struct Binary {
    /// The header's count, once that is read.
    declared: Option<u64>,
    /// Where the bytes after the triangles begin, once such bytes are met.
    trailer: Option<u64>,
    /// Set if the title has Materialise's `COLOR=`: the colour of a face without one of its own.
    magics_colour: Option<Colour>,
    welder: Welder,
    /// A batch of records behind a clean header, as `stl_io` wants them.
    batch: Vec<u8>,
    corners: Vec<DVec3>,
}

impl Parser for Binary {
    fn parse(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        let declared = match self.declared {
            Some(declared) => declared,
            None => self.header(input, mesh)?,
        };
        while self.trailer.is_none() {
            let records: &[Record] = input.rest().as_chunks().0;
            let Some(next) = records.first() else { return Ok(()) };
            let mut count = records.len().min(BATCH);
            match declared.checked_sub(mesh.raw.face_count() as u64) {
                Some(0) if declared > 0 && !looks_like_triangle(next) => {
                    self.trailer = Some(input.position());
                    break;
                }
                Some(left @ 1..) => count = left.min(count as u64) as usize,
                _ => {}
            }
            self.triangles(&records[..count], mesh)?;
            input.at += count * RECORD;
        }
        input.at = input.bytes.len();
        Ok(())
    }

    fn finish(&mut self, input: &mut Input, mesh: &mut Builder) -> Result {
        let (declared, found) = (self.declared.unwrap_or(0), mesh.raw.face_count() as u64);
        if let Some(start) = self.trailer {
            let length = input.position() - start;
            mesh.warn(format!("{length} bytes after the last triangle were ignored."));
        } else if declared > found && input.has_more() {
            mesh.warn(format!(
                "The file is cut short: it ends after {found} of its {declared} triangles."
            ));
        } else if declared != found {
            mesh.warn(format!("The header counts {declared} triangles, but the file has {found}."));
        }
        if let (Some(colour), false) = (self.magics_colour, mesh.raw.face_colours.is_empty()) {
            mesh.raw.face_colours.resize(found as usize, [0; 4]);
            mesh.raw
                .face_colours
                .iter_mut()
                .filter(|face| face[3] == 0)
                .for_each(|face| *face = colour);
        }
        Ok(())
    }
}

impl Binary {
    fn header(&mut self, input: &mut Input, mesh: &mut Builder) -> Result<u64> {
        let declared = declared_count(input.rest()).ok_or(Cause::CutShort("header"))?;
        self.declared = Some(declared);
        self.magics_colour = input.rest()[..TITLE].windows(9).find_map(|bytes| match *bytes {
            [b'C', b'O', b'L', b'O', b'R', b'=', r, g, b] => Some([r, g, b, 255]),
            _ => None,
        });
        input.at += HEADER;
        if let Some(size) = mesh.file_size {
            let room = size.saturating_sub(HEADER as u64) / RECORD as u64;
            let triangles = if declared == 0 { room } else { room.min(declared) };
            if triangles > MAX_TRIANGLES as u64 {
                return Err(Cause::TooManyTriangles.into());
            }
            // A closed surface has half as many vertices as triangles, and an open one a few more.
            let vertices = triangles * 17 / 32;
            mesh.reserve(vertices, triangles * 3);
            self.welder.reserve(vertices as usize + 3 * BATCH, &[])?;
        }
        Ok(declared)
    }

    fn triangles(&mut self, records: &[Record], mesh: &mut Builder) -> Result {
        self.batch.clear();
        self.batch.resize(TITLE, b'\n');
        self.batch.extend_from_slice(&(records.len() as u32).to_le_bytes());
        self.batch.extend_from_slice(records.as_flattened());
        let undecodable = |error: std::io::Error| Cause::Io(error.to_string());
        let mut batch = Cursor::new(&self.batch[..]);
        self.corners.clear();
        for triangle in stl_io::create_stl_reader(&mut batch).map_err(undecodable)? {
            let [a, b, c] = triangle.map_err(undecodable)?.vertices;
            let widen = |corner: stl_io::Vertex| Vec3::from_array(corner.0).as_dvec3();
            self.corners.extend_from_slice(&[widen(a), widen(b), widen(c)]);
        }
        for (face, record) in (mesh.raw.face_count()..).zip(records) {
            if let Some(colour) = self.colour(u16::from_le_bytes([record[48], record[49]])) {
                mesh.raw.face_colours.resize(face, [0; 4]);
                mesh.raw.face_colours.push(colour);
            }
        }
        self.welder.add_corners(&mut self.corners, mesh)
    }

    /// Five bits a channel. VisCAM and SolidView put blue lowest and set the top bit for a colour;
    /// Materialise puts red lowest and clears it. Zero is what everyone writes for no colour.
    #[inline(always)]
    fn colour(&self, attribute: u16) -> Option<Colour> {
        if attribute == 0 {
            return None;
        }
        let channel = |shift: u16| ((attribute >> shift & 31) * 255 / 31) as u8;
        match (self.magics_colour.is_some(), attribute & 0x8000 != 0) {
            (true, false) => Some([channel(0), channel(5), channel(10), 255]),
            (false, true) => Some([channel(10), channel(5), channel(0), 255]),
            _ => None,
        }
    }
}
