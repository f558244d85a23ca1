//! Normals, areas and curvature: [`Geometry`] computes each [`Quantity`] of a mesh on request.
//!
//! All is in `f64` and the file's units. NaN means "no value", and nothing is ever infinite.
//! A large mesh is measured on several threads, which changes no bit of any result.

#![warn(missing_docs)]

mod angle;
mod context;
mod edge;
mod face;
mod measures;
mod options;
mod quantity;
mod regions;
mod smooth;
mod sums;
mod triangle;
mod vertex;
mod wedges;

pub use measures::Geometry;
pub use options::{NormalWeighting, Options, VertexArea};
pub use quantity::Quantity;
pub(crate) use wedges::Wedges;
