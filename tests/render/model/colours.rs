//! From a value to its colour. `tests/browser/looks/colour-maps.spec.ts` holds the published maps
//! to d3's.

use glam::DVec3;

use super::settings::{Settings, rgb};
use super::surface::percentile;

fn colour_at(map: &str, t: f64) -> DVec3 {
    let published = |gradient: colorous::Gradient, t| {
        DVec3::from(gradient.eval_continuous(t).into_array().map(f64::from)) / 255.0
    };
    let through = |stops: &str| {
        let stops: Vec<_> = stops.split(' ').map(rgb).collect();
        let place = t * (stops.len() - 1) as f64;
        let before = (place as usize).min(stops.len() - 2);
        stops[before].lerp(stops[before + 1], place - before as f64)
    };
    match map {
        "red-blue" => published(colorous::RED_BLUE, 0.07 + 0.86 * t),
        "viridis" => published(colorous::VIRIDIS, t),
        "cividis" => published(colorous::CIVIDIS, t),
        "magma" => published(colorous::MAGMA, t),
        "turbo" => published(colorous::TURBO, t),
        "grey" => through("000000 ffffff"),
        "red-green-blue" => through("ff0000 00ff00 0000ff"),
        "hue" => through("ff0000 ffff00 00ff00 00ffff 0000ff"),
        _ => panic!("{map}"),
    }
}

pub struct ColourScale<'a> {
    look: &'a Settings,
    map: &'a str,
    limits: [f64; 3],
}

impl<'a> ColourScale<'a> {
    /// Signed `values` must reach both sides of zero.
    pub fn new(look: &'a Settings, values: &[f64], signed: bool) -> Self {
        let between = |ends: [f64; 2]| ends.map(|end| percentile(values, end, &[]));
        let sizes: Vec<_> = values.iter().map(|value| value.abs()).collect();
        let size = percentile(&sizes, 90.0, &[]);
        let found = match look.text("range") {
            "auto" if signed => [-size, size],
            "auto" => between([2.0, 98.0]),
            "full" => between([0.0, 100.0]),
            _ => between([look.number("percentile-low"), look.number("percentile-high")]),
        };
        let low = look.text("min").parse().unwrap_or(found[0]);
        let high = look.text("max").parse().unwrap_or(found[1]);
        let map = match look.text("map") {
            "auto" if signed => "red-blue",
            "auto" => "viridis",
            map => map,
        };
        let diverges = signed && ["red-blue", "red-green-blue", "hue"].contains(&map);
        Self { look, map, limits: [low, if diverges { 0.0 } else { (low + high) / 2.0 }, high] }
    }

    pub fn colour(&self, value: f64) -> DVec3 {
        if value.is_nan() {
            return self.look.colour("no-value");
        }
        let ([low, middle, high], bands) = (self.limits, self.look.number("bands"));
        let side = if value < middle { middle - low } else { high - middle };
        let mut t = (0.5 + 0.5 * (value - middle) / side).clamp(0.0, 1.0);
        if bands > 0.0 {
            t = ((t * bands).floor().min(bands - 1.0) + 0.5) / bands;
        }
        colour_at(self.map, if self.look.is_on("reverse") { 1.0 - t } else { t })
    }
}
