//! The indexed mesh, its topology and its repair.

#![warn(missing_docs)]

mod bounds;
mod colours;
mod edges;
mod element;
mod error;
pub(crate) mod fans;
mod health;
mod ids;
mod indexed;
pub(crate) mod raw;
mod repair;
mod samples;
mod source;
pub(crate) mod spatial;
pub(crate) mod texture;
pub(crate) mod topology;
mod unit;

pub use bounds::Bounds;
pub use edges::EdgeKind;
pub use element::Element;
pub use error::{MAX_TRIANGLES, MAX_VERTICES, MeshError};
pub use health::Health;
pub use ids::{EdgeId, FaceId, Field, VertexId};
pub use indexed::Mesh;
pub use samples::Sample;
pub use source::Property;
pub use texture::Image;
pub use unit::Unit;
pub(crate) use unit::Up;
