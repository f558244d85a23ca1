//! The arrays that the renderer can ask of a mesh.
//!
//! A *wedge* is a vertex together with those of its corners that no crease separates, so it has
//! one normal. Positions are in model space, and normals are octahedral, in one word.

use serde::{Deserialize, Serialize};

use super::DepictionLayer;
use crate::geometry::{Options, Quantity, Scale};
use crate::look::{Highlight, Mark, RangeRule, Strokes, Weighting};
use crate::model::{FieldRef, Measure, MeshFacts};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Layer {
    /// For each wedge: its position and normal.
    Wedges(Creasing),
    /// The same as a vertex buffer.
    Vertices(Creasing),
    /// For each face, cluster by cluster: its three wedges and its own number. With `at_most`, a rough
    /// level of detail that has about that many faces, on the same wedges and in no clusters.
    Faces {
        creasing: Creasing,
        at_most: Option<u32>,
    },
    /// The same without the faces' numbers, as an index buffer.
    Indices {
        creasing: Creasing,
        at_most: Option<u32>,
    },
    /// As `Indices`, but each is three times its wedge, plus 0, 1 or 2: the barycentric coordinate
    /// that is 1 there. The three of a face differ.
    CornerIndices {
        creasing: Creasing,
        at_most: Option<u32>,
    },
    /// The [`Cluster`](super::clusters::Cluster)s that the faces come in.
    Clusters,
    /// For each wedge: its normal after `passes` of smoothing, and its mean curvature.
    Details {
        creasing: Creasing,
        passes: u32,
        curvature: Option<Measure>,
    },
    /// For each face: the normals of the edges opposite its corners, and its own.
    FlatNormals,
    /// For each wedge: its vertex's entry. Edge and face data is averaged to the vertices.
    OnWedges(Creasing, Source),
    /// For each face: the values of the edges opposite its corners.
    OnEdges(FieldRef),
    /// For each face: the file's colours at its corners.
    CornerColours,
    /// For each corner: its u and v, its texture and its colour.
    TextureCorners,
    /// What each texture is like, and the texels of all their mipmaps.
    Texels,
    /// For each face: its entry.
    OnFaces(Source),
    /// For each end of each marked edge: its position, and 1 if the edge is non-manifold.
    MarkedEdges(Highlight),
    /// For each end of each crease: its position, and the normal of the face on the left, then the right.
    Creases,
    /// For each end of each step of each stroke: its position and normal.
    Strokes(Strokes, Scale),
    /// For each end of each segment of a vector field's arrows or strokes: its position.
    Vectors {
        field: FieldRef,
        as_arrows: bool,
    },
    /// Encoded text with a line for each of a field's labels: `rrggbb name`.
    Labels(FieldRef),
    /// The encoded [`Limits`](crate::look::Limits) of a field.
    Limits {
        field: FieldRef,
        rule: RangeRule,
        percentiles: [f64; 2],
    },
    /// One float: the |mean curvature| that a tenth of the surface exceeds, in model space.
    TypicalCurvature(Measure),
    Depiction(DepictionLayer),
    /// For each corner of each triangle that closes the cut by this plane: its position.
    Cap([f64; 4]),
    /// For each end of each segment of that cut: its position.
    Profile([f64; 4]),
    /// For each face: its overhang, or no value if it is on the build plate.
    OffPlate(FieldRef),
    /// The encoded bounds and text of a [`Marking`](crate::model::Marking).
    Marking(FieldRef, Mark, Option<f64>),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Creasing {
    /// Edges that bend more than this are creases.
    Angle { degrees: f64, weighting: Weighting },
    /// The borders and the normals are those of the surface that the mesh stands for.
    Patches,
}

/// An entry is a float's bits, or RGBA with no alpha for "no colour". A field of labels gives RGBA.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    Field(FieldRef),
    FileColours,
}

/// Where the page keeps a layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Storage {
    Table { words_per_texel: u32 },
    VertexBuffer,
    IndexBuffer,
    Memory,
}

/// How much of the curvature tensor's code it takes to make a layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TensorUse {
    None,
    /// The surface's normals and creases, and its mean curvature on faces.
    FaceMean,
    All,
}

impl Layer {
    /// Whether it takes code that the sampler lacks, besides the tensor's.
    pub fn needs_engine(&self) -> bool {
        match *self {
            Self::Cap(_) | Self::Profile(_) | Self::OffPlate(_) | Self::Marking(..) => true,
            Self::Depiction(_) | Self::MarkedEdges(_) => true,
            Self::OnWedges(_, Source::Field(field))
            | Self::OnEdges(field)
            | Self::OnFaces(Source::Field(field))
            | Self::Limits { field, .. } => {
                let quantity = field.index.and_then(|index| MeshFacts::quantity_at(index as usize));
                quantity.is_some_and(|quantity| !quantity.is_in_sampler())
            }
            _ => false,
        }
    }

    pub fn tensor_use(&self) -> TensorUse {
        let of = |quantity: Option<Quantity>, measure: Measure| {
            let options = Options::default().with_estimator(measure.estimator.into());
            match quantity.filter(|quantity| quantity.uses_tensor(options)) {
                None => TensorUse::None,
                Some(Quantity::FaceMean) => TensorUse::FaceMean,
                Some(_) => TensorUse::All,
            }
        };
        let of_values = match *self {
            Self::OnWedges(_, Source::Field(field))
            | Self::OnFaces(Source::Field(field))
            | Self::Marking(field, ..)
            | Self::Limits { field, .. } => of(
                field.index.and_then(|index| MeshFacts::quantity_at(index as usize)),
                field.measure,
            ),
            Self::Details { curvature: Some(measure), .. } | Self::TypicalCurvature(measure) => {
                of(Some(Quantity::Mean), measure)
            }
            Self::Strokes(..) => TensorUse::All,
            Self::Depiction(layer) if layer.uses_tensor() => TensorUse::All,
            Self::Creases => TensorUse::FaceMean,
            _ => TensorUse::None,
        };
        match *self {
            Self::Wedges(Creasing::Patches)
            | Self::Vertices(Creasing::Patches)
            | Self::OnWedges(Creasing::Patches, _)
            | Self::Faces { creasing: Creasing::Patches, .. }
            | Self::Indices { creasing: Creasing::Patches, .. }
            | Self::CornerIndices { creasing: Creasing::Patches, .. }
            | Self::Details { creasing: Creasing::Patches, .. } => {
                of_values.max(TensorUse::FaceMean)
            }
            _ => of_values,
        }
    }

    pub fn storage(&self) -> Storage {
        match self {
            Self::Depiction(layer) => layer.storage(),
            Self::Vertices(_) => Storage::VertexBuffer,
            Self::Indices { .. } | Self::CornerIndices { .. } => Storage::IndexBuffer,
            Self::Clusters
            | Self::Labels(_)
            | Self::Limits { .. }
            | Self::TypicalCurvature(_)
            | Self::Marking(..) => Storage::Memory,
            Self::OnWedges(..) | Self::OnFaces(_) | Self::OffPlate(_) | Self::Texels => {
                Storage::Table { words_per_texel: 1 }
            }
            Self::Details { .. } => Storage::Table { words_per_texel: 2 },
            Self::Wedges(_)
            | Self::Faces { .. }
            | Self::FlatNormals
            | Self::OnEdges(_)
            | Self::CornerColours
            | Self::TextureCorners
            | Self::Creases
            | Self::Cap(_)
            | Self::Profile(_)
            | Self::Strokes(..)
            | Self::Vectors { .. }
            | Self::MarkedEdges(_) => Storage::Table { words_per_texel: 4 },
        }
    }
}
