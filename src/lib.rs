//! Read, repair and measure triangle meshes.
//!
//! Data goes one way. [`io`] reads mesh files; [`mesh`] repairs what was read into a
//! [`Mesh`], which remembers the file's own numbering; and [`geometry`] computes normals, areas and
//! curvature, each on the vertex, edge or face that it belongs to.
//!
//! ```
//! use baryview::{Geometry, Quantity, Sample};
//!
//! let mesh = Sample::Torus.build();
//! assert_eq!(mesh.health().genus, Some(1));
//!
//! // A field is indexed by its own kind of element.
//! let geometry = Geometry::new(&mesh);
//! let gaussian = geometry.gaussian();
//! let saddles = mesh.vertex_ids().filter(|&vertex| gaussian[vertex] < 0.0).count();
//! assert!(saddles > mesh.vertex_count() / 3);
//!
//! // Or go by the table of quantities.
//! for &quantity in Quantity::ALL {
//!     assert_eq!(geometry.values(quantity).len(), mesh.count(quantity.on()));
//! }
//! ```
//!
//! Numbers are `f64` in the file's units. Convex is positive, NaN means "no value", and nothing is
//! ever infinite.

pub mod geometry;
pub mod io;
pub mod mesh;
mod number;
mod util;

// For the `baryview` program and the Python package. They may change in any release.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod bindings;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod command;

// The web viewer's own parts. They are public only for its tests, and may change in any release.
#[cfg(feature = "unstable-viewer")]
#[doc(hidden)]
pub mod look;
#[cfg(feature = "unstable-viewer")]
#[doc(hidden)]
pub mod model;
#[cfg(feature = "wasm-reader")]
#[path = "web/reader.rs"]
mod reader;
#[cfg(feature = "unstable-viewer")]
#[doc(hidden)]
pub mod render;
#[cfg(feature = "wasm")]
mod web;

pub use geometry::{Geometry, Quantity};
pub use mesh::{Element, Mesh, Sample};

/// The wasm module that draws a first visit's picture. It opens no file, and is smaller without what
/// the samples do not need.
const IS_SAMPLER: bool = cfg!(all(feature = "wasm-sampler", not(feature = "wasm-engine")));
