//! How far a file's coordinates may be from the points that were meant.

use glam::DVec3;

use crate::mesh::Mesh;

/// Seven digits, which also covers a few operations in single precision.
const FINEST: f64 = 5e-7;

/// Round numbers look as if they had been cut short, so no more than this share of the diagonal
/// is put down to rounding.
const COARSEST: f64 = 2e-4;

const SAMPLES: usize = 200;

#[derive(Clone, Copy)]
pub(super) struct Rounding {
    relative: f64,
    absolute: f64,
    most: f64,
}

impl Rounding {
    /// Finds whether the coordinates were written with few digits, or with few decimals.
    pub fn of(mesh: &Mesh) -> Self {
        let points = mesh.positions();
        let all = |test: &dyn Fn(f64) -> bool| {
            let mut sample = points.iter().step_by(points.len().div_ceil(SAMPLES)).flatten();
            sample.all(|&coordinate| coordinate == 0.0 || test(coordinate.abs()))
        };
        let has_digits = |least: f64| all(&|x| is_whole(shift_to(x, least)));
        let has_decimals = |power: f64| all(&|x| is_whole(x * power));
        let digits = [1e4, 1e5].into_iter().find(|&least| has_digits(least));
        let decimals = [1e2, 1e3, 1e4, 1e5, 1e6].into_iter().find(|&power| has_decimals(power));
        Self {
            relative: digits.map_or(FINEST, |least| 0.5 / least),
            absolute: decimals.map_or(0.0, |power| 0.5 / power),
            most: COARSEST * mesh.bounds().diagonal(),
        }
    }

    /// The greatest error in a coordinate of a point near this one.
    #[inline(always)]
    pub fn near(self, point: DVec3) -> f64 {
        (self.relative * point.abs().max_element()).max(self.absolute).min(self.most)
    }
}

/// Moves the decimal point until the number is between `least` and ten times that.
fn shift_to(mut number: f64, least: f64) -> f64 {
    while number < least {
        number *= 10.0;
    }
    while number >= 10.0 * least {
        number /= 10.0;
    }
    number
}

/// To within single precision, in which some readers keep what they parse.
fn is_whole(number: f64) -> bool {
    (number - (number + 0.5).floor()).abs() <= 1e-7 * number
}
