//! The curvature tensor on the wedges of a surface, smoothed to one scale.

use std::sync::OnceLock;

use glam::Vec4;

use super::automatic;
use super::densities::Densities;
use super::surface::Surface;
use crate::IS_SAMPLER;
use crate::geometry::Scale;
use crate::mesh::Mesh;

/// In the unit box. Methods need the mesh and the surface that it was made from.
pub(crate) struct TensorField {
    /// Exact faces have no noise to remove, so only a scale that was asked for smooths them.
    pub(super) smooths_exact_faces: bool,
    pub(super) variance: f32,
    pub(super) means: Vec<f32>,
    rest: OnceLock<[Vec<Vec4>; 2]>,
}

impl TensorField {
    /// Unless `means_only`, it makes the [rest](Self::rest) too, while it has the smoother.
    pub fn new(mesh: &Mesh, surface: &Surface, scale: Scale, means_only: bool) -> Self {
        let diagonal = mesh.bounds().diagonal();
        let share = scale.length_on(diagonal).map(|length| length / diagonal);
        let mut field = Self {
            smooths_exact_faces: share.is_some_and(|share| share > 0.0),
            variance: share.map_or(0.0, |share| (share * share) as f32),
            means: Vec::new(),
            rest: OnceLock::new(),
        };
        let densities = Densities::new(mesh, surface, field.smooths_exact_faces, means_only);
        if let Some(Densities { means, rest, mut smoother }) = densities {
            if share.is_none() {
                let variance = automatic::variance(&mut smoother.pyramid, &means);
                field.variance = variance.max(scale.least_share().powi(2));
            }
            field.means = smoother.smooth(means, field.variance);
            if !means_only && !IS_SAMPLER {
                field.rest = rest.map(|half| smoother.smooth(half, field.variance)).into();
            }
        }
        field
    }

    /// The scale, as a share of the diagonal.
    pub fn share(&self) -> f64 {
        f64::from(self.variance).sqrt()
    }

    /// About how much memory it holds.
    #[cfg(feature = "unstable-viewer")]
    pub fn bytes(&self) -> usize {
        self.means.len() * if self.rest.get().is_some() { 36 } else { 4 }
    }

    /// The rest of each wedge's [`Tensor`](super::integral::Tensor). The smoother is made again for
    /// it, as that is far larger than the means, which are all that most pictures need.
    pub(super) fn rest(&self, mesh: &Mesh, surface: &Surface) -> &[Vec<Vec4>; 2] {
        self.rest.get_or_init(|| {
            match Densities::new(mesh, surface, self.smooths_exact_faces, false) {
                Some(Densities { rest, mut smoother, .. }) => {
                    rest.map(|half| smoother.smooth(half, self.variance))
                }
                None => Default::default(),
            }
        })
    }
}
