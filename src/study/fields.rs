//! The built-in quantities, the file's properties and the user's data, under one set of names.

use serde::Serialize;

use super::Study;
use crate::geometry::{NormalWeighting, Options, Quantity, VertexArea};
use crate::look::{Area, Weighting};
use crate::mesh::{Element, FaceId, Mesh, VertexId};
use crate::render::{FieldRef, Measure};

pub(super) struct Field {
    pub name: String,
    pub on: Element,
    origin: Origin,
}

enum Origin {
    Quantity(Quantity),
    /// Its place among the mesh's properties.
    Property(usize),
    Attached(Vec<f64>),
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

pub(super) fn of(mesh: &Mesh) -> Vec<Field> {
    let built_in = Quantity::ALL.iter().map(|&quantity| Field {
        name: quantity.name().into(),
        on: quantity.on(),
        origin: Origin::Quantity(quantity),
    });
    let mut fields: Vec<_> = built_in.collect();
    for (index, property) in mesh.properties().iter().enumerate() {
        let mut name = property.name().to_owned();
        if fields.iter().any(|field| field.name == name) {
            name = distinguished(&name, property.on());
        }
        fields.push(Field { name, on: property.on(), origin: Origin::Property(index) });
    }
    fields
}

fn distinguished(name: &str, on: Element) -> String {
    let kind = match on {
        Element::Vertex => "vertex",
        Element::Edge => "edge",
        Element::Face => "face",
    };
    format!("{name} ({kind} data)")
}

impl Study {
    pub fn field_infos(&self) -> Vec<FieldInfo<'_>> {
        self.current_fields().map(|(_, field)| field.info()).collect()
    }

    pub(super) fn current_fields(&self) -> impl Iterator<Item = (u32, &Field)> {
        (0..).zip(&self.fields).filter(|(_, field)| !matches!(field.origin, Origin::Replaced))
    }

    pub fn field_named(&self, name: &str, measure: Measure) -> Result<FieldRef, DataError> {
        let found = self.current_fields().find(|(_, field)| field.name == name);
        let (index, _) = found.ok_or_else(|| DataError::Unknown(name.into()))?;
        Ok(FieldRef { index: Some(index), measure })
    }

    pub(super) fn field(&self, field: FieldRef) -> Option<&Field> {
        self.fields.get(field.index? as usize)
    }

    pub fn element_of(&self, field: FieldRef) -> Element {
        self.field(field).map_or(Element::Vertex, |field| field.on)
    }

    /// Makes [`Self::values`] follow `measure`, and keeps what does not depend on it.
    pub fn measure_with(&mut self, measure: Measure) {
        let area = match measure.area {
            Area::Mixed => VertexArea::Mixed,
            Area::Barycentric => VertexArea::Barycentric,
            Area::Voronoi => VertexArea::Voronoi,
        };
        self.weight_normals(measure.weighting);
        self.geometry.set_options(self.options().with_area(area).with_smooth(measure.smooth));
    }

    pub fn weight_normals(&mut self, weighting: Weighting) {
        self.geometry.set_options(self.options().with_weighting(match weighting {
            Weighting::Angle => NormalWeighting::Angle,
            Weighting::Area => NormalWeighting::Area,
            Weighting::Uniform => NormalWeighting::Uniform,
        }));
    }

    fn options(&self) -> Options {
        self.geometry.options()
    }

    /// One value for each element, as last measured; none for data that the mesh lacks.
    pub fn values(&self, field: FieldRef) -> &[f64] {
        match self.field(field).map(|field| &field.origin) {
            Some(Origin::Quantity(quantity)) => self.geometry.values(*quantity),
            Some(Origin::Property(index)) => self.mesh().properties()[*index].values(),
            Some(Origin::Attached(values)) => values,
            Some(Origin::Replaced) | None => &[],
        }
    }

    /// As [`Self::values`], with edge and face data averaged to the vertices.
    pub fn vertex_values(&mut self, field: FieldRef) -> &[f64] {
        self.measure_with(field.measure);
        let on = self.element_of(field);
        if on == Element::Vertex || self.values(field).is_empty() {
            return self.values(field);
        }
        let kept = self.averaged.take().filter(|(of, _)| *of == field);
        let averaged =
            kept.unwrap_or_else(|| (field, self.geometry.to_vertices(on, self.values(field))));
        &self.averaged.insert(averaged).1
    }

    /// The data that the user attached, for export.
    pub fn attached(&self) -> impl Iterator<Item = (&str, Element, &[f64])> {
        self.fields.iter().filter_map(|field| match &field.origin {
            Origin::Attached(values) => Some((&*field.name, field.on, &values[..])),
            _ => None,
        })
    }

    /// Attaches one value for each element of the repaired mesh or, failing that, of the file.
    /// It replaces earlier data of that name.
    pub fn attach(&mut self, name: &str, on: Element, values: Vec<f64>) -> Result<(), DataError> {
        if name.is_empty() {
            return Err(DataError::NoName);
        }
        if Quantity::from_name(name).is_some() {
            return Err(DataError::BuiltIn(name.into()));
        }
        let mut values = in_mesh_order(self.mesh(), name, on, values)?;
        values.iter_mut().filter(|value| value.is_infinite()).for_each(|value| *value = f64::NAN);
        for earlier in self.fields.iter_mut().filter(|field| field.name == name) {
            earlier.origin = Origin::Replaced;
        }
        self.fields.push(Field { name: name.into(), on, origin: Origin::Attached(values) });
        Ok(())
    }

    /// The name under which a table's column can be attached without hiding other kinds of data.
    pub fn name_for_column(&self, title: &str, on: Element) -> String {
        let clashes = |field: &Field| field.quantity().is_some() || field.on != on;
        let taken = self.current_fields().any(|(_, field)| field.name == title && clashes(field));
        if taken { distinguished(title, on) } else { title.into() }
    }
}

fn in_mesh_order(
    mesh: &Mesh,
    name: &str,
    on: Element,
    values: Vec<f64>,
) -> Result<Vec<f64>, DataError> {
    let count = mesh.count(on);
    let (in_file, noun, file_number): (_, _, &dyn Fn(usize) -> usize) = match on {
        Element::Vertex => {
            (mesh.file_vertex_count(), "vertices", &|i| mesh.file_vertex(VertexId::new(i)))
        }
        Element::Face => (mesh.file_face_count(), "triangles", &|i| mesh.file_face(FaceId::new(i))),
        Element::Edge => (count, "edges", &|i| i),
    };
    match values.len() {
        given if given == count => Ok(values),
        given if given == in_file => Ok((0..count).map(|i| values[file_number(i)]).collect()),
        given => {
            let mut expected = format!("{count} {noun}");
            expected.extend((in_file != count).then(|| format!(" ({in_file} in its file)")));
            Err(DataError::WrongCount { name: name.into(), given, expected })
        }
    }
}

impl Field {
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
        }
    }
}

/// Mesh files do not say what their unit of length is.
fn unit(quantity: Quantity) -> &'static str {
    match quantity.length_power() {
        _ if quantity.is_angle() => "rad",
        -2 => "1/unit²",
        -1 => "1/unit",
        1 => "unit",
        2 => "unit²",
        _ => "",
    }
}
