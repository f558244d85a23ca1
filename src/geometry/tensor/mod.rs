//! The curvature of the surface that a mesh stands for. `docs/curvature.md` gives the method.
//!
//! A [`Surface`] is what does not depend on the scale: creases, planes and normals. A
//! [`TensorField`] is its curvature at one scale, and [`Tensors`] reads that on faces and vertices.

mod automatic;
mod clusters;
mod creases;
mod densities;
mod diffusion;
mod exact;
mod faces;
mod facets;
mod field;
mod graph;
mod hinges;
mod inner;
mod integral;
mod normals;
mod origin;
mod patches;
mod reading;
mod rounding;
#[cfg(feature = "unstable-viewer")]
mod shading;
#[cfg(feature = "unstable-viewer")]
mod smooth_normals;
mod sorted;
mod strips;
mod surface;

pub(crate) use field::TensorField;
pub(crate) use integral::Principal;
pub(crate) use reading::Tensors;
#[cfg(feature = "unstable-viewer")]
pub(crate) use smooth_normals::NormalSmoother;
pub(crate) use surface::Surface;
