//! The surfaces of neuroimaging, and the data that is kept in files beside them.

pub(super) mod annotation;
pub(super) mod freesurfer;
pub(super) mod gifti;
mod gifti_array;
pub(super) mod overlay;

use super::error::Cause;
use super::read::Result;
use crate::mesh::raw::RawMesh;
use crate::mesh::{Hemisphere, Unit, Up};

/// Checks the indices, and adds what both formats agree on: millimetres, with z towards the crown.
fn finish_surface(mut raw: RawMesh, file_name: &str) -> Result<RawMesh> {
    let count = raw.positions.len() as u64;
    if let Some(&index) = raw.corners.iter().find(|&&index| u64::from(index) >= count) {
        return Err(Cause::IndexOutOfRange { index: index.into(), count, first: 0 }.into());
    }
    raw.unit = Some(Unit::Millimetre);
    // A flat map lies in the plane z = 0, and would be seen edge on.
    if raw.positions.windows(2).any(|pair| pair[0].z != pair[1].z) {
        raw.up = Up::Z;
    }
    raw.hemisphere = raw.hemisphere.or(Hemisphere::in_name(file_name));
    Ok(raw)
}
