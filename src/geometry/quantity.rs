//! The table of quantities. A new one needs a row here and a function that computes it.

use std::borrow::Borrow;

use super::context::Context;
use super::{
    Estimator, Geometry, Options, deviation, edge, face, overhang, principal, thickness, vertex,
};
use crate::IS_SAMPLER;
use crate::mesh::{EdgeId, Element, FaceId, Field, Mesh, VertexId};

const SIGNED: u16 = 1;
const ANGLE: u16 = 2;
const AREA: u16 = 4;
const WEIGHTING: u16 = 8;
const SMOOTH: u16 = 16;
const EVERY_OPTION: u16 = AREA | WEIGHTING | SMOOTH;
/// From the tensor if the estimator says so.
const ESTIMATOR: u16 = 32;
/// Always from the tensor.
const TENSOR: u16 = 64;
const VECTOR: u16 = 128;
const DIRECTION: u16 = 256;

/// Puts a built-in quantity within reach where the user's data has its name.
const QUALIFIER: &str = "builtin:";

struct Row {
    name: &'static str,
    label: &'static str,
    on: Element,
    length_power: i32,
    traits: u16,
}

macro_rules! quantities {
    (
        $($element:ident, $id:ident, $field:ident {$(
            $(#[$doc:meta])*
            $variant:ident, $module:ident::$function:ident, $name:literal, $label:literal, $power:literal, $traits:expr;
        )*})*
    ) => {
        /// A number, or a vector, that can be computed for each vertex, edge or face.
        ///
        /// Convex is positive: a sphere of radius r has K = 1/r² and H = 1/r. One-ring curvatures have
        /// no value on boundary and non-manifold elements, and nor has anything that needs the normal
        /// or a cotangent of a zero-area triangle, or divides by an area that is not positive.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Quantity {
            $($($(#[$doc])* $variant,)*)*
        }

        /// In the order of the variants.
        pub(super) const EVERY: &[Quantity] = &[$($(Quantity::$variant,)*)*];

        static TABLE: &[Row] = &[$($(Row {
            name: $name,
            label: $label,
            on: Element::$element,
            length_power: $power,
            traits: $traits,
        },)*)*];

        /// Apart from the table, so that a module that only names quantities does not hold their code.
        static FORMULAS: &[fn(Context) -> Vec<f64>] = &[$($($module::$function,)*)*];

        /// Each [`Quantity`] as a field that only its own kind of element can index.
        impl<M: Borrow<Mesh>> Geometry<M> {
            $($(quantities!(@accessor $(#[$doc])* $function, $variant, $id, $field);)*)*
        }
    };
    (@accessor $(#[$doc:meta])* $function:ident, $variant:ident, $id:ident, vectors) => {
        $(#[$doc])*
        pub fn $function(&self) -> &[[f64; 3]] {
            self.values(Quantity::$variant).as_chunks().0
        }
    };
    (@accessor $(#[$doc:meta])* $function:ident, $variant:ident, $id:ident, $field:ident) => {
        $(#[$doc])*
        pub fn $function(&self) -> &Field<$id, f64> {
            self.context().$field(Quantity::$variant)
        }
    };
}

// Variant, function, name, label, power of length in the unit, traits. New rows go at the end, as
// programs may rely on the variants' numbers.
quantities! {
    Vertex, VertexId, on_vertices {
        /// 2π − Σθᵢ over the angles at the vertex, or π − Σθᵢ on the boundary: K integrated over the
        /// vertex's area, in radians. It sums to 2πχ on a manifold mesh.
        AngleDefect, vertex::angle_defect, "angle-defect", "Angle defect", 0, SIGNED | ANGLE | SMOOTH;
        /// K = angle defect / A, in 1/length². Positive on domes and in bowls, negative on saddles.
        Gaussian, principal::gaussian, "gaussian", "Gaussian curvature", -2, SIGNED | AREA | SMOOTH | ESTIMATOR;
        /// H = ±‖**H**(V)‖ / A by the cotangent formula, in 1/length, with the sign of **H**(V) · n.
        Mean, principal::mean, "mean", "Mean curvature", -1, SIGNED | EVERY_OPTION | ESTIMATOR;
        /// H(V) = ½ Σ H(Eᵢ) over the vertex's edges: H integrated over its area, a length.
        MeanIntegral, vertex::mean_integral, "mean-integral", "Integrated mean curvature", 1, SIGNED | SMOOTH;
        /// H(V) / A: mean curvature from dihedral angles, in 1/length.
        MeanDihedral, vertex::mean_dihedral, "mean-dihedral", "Mean curvature from dihedral angles", -1, SIGNED | AREA | SMOOTH;
        /// k₁ = H + √max(H² − K, 0), the greater principal curvature, in 1/length.
        K1, principal::k1, "k1", "Maximum principal curvature", -1, SIGNED | EVERY_OPTION | ESTIMATOR;
        /// k₂ = H − √max(H² − K, 0), the lesser principal curvature, in 1/length.
        K2, principal::k2, "k2", "Minimum principal curvature", -1, SIGNED | EVERY_OPTION | ESTIMATOR;
        /// (2/π) atan2(k₁ + k₂, k₁ − k₂): −1 in a bowl, 0 on a saddle, 1 on a dome. No value where
        /// the surface is flat.
        ShapeIndex, principal::shape_index, "shape-index", "Shape index", 0, SIGNED | EVERY_OPTION | ESTIMATOR;
        /// √((k₁² + k₂²) / 2), in 1/length.
        Curvedness, principal::curvedness, "curvedness", "Curvedness", -1, EVERY_OPTION | ESTIMATOR;
        /// The number of edges at the vertex.
        Valence, vertex::valence, "valence", "Valence", 0, 0;
        /// A, the vertex's share of the surface as the options define it, in length².
        VertexArea, vertex::vertex_area, "vertex-area", "Vertex area", 2, AREA | SMOOTH;
    }
    Edge, EdgeId, on_edges {
        /// H(E) = ‖E‖ θ / 2: mean curvature integrated across the edge, a length.
        EdgeMeanIntegral, edge::edge_mean_integral, "edge-mean-integral", "Integrated edge mean curvature", 1, SIGNED | SMOOTH;
        /// H(E) over a third of the area of its two triangles, in 1/length. Only its area-weighted
        /// mean converges to H, not its value on one edge.
        EdgeMean, edge::edge_mean, "edge-mean", "Edge mean curvature", -1, SIGNED | SMOOTH;
        /// θ, how far the surface bends across the edge, in radians: 0 if flat, positive if convex.
        Dihedral, edge::dihedral, "dihedral", "Dihedral angle", 0, SIGNED | ANGLE;
        /// ‖E‖, the edge's length.
        EdgeLength, edge::edge_length, "edge-length", "Edge length", 1, 0;
    }
    Face, FaceId, on_faces {
        /// The triangle's area, in length².
        FaceArea, face::face_area, "face-area", "Triangle area", 2, 0;
        /// The triangle's smallest angle, in radians: π/3 at best.
        MinAngle, face::min_angle, "min-angle", "Smallest angle", 0, ANGLE;
        /// Longest side × perimeter / (4√3 area): 1 for an equilateral triangle, more for any other.
        AspectRatio, face::aspect_ratio, "aspect-ratio", "Aspect ratio", 0, 0;
        /// H = (k₁ + k₂) / 2 of the surface that the mesh stands for, in 1/length.
        FaceMean, principal::face_mean, "face-mean", "Face mean curvature", -1, SIGNED | TENSOR;
        /// K = k₁ k₂ of that surface, in 1/length².
        FaceGaussian, principal::face_gaussian, "face-gaussian", "Face Gaussian curvature", -2, SIGNED | TENSOR;
        /// k₁, the greater eigenvalue of that surface's curvature tensor, in 1/length.
        FaceK1, principal::face_k1, "face-k1", "Face maximum curvature", -1, SIGNED | TENSOR;
        /// k₂, the lesser eigenvalue, in 1/length.
        FaceK2, principal::face_k2, "face-k2", "Face minimum curvature", -1, SIGNED | TENSOR;
        /// The shape index of those two. No value where the surface is flat.
        FaceShapeIndex, principal::face_shape_index, "face-shape-index", "Face shape index", 0, SIGNED | TENSOR;
        /// Their curvedness, in 1/length.
        FaceCurvedness, principal::face_curvedness, "face-curvedness", "Face curvedness", -1, TENSOR;
        /// 1 / max(|k₁|, |k₂|), the least radius of curvature. No value where the surface is flat.
        FaceRadius, principal::face_radius, "face-radius", "Least radius", 1, TENSOR;
    }
    Vertex, VertexId, vectors {
        /// The unit direction of the tensor's k₁ at each vertex; its sign means nothing. No value
        /// where the surface is flat, or at an umbilic: k₁ − k₂ ≤ (|k₁| + |k₂|) / 10.
        Direction1, principal::direction1, "direction1", "Direction of maximum curvature", 0, TENSOR | VECTOR;
        /// The direction of k₂: the normal × that of k₁.
        Direction2, principal::direction2, "direction2", "Direction of minimum curvature", 0, TENSOR | VECTOR;
    }
    Face, FaceId, on_faces {
        /// The distance along −n from the triangle's centroid to the first surface, a length. A large
        /// triangle has the least of several samples. No value where the rays escape.
        Thickness, thickness::thickness, "thickness", "Wall thickness", 1, 0;
        /// −asin(n · u) for the options' direction u, in radians: 0 on a wall, π/2 on a ceiling and
        /// −π/2 on a floor. Its negative is the draft angle.
        Overhang, overhang::overhang, "overhang", "Overhang", 0, SIGNED | ANGLE | DIRECTION;
    }
    Vertex, VertexId, on_vertices {
        /// The distance to the closest point of a reference's triangles, positive outside it. No value
        /// before [`Geometry::compare`], or where that point is on a boundary.
        Deviation, deviation::deviation, "deviation", "Deviation", 1, SIGNED;
    }
}

impl Quantity {
    /// The quantities that are reported and exported unless others are named: those on vertices, then
    /// on edges, then on faces. This list never changes.
    pub const ALL: &[Self] = EVERY.split_at(Self::FaceMean as usize).0;

    /// The rest, which take longer and are computed only when named. This list grows.
    pub const ON_REQUEST: &[Self] = EVERY.split_at(Self::FaceMean as usize).1;

    fn row(self) -> &'static Row {
        &TABLE[self as usize]
    }

    /// The name in links, flags and column titles, such as `edge-mean`.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// The name to use where the user's data has the plain one, such as `builtin:face-mean`.
    pub(crate) fn qualified_name(self) -> String {
        [QUALIFIER, self.name()].concat()
    }

    /// The quantity of that [`name`](Self::name), with or without `builtin:` before it.
    pub fn from_name(name: &str) -> Option<Self> {
        let name = name.strip_prefix(QUALIFIER).unwrap_or(name);
        EVERY.iter().copied().find(|quantity| quantity.name() == name)
    }

    /// A title for people, such as "Edge mean curvature".
    pub fn label(self) -> &'static str {
        self.row().label
    }

    /// The kind of element that has a value.
    pub fn on(self) -> Element {
        self.row().on
    }

    /// The power of length in the unit: scaling a mesh by s scales the values by s to this power.
    pub fn length_power(self) -> i32 {
        self.row().length_power
    }

    /// Whether values fall on both sides of a meaningful zero.
    pub fn is_signed(self) -> bool {
        self.row().traits & SIGNED != 0
    }

    /// Whether values are in radians.
    pub fn is_angle(self) -> bool {
        self.row().traits & ANGLE != 0
    }

    /// How many numbers each element has: three for a vector, and else one.
    pub fn components(self) -> usize {
        if self.row().traits & VECTOR != 0 { 3 } else { 1 }
    }

    /// Whether the values come from the curvature tensor, and so depend on [`Options::scale`].
    pub fn uses_tensor(self, options: Options) -> bool {
        let traits = self.row().traits;
        traits & TENSOR != 0 || traits & ESTIMATOR != 0 && options.estimator == Estimator::Tensor
    }

    /// Whether the two sets of options give the same values.
    pub(super) fn is_same_with(self, old: Options, new: Options) -> bool {
        let ignores = |option: u16| self.row().traits & option == 0;
        match (self.uses_tensor(old), self.uses_tensor(new)) {
            (true, true) => old.scale == new.scale,
            (false, false) => {
                (ignores(AREA) || old.area == new.area)
                    && (ignores(WEIGHTING) || old.weighting == new.weighting)
                    && (ignores(SMOOTH) || old.smooth == new.smooth)
                    && (ignores(DIRECTION) || old.direction == new.direction)
            }
            _ => false,
        }
    }

    /// Whether the sampler can compute it. These are what most presets show, and what those rest on.
    #[cfg(feature = "unstable-viewer")]
    pub(crate) fn is_in_sampler(self) -> bool {
        matches!(
            self,
            Self::Gaussian | Self::Mean | Self::EdgeMean | Self::Dihedral | Self::FaceMean
        )
    }

    pub(super) fn formula(self) -> fn(Context) -> Vec<f64> {
        match self {
            _ if !IS_SAMPLER => FORMULAS[self as usize],
            Self::Gaussian => principal::gaussian,
            Self::Mean => principal::mean,
            Self::EdgeMean => edge::edge_mean,
            Self::Dihedral => edge::dihedral,
            Self::FaceMean => principal::face_mean,
            _ => unreachable!("it is left to the engine"),
        }
    }
}
