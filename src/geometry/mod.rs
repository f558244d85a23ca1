//! Normals, areas and curvature: [`Geometry`] computes each [`Quantity`] of a mesh on request.
//! A [`Section`] cuts a mesh, a [`Reference`] is compared with one, and a [`Measurement`] spans points.
//!
//! Values are `f64`, in the file's units. NaN means "no value", and nothing is ever infinite.
//! A large mesh is measured on several threads, which changes no bit of any result.

#![warn(missing_docs)]

mod angle;
mod bore;
mod context;
#[cfg(feature = "unstable-viewer")]
pub(crate) mod depiction;
mod deviation;
mod edge;
mod eigen;
mod face;
#[cfg(feature = "unstable-viewer")]
mod kept;
pub(crate) mod measurement;
mod measures;
mod options;
mod overhang;
mod principal;
mod quantity;
mod regions;
mod scale;
mod section;
mod smooth;
mod split;
#[cfg(feature = "unstable-viewer")]
mod streamlines;
mod sums;
mod tensor;
mod thickness;
mod triangle;
mod vertex;
mod wedges;

pub use deviation::{Alignment, Comparison, Reference};
pub use measurement::Measurement;
pub use measures::Geometry;
pub use options::{Estimator, NormalWeighting, Options, VertexArea};
pub use quantity::Quantity;
pub use scale::{Scale, ScaleError};
pub use section::{Chain, Plane, PlaneError, Section};
pub(crate) use wedges::Wedges;
#[cfg(feature = "unstable-viewer")]
pub(crate) use {
    streamlines::{Spot, Streamlines, streamlines},
    tensor::{NormalSmoother, Principal},
};
