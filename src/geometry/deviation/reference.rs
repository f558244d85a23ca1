//! The mesh that another is compared with.

use glam::{DAffine3, DVec3};

use super::side::{is_on_boundary, pseudonormal};
use crate::mesh::spatial::TriangleTree;
use crate::mesh::{Mesh, Unit};

/// Sizes that differ by more than this are more likely in other units than off by so much.
const SUSPICIOUS_RATIO: f64 = 2.2;
/// How far the ratio of sizes may be from that of two units.
const UNIT_TOLERANCE: f64 = 1.25;

/// A mesh to [compare](crate::Geometry::compare) another with. Scaling and aligning place it
/// beside that one, which never moves.
pub struct Reference<'a> {
    pub(super) mesh: &'a Mesh,
    pub(super) tree: TriangleTree,
    pub(super) scale: f64,
    /// Rigid, from the other mesh's coordinates to those of the scaled reference.
    pub(super) pose: DAffine3,
}

/// The point of a reference that is closest to another, both in its scaled coordinates.
pub(super) struct Foot {
    pub point: DVec3,
    pub distance: f64,
    /// It points outside, and has any length. `None` on a boundary.
    pub normal: Option<DVec3>,
}

impl<'a> Reference<'a> {
    /// Builds its search tree.
    pub fn new(mesh: &'a Mesh) -> Self {
        Self { mesh, tree: TriangleTree::new(mesh), scale: 1.0, pose: DAffine3::IDENTITY }
    }

    /// Multiplies the file's coordinates by `factor`, such as 25.4 from inches to millimetres.
    ///
    /// # Panics
    ///
    /// If the factor is not a positive number.
    #[must_use]
    pub fn with_scale(self, factor: f64) -> Self {
        assert!(factor > 0.0 && factor.is_finite(), "a scale is a positive number");
        Self { scale: factor, ..self }
    }

    /// If it is so much larger or smaller than `mesh` that their units probably differ: the further
    /// factor that would make them alike. That is the ratio of two [`Unit`]s, if one comes close.
    pub fn suggested_scale(&self, mesh: &Mesh) -> Option<f64> {
        let by_area = (mesh.health().area / self.mesh.health().area).sqrt() / self.scale;
        let by_box = mesh.bounds().diagonal() / (self.mesh.bounds().diagonal() * self.scale);
        let apart = |ratio: f64| ratio.max(ratio.recip());
        // Area does not depend on the pose, but a scan may lack the inner faces of its drawing.
        if !by_area.is_normal() || apart(by_area) < SUSPICIOUS_RATIO || apart(by_box) < 1.5 {
            return None;
        }
        let between = |&from: &Unit| Unit::ALL.iter().map(move |&to| from.convert(1.0, 1, to));
        let nearest = |ratio: f64| {
            let factors = Unit::ALL.iter().flat_map(between);
            let nearest = factors.min_by(|a, b| apart(a / ratio).total_cmp(&apart(b / ratio)));
            nearest.filter(|factor| apart(factor / ratio) < UNIT_TOLERANCE)
        };
        Some(nearest(by_area).or(nearest(by_box)).unwrap_or(by_area))
    }

    pub(super) fn foot(&self, point: DVec3) -> Option<Foot> {
        let closest = self.tree.closest(self.mesh, point / self.scale, f64::INFINITY)?;
        Some(Foot {
            point: closest.point * self.scale,
            distance: closest.distance * self.scale,
            normal: (!is_on_boundary(self.mesh, &closest))
                .then(|| pseudonormal(self.mesh, &closest)),
        })
    }
}

impl std::fmt::Debug for Reference<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { mesh, scale, .. } = self;
        f.debug_struct("Reference")
            .field("mesh", mesh)
            .field("scale", scale)
            .finish_non_exhaustive()
    }
}
