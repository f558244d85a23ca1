//! Data whose values stand for categories.

use std::collections::{BTreeMap, BTreeSet};

use super::{Element, Property};

/// More different values than this are identifiers, and no legend could tell them apart.
pub(crate) const MOST_LABELS: usize = 4096;

/// Tableau's ten colours, without its grey, which would look like "no value".
const PALETTE: [u32; 9] =
    [0x4e79a7, 0xf28e2b, 0xe15759, 0x76b7b2, 0x59a14f, 0xedc948, 0xb07aa1, 0xff9da7, 0x9c755f];

/// One category of a [`Property`], such as a region of a brain atlas.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Label {
    value: i64,
    name: String,
    colour: [u8; 3],
}

impl Label {
    /// The value of the elements that have it: the file's number for it or, if the file has only
    /// text, its place in alphabetical order.
    pub fn value(&self) -> i64 {
        self.value
    }

    /// Its name in the file, or else its value.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Red, green and blue: the file's, or else a colour of its own.
    pub fn colour(&self) -> [u8; 3] {
        self.colour
    }
}

/// What a file says of each value: its name, and perhaps its colour.
pub(crate) type LabelTable = BTreeMap<i64, (String, Option<[u8; 3]>)>;

impl Property {
    /// Makes the values categories, unless one is not whole or there are too many that `table` lacks.
    pub(crate) fn with_labels(mut self, table: &LabelTable) -> Self {
        let mut used = BTreeSet::new();
        for &value in self.values.iter().filter(|value| value.is_finite()) {
            used.insert(value as i64);
            if value as i64 as f64 != value || used.len() > table.len() + MOST_LABELS {
                return self;
            }
        }
        let label = |(place, value): (usize, i64)| {
            let (name, colour) = table.get(&value).cloned().unwrap_or_default();
            let name = if name.is_empty() { value.to_string() } else { name };
            Label { value, name, colour: colour.unwrap_or_else(|| colour_at(place)) }
        };
        self.labels = used.into_iter().enumerate().map(label).collect();
        self
    }

    /// A category for each different text. Empty text is no value. `None` if there are too many.
    pub(crate) fn from_text<'a>(
        name: String,
        on: Element,
        texts: impl Iterator<Item = &'a str> + Clone,
    ) -> Option<Self> {
        let mut names = BTreeSet::new();
        for text in texts.clone().filter(|text| !text.is_empty()) {
            if names.insert(text) && names.len() > MOST_LABELS {
                return None;
            }
        }
        let names: Vec<&str> = names.into_iter().collect();
        let value = |text| names.binary_search(&text).map_or(f64::NAN, |place| place as f64);
        let label = |(place, name): (usize, &&str)| Label {
            value: place as i64,
            name: (*name).to_owned(),
            colour: colour_at(place),
        };
        let labels = names.iter().enumerate().map(label).collect();
        Some(Self { labels, is_text: true, ..Self::new(name, on, texts.map(value).collect()) })
    }

    pub(crate) fn label_index(&self, value: f64) -> Option<usize> {
        let whole = Some(value as i64).filter(|&whole| whole as f64 == value)?;
        self.labels.binary_search_by_key(&whole, |label| label.value).ok()
    }

    /// How many elements have each label.
    pub(crate) fn label_counts(&self) -> Vec<usize> {
        let mut counts = vec![0; self.labels.len()];
        if !counts.is_empty() {
            self.values.iter().filter_map(|&v| self.label_index(v)).for_each(|at| counts[at] += 1);
        }
        counts
    }

    pub(super) fn drop_unused_labels(&mut self) {
        let mut counts = self.label_counts().into_iter();
        self.labels.retain(|_| counts.next() > Some(0));
    }
}

/// After the palette, colours come from a sequence that fills the RGB cube evenly (Roberts' R₃), so
/// each is far from those before it. The cube's darkest and lightest parts would hide the shading.
fn colour_at(place: usize) -> [u8; 3] {
    const STEPS: [f64; 3] = [0.819_172_513_396, 0.671_043_606_704, 0.549_700_477_902];
    match PALETTE.get(place).map(|colour| colour.to_be_bytes()) {
        Some([_, red, green, blue]) => [red, green, blue],
        None => STEPS.map(|step| (40.0 + 205.0 * (step * place as f64).fract()) as u8),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_labels_share_a_colour() {
        assert_eq!((0..MOST_LABELS).map(colour_at).collect::<BTreeSet<_>>().len(), MOST_LABELS);
    }
}
