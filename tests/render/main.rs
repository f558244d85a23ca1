//! What the renderer works out before it reaches a GPU.
#![cfg(feature = "unstable-viewer")]

mod groups;
mod lines;
mod shaders;
