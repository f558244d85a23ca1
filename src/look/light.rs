//! A point or directional light.

use glam::DVec3;

use super::camera::azimuth_and_elevation;
use super::value::{Bounds, Control, Rgb, Value, read_number, write_number};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Light {
    /// Degrees to the right of the viewer or, when lights are pinned, of the mesh's front.
    pub azimuth: f64,
    /// Degrees above.
    pub elevation: f64,
    pub colour: Rgb,
    /// For a point light, its distance from the mesh's centre in radii of the mesh.
    pub distance: Option<f64>,
}

impl Light {
    pub const fn distant(azimuth: f64, elevation: f64, colour: Rgb) -> Self {
        Self { azimuth, elevation, colour, distance: None }
    }

    /// The unit vector towards the light.
    pub fn direction(&self) -> DVec3 {
        let (right, ahead) = self.azimuth.to_radians().sin_cos();
        let (up, level) = self.elevation.to_radians().sin_cos();
        DVec3::new(right * level, up, ahead * level)
    }

    pub fn aim(&mut self, direction: DVec3) {
        (self.azimuth, self.elevation) = azimuth_and_elevation(direction);
    }

    fn parse(text: &str) -> Option<Self> {
        let within = |text, low, high| read_number(text).filter(|n| (low..=high).contains(n));
        let mut parts = text.split(',');
        let light = Self {
            azimuth: within(parts.next()?, -180.0, 180.0)?,
            elevation: within(parts.next()?, -90.0, 90.0)?,
            colour: Rgb::parse(parts.next()?)?,
            distance: match parts.next() {
                Some(distance) => Some(within(distance, 0.0, 100.0)?),
                None => None,
            },
        };
        parts.next().is_none().then_some(light)
    }
}

impl Value for Option<Light> {
    fn read(&mut self, text: &str, _: Bounds) -> Option<()> {
        *self = if text == "off" { None } else { Some(Light::parse(text)?) };
        Some(())
    }

    fn write(&self) -> String {
        let Some(light) = self else { return "off".into() };
        let mut parts = vec![light.azimuth.write(), light.elevation.write(), light.colour.write()];
        parts.extend(light.distance.map(write_number));
        parts.join(",")
    }

    fn control(&self, _: Bounds) -> Control {
        Control::Light
    }
}
