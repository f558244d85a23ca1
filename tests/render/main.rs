//! The renderer: what it works out on the CPU, and its pictures on the native back end.
#![cfg(all(feature = "unstable-viewer", feature = "cli"))]

mod clusters;
mod command;
mod data;
mod enhancement;
mod formulas;
mod inspection;
mod legend;
mod light;
mod line_drawings;
mod lines;
mod model;
mod occlusion;
mod on_top;
mod regions;
mod robustness;
mod shaders;
mod support;
mod svg;
mod tensor;
mod textures;
