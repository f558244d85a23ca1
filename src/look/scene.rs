//! Everything that decides the picture, except the mesh itself.

use std::sync::Arc;

use glam::DVec2;

use super::camera::roll_ball;
use super::{
    Camera, Colouring, Drawing, Lighting, Look, Mark, Orbit, Parameters, Preset, Rgb, SceneSettings,
};

pub const MAX_PANES: usize = 4;
/// The radius that raking light is dragged round, as a share of the pane.
const RAKING_RING: f64 = 0.2;

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    /// From one to [`MAX_PANES`].
    pub panes: Vec<Pane>,
    pub settings: SceneSettings,
    pub camera: Camera,
    pub source: Option<MeshSource>,
    /// What `up=auto` means for the mesh on screen. It is no part of the link.
    pub file_is_z_up: bool,
    /// A number for the user's matcap image, if there is one. That is no part of the link either.
    pub matcap: Option<u32>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pane {
    pub preset: &'static Preset,
    pub look: Look,
}

/// The mesh that a link names or carries.
#[derive(Clone, Debug, PartialEq)]
pub struct MeshSource {
    /// One of `MeshSource::KEYS`.
    pub key: &'static str,
    pub value: Arc<str>,
}

impl MeshSource {
    const KEYS: [&str; 3] = ["sample", "url", "mesh"];

    pub fn new(key: &str, value: &str) -> Option<Self> {
        let key = Self::KEYS.into_iter().find(|known| *known == key)?;
        Some(Self { key, value: value.into() })
    }
}

impl From<&'static Preset> for Pane {
    fn from(preset: &'static Preset) -> Self {
        Self { preset, look: preset.look() }
    }
}

impl Default for Pane {
    fn default() -> Self {
        Self::from(Preset::of_default())
    }
}

impl Default for Scene {
    fn default() -> Self {
        Self {
            panes: vec![Pane::default()],
            settings: SceneSettings::default(),
            camera: Camera::default(),
            source: None,
            file_is_z_up: false,
            matcap: None,
        }
    }
}

/// Splits `2.map` into pane 1 and `map`.
pub(super) fn split_key(key: &str) -> (Option<usize>, &str) {
    match key.as_bytes() {
        [digit @ b'1'..=b'4', b'.', ..] => (Some(usize::from(digit - b'1')), &key[2..]),
        _ => (None, key),
    }
}

/// They were meant for other data.
fn forget_limits(look: &mut Look) {
    (look.min, look.max, look.mark, look.limit) = (None, None, Mark::Off, None);
}

impl Scene {
    /// Sets one link key. On failure nothing changes, and the error says why.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), String> {
        if let Some(parameter) = SceneSettings::parameter(key) {
            return parameter.set(&mut self.settings, value);
        }
        if let Some(source) = MeshSource::new(key, value) {
            self.source = Some(source);
            return Ok(());
        }
        if key == "camera" {
            self.camera =
                Camera::parse(value).ok_or_else(|| format!("it takes {}", Camera::SYNTAX))?;
            return Ok(());
        }
        let (index, key) = split_key(key);
        let index = index.unwrap_or(0);
        let mut pane = self.panes.get(index).cloned().unwrap_or_default();
        if key == "preset" {
            pane = Preset::named(value).ok_or("there is no such preset")?.into();
        } else {
            Look::parameter(key).ok_or("there is no such key")?.set(&mut pane.look, value)?;
        }
        self.panes.resize_with(self.panes.len().max(index + 1), Pane::default);
        self.panes[index] = pane;
        Ok(())
    }

    /// As [`set`](Self::set), and then does what someone who moved that control expects to follow.
    pub fn edit(&mut self, key: &str, value: &str) -> Result<(), String> {
        let (index, name) = split_key(key);
        let before = self.panes.get(index.unwrap_or(0)).cloned().unwrap_or_default().look;
        self.set(key, value)?;
        let look = &mut self.panes[index.unwrap_or(0)].look;
        match name {
            "data" if look.data != before.data => forget_limits(look),
            "range" => (look.min, look.max) = (None, None),
            "pin-lights" if look.pin_lights != before.pin_lights => {
                let turn = self.camera.view_from_upright();
                let turn = if look.pin_lights { turn.inverse() } else { turn };
                look.lights_mut().for_each(|light| light.aim(turn * light.direction()));
            }
            "orbit" if self.settings.orbit == Orbit::Turntable => self.camera.roll = 0.0,
            _ => {}
        }
        Ok(())
    }

    /// Shows the data of this name in `pane`. A look that has no colour map, or that would blend the
    /// values within patches that do not suit them, gives way to the plain look for data.
    pub fn show_data(&mut self, pane: usize, name: &str, suits_patches: bool) {
        let Some(pane) = self.panes.get_mut(pane) else { return };
        if !pane.look.shows_data() || pane.look.draw == Drawing::Patches && !suits_patches {
            *pane = Pane::default();
        }
        if pane.look.data != name {
            pane.look.data = name.into();
            forget_limits(&mut pane.look);
        }
    }

    /// Notes a new matcap image, and lights `pane` with it unless some pane is waiting for one.
    pub fn show_matcap(&mut self, pane: usize, number: u32) {
        self.matcap = Some(number);
        let is_awaited = self.panes.iter().any(|pane| pane.look.lighting == Lighting::Matcap);
        if let Some(Pane { look, .. }) = self.panes.get_mut(pane).filter(|_| !is_awaited) {
            // The image has the colour, which the surface's multiplies.
            (look.lighting, look.material) = (Lighting::Matcap, Rgb(0xffffff));
            if look.draw == Drawing::Patches {
                look.colour = Colouring::Material;
            }
        }
    }

    /// The link without the mesh or its address, which whoever shares a picture does not expect in it.
    pub fn public_link(&self) -> String {
        let source = self.source.clone().filter(|source| source.key == "sample");
        Self { source, ..self.clone() }.link()
    }

    /// Rolls the first light of every pane around the mesh. `drag` is as for [`Camera::orbit`].
    pub fn drag_light(&mut self, drag: DVec2) {
        let view_from_upright = self.camera.view_from_upright();
        for Pane { look, .. } in &mut self.panes {
            if look.lighting == Lighting::Raking {
                // It runs on a ring round the picture, and is drawn along by the pointer.
                let ring = DVec2::from_angle(look.raking_azimuth.to_radians()) * RAKING_RING;
                let degrees = (ring + DVec2::new(drag.x, -drag.y)).to_angle().to_degrees();
                look.raking_azimuth = (degrees.rem_euclid(360.0) * 100.0).round() / 100.0;
                continue;
            }
            let mut turn = roll_ball(drag);
            if look.pin_lights {
                turn = view_from_upright.inverse() * turn * view_from_upright;
            }
            if let Some(light) = look.lights_mut().next() {
                light.aim(turn * light.direction());
            }
        }
    }
}
