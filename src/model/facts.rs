//! What the renderer knows of a model, and how it names the model's values. On the web these pass
//! between the worker and the page.

use serde::{Deserialize, Serialize};

use crate::geometry::{Quantity, Scale};
use crate::look::{Area, Estimator, Look, Weighting};
use crate::mesh::Element;

/// The options that quantities are computed with.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measure {
    pub area: Area,
    pub weighting: Weighting,
    pub smooth: u32,
    pub estimator: Estimator,
    pub scale: Scale,
}

impl Measure {
    pub fn of(look: &Look) -> Self {
        let Look { area, weighting, smooth, estimator, scale, .. } = *look;
        Self { area, weighting, smooth, estimator, scale }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FieldRef {
    /// Its place in [`MeshFacts::fields`]. Data that the mesh lacks has none, and no values.
    pub index: Option<u32>,
    pub measure: Measure,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum FieldKind {
    Numbers,
    /// Its values stand for categories, and are never blended.
    Labels,
    /// The magnitude or a component of a vector, which can also be drawn as arrows or strokes.
    Vector,
}

/// What the renderer must know of a mesh to choose its layers.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct MeshFacts {
    /// Closed, manifold and oriented: from outside, every back face is hidden.
    pub solid: bool,
    pub has_vertex_colours: bool,
    pub has_corner_colours: bool,
    pub has_face_colours: bool,
    pub has_textures: bool,
    /// Data that was replaced keeps its place, so that an index always means the same values.
    pub fields: Vec<(String, Element, FieldKind)>,
}

impl MeshFacts {
    /// The quantity in a place of [`Self::fields`]. They come first, in their own order.
    pub fn quantity_at(index: usize) -> Option<Quantity> {
        Quantity::ALL.iter().chain(Quantity::ON_REQUEST).nth(index).copied()
    }

    /// The latest data of this name or, if there is none, the quantity.
    pub fn field_named(&self, name: &str) -> Option<usize> {
        let data = self.fields.iter().rposition(|field| field.0 == name);
        data.or(Quantity::from_name(name).map(|quantity| quantity as usize))
            .filter(|&index| index < self.fields.len())
    }
}

/// Mesh files do not say what their unit of length is.
pub fn unit(quantity: Quantity) -> &'static str {
    match quantity.length_power() {
        _ if quantity.is_angle() => "rad",
        -2 => "1/unit²",
        -1 => "1/unit",
        1 => "unit",
        2 => "unit²",
        _ => "",
    }
}
