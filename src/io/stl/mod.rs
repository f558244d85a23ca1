//! STL, text and binary. Stored normals are ignored, and equal positions become one vertex.

mod binary;
mod colours;
mod text;
mod weld;

pub(super) use binary::{Binary, is_binary};
pub(super) use text::{Text, is_facet};
