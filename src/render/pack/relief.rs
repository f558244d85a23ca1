//! The smoothed normals of exaggerated shading, made one length at a time.

use std::f32::consts::SQRT_2;

use super::encoding::normal_bits;
use crate::geometry::{NormalSmoother, Scale};
use crate::model::Model;
use crate::render::MOST_RELIEF_SCALES;

/// The first smoothed normal spans at least so many sides, and at least this share of the diagonal.
const LEAST_SIDES: f64 = 1.5;
const LEAST_SHARE: f64 = 0.003;

pub(super) struct Relief {
    smoother: NormalSmoother,
    /// The first length, as a share of the diagonal.
    share: f32,
    /// For each length so far: the normal of each of the surface's wedges.
    levels: Vec<Vec<u32>>,
}

impl Relief {
    pub fn new(model: &mut Model, scale: Scale) -> Self {
        model.measure_at(scale);
        let (mesh, diagonal) = (model.mesh(), model.mesh().bounds().diagonal());
        let mut length = model.geometry().scale();
        if scale == Scale::AUTO {
            length = length.max(LEAST_SIDES * model.usual_side()).max(LEAST_SHARE * diagonal);
        }
        let smoother = NormalSmoother::new(mesh, model.geometry().surface(), scale != Scale::AUTO);
        Self { smoother, share: (length / diagonal) as f32, levels: Vec::new() }
    }

    /// Smooths to one more length. False if it has them all.
    pub fn advance(&mut self, model: &Model) -> bool {
        if self.levels.len() == MOST_RELIEF_SCALES {
            return false;
        }
        let share = self.share * SQRT_2.powi(self.levels.len() as i32);
        let normals = self.smoother.normals(model.geometry().surface(), share);
        self.levels.push(normals.into_iter().map(normal_bits).collect());
        true
    }

    /// Two texels for each of `sources`, which are wedges of the surface.
    pub fn finish(mut self, model: &Model, sources: &[u32]) -> Vec<u32> {
        while self.advance(model) {}
        let texels = |&source: &u32| -> [u32; 8] {
            std::array::from_fn(|level| self.levels.get(level).map_or(0, |it| it[source as usize]))
        };
        sources.iter().flat_map(texels).collect()
    }
}
