//! Distances, angles and radii between points.

use glam::DVec3;

/// Three points are in line if the sine of their angle is less than this.
const STRAIGHT: f64 = 1e-9;

/// Something that is measured between points, in the file's units.
///
/// ```
/// use baryview::geometry::Measurement;
///
/// let corners = [[3.0, 0.0, 0.0], [0.0, 0.0, 0.0], [0.0, 4.0, 0.0]];
/// assert_eq!(Measurement::Angle(corners).value().to_degrees(), 90.0);
/// assert_eq!(Measurement::Radius(corners).value(), 2.5);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Measurement {
    /// The straight distance between two points.
    Distance([[f64; 3]; 2]),
    /// The angle at the second point, in radians.
    Angle([[f64; 3]; 3]),
    /// The radius of the circle through three points.
    Radius([[f64; 3]; 3]),
}

impl Measurement {
    /// The points, in order.
    pub fn points(&self) -> &[[f64; 3]] {
        match self {
            Self::Distance(points) => points,
            Self::Angle(points) | Self::Radius(points) => points,
        }
    }

    /// NaN for an angle with an arm of no length, and for a radius through points in line.
    pub fn value(&self) -> f64 {
        let value = match self {
            Self::Distance([a, b]) => DVec3::from(*a).distance((*b).into()),
            Self::Angle(points) => match arms(points) {
                [u, v] if u == DVec3::ZERO || v == DVec3::ZERO => f64::NAN,
                [u, v] => u.cross(v).length().atan2(u.dot(v)),
            },
            Self::Radius(points) => to_centre(arms(points)).length(),
        };
        if value.is_finite() { value } else { f64::NAN }
    }
}

/// From the second point to the other two.
pub(crate) fn arms(&[a, b, c]: &[[f64; 3]; 3]) -> [DVec3; 2] {
    [a, c].map(|end| DVec3::from(end) - DVec3::from(b))
}

/// From where two arms meet to the centre of the circle through there and their ends.
pub(crate) fn to_centre([u, v]: [DVec3; 2]) -> DVec3 {
    let normal = u.cross(v);
    if normal.length() <= STRAIGHT * u.length() * v.length() {
        return DVec3::NAN;
    }
    (v * u.length_squared() - u * v.length_squared()).cross(normal)
        / (2.0 * normal.length_squared())
}
