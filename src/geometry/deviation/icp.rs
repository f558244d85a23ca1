//! Iterative closest points, minimising distances from points to planes.

use glam::{DAffine3, DQuat, DVec3};

use super::Reference;
use crate::geometry::thickness::sample_point;
use crate::geometry::triangle::Triangle;
use crate::mesh::Mesh;

/// Normals that agree less than this belong to different parts of the surface.
pub(super) const LEAST_COSINE: f64 = 0.7;
/// In root-mean-square distances.
const OUTLIER: f64 = 3.0;
/// For each pair. It holds still what nothing fixes, such as a cylinder's turn about its axis.
const DAMPING: f64 = 1e-5;
/// A step of less than this, in radii, is the last.
const SETTLED: f64 = 1e-9;

#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub point: DVec3,
    pub normal: DVec3,
}

/// About `count` points, spread evenly over the area.
pub(super) fn samples(mesh: &Mesh, count: usize) -> Vec<Sample> {
    let per_area = count as f64 / mesh.health().area;
    let (mut samples, mut due) = (Vec::with_capacity(count), 0.5);
    for face in 0..mesh.face_count() {
        let triangle = Triangle::in_turn(mesh, face);
        due += triangle.area() * per_area;
        for sample in samples.len()..(due as usize).min(count) {
            let point = sample_point(mesh.face_points(face), sample as u32);
            samples.push(Sample { point, normal: triangle.normal() });
        }
    }
    samples
}

/// A mesh to bring onto a reference.
pub(super) struct Problem<'a> {
    pub reference: &'a Reference<'a>,
    pub centroid: DVec3,
    pub radius: f64,
}

impl Problem<'_> {
    pub fn refine(&self, mut pose: DAffine3, samples: &[Sample], most_steps: u32) -> DAffine3 {
        for _ in 0..most_steps {
            crate::util::stop::check();
            let Some([turn, shift]) = self.step(pose, samples) else { break };
            let (centre, turn_by) =
                (pose.transform_point3(self.centroid), DQuat::from_scaled_axis(turn));
            let moved = centre + shift * self.radius - turn_by * centre;
            pose = DAffine3::from_rotation_translation(turn_by, moved) * pose;
            if turn.length() + shift.length() < SETTLED {
                break;
            }
        }
        pose
    }

    /// The small turn about the centroid, and the shift in radii, that best close the gaps.
    fn step(&self, pose: DAffine3, samples: &[Sample]) -> Option<[DVec3; 2]> {
        let centre = pose.transform_point3(self.centroid);
        let pair = |sample: &Sample| {
            let point = pose.transform_point3(sample.point);
            let foot = self.reference.foot(point)?;
            let normal = foot.normal?.try_normalize()?;
            let agrees = normal.dot(pose.transform_vector3(sample.normal)) >= LEAST_COSINE;
            agrees.then(|| {
                [(point - centre) / self.radius, (foot.point - point) / self.radius, normal]
            })
        };
        let pairs: Vec<_> = samples.iter().filter_map(pair).collect();
        let count = Some(pairs.len() as f64).filter(|&count| count >= 6.0)?;
        let mean_square = pairs.iter().map(|[_, gap, _]| gap.length_squared()).sum::<f64>() / count;

        let mut equations = [[0.0; 7]; 6];
        for [arm, gap, normal] in pairs {
            if gap.length_squared() <= OUTLIER * OUTLIER * mean_square {
                let lever = arm.cross(normal);
                let row =
                    [lever.x, lever.y, lever.z, normal.x, normal.y, normal.z, gap.dot(normal)];
                for (equation, factor) in equations.iter_mut().zip(row) {
                    equation.iter_mut().zip(row).for_each(|(sum, term)| *sum += factor * term);
                }
            }
        }
        (0..6).for_each(|unknown| equations[unknown][unknown] += DAMPING * count);
        let solution = solve(equations);
        Some([DVec3::from_slice(&solution[..3]), DVec3::from_slice(&solution[3..])])
    }
}

/// Gauss-Jordan elimination. A positive definite matrix needs no pivoting.
fn solve(mut equations: [[f64; 7]; 6]) -> [f64; 6] {
    for unknown in 0..6 {
        let pivot = equations[unknown].map(|term| term / equations[unknown][unknown]);
        for equation in &mut equations {
            let factor = equation[unknown];
            equation.iter_mut().zip(pivot).for_each(|(term, by)| *term -= factor * by);
        }
        equations[unknown] = pivot;
    }
    equations.map(|equation| equation[6])
}
