//! What a legend says.

use serde::Serialize;

use super::lettering::{Word, strong_words};
use super::numbers::{digits_for, format_number};
use crate::geometry::Quantity;
use crate::look::{ColourScale, Limits, Look, Rgb};
use crate::model::{MeshFacts, unit};
use crate::render::Plan;
use crate::util::clamp;

/// `low`, `middle` and `high` stand at 0, ½ and 1 along the ramp, which is linear between them.
/// The page's panels get the fields that are not skipped.
#[derive(Serialize)]
pub struct Legend {
    pub data: String,
    pub low: f64,
    pub middle: f64,
    pub high: f64,
    pub extremes: Option<[f64; 2]>,
    /// How many elements have no value.
    pub missing: u32,
    /// The length that curvature was measured at, if it has one.
    pub scale: Option<f64>,
    pub bands: u32,
    /// Colours as 0xRRGGBB.
    pub ramp: Vec<u32>,
    #[serde(skip)]
    name: String,
    /// They follow the name: the unit, the scale and so on.
    #[serde(skip)]
    notes: Vec<String>,
    /// Whether positive values are convex and negative ones concave.
    #[serde(skip)]
    pub(super) tells_convexity: bool,
    #[serde(skip)]
    no_value: Rgb,
    /// The text of [`Layer::Labels`](crate::render::Layer::Labels). If there are any, they take the
    /// place of the ramp.
    #[serde(skip)]
    pub labels: String,
    /// That of length in the unit.
    #[serde(skip)]
    power: i32,
    /// What a value is multiplied by for its label.
    #[serde(skip)]
    pub(super) factor: f64,
    /// The values between these two have this colour, and the words say what share they are.
    #[serde(skip)]
    pub(super) marked: Option<([f64; 2], Rgb, String)>,
}

impl Legend {
    pub fn new(look: &Look, plan: &Plan, limits: &Limits, facts: &MeshFacts) -> Self {
        let scale = ColourScale::new(look, limits);
        let index = plan.field.index.map(|index| index as usize);
        let field = index.map(|index| &facts.fields[index]);
        let data = field.map_or(&look.data, |field| &field.0);
        let quantity = index.and_then(MeshFacts::quantity_at);
        let is_gaussian = matches!(quantity, Some(Quantity::Gaussian | Quantity::FaceGaussian));

        let remark = match field {
            None => "not in this mesh",
            Some(field) if field.1 != plan.regions => "vertex average",
            Some(_) => "",
        };
        // Nobody thinks of an overhang in radians.
        let (unit, factor) = match quantity {
            Some(Quantity::Overhang) => ("degrees", 1f64.to_degrees()),
            _ => (quantity.map_or("", unit), 1.0),
        };
        let mut notes = vec![unit.to_owned(), remark.to_owned()];
        let length = limits.length.filter(|&length| length > 0.0);
        notes.extend(length.map(|length| format!("scale {}", format_number(length, 2))));
        notes.retain(|note| !note.is_empty());

        let rgb = |[red, green, blue, _]: [u8; 4]| u32::from_be_bytes([0, red, green, blue]);
        Self {
            data: data.clone(),
            low: scale.low,
            middle: scale.middle,
            high: scale.high,
            extremes: limits.extremes,
            missing: limits.missing,
            scale: limits.length,
            bands: look.bands,
            ramp: scale.ramp().into_iter().map(rgb).collect(),
            name: quantity.map_or(&**data, |quantity| quantity.label()).to_owned(),
            notes,
            tells_convexity: limits.length.is_some() && limits.signed && !is_gaussian,
            no_value: look.no_value,
            labels: String::new(),
            power: quantity.map_or(0, Quantity::length_power),
            factor,
            marked: None,
        }
    }

    /// Names the unit of length, unless that is empty, and says what is marked.
    pub fn add_findings(&mut self, unit: &str, marking: Option<([f64; 4], String)>, colour: Rgb) {
        if let Some(([from, to, ..], mut text)) = marking.filter(|marking| !marking.1.is_empty()) {
            if self.power == 1 && !unit.is_empty() {
                text.extend([" ", unit]);
            }
            self.marked = Some(([from, to], colour, text));
        }
        if unit.is_empty() {
            return;
        }
        if self.power != 0 {
            let (per, square) = (self.power < 0, self.power.abs() == 2);
            self.notes[0].clear();
            self.notes[0].extend([
                if per { "1/" } else { "" },
                unit,
                if square { "²" } else { "" },
            ]);
        }
        if let Some(scale) = self.notes.last_mut().filter(|_| self.scale > Some(0.0)) {
            scale.extend([" ", unit]);
        }
    }

    /// Each one's colour and name.
    pub(super) fn labels(&self) -> impl Iterator<Item = (&str, &str)> {
        self.labels.split('\n').map_while(|line| line.split_once(' '))
    }

    /// Where `value` is along the ramp, from 0 to 1.
    pub(super) fn position(&self, value: f64) -> f64 {
        let Self { low, middle, high, .. } = *self;
        0.5 + 0.5 * (value - middle) / if value < middle { middle - low } else { high - middle }
    }

    /// The colour that the shader gives at `position`.
    pub(super) fn colour(&self, position: f64) -> Rgb {
        let (mut along, bands) = (clamp(position, 0.0, 1.0), f64::from(self.bands));
        if bands > 0.0 {
            along = ((along * bands).floor().min(bands - 1.0) + 0.5) / bands;
        }
        Rgb(self.ramp[(along * (self.ramp.len() - 1) as f64).round() as usize])
    }

    /// Whether there are values below the lower limit, and above the upper.
    pub(super) fn clipping(&self) -> [bool; 2] {
        let slack = (self.high - self.low) * 1e-6;
        let beyond = |[least, most]: [f64; 2]| [least < self.low - slack, most > self.high + slack];
        self.extremes.map_or([false; 2], beyond)
    }

    pub(super) fn label(&self, value: f64) -> String {
        format_number(value * self.factor, digits_for(self.low, self.high))
    }

    pub(super) fn title(&self) -> Vec<Word> {
        let mut words = strong_words(&self.name);
        for (index, note) in self.notes.iter().enumerate() {
            let comma = if index + 1 < self.notes.len() { "," } else { "" };
            words.push(Word::plain(note.clone() + comma));
        }
        if let Some((_, colour, text)) = &self.marked {
            let mut swatch = Some(*colour);
            for word in text.split(' ') {
                words.push(Word { swatch: swatch.take(), ..Word::plain(word.into()) });
            }
        }
        if self.missing > 0 {
            words.push(Word { swatch: Some(self.no_value), ..Word::plain("no value".into()) });
        }
        words
    }

    /// For a screen reader.
    pub(super) fn description(&self) -> String {
        let mut text = format!("Legend: {}", self.name);
        self.notes.iter().for_each(|note| text.extend([", ", note]));
        text.push('.');
        self.labels().for_each(|(_, name)| text.extend([" ", name, "."]));
        let mut tell_range = |subject: &str, [from, to]: [f64; 2]| {
            text += &format!(" {subject} run from {} to {}.", self.label(from), self.label(to));
        };
        if let Some(extremes) = self.extremes.filter(|_| self.labels.is_empty()) {
            tell_range("Colours", [self.low, self.high]);
            if self.clipping() != [false; 2] {
                tell_range("Values, clipped,", extremes);
            }
        }
        if let Some((.., marked)) = &self.marked {
            text.extend([" Marked: ", marked, "."]);
        }
        if self.tells_convexity {
            text += " Negative is concave, and positive convex.";
        }
        if self.missing > 0 {
            text += &format!(" {} elements have no value.", self.missing);
        }
        text
    }
}
