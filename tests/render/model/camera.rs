use glam::{DVec2, DVec3, dvec2, dvec3};

use crate::support::shapes::Shape;

#[derive(Clone, Copy, Debug)]
pub struct View {
    pub yaw: f64,
    pub pitch: f64,
    pub zoom: f64,
    pub perspective: bool,
    pub size: u32,
}

impl View {
    pub const FRONT: Self = Self { yaw: 0.0, pitch: 0.0, zoom: 1.0, perspective: true, size: 400 };
    pub const FLAT_ON: Self = Self { perspective: false, ..Self::FRONT };
}

/// The camera of a link, as `docs/parameters.md` describes it, on a square picture.
pub struct Camera {
    pub view: View,
    pub middle: DVec3,
    pub radius: f64,
    pub link: String,
}

#[derive(Clone, Copy)]
pub struct Hit {
    pub face: usize,
    pub weights: DVec3,
    /// −1 on a back face.
    pub side: f64,
    depth: f64,
}

impl Camera {
    pub fn new(Shape { points, .. }: &Shape, view: View) -> Self {
        let end = |pick: fn(DVec3, DVec3) -> DVec3| points.iter().copied().reduce(pick).unwrap();
        let middle = (end(DVec3::min) + end(DVec3::max)) / 2.0;
        let radius = points.iter().map(|point| point.distance(middle)).fold(0.0, f64::max);
        let projection = if view.perspective { "perspective" } else { "orthographic" };
        let link =
            format!("camera={},{},{}&projection={projection}", view.yaw, view.pitch, view.zoom);
        Self { view, middle, radius, link }
    }

    pub fn turn(&self, vector: DVec3) -> DVec3 {
        vector.rotate_y(-self.view.yaw.to_radians()).rotate_x(self.view.pitch.to_radians())
    }

    fn distance(&self) -> f64 {
        4.3 / self.view.zoom
    }

    /// From the file's space to view space, where the mesh has a radius of 1.
    pub fn in_view(&self, point: DVec3) -> DVec3 {
        self.turn((point - self.middle) / self.radius) - DVec3::Z * self.distance()
    }

    pub fn pixel(&self, point: DVec3) -> DVec2 {
        let (point, size) = (self.in_view(point), f64::from(self.view.size));
        let scale = 2.0 * size / if self.view.perspective { -point.z } else { self.distance() };
        size / 2.0 + dvec2(point.x, -point.y) * scale
    }

    /// Gives the function that finds the nearest triangle at a point of the picture.
    pub fn caster<'a>(&self, shape: &'a Shape) -> impl Fn(DVec2) -> Option<Hit> + use<'a> {
        let pixels: Vec<_> = shape.points.iter().map(|&point| self.pixel(point)).collect();
        let depths: Vec<_> = shape.points.iter().map(|&point| -self.in_view(point).z).collect();
        let perspective = self.view.perspective;
        move |place| {
            let hit = |(face, corners): (usize, &[usize; 3])| {
                let [a, b, c] = corners.map(|corner| pixels[corner] - place);
                let areas = dvec3(b.perp_dot(c), c.perp_dot(a), a.perp_dot(b));
                let depths = DVec3::from(corners.map(|corner| depths[corner]));
                let shares = if perspective { areas / depths } else { areas };
                let weights = shares / shares.element_sum();
                // The picture's Y points down, so a front face has a negative area.
                let hit =
                    Hit { face, weights, side: -areas.x.signum(), depth: weights.dot(depths) };
                (areas.x * areas.y > 0.0 && areas.x * areas.z > 0.0).then_some(hit)
            };
            let hits = shape.triangles.iter().enumerate().filter_map(hit);
            hits.min_by(|a, b| a.depth.total_cmp(&b.depth))
        }
    }
}
