//! A mesh as its file states it, before repair.

use glam::DVec3;

use super::{Element, Unit, Up};

/// Red, green, blue, and 255; or all zero for an element that the file gives no colour.
pub(crate) type Colour = [u8; 4];

/// What a reader hands to repair. An element's place in these arrays is its number in the file.
#[derive(Clone, Debug, Default)]
pub(crate) struct RawMesh {
    pub positions: Vec<DVec3>,
    /// The vertex numbers of all faces, end to end. The reader has checked their range.
    pub corners: Vec<u32>,
    /// Where each face ends in `corners`. Empty while every face is a triangle, to save memory.
    pub face_ends: Vec<u32>,
    /// Empty, or one for each position.
    pub vertex_colours: Vec<Colour>,
    /// Empty, or one for each face.
    pub face_colours: Vec<Colour>,
    /// Empty, or one for each of `corners`.
    pub corner_colours: Vec<Colour>,
    /// The vertex pairs that edge properties refer to.
    pub edges: Vec<[u32; 2]>,
    pub properties: Vec<RawProperty>,
    pub warnings: Vec<String>,
    /// What the reader changed or left out that calls for no warning. It is listed with the repairs.
    pub notes: Vec<String>,
    /// How many corners the reader gave to an earlier vertex at the same position.
    pub welded_corners: usize,
    pub unit: Option<Unit>,
    pub up: Up,
}

/// A further column of numbers, with one value for each of the file's vertices, edges or faces.
#[derive(Clone, Debug)]
pub(crate) struct RawProperty {
    pub name: String,
    pub on: Element,
    pub values: Vec<f64>,
}

impl RawMesh {
    pub fn face_count(&self) -> usize {
        if self.face_ends.is_empty() { self.corners.len() / 3 } else { self.face_ends.len() }
    }

    /// Closes the face made of the last `corner_count` entries of `corners`.
    #[inline]
    pub fn end_face(&mut self, corner_count: usize) {
        if self.face_ends.is_empty() {
            if corner_count == 3 {
                return;
            }
            let triangles = (self.corners.len() - corner_count) / 3;
            self.face_ends.extend((1..=triangles as u32).map(|face| face * 3));
        }
        self.face_ends.push(self.corners.len() as u32);
    }
}
