//! The built-in quantities, the file's properties and the user's data, under one set of names.

use serde::Serialize;

use super::facts::unit;
use super::{FieldKind, FieldRef, Measure, Model};
use crate::IS_SAMPLER;
use crate::geometry::{NormalWeighting, Options, Quantity, Scale, VertexArea};
use crate::look::{Area, MAX_PANES, Weighting};
use crate::mesh::{Element, Property};

pub(super) struct Field {
    pub name: String,
    pub on: Element,
    pub origin: Origin,
    /// If it is a vector or a component of one: the fields that are the components.
    pub vector: Vec<usize>,
}

pub(super) enum Origin {
    Quantity(Quantity),
    /// Its place among the mesh's properties.
    Property(usize),
    Attached(Property),
    /// One of the components of an earlier field.
    Component {
        of: usize,
        index: usize,
    },
    /// Of three other fields that make up a vector.
    Magnitude(Property),
    /// By later data of the same name.
    Replaced,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct FieldInfo<'a> {
    name: &'a str,
    label: &'a str,
    on: Element,
    unit: &'static str,
    built_in: bool,
    /// Whether it is the magnitude of a vector, or one of its components.
    is_vector: bool,
    /// For a quantity: the name that reaches it even where the user's data has its plain one.
    qualified_name: Option<String>,
}

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum DataError {
    #[error("The data needs a name.")]
    NoName,
    #[error("“{0}” is the name of a built-in quantity. Give the data another name.")]
    BuiltIn(String),
    #[error("“{name}” has {given} values, but the mesh has {expected}.")]
    WrongCount { name: String, given: usize, expected: String },
    #[error("There is no quantity or data named “{0}”.")]
    Unknown(String),
}

pub(super) fn built_in() -> Vec<Field> {
    let field = |&q: &Quantity| Field::new(q.name().into(), q.on(), Origin::Quantity(q));
    Quantity::ALL.iter().chain(Quantity::ON_REQUEST).map(field).collect()
}

/// Data may have had a name before a quantity did. Such a quantity then goes by its qualified name.
pub(super) fn give_way(fields: &mut [Field], name: &str) {
    for field in fields.iter_mut().filter(|field| field.name == name) {
        if let Some(quantity) = field.quantity().filter(|&quantity| !is_reserved(quantity)) {
            field.name = quantity.qualified_name();
        }
    }
}

pub(super) fn is_reserved(quantity: Quantity) -> bool {
    Quantity::ALL.contains(&quantity)
}

pub(super) fn distinguished(name: &str, on: Element) -> String {
    let kind = match on {
        Element::Vertex => "vertex",
        Element::Edge => "edge",
        Element::Face => "face",
    };
    format!("{name} ({kind} data)")
}

impl Model {
    pub fn field_infos(&self) -> Vec<FieldInfo<'_>> {
        self.current_fields().map(|(_, field)| field.info()).collect()
    }

    pub(super) fn kind_of(&self, field: &Field) -> FieldKind {
        match self.property_of(field).filter(|_| !IS_SAMPLER) {
            Some(property) if !property.labels().is_empty() => FieldKind::Labels,
            Some(_) if !field.vector.is_empty() => FieldKind::Vector,
            _ => FieldKind::Numbers,
        }
    }

    pub(super) fn current_fields(&self) -> impl Iterator<Item = (u32, &Field)> {
        (0..).zip(&self.fields).filter(|(_, field)| !matches!(field.origin, Origin::Replaced))
    }

    pub fn field_named(&self, name: &str, measure: Measure) -> Result<FieldRef, DataError> {
        let index =
            self.facts().field_named(name).ok_or_else(|| DataError::Unknown(name.into()))?;
        Ok(FieldRef { index: Some(index as u32), measure })
    }

    pub(super) fn field(&self, field: FieldRef) -> Option<&Field> {
        self.fields.get(field.index? as usize)
    }

    pub fn element_of(&self, field: FieldRef) -> Element {
        self.field(field).map_or(Element::Vertex, |field| field.on)
    }

    /// Makes [`Self::values`] follow `measure`. What other panes have measured is kept.
    pub fn measure_with(&mut self, measure: Measure) {
        let area = match measure.area {
            Area::Mixed => VertexArea::Mixed,
            Area::Barycentric => VertexArea::Barycentric,
            Area::Voronoi => VertexArea::Voronoi,
        };
        let options = Options::default()
            .with_area(area)
            .with_weighting(normal_weighting(measure.weighting))
            .with_smooth(measure.smooth)
            .with_estimator(measure.estimator.into())
            .with_scale(measure.scale)
            .with_direction(measure.direction);
        self.geometry.switch_options(options);
    }

    pub fn measure_at(&mut self, scale: Scale) {
        self.geometry.switch_options(self.geometry.options().with_scale(scale));
    }

    pub fn weight_normals(&mut self, weighting: Weighting) {
        self.geometry
            .switch_options(self.geometry.options().with_weighting(normal_weighting(weighting)));
    }

    /// The quantity that a field is, if it is one.
    pub fn quantity(&self, field: FieldRef) -> Option<Quantity> {
        self.field(field)?.quantity()
    }

    /// Whether a field's values, as last measured, come from the curvature tensor.
    pub(super) fn is_from_tensor(&self, field: FieldRef) -> bool {
        self.quantity(field).is_some_and(|quantity| quantity.uses_tensor(self.geometry.options()))
    }

    /// One value for each element, as last measured; none for a direction, or for data that the mesh lacks.
    pub fn values(&self, field: FieldRef) -> &[f64] {
        match self.quantity(field) {
            Some(quantity) if quantity.components() > 1 => &[],
            Some(quantity) => self.geometry.values(quantity),
            None if IS_SAMPLER => &[],
            None => self.property(field).map_or(&[], Property::values),
        }
    }

    /// As [`Self::values`], with edge and face data averaged to the vertices.
    pub fn vertex_values(&mut self, field: FieldRef) -> &[f64] {
        self.measure_with(field.measure);
        let on = self.element_of(field);
        if on == Element::Vertex || self.values(field).is_empty() {
            return self.values(field);
        }
        let averaged = match self.averaged.iter().position(|(of, _)| *of == field) {
            Some(place) => self.averaged.remove(place),
            None => (field, self.geometry.to_vertices(on, self.values(field))),
        };
        if self.averaged.len() == MAX_PANES {
            self.averaged.remove(0);
        }
        self.averaged.push(averaged);
        &self.averaged[self.averaged.len() - 1].1
    }
}

fn normal_weighting(weighting: Weighting) -> NormalWeighting {
    match weighting {
        Weighting::Angle => NormalWeighting::Angle,
        Weighting::Area => NormalWeighting::Area,
        Weighting::Uniform => NormalWeighting::Uniform,
    }
}

impl Field {
    pub fn new(name: String, on: Element, origin: Origin) -> Self {
        Self { name, on, origin, vector: Vec::new() }
    }

    pub fn quantity(&self) -> Option<Quantity> {
        match self.origin {
            Origin::Quantity(quantity) => Some(quantity),
            _ => None,
        }
    }

    fn info(&self) -> FieldInfo<'_> {
        let quantity = self.quantity();
        FieldInfo {
            name: &self.name,
            label: quantity.map_or(&self.name, |quantity| quantity.label()),
            on: self.on,
            unit: quantity.map_or("", unit),
            built_in: quantity.is_some(),
            is_vector: !self.vector.is_empty(),
            qualified_name: quantity.map(Quantity::qualified_name),
        }
    }
}
