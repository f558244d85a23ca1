//! The patches of a designed component that were sampled after all: a scan on a flat base, or the
//! curved faces of a part that was remeshed. Their chords do not fit their normals.

use super::creases::Side;
use super::faces::{Face, UnitBox, is_any_of};
use super::facets::Facets;
use super::normals::misfit;
use super::origin::joined_faces;
use super::surface::{FaceKind, Surface};
use crate::mesh::Mesh;
use crate::mesh::blocks::{collect, in_blocks};

/// A plane among sampled triangles is chance unless it has the area of this many.
const LEAST_PLANE: f32 = 30.0;

/// Of the triangles that touch no border.
#[derive(Clone, Copy, Default)]
struct Survey {
    count: f32,
    area: f32,
    squared_areas: f32,
    /// Of triangles that are well shaped, and small beside their radius of curvature.
    fine_area: f32,
    fitting_area: f32,
    noisy_area: f32,
}

impl Survey {
    fn is_sampled(&self) -> bool {
        let is_even = self.squared_areas * self.count < 1.3 * self.area * self.area;
        let is_remeshed =
            is_even && self.fine_area > 0.6 * self.area && self.fitting_area < 0.5 * self.area;
        // In a small patch, jumps in curvature would pass for noise.
        let is_noisy = self.count > 1000.0 && self.noisy_area > 0.35 * self.area;
        is_noisy || is_remeshed && self.count > 50.0
    }
}

pub(super) fn sampled_faces(
    mesh: &Mesh,
    surface: &Surface,
    faces: &[Face],
    facets: &Facets,
) -> Vec<bool> {
    let across = |side: usize| mesh.topology().across[side].known_corner() as usize / 3;
    let is_exact = |face: usize| surface.kind(face) == FaceKind::Exact;
    let (count, labels) = joined_faces(mesh, &|side| {
        surface.side(side) != Side::SharpCrease && is_exact(side / 3) && is_exact(across(side))
    });
    let mut is_on_border = vec![false; surface.split.len()];
    surface.on_border.iter().for_each(|&wedge| is_on_border[wedge as usize] = true);

    let (mut surveys, unit_box) = (vec![Survey::default(); count], UnitBox::of(mesh));
    in_blocks(faces.len(), &mut |block| {
        for face in block.filter(|&face| is_exact(face)) {
            let wedges = surface.split.triangles(mesh)[face].map(|wedge| wedge as usize);
            if is_any_of(surface.split.triangles(mesh)[face], &is_on_border) {
                continue;
            }
            let ([p, q, r], [l, m, n]) =
                (mesh.face_points(face), wedges.map(|w| surface.normals[w]));
            let (mut longest, mut worst, mut turn) = (0.0f32, 0.0f32, 0.0f32);
            for (chord, ends) in [(q - p, [l, m]), (r - q, [m, n]), (p - r, [n, l])] {
                let (chord, length) = unit_box.vector(chord).normalize_and_length();
                longest = longest.max(length);
                worst = worst.max(misfit(chord, ends).abs());
                turn = turn.max(ends[0].distance(ends[1]));
            }
            let (area, survey) = (faces[face].area, &mut surveys[labels[face] as usize >> 1]);
            let area_if = |holds: bool| if holds { area } else { 0.0 };
            survey.count += 1.0;
            survey.area += area;
            survey.squared_areas += area * area;
            survey.fine_area += area_if(longest * longest < 8.0 * area && turn < 0.2);
            survey.fitting_area += area_if(worst < turn * (0.01 + 0.25 * turn));
            survey.noisy_area += area_if(worst > 0.2 * turn);
        }
    });

    let is_sampled = |face: usize| surveys[labels[face] as usize >> 1].is_sampled();
    let mut is_chance = vec![false; facets.facets.len()];
    for side in 0..3 * faces.len() {
        let (face, facet) = (side / 3, facets.of_face[side / 3] as usize);
        if matches!(surface.side(side), Side::Tangent | Side::ShallowCrease)
            && surface.kind(face) == FaceKind::Plane
            && is_sampled(across(side))
        {
            is_chance[facet] |= facets.facets[facet].area < LEAST_PLANE * faces[across(side)].area;
        }
    }
    collect(faces.len(), |face| {
        is_sampled(face) || is_chance.get(facets.of_face[face] as usize) == Some(&true)
    })
}
