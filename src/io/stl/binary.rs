//! Binary STL. The records that are there count for more than the number in the header.

use std::io::Cursor;

use glam::{DVec3, Vec3};

use super::colours::Colours;
use super::weld::Welder;
use crate::io::error::Cause;
use crate::io::read::{Builder, Input, Parser, Result};
use crate::mesh::MAX_TRIANGLES;

const TITLE: usize = 80;
const HEADER: usize = TITLE + 4;
const RECORD: usize = 50;
/// How many records are decoded and welded at once.
const BATCH: usize = 1024;
/// How many records after the counted ones show whether they are triangles too.
const TRIAL: usize = 16;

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
    let records: &[Record] = block[HEADER..].as_chunks().0;
    let counted = if count == 0 { records } else { first_records(records, count) };
    body[..unpadded].iter().any(is_control) && are_triangles(counted)
}

fn first_records(records: &[Record], most: u64) -> &[Record] {
    &records[..most.min(records.len() as u64) as usize]
}

/// Whether most records look like triangles. Degenerate ones could be padding, and have no say.
#[inline(never)]
fn are_triangles(records: &[Record]) -> bool {
    let (mut sound, mut unsound) = (0, 0);
    for record in records {
        if is_text(record) || !has_likely_corners(record) {
            unsound += 1;
        } else if record[12..24] != record[24..36] {
            sound += 1;
        }
    }
    sound > 3 * unsound
}

/// Whether the triangle lies as far from the origin as real ones do, and other bytes seldom do.
/// Small integers, of which other binary formats are full, read as subnormal numbers.
fn has_likely_corners(record: &Record) -> bool {
    let sizes = record[12..48].as_chunks().0.iter().map(|&bytes| f32::from_le_bytes(bytes).abs());
    let size = sizes.clone().fold(0.0, f32::max);
    size == 0.0 || (1e-25..1e15).contains(&size) && !sizes.clone().any(f32::is_subnormal)
}

fn is_text(record: &Record) -> bool {
    record.iter().all(|&byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace())
}

#[derive(Default)]
pub(in crate::io) struct Binary {
    /// The header's count, once that is read.
    declared: Option<u64>,
    /// Where the bytes after the triangles begin, once such bytes are met.
    trailer: Option<u64>,
    colours: Colours,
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
            let records = first_records(records, BATCH as u64);
            let count = match declared.checked_sub(mesh.raw.face_count() as u64) {
                _ if records.is_empty() => return Ok(()),
                Some(left @ 1..) => first_records(records, left).len(),
                Some(0) if declared > 0 && records.len() < TRIAL && !input.last => return Ok(()),
                Some(0) if declared > 0 && !are_triangles(first_records(records, TRIAL as u64)) => {
                    0
                }
                _ => records.iter().position(is_text).unwrap_or(records.len()),
            };
            if count == 0 {
                self.trailer = Some(input.position());
                break;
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
        }
        if declared > found && self.trailer.is_none() && input.has_more() {
            mesh.warn(format!(
                "The file is cut short: it ends after {found} of its {declared} triangles."
            ));
        } else if declared != found {
            mesh.warn(format!("The header counts {declared} triangles, but the file has {found}."));
        }
        std::mem::take(&mut self.colours).finish(mesh);
        Ok(())
    }
}

impl Binary {
    fn header(&mut self, input: &mut Input, mesh: &mut Builder) -> Result<u64> {
        let declared = declared_count(input.rest()).ok_or(Cause::CutShort("header"))?;
        self.declared = Some(declared);
        self.colours = Colours::new(&input.rest()[..TITLE]);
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
            self.colours.add(face, u16::from_le_bytes([record[48], record[49]]));
        }
        self.welder.add_corners(&mut self.corners, mesh)
    }
}
