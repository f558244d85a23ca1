//! Why a mesh could not be made, and the limits on its size.

/// The most triangles that a mesh may have, counted after polygons are split.
pub const MAX_TRIANGLES: usize = 30_000_000;

/// The most vertices that a mesh may have before repair.
pub const MAX_VERTICES: usize = 60_000_000;

/// Why positions and faces do not make a [`Mesh`](super::Mesh).
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum MeshError {
    /// There is no face of three or more corners.
    #[error("there are no faces, so there is no surface to show")]
    NoFaces,
    /// Repair dropped every triangle.
    #[error(
        "no triangle is left after repair: each one repeats a corner or has a corner that is not a finite number"
    )]
    NoUsableFaces,
    /// A triangle names a vertex that does not exist.
    #[error(
        "triangle {face} names vertex {vertex}, but there are only {vertex_count} vertices, counted from zero"
    )]
    #[non_exhaustive]
    IndexOutOfRange {
        /// The triangle's number.
        face: usize,
        /// The number that it names.
        vertex: usize,
        /// How many vertices there are.
        vertex_count: usize,
    },
    /// There are more than [`MAX_TRIANGLES`] triangles.
    #[error("there are more than {MAX_TRIANGLES} triangles; simplify or split the mesh")]
    TooManyTriangles,
    /// There are more than [`MAX_VERTICES`] vertices.
    #[error("there are more than {MAX_VERTICES} vertices; simplify or split the mesh")]
    TooManyVertices,
}
