//! Vectors among the data. PLY files and tables have them as three columns with related names.

use glam::DVec3;

use super::fields::{Field, Origin};
use super::{FieldRef, Model};
use crate::mesh::Property;
use crate::mesh::property::magnitude;

/// How the names of the components end. ParaView's tables have the last.
const ENDINGS: [[&str; 3]; 4] =
    [["x", "y", "z"], ["X", "Y", "Z"], ["u", "v", "w"], [":0", ":1", ":2"]];

impl Model {
    /// Makes one vector of `vx`, `vy` and `vz`, and adds their magnitude as `v` unless that is there.
    pub(super) fn group_vectors(&mut self) {
        for index in 0..self.fields.len() {
            let Some((name, parts)) = self.vector_from(index) else { continue };
            let on = self.fields[index].on;
            let same_name = self.current_fields().find(|(_, field)| field.name == name);
            let whole = match same_name.map(|(index, _)| index as usize) {
                Some(whole) => {
                    Some(whole).filter(|&at| self.is_column(at) && self.fields[at].on == on)
                }
                None => {
                    let at = |element| magnitude(&self.vector_at(&parts, element).to_array());
                    let values = (0..self.mesh().count(on)).map(at).collect();
                    let origin = Origin::Magnitude(Property::new(name.clone(), on, values));
                    self.fields.push(Field::new(name, on, origin));
                    Some(self.fields.len() - 1)
                }
            };
            for member in parts.into_iter().chain(whole) {
                self.fields[member].vector = parts.into();
            }
        }
    }

    /// The name and the components of the vector whose first component is this field.
    fn vector_from(&self, first: usize) -> Option<(String, [usize; 3])> {
        let Field { name, on, .. } = self.fields.get(first).filter(|_| self.is_column(first))?;
        let (stem, endings) =
            ENDINGS.iter().find_map(|all| Some((name.strip_suffix(all[0])?, all)))?;
        let find = |ending: &str| {
            let is_it = |f: &Field| f.on == *on && f.name.strip_suffix(ending) == Some(stem);
            (0..self.fields.len()).find(|&at| is_it(&self.fields[at]) && self.is_column(at))
        };
        let parts = [first, find(endings[1])?, find(endings[2])?];
        let name = match stem.trim_end_matches(['-', '_', '.', ' ']) {
            "" => endings.concat(),
            stem => stem.to_owned(),
        };
        // A fourth component makes it a tensor.
        find(":3").is_none().then_some((name, parts))
    }

    /// Whether the field is plain numbers from a file or from the user.
    fn is_column(&self, index: usize) -> bool {
        let field = &self.fields[index];
        let is_plain = |p: &Property| p.labels().is_empty() && p.components().is_empty();
        matches!(field.origin, Origin::Property(_) | Origin::Attached(_))
            && self.property_of(field).is_some_and(is_plain)
    }

    /// The vector on each element, if the field is a vector of data or one of its components.
    pub fn vectors(&self, field: FieldRef) -> Option<impl Fn(usize) -> DVec3> {
        let parts = &self.field(field).filter(|field| !field.vector.is_empty())?.vector;
        Some(|element| self.vector_at(parts, element))
    }

    /// With two components, z is zero.
    fn vector_at(&self, parts: &[usize], element: usize) -> DVec3 {
        let mut vector = DVec3::ZERO;
        for (axis, &part) in parts.iter().enumerate() {
            let values = self.property_of(&self.fields[part]).map(Property::values);
            vector[axis] = values.map_or(f64::NAN, |values| values[element]);
        }
        vector
    }
}
