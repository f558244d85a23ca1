//! The file's colours, on the vertices, faces and corners of the repaired mesh.

use super::Mesh;
use super::raw::{Colour, RawMesh};
use super::source::select;

impl Mesh {
    /// Red, green, blue and 255 for each vertex, if the file has any; all zero where it has none.
    /// Of merged vertices this is the survivor's colour: see [`Self::corner_colours`].
    pub fn vertex_colours(&self) -> Option<&[[u8; 4]]> {
        Some(self.source.vertex_colours.as_slice()).filter(|colours| !colours.is_empty())
    }

    /// Red, green, blue and 255 for each triangle, if the file has any; all zero where it has none.
    /// [Corner colours](Self::corner_colours) that agree within every triangle count as such.
    pub fn face_colours(&self) -> Option<&[[u8; 4]]> {
        Some(self.source.face_colours.as_slice()).filter(|colours| !colours.is_empty())
    }

    /// The colours at the three corners of each triangle, in the order of [`Self::triangles`].
    ///
    /// They are there only if the file gives some vertex of the mesh several colours, as where a
    /// seam was closed. [`Self::vertex_colours`] then has just one of them.
    pub fn corner_colours(&self) -> Option<&[[[u8; 4]; 3]]> {
        Some(self.source.corner_colours.as_slice()).filter(|colours| !colours.is_empty())
    }

    /// The file's colour at a corner, counted three to a triangle: its own, its vertex's or its face's.
    pub(crate) fn colour_at(&self, corner: usize) -> Colour {
        let source = &self.source;
        let vertex = self.triangles.as_flattened()[corner] as usize;
        let own = source.corner_colours.as_flattened().get(corner);
        let own = own.or(source.vertex_colours.get(vertex)).filter(|colour| colour[3] > 0);
        own.or(source.face_colours.get(corner / 3)).copied().unwrap_or_default()
    }

    /// `origins` are empty, or say where the file has the colour of each corner.
    pub(super) fn carry_colours(&mut self, raw: &mut RawMesh, origins: Vec<[u32; 3]>) {
        let source = &mut self.source;
        let given =
            if raw.corner_colours.is_empty() { &raw.vertex_colours } else { &raw.corner_colours };
        let origins = if given.is_empty() { Vec::new() } else { origins };
        let corners: Vec<[Colour; 3]> =
            origins.into_iter().map(|origins| origins.map(|at| given[at as usize])).collect();
        source.vertex_colours =
            select(std::mem::take(&mut raw.vertex_colours), &source.file_vertices);
        source.face_colours = select(std::mem::take(&mut raw.face_colours), &source.file_faces);

        let pairs = || self.triangles.as_flattened().iter().zip(corners.as_flattened());
        if source.vertex_colours.is_empty() && !corners.is_empty() {
            source.vertex_colours = vec![[0; 4]; self.points.len()];
            for (&vertex, &colour) in pairs().rev() {
                source.vertex_colours[vertex as usize] = colour;
            }
        }
        if pairs().all(|(&vertex, colour)| source.vertex_colours[vertex as usize] == *colour) {
            return;
        }
        if source.face_colours.is_empty() && corners.iter().all(|[a, b, c]| a == b && b == c) {
            source.face_colours = corners.iter().map(|colours| colours[0]).collect();
        }
        source.corner_colours = corners;
    }
}
