//! Data on a mesh's elements: numbers, labels or vectors.

use super::Element;
use super::labels::Label;

/// Data that came with a file, such as a PLY's `confidence`, a solver's velocity or a brain atlas.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Property {
    pub(crate) name: String,
    pub(crate) on: Element,
    #[serde(with = "crate::util::pod")]
    pub(crate) values: Vec<f64>,
    /// In the order of their values.
    pub(crate) labels: Vec<Label>,
    /// Whether the file gave the labels by name alone, so that their values are ours.
    pub(crate) is_text: bool,
    /// Each one's name starts with this property's.
    pub(crate) components: Vec<Property>,
}

impl Property {
    /// The name in the file.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The kind of element that the values belong to.
    pub fn on(&self) -> Element {
        self.on
    }

    /// One value for each such element of the repaired mesh; NaN where the file has no finite one.
    /// Where there are [components](Self::components), it is their magnitude.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// If the values stand for categories, those that occur, by rising value. Otherwise none.
    pub fn labels(&self) -> &[Label] {
        &self.labels
    }

    /// The category that one of the values stands for.
    pub fn label(&self, value: f64) -> Option<&Label> {
        self.label_index(value).map(|index| &self.labels[index])
    }

    /// The components of a vector or a tensor, or none. Two or three are named `NAME-x`, `NAME-y`
    /// and `NAME-z`, and more `NAME:0`, `NAME:1` and so on, unless the file names them.
    pub fn components(&self) -> &[Property] {
        &self.components
    }

    pub(crate) fn new(name: String, on: Element, values: Vec<f64>) -> Self {
        Self { name, on, values, labels: Vec::new(), is_text: false, components: Vec::new() }
    }

    /// `values` has `width` numbers for each element. `titles` may name the components.
    pub(crate) fn from_tuples(
        name: String,
        on: Element,
        values: Vec<f64>,
        width: usize,
        titles: &[String],
    ) -> Self {
        if width == 1 {
            return Self::new(name, on, values);
        }
        let component = |index: usize| {
            let name = match titles.get(index).filter(|title| !title.is_empty()) {
                Some(title) => format!("{name}-{title}"),
                None if width <= 3 => format!("{name}-{}", ["x", "y", "z"][index]),
                None => format!("{name}:{index}"),
            };
            Self::new(name, on, values.chunks_exact(width).map(|tuple| tuple[index]).collect())
        };
        let components = (0..width).map(component).collect();
        let magnitudes = values.chunks_exact(width).map(magnitude).collect();
        Self { components, ..Self::new(name, on, magnitudes) }
    }

    /// How many columns of numbers it takes.
    pub(crate) fn column_count(&self) -> usize {
        1 + self.components.len()
    }

    /// What each component's name adds to this one's.
    pub(crate) fn suffixes(&self) -> impl Iterator<Item = &str> {
        self.components.iter().map(|component| component.name.get(self.name.len()..).unwrap_or(""))
    }

    pub(crate) fn rename(&mut self, name: String) {
        for component in &mut self.components {
            component.name.replace_range(..self.name.len(), &name);
        }
        self.name = name;
    }

    /// Moves the values from the file's elements to the mesh's.
    pub(crate) fn place(&mut self, on: Element, place: &dyn Fn(Vec<f64>) -> Vec<f64>) {
        self.on = on;
        self.values = place(std::mem::take(&mut self.values));
        self.values.iter_mut().filter(|value| value.is_infinite()).for_each(|v| *v = f64::NAN);
        self.components.iter_mut().for_each(|component| component.place(on, place));
        self.drop_unused_labels();
    }
}

pub(crate) fn magnitude(tuple: &[f64]) -> f64 {
    tuple.iter().map(|value| value * value).sum::<f64>().sqrt()
}
