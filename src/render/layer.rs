//! The arrays that the renderer can ask of a mesh.
//!
//! A *wedge* is a vertex together with those of its corners that no crease separates, so it has
//! one normal. Positions are in model space, and normals are octahedral, in one word.

use serde::{Deserialize, Serialize};

use crate::look::{Area, Highlight, Look, RangeRule, Weighting};
use crate::mesh::Element;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Layer {
    /// For each wedge: its position and normal.
    Wedges(Creasing),
    /// The same as a vertex buffer.
    Vertices(Creasing),
    /// For each face, group by group: its three wedges and its own number. With `at_most`, a rough
    /// stand-in that has about that many faces, on the same wedges and in no groups.
    Faces { creasing: Creasing, at_most: Option<u32> },
    /// The same without the faces' numbers, as an index buffer.
    Indices { creasing: Creasing, at_most: Option<u32> },
    /// The [`Group`](super::groups::Group)s that the faces come in.
    Groups,
    /// For each wedge: its normal after `passes` of smoothing, and its mean curvature.
    Details { creasing: Creasing, passes: u32, curvature: Option<Measure> },
    /// For each face: the normals of the edges opposite its corners, and its own.
    FlatNormals,
    /// For each wedge: its vertex's entry. Edge and face data is averaged to the vertices.
    OnWedges(Creasing, Source),
    /// For each face: the values of the edges opposite its corners.
    OnEdges(FieldRef),
    /// For each face: its entry.
    OnFaces(Source),
    /// For each end of each marked edge: its position, and 1 if the edge is non-manifold.
    MarkedEdges(Highlight),
    /// The encoded [`Limits`](crate::look::Limits) of a field.
    Limits { field: FieldRef, rule: RangeRule, percentiles: [f64; 2] },
    /// One float: the |mean curvature| that a tenth of the surface exceeds, in model space.
    TypicalCurvature(Measure),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Creasing {
    pub degrees: f64,
    pub weighting: Weighting,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measure {
    pub area: Area,
    pub weighting: Weighting,
    pub smooth: u32,
}

impl Measure {
    pub fn of(look: &Look) -> Self {
        Self { area: look.area, weighting: look.weighting, smooth: look.smooth }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FieldRef {
    /// Its place in [`MeshFacts::fields`]. Data that the mesh lacks has none, and no values.
    pub index: Option<u32>,
    pub measure: Measure,
}

/// An entry is a float's bits, or RGBA with no alpha for "no colour".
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

impl Layer {
    pub fn storage(&self) -> Storage {
        match self {
            Self::Vertices(_) => Storage::VertexBuffer,
            Self::Indices { .. } => Storage::IndexBuffer,
            Self::Groups | Self::Limits { .. } | Self::TypicalCurvature(_) => Storage::Memory,
            Self::OnWedges(..) | Self::OnFaces(_) => Storage::Table { words_per_texel: 1 },
            Self::Details { .. } => Storage::Table { words_per_texel: 2 },
            Self::Wedges(_)
            | Self::Faces { .. }
            | Self::FlatNormals
            | Self::OnEdges(_)
            | Self::MarkedEdges(_) => Storage::Table { words_per_texel: 4 },
        }
    }
}

/// What the renderer must know of a mesh to choose its layers.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct MeshFacts {
    /// Closed, manifold and oriented: from outside, every back face is hidden.
    pub solid: bool,
    pub has_vertex_colours: bool,
    pub has_face_colours: bool,
    /// Data that was replaced keeps its place, so that an index always means the same values.
    pub fields: Vec<(String, Element)>,
}
