//! Colour maps.

use glam::DVec3;

use super::value::choice;

choice! {
    /// A ramp of colours from low values to high.
    ColourMap {
        Auto = "auto", "Automatic";
        RedBlue = "red-blue", "Red to blue";
        Viridis = "viridis", "Viridis";
        Cividis = "cividis", "Cividis";
        Magma = "magma", "Magma";
        Turbo = "turbo", "Turbo";
        Grey = "grey", "Grey";
        RedGreenBlue = "red-green-blue", "Red, green, blue";
        Hue = "hue", "Hue";
    }
}

/// ColorBrewer's RdBu ends nearly in black, where light could no longer show shape.
const RED_BLUE_TRIM: f64 = 0.07;

impl ColourMap {
    pub fn resolved(self, signed: bool) -> Self {
        match self {
            Self::Auto if signed => Self::RedBlue,
            Self::Auto => Self::Viridis,
            map => map,
        }
    }

    /// Whether its middle stands for zero.
    pub fn is_diverging(self) -> bool {
        matches!(self, Self::RedBlue | Self::RedGreenBlue | Self::Hue)
    }

    /// The colour at `t`, from 0 to 1.
    pub fn at(self, t: f64) -> [u8; 3] {
        let (red, green, blue) = (DVec3::X, DVec3::Y, DVec3::Z);
        let published = |gradient: colorous::Gradient, t| gradient.eval_continuous(t).into_array();
        match self {
            Self::Auto | Self::RedBlue => {
                published(colorous::RED_BLUE, RED_BLUE_TRIM + t * (1.0 - 2.0 * RED_BLUE_TRIM))
            }
            Self::Viridis => published(colorous::VIRIDIS, t),
            Self::Cividis => published(colorous::CIVIDIS, t),
            Self::Magma => published(colorous::MAGMA, t),
            Self::Turbo => published(colorous::TURBO, t),
            Self::Grey => mix(&[DVec3::ZERO, DVec3::ONE], t),
            Self::RedGreenBlue => mix(&[red, green, blue], t),
            Self::Hue => mix(&[red, red + green, green, green + blue, blue], t),
        }
    }
}

fn mix(stops: &[DVec3], t: f64) -> [u8; 3] {
    let place = t * (stops.len() - 1) as f64;
    let before = (place as usize).min(stops.len() - 2);
    let colour = stops[before].lerp(stops[before + 1], place - before as f64);
    colour.to_array().map(|channel| (channel * 255.0).round() as u8)
}
