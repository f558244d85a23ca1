//! Searching a mesh by position.

mod bvh;

pub(crate) use bvh::Bvh;
