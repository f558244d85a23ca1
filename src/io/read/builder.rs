//! The arrays that parsers fill, and how they grow.
//!
//! A header's counts are believed only as far as the file's real size bears them out. Memory is
//! asked for in a way that can fail, so that a mesh too large for it gets a message.

use glam::DVec3;

use super::omissions::Omissions;
use super::{Result, whole};
use crate::io::error::Cause;
use crate::io::obj::Materials;
use crate::mesh::raw::RawMesh;
use crate::mesh::{MAX_TRIANGLES, MAX_VERTICES};

#[derive(Default)]
pub(in crate::io) struct Builder {
    pub raw: RawMesh,
    pub omissions: Omissions,
    /// The size of what is being parsed, where that is known.
    pub file_size: Option<u64>,
    /// Whether other files may be found, so that texture coordinates may be of use.
    pub has_companions: bool,
    /// The file itself, if its format cannot be parsed as it arrives.
    pub whole: Option<Vec<u8>>,
    /// An OBJ's, if it names a library.
    pub materials: Option<Materials>,
    /// How many vertices and corners there should be in the end. Growth stops there first.
    expected_vertices: usize,
    expected_corners: usize,
}

impl Builder {
    /// Takes note of a header's counts, given the fewest bytes that a vertex and a face can take.
    pub fn expect(&mut self, [vertices, faces]: [u64; 2], least_bytes: [u64; 2]) -> Result {
        let needed = vertices.saturating_mul(least_bytes[0]);
        let needed = needed.saturating_add(faces.saturating_mul(least_bytes[1]));
        if vertices > MAX_VERTICES as u64 || faces > MAX_TRIANGLES as u64 {
            return Err(match self.file_size {
                Some(size) if size < needed => {
                    Cause::CannotHold { size, promised: vertices.saturating_add(faces) }
                }
                _ if faces > MAX_TRIANGLES as u64 => Cause::TooManyTriangles,
                _ => Cause::TooManyVertices,
            }
            .into());
        }
        (self.expected_vertices, self.expected_corners) = (vertices as usize, faces as usize * 3);
        if self.file_size.is_some_and(|size| size >= needed) {
            self.reserve(vertices, faces * 3);
        }
        Ok(())
    }

    /// Makes room for an estimate of how much more will come. Growth makes up for a failure.
    pub fn reserve(&mut self, vertices: u64, corners: u64) {
        let _ = self.raw.positions.try_reserve_exact(vertices.min(MAX_VERTICES as u64) as usize);
        let _ = self.raw.corners.try_reserve_exact(corners.min(3 * MAX_TRIANGLES as u64) as usize);
    }

    #[inline(always)]
    pub fn add_vertex(&mut self, position: DVec3) -> Result {
        if self.raw.positions.len() == self.raw.positions.capacity() {
            self.make_room_for_vertices(1)?;
        }
        self.raw.positions.push(position);
        Ok(())
    }

    #[inline(always)]
    pub fn add_corner(&mut self, vertex: u32) -> Result {
        if self.raw.corners.len() == self.raw.corners.capacity() {
            self.make_room_for_corners(1)?;
        }
        self.raw.corners.push(vertex);
        Ok(())
    }

    #[inline(always)]
    pub fn add_triangles(&mut self, triangles: impl ExactSizeIterator<Item = [u32; 3]>) -> Result {
        self.make_room_for_corners(3 * triangles.len())?;
        let first_end = self.raw.corners.len() as u32 + 3;
        let start = self.raw.corners.len();
        // Extending by a flattened iterator would check the capacity for each corner.
        self.raw.corners.resize(start + 3 * triangles.len(), 0);
        let places = self.raw.corners[start..].as_chunks_mut().0.iter_mut();
        places.zip(triangles).for_each(|(place, corners)| *place = corners);
        if !self.raw.face_ends.is_empty() {
            self.raw.face_ends.extend((first_end..=self.raw.corners.len() as u32).step_by(3));
        }
        Ok(())
    }

    #[inline(always)]
    pub fn end_face(&mut self, corner_count: usize) {
        if corner_count != 3 || !self.raw.face_ends.is_empty() {
            self.raw.end_face(corner_count);
        }
    }

    pub fn make_room_for_vertices(&mut self, more: usize) -> Result {
        grow(&mut self.raw.positions, more, self.expected_vertices)
    }

    pub fn make_room_for_corners(&mut self, more: usize) -> Result {
        grow(&mut self.raw.corners, more, self.expected_corners)
    }

    /// `number` as an index, counted from zero, into `count` vertices.
    #[inline(always)]
    pub fn vertex_index(number: f64, count: u64) -> Result<u32> {
        match whole(number) {
            Some(index) if (index as u64) < count => Ok(index as u32),
            Some(index) => Err(Cause::IndexOutOfRange { index, count, first: 0 }.into()),
            None => Err(Cause::Malformed("a vertex index is not a whole number").into()),
        }
    }

    pub fn warn(&mut self, warning: String) {
        self.raw.warnings.push(warning);
    }

    pub fn bytes_held(&self) -> u64 {
        let raw = &self.raw;
        let values: usize = raw.properties.iter().map(|property| property.values.len()).sum();
        let words = raw.corners.len() + raw.face_ends.len() + raw.vertex_colours.len();
        8 * (3 * raw.positions.len() + values + raw.edges.len()) as u64 + 4 * words as u64
    }

    pub fn check_limits(&self) -> Result {
        let faces = self.raw.face_count();
        let triangles = self.raw.corners.len().saturating_sub(2 * faces);
        if self.raw.positions.len() > MAX_VERTICES {
            Err(Cause::TooManyVertices.into())
        } else if triangles.max(faces) > MAX_TRIANGLES {
            Err(Cause::TooManyTriangles.into())
        } else {
            Ok(())
        }
    }

    pub fn finish(self) -> Result<RawMesh> {
        self.check_limits()?;
        let mut raw = self.raw;
        raw.notes.extend(self.omissions.sentence());
        let faces = raw.face_count();
        if raw.corners.is_empty() {
            let is_empty = raw.positions.is_empty();
            return Err(if is_empty { Cause::NoTriangles } else { Cause::PointCloud }.into());
        }
        let ends = raw.face_ends.iter();
        match ends.clone().zip([0].iter().chain(ends)).map(|(end, start)| end - start).max() {
            Some(0 | 1) => return Err(Cause::PointCloud.into()),
            Some(2) => return Err(Cause::LinesOnly.into()),
            _ => {}
        }
        for (colours, count) in [
            (&mut raw.vertex_colours, raw.positions.len()),
            (&mut raw.face_colours, faces),
            (&mut raw.corner_colours, raw.corners.len()),
        ] {
            if !colours.is_empty() {
                colours.resize(count, [0; 4]);
                colours.shrink_to_fit();
            }
        }
        raw.positions.shrink_to_fit();
        raw.corners.shrink_to_fit();
        check_memory(raw.corners.len().saturating_sub(2 * faces))?;
        Ok(raw)
    }
}

/// Asks for what repair and curvature are about to need. If they found it lacking, they would abort.
fn check_memory(triangles: usize) -> Result {
    const BYTES_PER_TRIANGLE: usize = 68;
    let mut trial = Vec::<[u8; BYTES_PER_TRIANGLE]>::new();
    trial.try_reserve_exact(triangles).map_err(|_| Cause::OutOfMemory)?;
    std::hint::black_box(trial);
    Ok(())
}

#[cold]
fn grow<T>(array: &mut Vec<T>, more: usize, expected: usize) -> Result {
    let (length, needed) = (array.len(), array.len() + more);
    if needed <= array.capacity() {
        return Ok(());
    }
    let wanted = if expected >= needed { expected.min(length * 4) } else { length + length / 2 };
    let extra = wanted.max(needed).max(1024) - length;
    array.try_reserve_exact(extra).map_err(|_| Cause::OutOfMemory.into())
}
