//! The table of quantities. A new one needs a row here and a function that computes it.

use std::borrow::Borrow;

use super::context::Context;
use super::{Geometry, edge, face, vertex};
use crate::mesh::{EdgeId, Element, FaceId, Field, Mesh, VertexId};

const SIGNED: u8 = 1;
const ANGLE: u8 = 2;
const AREA: u8 = 4;
const WEIGHTING: u8 = 8;
const SMOOTH: u8 = 16;
const EVERY_OPTION: u8 = AREA | WEIGHTING | SMOOTH;

struct Row {
    name: &'static str,
    label: &'static str,
    on: Element,
    length_power: i32,
    traits: u8,
    formula: fn(Context) -> Vec<f64>,
}

macro_rules! quantities {
    ($($element:ident, $id:ident, $field:ident, $module:ident {$(
        $(#[$doc:meta])*
        $variant:ident, $function:ident, $name:literal, $label:literal, $power:literal, $traits:expr;
    )*})*) => {
        /// A number that can be computed for each vertex, edge or face.
        ///
        /// Convex is positive: a sphere of radius r has K = 1/r² and H = 1/r. Curvatures have no
        /// value on boundary and non-manifold elements, and nor has anything that needs the normal or
        /// a cotangent of a zero-area triangle, or divides by an area that is not positive.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Quantity {
            $($($(#[$doc])* $variant,)*)*
        }

        impl Quantity {
            /// Every quantity: those on vertices, then on edges, then on faces.
            pub const ALL: &[Self] = &[$($(Self::$variant,)*)*];
        }

        static TABLE: &[Row] = &[$($(Row {
            name: $name,
            label: $label,
            on: Element::$element,
            length_power: $power,
            traits: $traits,
            formula: $module::$function,
        },)*)*];

        /// Each [`Quantity`] as a field that only its own kind of element can index.
        impl<M: Borrow<Mesh>> Geometry<M> {
            $($(
                $(#[$doc])*
                pub fn $function(&self) -> &Field<$id, f64> {
                    self.context().$field(Quantity::$variant)
                }
            )*)*
        }
    };
}

// Variant, function, name, label, power of length in the unit, traits.
quantities! {
    Vertex, VertexId, on_vertices, vertex {
        /// 2π − Σθᵢ over the angles at the vertex, or π − Σθᵢ on the boundary: K integrated over the
        /// vertex's area, in radians. It sums to 2πχ on a manifold mesh.
        AngleDefect, angle_defect, "angle-defect", "Angle defect", 0, SIGNED | ANGLE | SMOOTH;
        /// K = angle defect / A, in 1/length². Positive on domes and in bowls, negative on saddles.
        Gaussian, gaussian, "gaussian", "Gaussian curvature", -2, SIGNED | AREA | SMOOTH;
        /// H = ±‖**H**(V)‖ / A by the cotangent formula, in 1/length, with the sign of **H**(V) · n.
        Mean, mean, "mean", "Mean curvature", -1, SIGNED | EVERY_OPTION;
        /// H(V) = ½ Σ H(Eᵢ) over the vertex's edges: H integrated over its area, a length.
        MeanIntegral, mean_integral, "mean-integral", "Integrated mean curvature", 1, SIGNED | SMOOTH;
        /// H(V) / A: mean curvature from dihedral angles, in 1/length.
        MeanDihedral, mean_dihedral, "mean-dihedral", "Mean curvature from dihedral angles", -1, SIGNED | AREA | SMOOTH;
        /// k₁ = H + √max(H² − K, 0), the greater principal curvature, in 1/length.
        K1, k1, "k1", "Maximum principal curvature", -1, SIGNED | EVERY_OPTION;
        /// k₂ = H − √max(H² − K, 0), the lesser principal curvature, in 1/length.
        K2, k2, "k2", "Minimum principal curvature", -1, SIGNED | EVERY_OPTION;
        /// (2/π) atan2(k₁ + k₂, k₁ − k₂): −1 in a bowl, 0 on a saddle, 1 on a dome. No value where
        /// the surface is flat.
        ShapeIndex, shape_index, "shape-index", "Shape index", 0, SIGNED | EVERY_OPTION;
        /// √((k₁² + k₂²) / 2), in 1/length.
        Curvedness, curvedness, "curvedness", "Curvedness", -1, EVERY_OPTION;
        /// The number of edges at the vertex.
        Valence, valence, "valence", "Valence", 0, 0;
        /// A, the vertex's share of the surface as the options define it, in length².
        VertexArea, vertex_area, "vertex-area", "Vertex area", 2, AREA | SMOOTH;
    }
    Edge, EdgeId, on_edges, edge {
        /// H(E) = ‖E‖ θ / 2: mean curvature integrated across the edge, a length.
        EdgeMeanIntegral, edge_mean_integral, "edge-mean-integral", "Integrated edge mean curvature", 1, SIGNED | SMOOTH;
        /// H(E) over a third of the area of its two triangles, in 1/length. Only its area-weighted
        /// mean converges to H, not its value on one edge.
        EdgeMean, edge_mean, "edge-mean", "Edge mean curvature", -1, SIGNED | SMOOTH;
        /// θ, how far the surface bends across the edge, in radians: 0 if flat, positive if convex.
        Dihedral, dihedral, "dihedral", "Dihedral angle", 0, SIGNED | ANGLE;
        /// ‖E‖, the edge's length.
        EdgeLength, edge_length, "edge-length", "Edge length", 1, 0;
    }
    Face, FaceId, on_faces, face {
        /// The triangle's area, in length².
        FaceArea, face_area, "face-area", "Triangle area", 2, 0;
        /// The triangle's smallest angle, in radians: π/3 at best.
        MinAngle, min_angle, "min-angle", "Smallest angle", 0, ANGLE;
        /// Longest side × perimeter / (4√3 area): 1 for an equilateral triangle, more for any other.
        AspectRatio, aspect_ratio, "aspect-ratio", "Aspect ratio", 0, 0;
    }
}

impl Quantity {
    fn row(self) -> &'static Row {
        &TABLE[self as usize]
    }

    /// The name in links, flags and column titles, such as `edge-mean`.
    pub fn name(self) -> &'static str {
        self.row().name
    }

    /// The quantity of that [`name`](Self::name).
    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|quantity| quantity.name() == name)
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

    /// Whether [`Options::area`](super::Options::area) affects the values.
    pub(super) fn uses_area(self) -> bool {
        self.row().traits & AREA != 0
    }

    /// Whether [`Options::weighting`](super::Options::weighting) affects the values.
    pub(super) fn uses_weighting(self) -> bool {
        self.row().traits & WEIGHTING != 0
    }

    /// Whether [`Options::smooth`](super::Options::smooth) affects the values.
    pub(super) fn uses_smooth(self) -> bool {
        self.row().traits & SMOOTH != 0
    }

    pub(super) fn formula(self) -> fn(Context) -> Vec<f64> {
        self.row().formula
    }
}
