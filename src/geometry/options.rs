//! The choices that the definitions leave open.

use super::Scale;

/// How the area of the triangles is shared among vertices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum VertexArea {
    /// Voronoi, but an obtuse triangle gives half to its obtuse corner and a quarter to each other.
    #[default]
    Mixed,
    /// A third of each triangle.
    Barycentric,
    /// (|PR|² cot∠Q + |PQ|² cot∠R) / 8 for corner P of PQR; it can be negative in an obtuse triangle.
    Voronoi,
}

/// How much each triangle counts in the normal of a vertex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NormalWeighting {
    /// By its angle at the vertex.
    #[default]
    Angle,
    /// By its area.
    Area,
    /// All the same.
    Uniform,
}

/// Where the curvatures of vertices come from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Estimator {
    /// The triangles round the vertex: the curvature of the polyhedron itself.
    #[default]
    OneRing,
    /// The curvature tensor at the options' scale: that of the surface that the mesh stands for.
    Tensor,
}

macro_rules! named {
    ($type:ident { $($variant:ident => $name:literal),* }) => {
        impl $type {
            /// Every choice, the default first.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in flags and links.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name),*
                }
            }

            /// The choice of that [`name`](Self::name).
            pub fn from_name(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|choice| choice.name() == name)
            }
        }
    };
}

named!(VertexArea { Mixed => "mixed", Barycentric => "barycentric", Voronoi => "voronoi" });
named!(NormalWeighting { Angle => "angle", Area => "area", Uniform => "uniform" });
named!(Estimator { OneRing => "one-ring", Tensor => "tensor" });

/// The settings of a [`Geometry`](super::Geometry).
///
/// ```
/// use baryview::geometry::{Options, VertexArea};
///
/// let options = Options::default().with_area(VertexArea::Barycentric).with_smooth(2);
/// assert_eq!(options.smooth, 2);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The area that turns a vertex's integrated curvature into a pointwise one.
    pub area: VertexArea,
    /// The weights in vertex and corner normals.
    pub weighting: NormalWeighting,
    /// Passes of diffusion over integrated curvatures and their areas, before one is divided by the
    /// other. Each pass reaches one ring further and keeps the totals.
    pub smooth: u32,
    /// Where Gaussian, mean and principal curvature, the shape index and curvedness come from. The
    /// three options above do not affect the tensor.
    pub estimator: Estimator,
    /// The length over which the curvature tensor is averaged.
    pub scale: Scale,
    /// The direction of building, or of pulling from a mould, of any length but zero. It is +z by default.
    pub direction: [f64; 3],
}

impl Default for Options {
    fn default() -> Self {
        Self {
            area: VertexArea::default(),
            weighting: NormalWeighting::default(),
            smooth: 0,
            estimator: Estimator::default(),
            scale: Scale::default(),
            direction: [0.0, 0.0, 1.0],
        }
    }
}

impl Options {
    /// These options with another [`area`](Self::area).
    #[must_use]
    pub fn with_area(self, area: VertexArea) -> Self {
        Self { area, ..self }
    }

    /// These options with another [`weighting`](Self::weighting).
    #[must_use]
    pub fn with_weighting(self, weighting: NormalWeighting) -> Self {
        Self { weighting, ..self }
    }

    /// These options with another [`smooth`](Self::smooth).
    #[must_use]
    pub fn with_smooth(self, smooth: u32) -> Self {
        Self { smooth, ..self }
    }

    /// These options with another [`estimator`](Self::estimator).
    #[must_use]
    pub fn with_estimator(self, estimator: Estimator) -> Self {
        Self { estimator, ..self }
    }

    /// These options with another [`scale`](Self::scale).
    #[must_use]
    pub fn with_scale(self, scale: Scale) -> Self {
        Self { scale, ..self }
    }

    /// These options with another [`direction`](Self::direction).
    #[must_use]
    pub fn with_direction(self, direction: [f64; 3]) -> Self {
        Self { direction, ..self }
    }
}
