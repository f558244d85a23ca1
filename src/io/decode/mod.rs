//! What the formats that store whole arrays share: VTK, GIFTI, FreeSurfer and NumPy.

mod budget;
mod bytes;
pub(super) mod codec;
mod numbers;
mod scalar;

pub(super) use budget::{Budget, reserved};
pub(super) use bytes::Bytes;
pub(super) use numbers::{Numbers, next_number, transposed};
pub(super) use scalar::Scalar;
