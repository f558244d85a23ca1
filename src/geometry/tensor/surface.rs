//! The smooth surface that a mesh stands for: where it is creased, where flat, and its normals.

use glam::Vec3;

use super::creases::{Side, find_planes, sharp_creases};
use super::faces::faces;
use super::facets::{Facets, NONE};
use super::hinges::Hinges;
use super::normals::{averaged, fitted};
use super::origin::designed_faces;
use super::patches::{Sampling, sampled_faces};
use super::rounding::Rounding;
use super::strips::Strips;
use crate::IS_SAMPLER;
use crate::geometry::split::Split;
use crate::mesh::Mesh;
use crate::util::blocks::collect;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum FaceKind {
    Plane,
    /// On a curved face of a CAD part, whose vertices lie on the true surface.
    Exact,
    /// On a surface whose vertices may be noisy.
    Sampled,
}

/// Its borders are creases, the rims of planes, and edges that are not regular.
#[derive(Default)]
pub(crate) struct Surface {
    pub(super) split: Split,
    /// The wedges that a border touches.
    pub(super) on_border: Vec<u32>,
    /// For each wedge. Zero where there is none.
    pub(super) normals: Vec<Vec3>,
    /// Empty if all is sampled, as `kinds` is.
    pub(super) sides: Vec<Side>,
    pub(super) kinds: Vec<FaceKind>,
}

impl Surface {
    /// The sampler knows only closed, sampled surfaces. See `Model::layer`.
    pub fn new(mesh: &Mesh) -> Self {
        let mut surface = Self::default();
        if IS_SAMPLER {
            surface.split_and_average(mesh);
            return surface;
        }
        let rounding = Rounding::of(mesh);
        let design = designed_faces(mesh, rounding)
            .map(|is_designed| surface.find_design(mesh, &is_designed, rounding));
        let spans = surface.split_and_average(mesh);
        if design.is_some() || !surface.on_border.is_empty() {
            surface.normals = fitted(mesh, &surface, &spans, design.as_ref());
        }
        surface
    }

    /// Each step needs normals that are split along the borders found so far.
    fn find_design(
        &mut self,
        mesh: &Mesh,
        is_designed: &[bool],
        rounding: Rounding,
    ) -> (Facets, Strips) {
        let faces = faces(mesh);
        let facets = Facets::new(mesh, &faces, is_designed, rounding);
        let kind =
            |face: usize| if is_designed[face] { FaceKind::Exact } else { FaceKind::Sampled };
        (self.kinds, self.sides) = (collect(faces.len(), kind), sharp_creases(mesh, &facets));
        self.split_and_average(mesh);

        let wedges = self.split.triangles(mesh).as_flattened();
        let corner_normal = &|corner: usize| self.normals[wedges[corner] as usize];
        let hinges = Hinges { mesh, facets: &facets, corner_normal };
        let strips = Strips::new(&hinges);
        let is_plane = find_planes(&hinges, &strips, &mut self.sides);
        for (kind, &facet) in self.kinds.iter_mut().zip(&facets.of_face) {
            if facet != NONE && is_plane[facet as usize] {
                *kind = FaceKind::Plane;
            }
        }
        self.split_and_average(mesh);

        self.take_as_sampled(mesh, &sampled_faces(mesh, self, &faces, &facets));
        (facets, strips)
    }

    /// Gives the angle that each wedge spans.
    fn split_and_average(&mut self, mesh: &Mesh) -> Vec<f32> {
        let is_border: &dyn Fn(usize) -> bool = &|side| self.sides[side] != Side::Smooth;
        (self.split, self.on_border) = match IS_SAMPLER {
            true => (Split::none(mesh), Vec::new()),
            false => Split::along(mesh, self.is_designed().then_some(is_border)),
        };
        let spans;
        (self.normals, spans) = averaged(mesh, self);
        spans
    }

    /// Noise makes creases and small planes of its own, which are undone here.
    fn take_as_sampled(&mut self, mesh: &Mesh, samplings: &[Sampling]) {
        for face in (0..samplings.len()).filter(|&face| samplings[face] != Sampling::None) {
            self.kinds[face] = FaceKind::Sampled;
            let across = mesh.topology().faces()[face];
            for (side, across) in self.sides[3 * face..][..3].iter_mut().zip(across) {
                let far = across.corner().map_or(Sampling::None, |far| samplings[far as usize / 3]);
                let is_noise = far == Sampling::Noisy && samplings[face] == Sampling::Noisy;
                if is_noise || far != Sampling::None && *side != Side::SharpCrease {
                    *side = Side::Smooth;
                }
            }
        }
    }

    /// Whether any part of it is.
    pub(super) fn is_designed(&self) -> bool {
        !IS_SAMPLER && !self.kinds.is_empty()
    }

    pub(super) fn has(&self, kind: FaceKind) -> bool {
        if self.is_designed() { self.kinds.contains(&kind) } else { kind == FaceKind::Sampled }
    }

    #[inline(always)]
    pub(super) fn kind(&self, face: usize) -> FaceKind {
        if self.is_designed() { self.kinds[face] } else { FaceKind::Sampled }
    }

    #[inline(always)]
    pub(super) fn side(&self, side: usize) -> Side {
        if self.is_designed() { self.sides[side] } else { Side::Smooth }
    }

    /// The triangle across a side, unless that is a border.
    #[inline(always)]
    pub fn face_across(&self, mesh: &Mesh, side: usize) -> Option<usize> {
        let across = mesh.topology().across[side];
        let is_open = across.is_regular() && self.side(side) == Side::Smooth;
        is_open.then(|| across.known_corner() as usize / 3)
    }

    /// One side of each crease.
    #[cfg(feature = "unstable-viewer")]
    pub fn creases<'a>(&'a self, mesh: &'a Mesh) -> impl Iterator<Item = u32> + 'a {
        let sides = (0..).zip(&self.sides).zip(&mesh.topology().across);
        let is_crease = |side: Side| matches!(side, Side::ShallowCrease | Side::SharpCrease);
        sides.filter_map(move |((own, &side), far)| {
            (is_crease(side) && far.is_before(own)).then_some(own)
        })
    }
}
