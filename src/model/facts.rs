//! What the renderer knows of a model, and how it names the model's values. On the web these pass
//! between the worker and the page.

use glam::{DVec3, DVec4};
use serde::{Deserialize, Serialize};

use crate::geometry::{Plane, Quantity, Scale};
use crate::look::{Area, Estimator, Look, SceneSettings, Weighting};
use crate::mesh::{Element, Unit};

/// The options that quantities are computed with.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measure {
    pub area: Area,
    pub weighting: Weighting,
    pub smooth: u32,
    pub estimator: Estimator,
    pub scale: Scale,
    pub direction: [f64; 3],
    /// See [`MeshFacts::reference`]. Layers of the deviation are made anew when it changes.
    pub reference: u32,
}

impl Measure {
    pub fn of(look: &Look) -> Self {
        let Look { area, weighting, smooth, estimator, scale, direction, .. } = *look;
        Self { area, weighting, smooth, estimator, scale, direction, reference: 0 }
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
    /// Model space is the file's, from this centre and in units of this radius.
    pub centre: [f64; 3],
    pub radius: f64,
    pub size: [f64; 3],
    /// The symbol of the unit that the file states, or empty.
    pub unit: String,
    pub is_z_up: bool,
    /// It stands for the reference that the mesh was compared with, and is zero without one.
    pub reference: u32,
    pub has_vertex_colours: bool,
    pub has_corner_colours: bool,
    pub has_face_colours: bool,
    pub has_textures: bool,
    /// Data that was replaced keeps its place, so that an index always means the same values.
    pub fields: Vec<(String, Element, FieldKind)>,
}

impl MeshFacts {
    /// The file's unit, else the declared one, else nothing.
    pub fn unit_symbol(&self, settings: &SceneSettings) -> &str {
        if self.unit.is_empty() {
            settings.unit.unit().map_or("", Unit::symbol)
        } else {
            &self.unit
        }
    }

    pub fn to_model(&self, file_point: DVec3) -> DVec3 {
        (file_point - DVec3::from(self.centre)) / self.radius
    }

    /// Its product with a point of model space is the point's distance into what is cut away.
    pub fn plane_in_model(&self, plane: Plane) -> DVec4 {
        plane.normal().extend(plane.height(self.centre.into()) / self.radius)
            / plane.normal().length()
    }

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

/// While the unit of length is not known.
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
