//! Searching a mesh by position.

mod bvh;
mod closest;
mod morton;
mod order;
mod ray;
#[cfg(test)]
mod tests;
mod triangle_tree;

pub(crate) use bvh::Bvh;
pub(crate) use closest::{Closest, Feature};
pub(crate) use morton::in_morton_order;
pub(crate) use ray::Ray;
pub(crate) use triangle_tree::TriangleTree;
