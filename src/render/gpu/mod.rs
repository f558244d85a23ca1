//! The wgpu side: a device, the layers of the meshes that it holds, and drawing.
//!
//! A [`Gpu`] needs no surface. It draws a [`Picture`] into memory or, in a browser, to a `Canvas`.
//! Either way `frame` takes each pane through the list of `passes`.

#[cfg(feature = "wasm-renderer")]
mod canvas;
mod context;
mod frame;
mod mesh;
mod offscreen;
mod passes;
mod pipelines;
mod resources;
mod upload;

#[cfg(feature = "wasm-renderer")]
pub use canvas::Canvas;
pub use context::Gpu;
pub use frame::Picture;
pub use mesh::GpuMesh;
pub use offscreen::{Tile, tiles};
pub use upload::Upload;
