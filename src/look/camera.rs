//! The orbiting camera.
//!
//! Model space is the file's space, moved and scaled so that the mesh fills the unit ball.
//! Upright space is model space turned so that Y is up.

use std::f64::consts::PI;

use glam::{DQuat, DVec2, DVec3, EulerRot};

use super::Orbit;
use super::value::{round_to, write_number};
use crate::number::read_numbers;
use crate::util::clamp;

pub(super) const ZOOM_RANGE: std::ops::RangeInclusive<f64> = 0.05..=10_000.0;
const FARTHEST_TARGET: f64 = 100.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// Degrees to the right of the mesh's front.
    pub yaw: f64,
    /// Degrees above.
    pub pitch: f64,
    pub roll: f64,
    pub zoom: f64,
    /// The point looked at and turned about, in model space.
    pub target: DVec3,
}

impl Default for Camera {
    fn default() -> Self {
        Self { yaw: 30.0, pitch: 20.0, roll: 0.0, zoom: 1.0, target: DVec3::ZERO }
    }
}

impl Camera {
    pub(super) const SYNTAX: &str = "yaw,pitch and optionally zoom, a target x,y,z and roll";

    pub(super) fn parse(text: &str) -> Option<Self> {
        let given = read_numbers(text)?;
        let mut numbers = [0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0];
        numbers.get_mut(..given.len())?.copy_from_slice(&given);
        let [yaw, pitch, zoom, x, y, z, roll] = numbers;
        let target = DVec3::new(x, y, z);
        let valid = matches!(given.len(), 2 | 3 | 6 | 7)
            && [yaw, pitch, roll].iter().all(|angle| angle.abs() <= 360.0)
            && ZOOM_RANGE.contains(&zoom)
            && target.abs().max_element() <= FARTHEST_TARGET;
        valid.then_some(Self { yaw, pitch, roll, zoom, target })
    }

    pub(super) fn write(&self) -> String {
        let Self { yaw, pitch, roll, zoom, target } = *self;
        let needed = if roll != 0.0 {
            7
        } else if target != DVec3::ZERO {
            6
        } else {
            3
        };
        let numbers = [yaw, pitch, zoom, target.x, target.y, target.z, roll];
        numbers.map(write_number)[..needed].join(",")
    }

    pub fn view_from_upright(&self) -> DQuat {
        let [roll, pitch, yaw] = [self.roll, self.pitch, -self.yaw].map(f64::to_radians);
        DQuat::from_euler(EulerRot::ZXY, roll, pitch, yaw)
    }

    /// Shows the whole mesh, from the same side.
    pub fn frame(&mut self) {
        (self.zoom, self.target) = (1.0, DVec3::ZERO);
    }

    /// `drag` is in shorter sides of the frame, with Y down. One side is half a turn.
    pub fn orbit(&mut self, drag: DVec2, orbit: Orbit) {
        match orbit {
            Orbit::Turntable => {
                self.yaw -= drag.x * 180.0;
                self.pitch = clamp(self.pitch + drag.y * 180.0, -90.0, 90.0);
            }
            Orbit::Arcball => {
                let turned = roll_ball(drag) * self.view_from_upright();
                let (roll, pitch, yaw) = turned.to_euler(EulerRot::ZXY);
                [self.roll, self.pitch, self.yaw] = [roll, pitch, -yaw].map(f64::to_degrees);
            }
        }
        self.round();
    }

    pub fn turn(&mut self, degrees: f64) {
        self.yaw += degrees;
        self.round();
    }

    pub fn look_at(&mut self, target: DVec3) {
        self.target = target;
        self.round();
    }

    /// Keeps the link short, with errors far below a pixel.
    fn round(&mut self) {
        let wrap = |angle: f64| round_to((angle + 180.0).rem_euclid(360.0) - 180.0, 2);
        [self.yaw, self.pitch, self.roll] = [self.yaw, self.pitch, self.roll].map(wrap);
        self.zoom = round_to(clamp(self.zoom, *ZOOM_RANGE.start(), *ZOOM_RANGE.end()), 4);
        let decimals = 4 + (self.zoom as u32).max(1).ilog10() as i32;
        self.target =
            self.target.map(|x| round_to(clamp(x, -FARTHEST_TARGET, FARTHEST_TARGET), decimals));
    }
}

/// In degrees to the right of +Z and above it, to a tenth.
pub(super) fn azimuth_and_elevation(direction: DVec3) -> (f64, f64) {
    let level = direction.with_y(0.0).length();
    let degrees = |radians: f64| round_to(radians.to_degrees(), 1);
    (degrees(direction.x.atan2(direction.z)), degrees(direction.y.atan2(level)))
}

/// The turn, in view space, of a ball rolled under the pointer.
pub(super) fn roll_ball(drag: DVec2) -> DQuat {
    DQuat::from_scaled_axis(DVec3::new(drag.y, drag.x, 0.0) * PI)
}
