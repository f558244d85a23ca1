//! The three kinds of element that data can belong to.

/// A kind of mesh element.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Element {
    /// A corner shared by triangles.
    Vertex,
    /// A side shared by triangles.
    Edge,
    /// A triangle.
    Face,
}
