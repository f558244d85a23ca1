//! Searching a mesh by position.

// Until thickness and deviation use all of it.
#![allow(dead_code, unused_imports)]

mod bvh;
mod closest;
mod morton;
mod ray;
#[cfg(test)]
mod tests;
mod triangle_tree;

pub(crate) use bvh::Bvh;
pub(crate) use closest::{Closest, Feature};
pub(crate) use ray::Ray;
pub(crate) use triangle_tree::{RayHit, TriangleTree};
