//! Reading, writing and the command.

#[cfg(feature = "cli")]
mod command;
mod encodings;
#[cfg(feature = "cli")]
mod expected;
mod export;
mod files;
mod limits;
mod numbers;
mod obj;
mod off;
mod ply;
mod properties;
mod refusals;
mod stl;
mod support;
#[cfg(feature = "unstable-viewer")]
mod tables;
