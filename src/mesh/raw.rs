//! A mesh as its file states it, before repair.

use std::ops::Range;

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::texture::Texturing;
use super::{Hemisphere, Property, Unit, Up};
use crate::util::pod;

/// Red, green, blue, and 255; or all zero for an element that the file gives no colour.
pub(crate) type Colour = [u8; 4];

/// What a reader hands to repair. An element's place in these arrays is its number in the file.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct RawMesh {
    #[serde(with = "pod")]
    pub positions: Vec<DVec3>,
    /// The vertex numbers of all faces, end to end. The reader has checked their range.
    #[serde(with = "pod")]
    pub corners: Vec<u32>,
    /// Where each face ends in `corners`. Empty while every face is a triangle, to save memory.
    #[serde(with = "pod")]
    pub face_ends: Vec<u32>,
    /// Empty, or one for each position.
    #[serde(with = "pod")]
    pub vertex_colours: Vec<Colour>,
    /// Empty, or one for each face.
    #[serde(with = "pod")]
    pub face_colours: Vec<Colour>,
    /// Empty, or one for each of `corners`.
    #[serde(with = "pod")]
    pub corner_colours: Vec<Colour>,
    pub texturing: Texturing,
    /// The vertex pairs that edge properties refer to.
    #[serde(with = "pod")]
    pub edges: Vec<[u32; 2]>,
    /// Empty, or for each face the number of the cell that it came from. Cells are then what the
    /// file numbers, and what its properties on faces belong to.
    #[serde(with = "pod")]
    pub face_cells: Vec<u32>,
    pub cell_count: usize,
    /// Each has a value for each of the file's vertices, faces or `edges`.
    pub properties: Vec<Property>,
    pub hemisphere: Option<Hemisphere>,
    pub warnings: Vec<String>,
    /// What the reader changed or left out that calls for no warning. It is listed with the repairs.
    pub notes: Vec<String>,
    /// How many corners the reader gave to an earlier vertex at the same position.
    pub welded_corners: usize,
    /// Whether the format repeats a vertex wherever its normals or texture coordinates differ.
    pub has_seams: bool,
    pub unit: Option<Unit>,
    pub up: Up,
}

impl RawMesh {
    pub fn face_count(&self) -> usize {
        if self.face_ends.is_empty() { self.corners.len() / 3 } else { self.face_ends.len() }
    }

    /// The places of a face's corners in `corners`.
    pub fn corners_of(&self, face: usize) -> Range<usize> {
        let Some(&end) = self.face_ends.get(face) else { return 3 * face..3 * face + 3 };
        face.checked_sub(1).map_or(0, |before| self.face_ends[before] as usize)..end as usize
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
