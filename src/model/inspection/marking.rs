//! The values that are beyond a limit, or within it, and their share of the area.

use serde::Serialize;

use crate::geometry::Quantity;
use crate::look::Mark;
use crate::mesh::Mesh;
use crate::model::{FieldRef, Model};
use crate::render::legend::{format_number, round_length};

/// A wall of just the limit, or a chamfer of just 45°, must not be marked for the rounding in its file.
const SLACK: f64 = 1e-4;

#[derive(Clone, Debug, Serialize)]
pub struct Marking {
    /// Values strictly between these are marked.
    #[serde(skip)]
    pub between: [f64; 2],
    /// What the colour map must reach for the limit to show on it.
    #[serde(skip)]
    pub shown: [f64; 2],
    /// In degrees for an angle.
    pub limit: f64,
    /// Of the area that has a value, from 0 to 1.
    pub share: f64,
    /// Such as "3.2% thinner than 0.8", for the unit of length to follow.
    pub text: String,
}

impl Marking {
    pub fn holds(&self, value: f64) -> bool {
        value > self.between[0] && value < self.between[1]
    }
}

/// The limit until one is typed, for the quantities that have a natural one.
fn automatic_limit(mesh: &Mesh, quantity: Option<Quantity>, mark: Mark) -> f64 {
    let of_diagonal = |share: f64| round_length(share * mesh.bounds().diagonal());
    match quantity {
        Some(Quantity::Thickness) => of_diagonal(0.02),
        Some(Quantity::Deviation) => of_diagonal(0.002),
        Some(Quantity::Overhang) if mark == Mark::Within => 1.0,
        Some(Quantity::Overhang) => 45.0,
        _ => 0.0,
    }
}

impl Model {
    pub fn marking(&mut self, field: FieldRef, mark: Mark, limit: Option<f64>) -> Marking {
        self.measure_with(field.measure);
        let quantity = self.quantity(field);
        let is_angle = quantity.is_some_and(Quantity::is_angle);
        let limit = limit.unwrap_or_else(|| automatic_limit(self.mesh(), quantity, mark));
        let at = if is_angle { limit.to_radians() } else { limit };
        let slack = SLACK * at.abs();
        let (between, shown) = match mark {
            Mark::Off => ([0.0; 2], [at; 2]),
            Mark::Below => ([f64::MIN, at - slack], [at; 2]),
            Mark::Above => ([at + slack, f64::MAX], [at; 2]),
            Mark::Within => {
                ([-at.abs() - slack, at.abs() + slack], [-2.0 * at.abs(), 2.0 * at.abs()])
            }
        };

        let spared = self.spared_faces(field, mark);
        let areas = self.geometry.region_areas(self.element_of(field));
        let (mut marked, mut whole) = (0.0, 0.0);
        for (index, (&value, area)) in self.values(field).iter().zip(areas).enumerate() {
            whole += if value.is_nan() { 0.0 } else { area };
            if value > between[0] && value < between[1] && spared.get(index) != Some(&true) {
                marked += area;
            }
        }
        let relation = match (mark, quantity) {
            (Mark::Below, Some(Quantity::Thickness)) => "thinner than ",
            (Mark::Above, Some(Quantity::Thickness)) => "thicker than ",
            (Mark::Above, Some(Quantity::Overhang)) => "steeper than ",
            (Mark::Off | Mark::Below, _) => "below ",
            (Mark::Above, _) => "above ",
            (Mark::Within, _) => "within ±",
        };
        let number = format_number(if mark == Mark::Within { limit.abs() } else { limit }, 6);
        let (share, degrees) = (marked / whole, if is_angle { "°" } else { "" });
        let text = match share.is_nan() {
            true => String::new(),
            false => format!("{}% {relation}{number}{degrees}", percentage(share)),
        };
        Marking { between, shown, limit, share, text }
    }

    /// Whether each face is spared whatever its value, as those on the build plate are. Empty if none is.
    pub fn spared_faces(&self, field: FieldRef, mark: Mark) -> Vec<bool> {
        match (self.quantity(field), mark) {
            (Some(Quantity::Overhang), Mark::Above) => {
                self.geometry.on_build_plate().as_slice().to_vec()
            }
            _ => Vec::new(),
        }
    }
}

/// Only none is 0, and only all is 100.
fn percentage(share: f64) -> String {
    match 100.0 * share {
        percent if percent > 0.0 && percent < 0.01 => "under 0.01".into(),
        percent if percent > 99.9 && share < 1.0 => "over 99.9".into(),
        percent => format_number(percent, if percent < 1.0 { 2 } else { 3 }),
    }
}
