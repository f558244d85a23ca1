//! An array of point, cell or field data, and what becomes of it.

use crate::io::error::excerpt;
use crate::mesh::raw::Colour;
use crate::mesh::{Element, Property};

/// Of all arrays together, each component counted.
pub(super) const MOST_COLUMNS: usize = 4096;

pub(super) struct Array {
    pub name: String,
    /// How many values each point or cell has.
    pub width: usize,
    /// Of the components, where the file names them.
    pub titles: Vec<String>,
    pub role: Role,
    pub values: Values,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Data,
    /// Channels from 0 to 255. They are data as well.
    Colours,
    Normals,
    TextureCoordinates,
}

pub(super) enum Values {
    Numbers(Vec<f64>),
    Text(Vec<String>),
}

impl Role {
    /// For an array that the file gives no special role. `is_shown` marks its active scalars.
    pub fn guess(name: &str, width: usize, is_bytes: bool, is_shown: bool) -> Self {
        let is_any = |names: &[&str]| names.iter().any(|known| known.eq_ignore_ascii_case(name));
        let is_colour =
            is_shown || is_any(&["rgb", "rgba", "color", "colors", "colour", "colours"]);
        match width {
            3 | 4 if is_bytes && is_colour => Self::Colours,
            3 if is_any(&["normals"]) => Self::Normals,
            _ => Self::Data,
        }
    }
}

impl Array {
    pub fn len(&self) -> usize {
        match &self.values {
            Values::Numbers(values) => values.len(),
            Values::Text(texts) => texts.len(),
        }
    }

    pub fn numbers(&self) -> &[f64] {
        if let Values::Numbers(values) = &self.values { values } else { &[] }
    }

    /// Such as `the array “p”`.
    pub fn described(&self) -> String {
        format!("the array “{}”", excerpt(self.name.as_bytes()))
    }

    /// Adds the same array's values from a later piece. False if `other` is not the same array.
    pub fn append(&mut self, other: &mut Self) -> bool {
        match (&mut self.values, &mut other.values) {
            _ if self.width != other.width => return false,
            (Values::Numbers(own), Values::Numbers(more)) => own.append(more),
            (Values::Text(own), Values::Text(more)) => own.append(more),
            _ => return false,
        }
        true
    }

    /// One or two channels are grey. A transparent black has no colour, as in our own export.
    pub fn colours(&self) -> Vec<Colour> {
        let colour = |channels: &[f64]| match *channels {
            [0.0, 0.0, 0.0, 0.0] => [0; 4],
            [red, green, blue, ..] => [red as u8, green as u8, blue as u8, 255],
            _ => [channels[0] as u8, channels[0] as u8, channels[0] as u8, 255],
        };
        self.numbers().chunks_exact(self.width).map(colour).collect()
    }

    /// `None` for text that is no labels.
    pub fn into_property(self, on: Element) -> Option<Property> {
        let name = if self.name.is_empty() { "data".into() } else { self.name };
        match self.values {
            Values::Numbers(values) => {
                Some(Property::from_tuples(name, on, values, self.width, &self.titles))
            }
            Values::Text(_) if self.width > 1 => None,
            Values::Text(texts) => Property::from_text(name, on, texts.iter().map(String::as_str)),
        }
    }
}

/// The first `count` bits of `bytes`, highest first.
pub(super) fn bits(bytes: &[u8], count: usize) -> Vec<f64> {
    let all = bytes.iter().flat_map(|byte| (0..8).rev().map(move |bit| f64::from(byte >> bit & 1)));
    all.take(count).collect()
}
