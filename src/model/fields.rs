//! The built-in quantities, the file's properties and the user's data, under one set of names.

use serde::Serialize;

use super::Model;
use super::facts::unit;
use super::{FieldRef, Measure};
use crate::geometry::{NormalWeighting, Options, Quantity, Scale, VertexArea};
use crate::io::table::Column;
use crate::look::{Area, MAX_PANES, Weighting};
use crate::mesh::{Element, FaceId, Mesh, VertexId};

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

pub(super) fn of(mesh: &Mesh) -> Vec<Field> {
    let built_in = Quantity::ALL.iter().chain(Quantity::ON_REQUEST).map(|&quantity| Field {
        name: quantity.name().into(),
        on: quantity.on(),
        origin: Origin::Quantity(quantity),
    });
    let mut fields: Vec<_> = built_in.collect();
    for (index, property) in mesh.properties().iter().enumerate() {
        let mut name = property.name().to_owned();
        give_way(&mut fields, &name);
        if fields.iter().any(|field| field.name == name) {
            name = distinguished(&name, property.on());
        }
        fields.push(Field { name, on: property.on(), origin: Origin::Property(index) });
    }
    fields
}

/// Data may have had a name before a quantity did. Such a quantity then goes by its qualified name.
fn give_way(fields: &mut [Field], name: &str) {
    for field in fields.iter_mut().filter(|field| field.name == name) {
        if let Some(quantity) = field.quantity().filter(|&quantity| !is_reserved(quantity)) {
            field.name = quantity.qualified_name();
        }
    }
}

fn is_reserved(quantity: Quantity) -> bool {
    Quantity::ALL.contains(&quantity)
}

fn distinguished(name: &str, on: Element) -> String {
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
            .with_scale(measure.scale);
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

    /// One value for each element, as last measured; none for vectors, or for data that the mesh lacks.
    pub fn values(&self, field: FieldRef) -> &[f64] {
        match self.field(field).map(|field| &field.origin) {
            Some(Origin::Quantity(quantity)) if quantity.components() > 1 => &[],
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
        if Quantity::ALL.iter().any(|quantity| quantity.name() == name) {
            return Err(DataError::BuiltIn(name.into()));
        }
        let mut values = in_mesh_order(self.mesh(), name, on, values)?;
        values.iter_mut().filter(|value| value.is_infinite()).for_each(|value| *value = f64::NAN);
        give_way(&mut self.fields, name);
        for earlier in
            self.fields.iter_mut().filter(|field| field.name == name && field.quantity().is_none())
        {
            earlier.origin = Origin::Replaced;
        }
        self.fields.push(Field { name: name.into(), on, origin: Origin::Attached(values) });
        Ok(())
    }

    /// Attaches a table's columns, and gives the names that they go by.
    pub fn attach_columns(&mut self, columns: Vec<Column>) -> Result<Vec<String>, DataError> {
        let attach = |column: Column| {
            let name = self.name_for_column(&column.name, column.on);
            self.attach(&name, column.on, column.values).map(|()| name)
        };
        columns.into_iter().map(attach).collect()
    }

    /// The name under which a table's column can be attached without hiding other kinds of data.
    pub fn name_for_column(&self, title: &str, on: Element) -> String {
        let clashes = |field: &Field| field.quantity().map_or(field.on != on, is_reserved);
        let taken = self.current_fields().any(|(_, field)| field.name == title && clashes(field));
        if taken { distinguished(title, on) } else { title.into() }
    }
}

fn normal_weighting(weighting: Weighting) -> NormalWeighting {
    match weighting {
        Weighting::Angle => NormalWeighting::Angle,
        Weighting::Area => NormalWeighting::Area,
        Weighting::Uniform => NormalWeighting::Uniform,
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
            qualified_name: quantity.map(Quantity::qualified_name),
        }
    }
}
