//! The indexed mesh, its topology and its repair.

#![warn(missing_docs)]

mod bounds;
mod colours;
mod edges;
mod element;
mod error;
pub(crate) mod fans;
mod health;
mod hemisphere;
mod ids;
mod indexed;
pub(crate) mod labels;
pub(crate) mod property;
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
pub(crate) use hemisphere::Hemisphere;
pub use ids::{EdgeId, FaceId, Field, VertexId};
pub use indexed::Mesh;
pub use labels::Label;
pub use property::Property;
pub use samples::Sample;
pub use texture::Image;
pub use unit::Unit;
pub(crate) use unit::Up;
