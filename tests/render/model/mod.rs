//! What a look should draw, worked out on the CPU. It shares no code with the product.

pub mod camera;
pub mod colours;
pub mod lighting;
pub mod pixel;
pub mod settings;
pub mod surface;

use glam::DVec3;

pub fn blend(vectors: [DVec3; 3], weights: DVec3) -> DVec3 {
    vectors[0] * weights.x + vectors[1] * weights.y + vectors[2] * weights.z
}
