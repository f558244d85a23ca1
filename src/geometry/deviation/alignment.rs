//! Finding the rigid motion that lays a reference on a mesh, from any pose.

use glam::{DAffine3, DMat4, DQuat};

use super::Reference;
use super::icp::{LEAST_COSINE, Problem, Sample, samples};
use super::starts::{Moments, starts};
use crate::mesh::Mesh;
use crate::util::parallel::in_parts;
use crate::util::progress::report;

/// Each round refines fewer poses on more samples: (samples, steps, poses kept).
const ROUNDS: [(usize, u32, usize); 2] = [(250, 12, 8), (3000, 20, 8)];
const LAST_ROUND: (usize, u32) = (30_000, 15);
const JUDGING_SAMPLES: usize = 1500;
/// In radii: a gap counts for no more than this, so that what one mesh lacks does not decide.
const WIDEST_GAP: f64 = 0.2;
/// It is a fit if so much of the surface is within so many radii.
const CLOSE: (f64, f64) = (0.8, 0.09);

/// How a reference was moved onto a mesh.
#[derive(Clone, Copy, Debug, PartialEq, serde::Serialize)]
#[non_exhaustive]
pub struct Alignment {
    /// How far it was turned, in radians.
    pub angle: f64,
    /// How far its centroid was moved, in the mesh's units.
    pub distance: f64,
    /// The rows of the matrix that takes the scaled reference's (x, y, z, 1) to the mesh's.
    pub matrix: [[f64; 4]; 4],
}

impl Reference<'_> {
    /// Turns and shifts the reference to fit `mesh` best. That works from any pose if both show the
    /// same whole object, and otherwise from a close one. It can hide a real error of position.
    ///
    /// `None`, with nothing moved, if no pose brings most of the mesh near the reference.
    pub fn align_to(&mut self, mesh: &Mesh) -> Option<Alignment> {
        let (from, to) = (Moments::of(mesh, 1.0), Moments::of(self.mesh, self.scale));
        if !(from.radius() * to.radius()).is_normal() {
            return None;
        }
        let problem = Problem { reference: self, centroid: from.centroid, radius: from.radius() };
        let pose = problem.best_of(mesh, starts(&from, &to))?;
        self.pose = pose;
        let motion = pose.inverse();
        Some(Alignment {
            angle: angle_of(pose),
            distance: motion.transform_point3(to.centroid).distance(to.centroid),
            matrix: DMat4::from(motion).transpose().to_cols_array_2d(),
        })
    }
}

impl Problem<'_> {
    fn best_of(&self, mesh: &Mesh, starts: Vec<DAffine3>) -> Option<DAffine3> {
        let judges = samples(mesh, JUDGING_SAMPLES);
        let mut poses: Vec<_> = starts.into_iter().map(|pose| (pose, 0.0)).collect();
        for (round, (count, steps, kept)) in ROUNDS.into_iter().enumerate() {
            let samples = samples(mesh, count);
            let judges = if count > judges.len() { &samples } else { &judges };
            in_parts(&mut poses, 1, |_, part| {
                let length = part.len() as f64;
                for (index, (pose, error)) in part.iter_mut().enumerate() {
                    report("the alignment", (round as f64 + index as f64 / length) / 3.0);
                    *pose = self.refine(*pose, &samples, steps);
                    *error = self.error(*pose, judges);
                }
            });
            // The two that began unturned stay, so that a symmetric part is not turned over.
            poses[2..].sort_by(|a, b| a.1.total_cmp(&b.1));
            poses.truncate(2 + kept);
        }
        let least = poses.iter().map(|pose| pose.1).fold(f64::INFINITY, f64::min);
        let as_good = poses.iter().filter(|pose| pose.1 <= 1.02 * least + 1e-7).map(|pose| pose.0);
        let pose = as_good.reduce(|a, b| if angle_of(b) < angle_of(a) - 0.01 { b } else { a })?;
        report("the alignment", 2.0 / 3.0);
        let finish = || self.refine(pose, &samples(mesh, LAST_ROUND.0), LAST_ROUND.1);
        self.fits(pose, &judges).then(finish)
    }

    /// The mean square of the gaps, in radii.
    fn error(&self, pose: DAffine3, samples: &[Sample]) -> f64 {
        let gap = |sample: &Sample| {
            let foot = self.reference.foot(pose.transform_point3(sample.point));
            foot.map_or(WIDEST_GAP, |foot| (foot.distance / self.radius).min(WIDEST_GAP))
        };
        samples.iter().map(|sample| gap(sample).powi(2)).sum::<f64>() / samples.len() as f64
    }

    /// What lies beyond the reference's boundary has no say, unless that is nearly all.
    fn fits(&self, pose: DAffine3, samples: &[Sample]) -> bool {
        let [mut covered, mut close, mut agreeing] = [0.0; 3];
        for sample in samples {
            let Some(foot) = self.reference.foot(pose.transform_point3(sample.point)) else {
                continue;
            };
            let Some(normal) = foot.normal else { continue };
            let cosine = normal.normalize_or_zero().dot(pose.transform_vector3(sample.normal));
            covered += 1.0;
            close += f64::from(foot.distance <= CLOSE.1 * self.radius);
            agreeing += f64::from(cosine >= LEAST_COSINE);
        }
        covered > 0.2 * samples.len() as f64
            && close >= CLOSE.0 * covered
            && agreeing >= 0.6 * covered
    }
}

fn angle_of(pose: DAffine3) -> f64 {
    let turn = DQuat::from_mat3(&pose.matrix3);
    2.0 * turn.xyz().length().atan2(turn.w.abs())
}
