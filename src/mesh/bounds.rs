//! Axis-aligned boxes.

use glam::DVec3;

/// An axis-aligned bounding box, in the file's units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    pub(crate) min: DVec3,
    pub(crate) max: DVec3,
}

impl Bounds {
    pub(crate) const EMPTY: Self = Self { min: DVec3::INFINITY, max: DVec3::NEG_INFINITY };

    pub(crate) fn of(points: impl IntoIterator<Item = DVec3>) -> Self {
        points.into_iter().fold(Self::EMPTY, Self::with)
    }

    #[inline(always)]
    pub(crate) fn with(self, point: DVec3) -> Self {
        Self { min: self.min.min(point), max: self.max.max(point) }
    }

    pub(crate) fn contains(&self, other: &Self) -> bool {
        self.min.cmple(other.min).all() && self.max.cmpge(other.max).all()
    }

    #[inline]
    pub(crate) fn meets(&self, other: &Self) -> bool {
        self.min.cmple(other.max).all() && self.max.cmpge(other.min).all()
    }

    /// The lowest x, y and z.
    pub fn min(&self) -> [f64; 3] {
        self.min.to_array()
    }

    /// The highest x, y and z.
    pub fn max(&self) -> [f64; 3] {
        self.max.to_array()
    }

    /// The middle of the box.
    pub fn centre(&self) -> [f64; 3] {
        self.min.midpoint(self.max).to_array()
    }

    /// The extent along x, y and z.
    pub fn size(&self) -> [f64; 3] {
        (self.max - self.min).to_array()
    }

    /// The distance between opposite corners.
    pub fn diagonal(&self) -> f64 {
        self.min.distance(self.max)
    }
}
