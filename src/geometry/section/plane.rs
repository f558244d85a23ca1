//! The plane of a section.

use std::str::FromStr;

use glam::DVec3;

use crate::mesh::Mesh;
use crate::number::read_numbers;

/// Where ax + by + cz = d. The side that (a, b, c) points to is the one that a section cuts away.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane(pub(crate) [f64; 4]);

/// Why a text is no [`Plane`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a plane is four numbers a,b,c,d, for ax + by + cz = d, of which a, b or c is not zero")]
#[non_exhaustive]
pub struct PlaneError;

impl Plane {
    /// The normal (a, b, c) need not have unit length. `None` if it is zero, or a number is not finite.
    pub fn new([a, b, c]: [f64; 3], d: f64) -> Option<Self> {
        ((a * a + b * b + c * c).is_normal() && d.is_finite()).then_some(Self([a, b, c, d]))
    }

    /// a, b, c and d, as they were given.
    pub fn coefficients(&self) -> [f64; 4] {
        self.0
    }

    /// The least and the greatest d at which a plane with this normal meets the mesh.
    pub fn reach(&self, mesh: &Mesh) -> [f64; 2] {
        let levels = mesh.points().iter().map(|point| point.dot(self.normal()));
        levels.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], level| {
            [if level < low { level } else { low }, if level > high { level } else { high }]
        })
    }

    #[inline(always)]
    pub(crate) fn normal(&self) -> DVec3 {
        DVec3::from_slice(&self.0)
    }

    /// Positive on the side that is cut away, in lengths of the normal.
    #[inline(always)]
    pub(crate) fn height(&self, point: DVec3) -> f64 {
        point.dot(self.normal()) - self.0[3]
    }
}

impl FromStr for Plane {
    type Err = PlaneError;

    /// Takes `a,b,c,d`.
    fn from_str(text: &str) -> Result<Self, PlaneError> {
        match read_numbers(text).as_deref() {
            Some(&[a, b, c, d]) => Self::new([a, b, c], d).ok_or(PlaneError),
            _ => Err(PlaneError),
        }
    }
}
