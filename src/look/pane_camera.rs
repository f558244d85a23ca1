//! Between pixels and model space.

use std::f64::consts::FRAC_PI_2;

use glam::dcamera::rh::proj::directx;
use glam::{DMat4, DQuat, DVec2, DVec3};

use super::camera::{ZOOM_RANGE, azimuth_and_elevation};
use super::{Camera, LONGEST_ARROW, Projection, Rect, Scene, UpAxis, Vectors};
use crate::util::clamp;

/// The tangent of half the field of view, across the shorter side of the frame.
const SPREAD: f64 = 0.25;
/// From here the unit ball just fits the frame.
const FRAMING_DISTANCE: f64 = 4.3;
/// In CSS pixels: the radius of the mesh on screen below which lines thin.
const FULL_WIDTH_RADIUS: f64 = 200.0;

/// In model space.
#[derive(Clone, Copy, Debug)]
pub struct Ray {
    pub origin: DVec3,
    pub direction: DVec3,
}

/// The camera as one pane sees through it.
#[derive(Clone, Copy, Debug)]
pub struct PaneCamera {
    camera: Camera,
    pub frame: Rect,
    rotation: DQuat,
    pub perspective: bool,
    /// How far from the centre anything is drawn.
    reach: f64,
}

impl PaneCamera {
    /// The unit ball's radius on screen at zoom 1, as a share of the frame's shorter side:
    /// 1 / (2 · SPREAD · √(FRAMING_DISTANCE² − 1)), rounded up.
    pub const FRAMED_RADIUS: f64 = 0.479;

    pub fn new(scene: &Scene, frame: Rect) -> Self {
        let z_is_up = match scene.settings.up {
            UpAxis::Auto => scene.file_is_z_up,
            axis => axis == UpAxis::Z,
        };
        let upright_from_model = DQuat::from_rotation_x(if z_is_up { -FRAC_PI_2 } else { 0.0 });
        let has_arrows = scene.panes.iter().any(|pane| pane.look.vectors == Vectors::Arrows);
        Self {
            camera: scene.camera,
            reach: if has_arrows { 1.05 + LONGEST_ARROW } else { 1.05 },
            frame,
            rotation: scene.camera.view_from_upright() * upright_from_model,
            perspective: scene.settings.projection == Projection::Perspective,
        }
    }

    fn distance(&self) -> f64 {
        FRAMING_DISTANCE / self.camera.zoom
    }

    /// The size of a pixel at the target's depth.
    fn pixel_size(&self) -> f64 {
        2.0 * SPREAD * self.distance() / self.frame.size().min_element().max(1.0)
    }

    /// The size of a pixel at a depth.
    pub fn pixel_size_at(&self, depth: f64) -> f64 {
        self.pixel_size() * if self.perspective { depth.max(0.0) / self.distance() } else { 1.0 }
    }

    /// Half the width and the height that the frame takes in, at a depth.
    pub fn reach_at(&self, depth: f64) -> DVec2 {
        self.frame.size() / 2.0 * self.pixel_size_at(depth)
    }

    /// How much of their width lines keep. On a mesh that is small on screen, strokes would
    /// otherwise paint it solid.
    pub fn line_thinning(&self, pixel_ratio: f64) -> f64 {
        clamp(1.0 / (self.pixel_size() * pixel_ratio * FULL_WIDTH_RADIUS), 0.3, 1.0)
    }

    pub fn view_point(&self, model_point: DVec3) -> DVec3 {
        self.rotation * (model_point - self.camera.target) - DVec3::Z * self.distance()
    }

    /// The mesh's centre in view space.
    pub fn centre(&self) -> DVec3 {
        self.view_point(DVec3::ZERO)
    }

    pub fn view_from_model(&self) -> DMat4 {
        DMat4::from_rotation_translation(self.rotation, self.centre())
    }

    /// The depths between which the unit ball lies. An orthographic view sees behind the eye too.
    fn depth_range(&self) -> (f64, f64) {
        let (near, far) = (-self.centre().z - self.reach, -self.centre().z + self.reach);
        let nearest = self.distance() / 100.0;
        if self.perspective { (near.max(nearest), far.max(2.0 * nearest)) } else { (near, far) }
    }

    /// Whether the near plane can cut the mesh open.
    pub fn may_see_inside(&self) -> bool {
        self.depth_range().0 > -self.centre().z - 1.0
    }

    /// Projects onto `tile`, which is any rectangle of the picture that the frame is in.
    pub fn clip_from_view(&self, tile: Rect) -> DMat4 {
        let (near, far) = self.depth_range();
        let to_near_plane = if self.perspective { near / self.distance() } else { 1.0 };
        let start = self.offset_of(tile.start()) * to_near_plane;
        let end = self.offset_of(tile.end()) * to_near_plane;
        let project = if self.perspective { directx::frustum } else { directx::orthographic };
        project(start.x, end.x, end.y, start.y, near, far)
    }

    /// From the target to the point under `pixel` at the same depth, in view space.
    fn offset_of(&self, pixel: DVec2) -> DVec3 {
        let offset = (pixel - self.frame.centre()) * self.pixel_size();
        DVec3::new(offset.x, -offset.y, 0.0)
    }

    /// The ray through `pixel`, from the near plane.
    pub fn ray(&self, pixel: DVec2) -> Ray {
        let through = self.offset_of(pixel) - DVec3::Z * self.distance();
        let direction = if self.perspective { through / self.distance() } else { -DVec3::Z };
        let origin = through + direction * (self.depth_range().0 - self.distance());
        let model_from_view = self.rotation.inverse();
        Ray {
            origin: model_from_view * (origin - self.centre()),
            direction: model_from_view * direction.normalize(),
        }
    }

    /// The eye in model space.
    pub fn eye(&self) -> DVec3 {
        self.rotation.inverse() * -self.centre()
    }

    /// From a point of model space to the eye or, in an orthographic view, a unit vector that way.
    pub fn back_to_eye(&self, point: DVec3) -> DVec3 {
        if self.perspective { self.eye() - point } else { self.rotation.inverse() * DVec3::Z }
    }

    pub fn towards_eye(&self, point: DVec3) -> DVec3 {
        self.back_to_eye(point).normalize_or_zero()
    }

    /// The pixel that shows `model_point`, unless it is behind the eye.
    pub fn project(&self, model_point: DVec3) -> Option<DVec2> {
        let point = self.view_point(model_point);
        let shrink = if self.perspective { self.distance() / -point.z } else { 1.0 };
        let offset = DVec2::new(point.x, -point.y) * shrink / self.pixel_size();
        (shrink > 0.0 && shrink.is_finite()).then(|| self.frame.centre() + offset)
    }

    /// The camera after it has moved to the side that `model_direction` points to.
    pub fn facing(&self, model_direction: DVec3) -> Camera {
        let mut camera = self.camera;
        let upright = camera.view_from_upright().inverse() * self.rotation * model_direction;
        (camera.yaw, camera.pitch) = azimuth_and_elevation(upright);
        camera
    }

    /// The camera after the mesh is dragged by `pixels`.
    pub fn panned(&self, pixels: DVec2) -> Camera {
        let mut camera = self.camera;
        let shift = self.rotation.inverse() * self.offset_of(self.frame.centre() + pixels);
        camera.look_at(camera.target - shift);
        camera
    }

    /// The camera after zooming so that what is under `pixel` stays there. Given the `surface`
    /// point under it, the eye closes in on that point and does not pass through it.
    pub fn zoomed(&self, pixel: DVec2, factor: f64, surface: Option<DVec3>) -> Camera {
        let depth = surface.map_or(f64::MAX, |point| -self.view_point(point).z);
        if self.perspective && factor > 1.0 && depth > 0.0 && depth < self.distance() / 2.0 {
            return self.focused_at(depth).zoomed(pixel, factor, None);
        }
        let mut camera = self.camera;
        camera.zoom = clamp(camera.zoom * factor, *ZOOM_RANGE.start(), *ZOOM_RANGE.end());
        let shift = self.offset_of(pixel) * (1.0 - self.camera.zoom / camera.zoom);
        camera.look_at(camera.target + self.rotation.inverse() * shift);
        camera
    }

    /// The same perspective picture, with the target moved along the line of sight to `depth`.
    fn focused_at(mut self, depth: f64) -> Self {
        self.camera.target += self.rotation.inverse() * DVec3::Z * (self.distance() - depth);
        self.camera.zoom = FRAMING_DISTANCE / depth;
        self
    }
}
