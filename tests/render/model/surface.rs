use std::f64::consts::{FRAC_PI_2, TAU};

use glam::DVec3;

use crate::support::shapes::Shape;

/// Normals and curvature of a manifold mesh with no creases, straight from `docs/quantities.md`.
pub struct Surface<'a> {
    pub shape: &'a Shape,
    pub face_normals: Vec<DVec3>,
    pub face_areas: Vec<f64>,
    /// For each vertex.
    pub fans: Vec<Vec<Corner>>,
    pub normals: Vec<DVec3>,
    pub vertex_areas: Vec<f64>,
    pub gaussian: Vec<f64>,
    pub mean: Vec<f64>,
}

pub struct Corner {
    pub face: usize,
    next: usize,
    previous: usize,
    angle: f64,
    area: f64,
    pull: DVec3,
}

pub struct Edge {
    pub ends: [usize; 2],
    pub normal: DVec3,
    pub mean: f64,
}

impl<'a> Surface<'a> {
    pub fn new(shape: &'a Shape) -> Self {
        let Shape { points, triangles } = shape;
        let span = |&[a, b, c]: &[usize; 3]| (points[b] - points[a]).cross(points[c] - points[a]);
        let face_normals: Vec<_> = triangles.iter().map(|face| span(face).normalize()).collect();
        let face_areas: Vec<_> = triangles.iter().map(|face| span(face).length() / 2.0).collect();
        let mut fans: Vec<Vec<Corner>> = points.iter().map(|_| Vec::new()).collect();
        for (face, &[a, b, c]) in triangles.iter().enumerate() {
            for turned in [[a, b, c], [b, c, a], [c, a, b]] {
                fans[turned[0]].push(Corner::new(points, turned, face, face_areas[face]));
            }
        }
        let (mut normals, mut vertex_areas) = (Vec::new(), Vec::new());
        let (mut gaussian, mut mean) = (Vec::new(), Vec::new());
        for fan in &fans {
            let normal: DVec3 = fan.iter().map(|at| face_normals[at.face] * at.angle).sum();
            let area: f64 = fan.iter().map(|at| at.area).sum();
            let pull: DVec3 = fan.iter().map(|at| at.pull).sum();
            let is_inside = fan.iter().all(|at| fan.iter().any(|other| other.previous == at.next));
            let divisor = if is_inside { area } else { f64::NAN };
            gaussian.push((TAU - fan.iter().map(|at| at.angle).sum::<f64>()) / divisor);
            mean.push(pull.dot(normal).signum() * pull.length() / divisor);
            normals.push(normal.normalize());
            vertex_areas.push(area);
        }
        Self { shape, face_normals, face_areas, fans, normals, vertex_areas, gaussian, mean }
    }

    /// The edge of `face` that is opposite its `corner`.
    pub fn edge(&self, face: usize, corner: usize) -> Edge {
        let [from, to] = [1, 2].map(|step| self.shape.triangles[face][(corner + step) % 3]);
        let other = self.fans[to].iter().find(|at| at.next == from).map(|at| at.face);
        let along = self.shape.points[to] - self.shape.points[from];
        let [here, there] = [face, other.unwrap_or(face)].map(|face| self.face_normals[face]);
        let bend = here.cross(there).dot(along.normalize()).atan2(here.dot(there));
        let area = other.map_or(f64::NAN, |other| self.face_areas[face] + self.face_areas[other]);
        let mean = along.length() * bend / 2.0 / (area / 3.0);
        Edge { ends: [from, to], normal: (here + there).normalize(), mean }
    }

    pub fn smoothed_normals(&self, passes: u32) -> Vec<DVec3> {
        (0..passes).fold(self.normals.clone(), |normals, _| {
            let share = |at: &Corner| {
                let corners = self.shape.triangles[at.face].map(|vertex| normals[vertex]);
                corners.iter().sum::<DVec3>() * self.face_areas[at.face]
            };
            self.fans.iter().map(|fan| fan.iter().map(share).sum::<DVec3>().normalize()).collect()
        })
    }
}

impl Corner {
    fn new(points: &[DVec3], vertices: [usize; 3], face: usize, face_area: f64) -> Self {
        let [p, q, r] = vertices.map(|vertex| points[vertex]);
        let angle_at =
            |at: DVec3, b: DVec3, c: DVec3| (b - at).normalize().dot((c - at).normalize()).acos();
        let angles = [angle_at(p, q, r), angle_at(q, r, p), angle_at(r, p, q)];
        let [_, cot_q, cot_r] = angles.map(|angle| 1.0 / angle.tan());
        let area = match angles.iter().position(|&angle| angle > FRAC_PI_2) {
            None => (p.distance_squared(r) * cot_q + p.distance_squared(q) * cot_r) / 8.0,
            Some(0) => face_area / 2.0,
            Some(_) => face_area / 4.0,
        };
        let pull = ((p - r) * cot_q + (p - q) * cot_r) / 4.0;
        Self { face, next: vertices[1], previous: vertices[2], angle: angles[0], area, pull }
    }
}

/// The least value that `percent` of the weight does not exceed. NaN is left out.
pub fn percentile(values: &[f64], percent: f64, weights: &[f64]) -> f64 {
    let weights = weights.iter().copied().chain(std::iter::repeat(1.0));
    let mut entries: Vec<_> = values.iter().zip(weights).filter(|(v, _)| !v.is_nan()).collect();
    entries.sort_by(|a, b| a.0.total_cmp(b.0));
    let mut wanted = entries.iter().map(|entry| entry.1).sum::<f64>() * percent / 100.0;
    let found = entries.iter().find(|(_, weight)| {
        wanted -= weight;
        wanted <= 1e-9
    });
    *found.unwrap().0
}
