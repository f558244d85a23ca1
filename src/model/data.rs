//! The file's and the user's data as fields. A vector is a field of magnitudes, and one for each
//! of its components.

use super::fields::{DataError, Field, Origin, distinguished, give_way, is_reserved};
use super::{FieldRef, Model};
use crate::geometry::Quantity;
use crate::io::DataInfo;
use crate::mesh::{Element, FaceId, Mesh, Property, VertexId};

impl Model {
    pub(super) fn add_file_data(&mut self) {
        for index in 0..self.mesh().properties().len() {
            let property = &self.geometry.mesh().properties()[index];
            let (mut name, on) = (property.name().to_owned(), property.on());
            give_way(&mut self.fields, &name);
            let is_taken = |name: &str| self.fields.iter().any(|field| field.name == name);
            if is_taken(&name) {
                name = distinguished(&name, on);
            }
            if is_taken(&name) {
                name = format!("{name} {index}");
            }
            self.add_data(Field::new(name, on, Origin::Property(index)));
        }
        self.group_vectors();
    }

    fn add_data(&mut self, mut field: Field) {
        let of = self.fields.len();
        let suffixes = self.property_of(&field).into_iter().flat_map(Property::suffixes);
        let component = |(index, suffix)| {
            Field::new([&*field.name, suffix].concat(), field.on, Origin::Component { of, index })
        };
        let mut components: Vec<Field> = suffixes.enumerate().map(component).collect();
        if components.len() <= 3 {
            field.vector = (of + 1..=of + components.len()).collect();
        }
        for component in &mut components {
            component.vector.clone_from(&field.vector);
            // Data that has the name itself comes first.
            if self.current_fields().any(|(_, other)| other.name == component.name) {
                component.name += " (component)";
            }
        }
        self.fields.push(field);
        self.fields.append(&mut components);
    }

    /// The data that a field is, unless it is a quantity.
    pub fn property(&self, field: FieldRef) -> Option<&Property> {
        self.property_of(self.field(field)?)
    }

    pub(super) fn property_of<'a>(&'a self, field: &'a Field) -> Option<&'a Property> {
        match &field.origin {
            Origin::Property(index) => self.mesh().properties().get(*index),
            Origin::Attached(property) | Origin::Magnitude(property) => Some(property),
            Origin::Component { of, index } => {
                self.property_of(&self.fields[*of])?.components().get(*index)
            }
            Origin::Quantity(_) | Origin::Replaced => None,
        }
    }

    /// The data that the user attached, for export.
    pub fn attached(&self) -> impl Iterator<Item = &Property> {
        self.fields.iter().filter_map(|field| match &field.origin {
            Origin::Attached(property) => Some(property),
            _ => None,
        })
    }

    /// The file's data and then the user's, by name.
    pub fn data_infos(&self) -> impl Iterator<Item = (&str, DataInfo)> {
        let is_whole =
            |field: &&Field| matches!(field.origin, Origin::Property(_) | Origin::Attached(_));
        self.fields.iter().filter(is_whole).filter_map(|field| {
            Some((&*field.name, DataInfo::of(self.property_of(field)?, &field.name)))
        })
    }

    /// Attaches one value for each element of the repaired mesh or, failing that, of the file. With
    /// three times as many, they are vectors. It replaces earlier data of that name.
    pub fn attach(&mut self, name: &str, on: Element, values: Vec<f64>) -> Result<(), DataError> {
        if name.is_empty() {
            return Err(DataError::NoName);
        }
        if Quantity::ALL.iter().any(|quantity| quantity.name() == name) {
            return Err(DataError::BuiltIn(name.into()));
        }
        self.replace_data(in_mesh_order(self.mesh(), name, on, values)?);
        self.group_vectors();
        Ok(())
    }

    /// Attaches all that a file holds, and gives the names that it got.
    pub fn attach_columns(&mut self, columns: Vec<Property>) -> Vec<String> {
        let attach = |mut property: Property| {
            let name = self.name_for_column(property.name(), property.on());
            property.rename(name.clone());
            self.replace_data(property);
            name
        };
        let names = columns.into_iter().map(attach).collect();
        self.group_vectors();
        names
    }

    fn replace_data(&mut self, property: Property) {
        give_way(&mut self.fields, property.name());
        // What is derived from a field comes after it, and goes with it.
        for index in 0..self.fields.len() {
            let (field, fields) = (&self.fields[index], &self.fields);
            let is_gone = |index: &usize| matches!(fields[*index].origin, Origin::Replaced);
            let goes = match &field.origin {
                Origin::Quantity(_) => false,
                Origin::Component { of, .. } => is_gone(of),
                Origin::Magnitude(_) if field.vector.iter().any(is_gone) => true,
                _ => field.name == property.name(),
            };
            if goes {
                self.fields[index].origin = Origin::Replaced;
            }
        }
        let (name, on) = (property.name().to_owned(), property.on());
        self.add_data(Field::new(name, on, Origin::Attached(property)));
    }

    /// The name under which a table's column can be attached without hiding other kinds of data.
    pub fn name_for_column(&self, title: &str, on: Element) -> String {
        let clashes = |field: &Field| field.quantity().map_or(field.on != on, is_reserved);
        let taken = self.current_fields().any(|(_, field)| field.name == title && clashes(field));
        if taken { distinguished(title, on) } else { title.into() }
    }
}

fn in_mesh_order(
    mesh: &Mesh,
    name: &str,
    on: Element,
    values: Vec<f64>,
) -> Result<Property, DataError> {
    let (count, given) = (mesh.count(on), values.len());
    let (in_file, noun, file_number): (_, _, &dyn Fn(usize) -> usize) = match on {
        Element::Vertex => {
            (mesh.file_vertex_count(), "vertices", &|i| mesh.file_vertex(VertexId::new(i)))
        }
        Element::Face => (mesh.file_face_count(), "triangles", &|i| mesh.file_face(FaceId::new(i))),
        Element::Edge => (count, "edges", &|i| i),
    };
    let Some(width) = [1, 3].into_iter().find(|n| given == n * count || given == n * in_file)
    else {
        let mut expected = format!("{count} {noun}");
        expected.extend((in_file != count).then(|| format!(" ({in_file} in its file)")));
        return Err(DataError::WrongCount { name: name.into(), given, expected });
    };
    let mut property = Property::from_tuples(name.into(), on, values, width, &[]);
    property.place(on, &|values| match values.len() == count {
        true => values,
        false => (0..count).map(|i| values[file_number(i)]).collect(),
    });
    Ok(property)
}
