//! A grid of samples on one large triangle. `shaders/occlusion.wgsl` reads it.
//!
//! Rows run parallel to the shortest side and shrink towards the corner opposite, so a CAD part's
//! long, thin triangles get few samples across.

use glam::{Vec3, vec3};

const MOST_ALONG_A_SIDE: f32 = 1000.0;

#[derive(Clone, Copy)]
pub(super) struct Chart {
    /// The corner opposite the shortest side.
    apex: usize,
    columns: u32,
    rows: u32,
}

impl Chart {
    /// `sides` are the lengths opposite each corner.
    pub fn new(sides: Vec3, spacing: f32) -> Self {
        let count =
            |length: f32| (length / spacing).ceil().clamp(1.0, MOST_ALONG_A_SIDE) as u32 + 1;
        let (columns, rows) = (count(sides.min_element()), count(sides.max_element()));
        Self { apex: sides.min_position(), columns, rows }
    }

    pub fn len(self) -> usize {
        (self.columns * self.rows) as usize
    }

    /// The barycentric coordinates of each sample, row by row.
    pub fn samples(self) -> impl Iterator<Item = Vec3> {
        (0..self.columns * self.rows).map(move |index| {
            let across = (index % self.columns) as f32 / (self.columns - 1) as f32;
            let along = (index / self.columns) as f32 / (self.rows - 1) as f32;
            let from_apex = vec3(along, (1.0 - along) * (1.0 - across), (1.0 - along) * across);
            Vec3::from([0, 1, 2].map(|corner| from_apex[(corner + 3 - self.apex) % 3]))
        })
    }

    pub fn header(self) -> [u32; 2] {
        [self.apex as u32, self.columns | self.rows << 16]
    }
}
