//! VTK's legacy and XML files.
//!
//! [`legacy`] and [`xml`] each fill a [`dataset::Dataset`], piece by piece. [`cells`] and [`grid`]
//! find the faces to draw, which of a volume are those that only one cell has.

mod array;
mod cells;
mod dataset;
mod grid;
mod legacy;
mod shapes;
mod xml;

use super::decode::Budget;
use super::read::{Result, UTF8_MARK};
use crate::mesh::raw::RawMesh;

pub(super) fn read(bytes: &[u8], budget: Budget) -> Result<RawMesh> {
    let bytes = bytes.strip_prefix(UTF8_MARK).unwrap_or(bytes);
    if bytes.trim_ascii_start().starts_with(b"<") {
        xml::read(bytes, budget)
    } else {
        legacy::read(bytes, budget)
    }
}
