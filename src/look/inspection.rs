//! The values that hold a finding in a link: the unit, the plane, the measurements and a limit.

use super::value::{Bounds, Control, Value, choice, write_number};
use crate::geometry::{Measurement, Plane};
use crate::mesh::Unit;
use crate::number::read_numbers;

const NONE: &str = "none";

choice! {
    /// The unit of length, for a file that states none. The others are in the order of [`Unit::ALL`].
    DeclaredUnit {
        Auto = "auto", "Not set";
        Micrometre = "um", "µm";
        Millimetre = "mm", "mm";
        Centimetre = "cm", "cm";
        Metre = "m", "m";
        Inch = "in", "in";
    }
}

choice! {
    /// Which values are marked, beside a limit.
    Mark {
        Off = "off", "Nothing";
        Below = "below", "Below a limit";
        Above = "above", "Above a limit";
        Within = "within", "Within ± a limit";
    }
}

choice! {
    /// Whether an orthographic view has a scale bar.
    ScaleBar {
        Auto = "auto", "With a unit or the box";
        On = "on", "On";
        Off = "off", "Off";
    }
}

impl DeclaredUnit {
    pub fn unit(self) -> Option<Unit> {
        Unit::ALL.get((self as usize).checked_sub(1)?).copied()
    }
}

/// A list such as `distance:0,0,0,1,0,0/radius:…`. It is kept as text, which only the engine needs
/// to understand.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Measurements(String);

impl Measurements {
    pub fn iter(&self) -> impl Iterator<Item = Measurement> {
        self.0.split('/').filter_map(|text| {
            let (kind, numbers) = entry(text)?;
            Some(match (kind, numbers.as_chunks().0) {
                ("angle", &[a, b, c]) => Measurement::Angle([a, b, c]),
                ("radius", &[a, b, c]) => Measurement::Radius([a, b, c]),
                (_, points) => Measurement::Distance(points.try_into().ok()?),
            })
        })
    }
}

fn entry(text: &str) -> Option<(&str, Vec<f64>)> {
    let (kind, numbers) = text.split_once(':')?;
    let count = match kind {
        "distance" => 6,
        "angle" | "radius" => 9,
        _ => return None,
    };
    Some((kind, read_numbers(numbers).filter(|numbers| numbers.len() == count)?))
}

impl Value for Measurements {
    fn read(&mut self, text: &str, _: Bounds) -> Option<()> {
        let is_valid = text == NONE || text.split('/').all(|text| entry(text).is_some());
        is_valid.then(|| self.0 = if text == NONE { "" } else { text }.into())
    }
    fn write(&self) -> String {
        if self.0.is_empty() { NONE } else { &self.0 }.into()
    }
    fn control(&self, _: Bounds) -> Control {
        Control::Text {
            takes: "none, or distance: with two x,y,z, or angle: or radius: with three, joined by /",
        }
    }
}

impl Value for Option<Plane> {
    fn read(&mut self, text: &str, _: Bounds) -> Option<()> {
        *self = if text == NONE { None } else { Some(text.parse().ok()?) };
        Some(())
    }
    fn write(&self) -> String {
        self.map_or(NONE.into(), |plane| write_numbers(&plane.0))
    }
    fn control(&self, _: Bounds) -> Control {
        Control::Text { takes: "none, or a,b,c,d with a, b or c not zero" }
    }
}

/// A direction.
impl Value for [f64; 3] {
    fn read(&mut self, text: &str, _: Bounds) -> Option<()> {
        let direction = read_numbers(text)?.as_slice().try_into().ok()?;
        Plane::new(direction, 0.0).map(|_| *self = direction)
    }
    fn write(&self) -> String {
        write_numbers(self)
    }
    fn control(&self, _: Bounds) -> Control {
        Control::Text { takes: "x,y,z, not all zero" }
    }
}

fn write_numbers(numbers: &[f64]) -> String {
    let mut text = String::new();
    for &number in numbers {
        text.extend([if text.is_empty() { "" } else { "," }, &write_number(number)]);
    }
    text
}
