//! Draws a mesh with a look.
//!
//! On the web the mesh lives in a worker and the GPU on the page, so they meet through [`Layer`]s: named
//! arrays that a [`Plan`] asks for, [`pack`] makes, and `gpu` keeps. A new look fetches only the
//! layers that it lacks, and most sliders change nothing but [`Uniforms`]. `headless` joins the
//! same parts in one process.

pub mod clusters;
mod depiction;
#[cfg(feature = "unstable-gpu")]
pub mod gpu;
#[cfg(feature = "unstable-headless")]
pub mod headless;
mod layer;
pub mod legend;
pub mod pack;
mod plan;
pub mod shader;
#[cfg(feature = "unstable-gpu")]
mod shadow;
pub mod shown;
pub mod svg;
mod uniforms;

pub use depiction::{DepictionLayer, DepictionPlan, MATCAP_SIDE, MOST_RELIEF_SCALES};
pub use layer::{Creasing, Layer, Source, Storage, TensorUse};

pub use plan::Plan;
pub use uniforms::{Uniforms, View};
