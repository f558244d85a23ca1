//! The length at which curvature is measured.

use std::fmt;
use std::str::FromStr;

use crate::number::{decimal, read_number};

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
    /// Automatic, but where there is noise no less than this percentage.
    #[cfg_attr(not(feature = "unstable-viewer"), expect(dead_code))]
    AutoFrom(f64),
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

    /// The scale for strokes. They cannot show shape that is finer than their spacing, and only wriggle.
    #[cfg(feature = "unstable-viewer")]
    pub(crate) fn for_strokes(self) -> Self {
        if self == Self::AUTO { Self(Size::AutoFrom(1.5)) } else { self }
    }

    /// Hatching is to show the overall form, in long strokes.
    #[cfg(feature = "unstable-viewer")]
    pub(crate) fn for_hatching(self) -> Self {
        if self == Self::AUTO { Self(Size::AutoFrom(3.5)) } else { self }
    }

    /// Automatic, but where there is noise no less than this percentage of the diagonal.
    #[cfg(feature = "unstable-viewer")]
    pub(crate) fn automatic_from(percent: f64) -> Self {
        Self(Size::AutoFrom(percent))
    }

    /// The least that the automatic scale may be, as a share of the diagonal.
    pub(super) fn least_share(self) -> f32 {
        if let Size::AutoFrom(percent) = self.0 { percent as f32 / 100.0 } else { 0.0 }
    }

    /// The length on a mesh with this diagonal, and no more than that. `None` if it is automatic.
    pub(crate) fn length_on(self, diagonal: f64) -> Option<f64> {
        match self.0 {
            Size::Auto | Size::AutoFrom(_) => None,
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
        let number = |digits: &str| read_number(digits).ok_or(ScaleError);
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
            Size::Auto | Size::AutoFrom(_) => f.write_str("auto"),
            Size::Length(length) => f.write_str(&decimal(length)),
            Size::Percent(percent) => write!(f, "{}%", decimal(percent)),
        }
    }
}
