//! Read, repair and measure triangle meshes.

pub mod geometry;
pub mod io;
pub mod mesh;
