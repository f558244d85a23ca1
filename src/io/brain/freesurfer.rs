//! FreeSurfer's surfaces: triangles, the older quadrilaterals, and their form as text.

use glam::DVec3;

use super::{finish_surface, overlay};
use crate::io::data::Kind;
use crate::io::decode::{Bytes, Numbers, Scalar};
use crate::io::error::Cause;
use crate::io::read::Result;
use crate::mesh::raw::RawMesh;

pub(in crate::io) fn read(bytes: &[u8], file_name: &str) -> Result<RawMesh> {
    let raw = match bytes {
        [0xFF, 0xFF, 0xFE, rest @ ..] => read_triangles(rest)?,
        _ if overlay::is_curvature(bytes) => {
            return Err(Cause::DataOnly(Kind::Curvature.description()).into());
        }
        [0xFF, 0xFF, kind, rest @ ..] => read_quadrilaterals(rest, *kind == 0xFD)?,
        _ => read_text(bytes)?,
    };
    finish_surface(raw, file_name)
}

/// Tags about the scanner follow the faces. They do not move the surface.
fn read_triangles(file: &[u8]) -> Result<RawMesh> {
    // A line says who made the file, and one or two line ends follow it.
    let end = memchr::memchr(b'\n', file).ok_or(Cause::CutShort("header"))?;
    let line_ends = file[end..].iter().take_while(|byte| b"\r\n".contains(byte)).count();
    let mut bytes = Bytes::big_endian(&file[end + line_ends..]);
    let (vertices, faces) = (bytes.count("header")?, bytes.count("header")?);
    let positions = bytes.numbers(Scalar::F32, 3 * vertices, "vertices")?.into_points()?;
    let corners = bytes.numbers(Scalar::I32, 3 * faces, "faces")?.to_indices()?;
    Ok(RawMesh { positions, corners, ..RawMesh::default() })
}

fn read_quadrilaterals(file: &[u8], has_floats: bool) -> Result<RawMesh> {
    let mut bytes = Bytes::big_endian(file);
    let counts = bytes.take(6, "header")?.as_chunks().0;
    let [vertices, faces] = [counts[0], counts[1]].map(|count| u64::from(from_three_bytes(count)));
    let (scalar, per_unit) = if has_floats { (Scalar::F32, 1.0) } else { (Scalar::I16, 100.0) };
    let mut positions = bytes.numbers(scalar, 3 * vertices, "vertices")?.into_points()?;
    positions.iter_mut().for_each(|position| *position /= per_unit);
    let corners = bytes.take(12 * faces, "faces")?.as_chunks().0;
    let corners = corners.iter().copied().map(from_three_bytes).collect();
    let face_ends = (1..=faces as u32).map(|face| 4 * face).collect();
    Ok(RawMesh { positions, corners, face_ends, ..RawMesh::default() })
}

pub(super) fn from_three_bytes([high, middle, low]: [u8; 3]) -> u32 {
    u32::from_be_bytes([0, high, middle, low])
}

/// After the counts, each vertex and each face is three numbers and a flag.
fn read_text(file: &[u8]) -> Result<RawMesh> {
    let numbers = Numbers::parse(after_first_line(file))?.into_values()?;
    let [vertices, faces, rows @ ..] = &numbers[..] else {
        return Err(Cause::CutShort("header").into());
    };
    let rows = Some(rows.as_chunks::<4>().0).filter(|rows| rows.len() as f64 == vertices + faces);
    let (vertices, faces) = rows
        .and_then(|rows| rows.split_at_checked(*vertices as usize))
        .ok_or(Cause::Malformed("the vertices and faces do not fit their counts"))?;
    let corners = Numbers::Parsed(faces.iter().flat_map(|face| &face[..3]).copied().collect());
    let positions = vertices.iter().map(|vertex| DVec3::from_slice(vertex)).collect();
    Ok(RawMesh { positions, corners: corners.to_indices()?, ..RawMesh::default() })
}

pub(super) fn after_first_line(file: &[u8]) -> &[u8] {
    &file[memchr::memchr2(b'\n', b'\r', file).unwrap_or(file.len())..]
}
