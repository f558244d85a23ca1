//! What a file's format says about its coordinates: their unit, and which way is up.

use serde::{Deserialize, Serialize};

use super::Mesh;

/// A unit of length.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Unit {
    /// `um`.
    #[serde(rename = "um")]
    Micrometre,
    /// `mm`.
    #[serde(rename = "mm")]
    Millimetre,
    /// `cm`.
    #[serde(rename = "cm")]
    Centimetre,
    /// `m`.
    #[serde(rename = "m")]
    Metre,
    /// `in`.
    #[serde(rename = "in")]
    Inch,
}

impl Unit {
    /// Every unit.
    pub const ALL: &[Self] =
        &[Self::Micrometre, Self::Millimetre, Self::Centimetre, Self::Metre, Self::Inch];

    /// Converts a value whose unit is this one to the given `power`, as an area's is to the second.
    ///
    /// ```
    /// use baryview::mesh::Unit;
    ///
    /// assert_eq!(Unit::Inch.convert(2.0, 1, Unit::Millimetre), 50.8);
    /// ```
    pub fn convert(self, value: f64, power: i32, to: Self) -> f64 {
        let micrometres = |unit| match unit {
            Self::Micrometre => 1.0,
            Self::Millimetre => 1e3,
            Self::Centimetre => 1e4,
            Self::Metre => 1e6,
            Self::Inch => 25_400.0,
        };
        value * f64::powi(micrometres(self) / micrometres(to), power)
    }

    /// The symbol as it is printed.
    #[cfg(feature = "unstable-viewer")]
    pub(crate) fn symbol(self) -> &'static str {
        if self == Self::Micrometre { "µm" } else { self.name() }
    }

    /// The symbol, in ASCII: `um`, `mm`, `cm`, `m` or `in`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Micrometre => "um",
            Self::Millimetre => "mm",
            Self::Centimetre => "cm",
            Self::Metre => "m",
            Self::Inch => "in",
        }
    }
}

/// The axis that points up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Up {
    #[default]
    Y,
    Z,
}

impl Mesh {
    /// The unit of the positions, if the file or its format states one.
    pub fn unit(&self) -> Option<Unit> {
        self.source.unit
    }

    /// Whether z is up in the file's format, and not y.
    pub fn is_z_up(&self) -> bool {
        self.source.up == Up::Z
    }
}
