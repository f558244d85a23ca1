//! The indexed mesh, its topology and its repair.

mod element;
pub(crate) mod raw;

pub use element::Element;
