//! Reading, writing and the command.

mod array_limits;
mod brain;
mod colours;
#[cfg(feature = "cli")]
mod command;
mod companions;
#[cfg(feature = "cli")]
mod data;
mod encodings;
#[cfg(feature = "cli")]
mod expected;
mod export;
#[cfg(feature = "cli")]
mod faults;
mod files;
#[cfg(feature = "cli")]
mod formats;
mod glb_export;
mod gltf;
mod labels;
mod limits;
#[cfg(any(feature = "cli", feature = "unstable-viewer"))]
mod matching;
mod numbers;
mod obj;
mod off;
mod packing;
mod ply;
mod properties;
mod refusals;
mod stl;
mod support;
#[cfg(any(feature = "cli", feature = "unstable-viewer"))]
mod tables;
#[cfg(feature = "cli")]
mod tensor;
mod threemf;
mod vtk;
mod vtp_export;
