//! Normals, areas and curvature: [`Geometry`] computes each [`Quantity`] of a mesh on request.
//!
//! Values are `f64`, in the file's units. NaN means "no value", and nothing is ever infinite.
//! A large mesh is measured on several threads, which changes no bit of any result.

#![warn(missing_docs)]

mod angle;
mod context;
#[cfg(feature = "unstable-viewer")]
pub(crate) mod depiction;
mod edge;
mod face;
#[cfg(feature = "unstable-viewer")]
mod kept;
mod measures;
mod options;
mod principal;
mod quantity;
mod regions;
mod scale;
mod smooth;
mod split;
#[cfg(feature = "unstable-viewer")]
mod streamlines;
mod sums;
mod tensor;
mod triangle;
mod vertex;
mod wedges;

pub use measures::Geometry;
pub use options::{Estimator, NormalWeighting, Options, VertexArea};
pub use quantity::Quantity;
pub use scale::{Scale, ScaleError};
pub(crate) use wedges::Wedges;
#[cfg(feature = "unstable-viewer")]
pub(crate) use {
    streamlines::{Spot, streamlines},
    tensor::Principal,
};
