//! A surface's normals, smoothed to any length.

use glam::{Vec3, Vec4};

use super::diffusion::Pyramid;
use super::faces::faces;
use super::graph::Graph;
use super::surface::{FaceKind, Surface};
use crate::mesh::Mesh;

impl Surface {
    /// The three wedges of each triangle.
    pub fn triangles<'a>(&'a self, mesh: &'a Mesh) -> &'a [[u32; 3]] {
        self.split.triangles(mesh)
    }

    /// Whether a triangle's vertices may be noisy, as a scan's are.
    pub fn is_sampled(&self, face: usize) -> bool {
        self.kind(face) == FaceKind::Sampled
    }

    /// The vertex of each wedge.
    pub fn vertices(&self) -> impl Iterator<Item = usize> {
        (0..self.split.len()).map(|wedge| self.split.vertex(wedge))
    }
}

/// Planes keep their normals and so, unless `smooths_exact_faces`, do the curved faces of a CAD part.
pub(crate) struct NormalSmoother(Option<Pyramid>);

impl NormalSmoother {
    pub fn new(mesh: &Mesh, surface: &Surface, smooths_exact_faces: bool) -> Self {
        let takes_part = |face| match surface.kind(face) {
            FaceKind::Plane => false,
            FaceKind::Exact => smooths_exact_faces,
            FaceKind::Sampled => true,
        };
        let area = |(index, face): (usize, &super::faces::Face)| {
            if takes_part(index) { face.area.max(super::densities::LEAST_AREA) } else { 0.0 }
        };
        let areas: Vec<_> = faces(mesh).iter().enumerate().map(area).collect();
        let has_area = areas.iter().any(|&area| area > 0.0);
        Self(has_area.then(|| Pyramid::new(Graph::of_wedges(mesh, surface, &areas))))
    }

    /// Each wedge's normal, smoothed to a length that is this share of the diagonal.
    pub fn normals(&mut self, surface: &Surface, share: f32) -> Vec<Vec3> {
        let mut normals: Vec<_> = surface.normals.iter().map(|n| n.normalize_or(Vec3::Z)).collect();
        let Some(pyramid) = &mut self.0 else { return normals };
        let padded: Vec<Vec4> = normals.iter().map(|normal| normal.extend(0.0)).collect();
        let smoothed = pyramid.smooth(padded, share * share);
        let pairs = normals.iter_mut().zip(smoothed).zip(pyramid.finest_areas());
        for ((normal, smoothed), _) in pairs.filter(|(_, area)| **area > 0.0) {
            *normal = smoothed.truncate().normalize_or(*normal);
        }
        normals
    }
}
