use glam::{DVec3, Vec3Swizzles};

use super::blend;
use super::camera::{Camera, Hit};
use super::colours::ColourScale;
use super::lighting::{Light, Point, shade};
use super::settings::Settings;
use super::surface::{Corner, Surface, percentile};

const BLUE_GREEN_RED: [DVec3; 3] = [DVec3::Z, DVec3::Y, DVec3::X];

pub struct PixelModel<'a> {
    surface: &'a Surface<'a>,
    camera: &'a Camera,
    look: &'a Settings,
    positions: Vec<DVec3>,
    normals: Vec<DVec3>,
    smoothed: Vec<DVec3>,
    curvatures: Vec<f64>,
    typical_curvature: f64,
    lights: Vec<Light>,
    scale: ColourScale<'a>,
    on_vertices: Vec<f64>,
}

impl<'a> PixelModel<'a> {
    pub fn new(surface: &'a Surface, camera: &'a Camera, look: &'a Settings) -> Self {
        let turned = |vectors: &[DVec3]| vectors.iter().map(|&v| camera.turn(v)).collect();
        let sizes: Vec<_> = surface.mean.iter().map(|mean| mean.abs()).collect();
        let (values, on_vertices) = data(surface, look.text("data"));
        Self {
            surface,
            camera,
            look,
            positions: surface.shape.points.iter().map(|&point| camera.in_view(point)).collect(),
            normals: turned(&surface.normals),
            smoothed: turned(&surface.smoothed_normals(look.number("sharpen-passes") as u32)),
            curvatures: surface.mean.iter().map(|&mean| or_zero(mean) * camera.radius).collect(),
            typical_curvature: percentile(&sizes, 90.0, &surface.vertex_areas) * camera.radius,
            lights: Light::all(look, camera),
            scale: ColourScale::new(look, &values, look.text("data") != "face-area"),
            on_vertices,
        }
    }

    /// Red, green and blue from 0 to 1, before any half-toning.
    pub fn colour(&self, hit: Hit) -> DVec3 {
        let (Hit { face, weights, .. }, colour) = (hit, self.surface_colour(hit));
        let shaded = |point| shade(self.look, &self.lights, colour, point);
        let lit = |weights, normal| shaded(self.point(hit, weights, normal));
        let unclipped = match self.look.text("light-at") {
            _ if self.look.text("lighting") == "none" => colour,
            "pixel" => shaded(self.pixel_point(hit)),
            "vertex" => blend(DVec3::AXES.map(|corner| lit(corner, None)), weights),
            "vertex-region" => lit(DVec3::AXES[weights.max_position()], None),
            "edge-region" => {
                let opposite = weights.min_position();
                let normal = self.surface.edge(face, opposite).normal;
                lit((1.0 - DVec3::AXES[opposite]) / 2.0, Some(normal))
            }
            _ => lit(DVec3::ONE / 3.0, Some(self.surface.face_normals[face])),
        };
        unclipped.clamp(DVec3::ZERO, DVec3::ONE)
    }

    fn surface_colour(&self, hit: Hit) -> DVec3 {
        match self.look.text("colour") {
            "material" => self.look.colour("material"),
            "data" => self.data_colour(hit),
            "max-diagram" => BLUE_GREEN_RED[hit.weights.max_position()],
            "min-diagram" => BLUE_GREEN_RED[hit.weights.min_position()],
            "normals" => 0.5 + 0.5 * self.pixel_point(hit).normal,
            _ => DVec3::splat(0.5 + 0.5 * self.pixel_point(hit).k),
        }
    }

    fn data_colour(&self, Hit { face, weights, .. }: Hit) -> DVec3 {
        let values = || DVec3::from(self.corners(face, &self.on_vertices));
        let value = match (self.look.text("draw"), self.look.text("data")) {
            ("regions", "edge-mean") => self.surface.edge(face, weights.min_position()).mean,
            ("regions", "face-area") => self.surface.face_areas[face],
            ("regions", _) => values()[weights.max_position()],
            ("edges", _) => {
                let edges = DVec3::from([0, 1, 2].map(|at| self.surface.edge(face, at).mean));
                between_edges(edges, weights)
            }
            ("colours", _) => {
                return blend(values().to_array().map(|value| self.scale.colour(value)), weights);
            }
            _ => {
                let known = DVec3::select(values().is_nan_mask(), DVec3::ZERO, weights);
                let share = known.element_sum();
                if share < 0.5 { f64::NAN } else { values().map(or_zero).dot(known) / share }
            }
        };
        self.scale.colour(value)
    }

    /// A vertex or, given its `normal` in the file's space, an edge's midpoint or a centroid.
    fn point(&self, Hit { face, side, .. }: Hit, weights: DVec3, normal: Option<DVec3>) -> Point {
        let between = |vectors| blend(self.corners(face, vectors), weights);
        let position = between(&self.positions);
        let plain = normal.map_or(between(&self.normals), |normal| self.camera.turn(normal));
        let mean = weights.dot(self.corners(face, &self.curvatures).into());
        Point {
            position,
            normal: self.sharpened(plain, between(&self.smoothed).normalize()) * side,
            to_eye: if self.camera.view.perspective { -position.normalize() } else { DVec3::Z },
            k: (side * mean / self.typical_curvature).tanh(),
        }
    }

    fn pixel_point(&self, hit: Hit) -> Point {
        let Hit { face, weights, side, .. } = hit;
        let normals = self.surface.shape.triangles[face]
            .map(|vertex| self.sharpened(self.normals[vertex], self.smoothed[vertex]));
        let normal = blend(normals, weights);
        let point = Point { normal: normal.normalize() * side, ..self.point(hit, weights, None) };
        if self.look.text("curvature-from") == "mesh" {
            return point;
        }
        // H is the same in any parameters, so the triangle's sides stand in for the screen's axes.
        let [(px, py), (nx, ny)] =
            [self.corners(face, &self.positions), normals].map(|[a, b, c]| (b - a, c - a));
        let (a, b, c) = (px.dot(px), px.dot(py), py.dot(py));
        let turning = c * nx.dot(px) - b * (nx.dot(py) + ny.dot(px)) + a * ny.dot(py);
        let mean = turning / (2.0 * (a * c - b * b)) / normal.length();
        Point { k: (side * mean / self.typical_curvature).tanh(), ..point }
    }

    fn sharpened(&self, normal: DVec3, smoothed: DVec3) -> DVec3 {
        (normal + (normal - smoothed) * self.look.number("sharpen")).normalize()
    }

    fn corners<T: Copy>(&self, face: usize, per_vertex: &[T]) -> [T; 3] {
        self.surface.shape.triangles[face].map(|vertex| per_vertex[vertex])
    }
}

/// The values on their own elements, and on the vertices.
fn data(surface: &Surface, name: &str) -> (Vec<f64>, Vec<f64>) {
    match name {
        "edge-mean" => {
            let sides = (0..3 * surface.face_areas.len()).map(|at| surface.edge(at / 3, at % 3));
            let edges = sides.filter(|edge| edge.ends[0] < edge.ends[1]);
            (edges.map(|edge| edge.mean).collect(), Vec::new())
        }
        "face-area" => {
            let weighted_mean = |fan: &Vec<Corner>| {
                let areas = fan.iter().map(|at| surface.face_areas[at.face]);
                areas.clone().map(|area| area * area).sum::<f64>() / areas.sum::<f64>()
            };
            (surface.face_areas.clone(), surface.fans.iter().map(weighted_mean).collect())
        }
        "mean" => (surface.mean.clone(), surface.mean.clone()),
        _ => (surface.gaussian.clone(), surface.gaussian.clone()),
    }
}

/// `edges` are opposite the corners. One with no value keeps its region.
pub fn between_edges(edges: DVec3, at: DVec3) -> f64 {
    let weights = DVec3::select(edges.is_nan_mask(), DVec3::ZERO, at.yzx() * at.zxy());
    let blend = edges.map(or_zero).dot(weights) / weights.element_sum();
    if edges[at.min_position()].is_nan() { f64::NAN } else { blend }
}

fn or_zero(value: f64) -> f64 {
    if value.is_nan() { 0.0 } else { value }
}
