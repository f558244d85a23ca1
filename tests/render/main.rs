//! The renderer: what it works out on the CPU, and its pictures on the native back end.
#![cfg(all(feature = "unstable-viewer", feature = "cli"))]

mod clusters;
mod command;
mod data;
mod enhancement;
mod formulas;
mod legend;
mod lines;
mod model;
mod on_top;
mod regions;
mod robustness;
mod shaders;
mod support;
mod tensor;
mod textures;
