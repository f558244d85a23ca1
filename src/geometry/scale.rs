//! The length at which curvature is measured.

use std::fmt;
use std::str::FromStr;

/// The length over which the curvature tensor is averaged: the standard deviation of a Gaussian on
/// the surface. Waves much shorter than six times this are smoothed away.
///
/// ```
/// use baryview::geometry::Scale;
///
/// assert_eq!("auto".parse(), Ok(Scale::AUTO));
/// assert_eq!("0.5".parse(), Scale::length(0.5));
/// assert_eq!("2%".parse(), Scale::percent(2.0));
/// assert!("-1".parse::<Scale>().is_err());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "unstable-viewer", derive(serde::Serialize, serde::Deserialize))]
pub struct Scale(Size);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[cfg_attr(feature = "unstable-viewer", derive(serde::Serialize, serde::Deserialize))]
enum Size {
    #[default]
    Auto,
    Length(f64),
    Percent(f64),
}

/// What was given as a [`Scale`] is no length.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a scale is {}", Scale::SYNTAX)]
#[non_exhaustive]
pub struct ScaleError;

impl Scale {
    /// Chosen from the mesh's noise.
    pub const AUTO: Self = Self(Size::Auto);

    pub(crate) const SYNTAX: &str = "auto, a length of 0 or more in the file's units, or a percentage of the diagonal such as 2%";

    /// A length in the file's units.
    ///
    /// # Errors
    ///
    /// If it is negative or not finite.
    pub fn length(length: f64) -> Result<Self, ScaleError> {
        Ok(Self(Size::Length(checked(length)?)))
    }

    /// A percentage of the diagonal of the mesh's bounding box.
    ///
    /// # Errors
    ///
    /// If it is negative or not finite.
    pub fn percent(percent: f64) -> Result<Self, ScaleError> {
        Ok(Self(Size::Percent(checked(percent)?)))
    }

    /// The length on a mesh with this diagonal, and no more than that. `None` if it is automatic.
    pub(crate) fn length_on(self, diagonal: f64) -> Option<f64> {
        match self.0 {
            Size::Auto => None,
            Size::Length(length) => Some(length.min(diagonal)),
            Size::Percent(percent) => Some((percent / 100.0).min(1.0) * diagonal),
        }
    }
}

fn checked(number: f64) -> Result<f64, ScaleError> {
    // Adding zero turns −0 into 0.
    (number >= 0.0 && number.is_finite()).then_some(number + 0.0).ok_or(ScaleError)
}

impl FromStr for Scale {
    type Err = ScaleError;

    fn from_str(text: &str) -> Result<Self, ScaleError> {
        let number = |digits: &str| digits.trim().parse().map_err(|_| ScaleError);
        match (text.trim(), text.trim().strip_suffix('%')) {
            ("auto", _) => Ok(Self::AUTO),
            (_, Some(percent)) => Self::percent(number(percent)?),
            (length, None) => Self::length(number(length)?),
        }
    }
}

/// As in links and flags.
impl fmt::Display for Scale {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 {
            Size::Auto => f.write_str("auto"),
            Size::Length(length) => write!(f, "{length}"),
            Size::Percent(percent) => write!(f, "{percent}%"),
        }
    }
}
