//! Draws a mesh with a look.
//!
//! The mesh lives in a worker and the GPU on the page, so they meet through [`Layer`]s: named
//! arrays that a [`Plan`] asks for, [`pack`] makes, and `gpu` keeps. A new look fetches only the
//! layers that it lacks, and most sliders change nothing but [`Uniforms`].

#[cfg(feature = "wasm-renderer")]
pub mod gpu;
pub mod groups;
mod layer;
pub mod pack;
mod plan;
pub mod shader;
mod uniforms;

pub use layer::{Creasing, FieldRef, Layer, Measure, MeshFacts, Source, Storage, TensorUse};
pub use plan::Plan;
pub use uniforms::{Setting, Uniforms};
