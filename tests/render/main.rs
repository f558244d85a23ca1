//! What the renderer works out before it reaches a GPU.
#![cfg(feature = "unstable-viewer")]

mod clusters;
mod lines;
mod shaders;
