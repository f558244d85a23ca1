//! The summary of a mesh that the command and the page both give.

use crate::mesh::{Element, Health, Mesh, Property, Unit};

/// A mesh's format, health, warnings and repairs.
///
/// It serialises to the object of `baryview info --json`, without `quantities`.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Info {
    /// Where the mesh came from, such as a [`Format::name`](super::Format::name).
    pub format: &'static str,
    /// Its counts and measures, whose fields are serialised as this struct's own.
    #[serde(flatten)]
    pub health: Health,
    /// The unit of its lengths, if the file states one.
    pub unit: Option<Unit>,
    /// How many images its textures have.
    pub textures: usize,
    /// What was wrong with the file.
    pub warnings: Vec<String>,
    /// What repair changed.
    pub repairs: Vec<String>,
}

impl Info {
    /// Summarises `mesh`.
    pub fn new(format: &'static str, mesh: &Mesh) -> Self {
        let (warnings, repairs) = (mesh.warnings().to_vec(), mesh.repairs().to_vec());
        let (unit, textures) = (mesh.unit(), mesh.images().len());
        Self { format, health: mesh.health(), unit, textures, warnings, repairs }
    }
}

/// An entry of `data` in `baryview info --json`.
#[derive(Clone, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct DataInfo {
    /// What its values belong to.
    pub on: Element,
    /// `None` if no element has a value. For a vector, it is of the magnitude.
    pub min: Option<f64>,
    /// As `min`.
    pub max: Option<f64>,
    /// The names of a vector's or a tensor's components.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub components: Vec<String>,
    /// The categories that occur.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub labels: Vec<LabelInfo>,
}

#[derive(Clone, Debug, PartialEq, serde::Serialize)]
pub struct LabelInfo {
    pub value: f64,
    pub name: String,
    /// As in CSS.
    pub colour: String,
    /// How many elements have it.
    pub count: usize,
}

impl DataInfo {
    /// Of plain numbers.
    pub fn new(on: Element, values: &[f64]) -> Self {
        let (mut min, mut max) = (f64::INFINITY, f64::NEG_INFINITY);
        for &value in values {
            // Both comparisons are false for NaN.
            min = if value < min { value } else { min };
            max = if value > max { value } else { max };
        }
        // Adding zero turns −0 into 0.
        let [min, max] = [min, max].map(|end| end.is_finite().then_some(end + 0.0));
        Self { on, min, max, components: Vec::new(), labels: Vec::new() }
    }

    /// Of a property that goes by `name`.
    pub fn of(property: &Property, name: &str) -> Self {
        let labels = property.labels().iter().zip(property.label_counts()).map(|(label, count)| {
            let ([red, green, blue], name) = (label.colour(), label.name().to_owned());
            let colour = format!("#{red:02x}{green:02x}{blue:02x}");
            LabelInfo { value: label.value() as f64, name, colour, count }
        });
        Self {
            components: property.suffixes().map(|suffix| [name, suffix].concat()).collect(),
            labels: labels.collect(),
            ..Self::new(property.on(), property.values())
        }
    }
}
