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
