//! The patches of a designed component that were sampled after all: a scan on a flat base, or the
//! curved faces of a part that was remeshed. Their chords do not fit their normals.

use super::creases::Side;
use super::faces::{Face, UnitBox, is_any_of};
use super::facets::Facets;
use super::normals::misfit;
use super::origin::joined_faces;
use super::surface::{FaceKind, Surface};
use crate::mesh::Mesh;
use crate::util::blocks::{collect, in_blocks};

/// A plane or a patch among sampled triangles is chance unless it has the area of this many.
const LEAST_PATCH: f32 = 30.0;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sampling {
    None,
    /// Its sharp creases are true.
    Remeshed,
    Noisy,
}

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
    /// Of triangles that share a facet, as a tessellator's do. Those on borders count too.
    tessellated_area: f32,
    /// With those on borders.
    whole_area: f32,
}

impl Survey {
    fn sampling(&self) -> Sampling {
        let is_even = self.squared_areas * self.count < 1.3 * self.area * self.area;
        let is_remeshed =
            is_even && self.fine_area > 0.6 * self.area && self.fitting_area < 0.5 * self.area;
        // In a small patch of a CAD part, jumps in curvature would pass for noise.
        let is_irregular = self.tessellated_area < 0.1 * self.area;
        let is_noisy = self.count > if is_irregular { 100.0 } else { 1000.0 }
            && self.noisy_area > 0.35 * self.area;
        if is_remeshed && self.count > 50.0 && !is_noisy {
            Sampling::Remeshed
        } else if is_noisy {
            Sampling::Noisy
        } else {
            Sampling::None
        }
    }
}

pub(super) fn sampled_faces(
    mesh: &Mesh,
    surface: &Surface,
    faces: &[Face],
    facets: &Facets,
) -> Vec<Sampling> {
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
            surveys[labels[face] as usize >> 1].whole_area += faces[face].area;
            if facets.facets[facets.of_face[face] as usize].triangles > 1 {
                surveys[labels[face] as usize >> 1].tessellated_area += faces[face].area;
            }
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

    let patch = |face: usize| labels[face] as usize >> 1;
    let mut samplings = collect(faces.len(), |face| surveys[patch(face)].sampling());
    // Noise cuts off small planes and patches, which go back to the scan around them.
    let area_around = |face: usize| match surface.kind(face) {
        FaceKind::Plane => facets.facets[facets.of_face[face] as usize].area,
        _ => surveys[patch(face)].whole_area,
    };
    let mut reached: Vec<usize> =
        (0..faces.len()).filter(|&face| samplings[face] != Sampling::None).collect();
    while let Some(face) = reached.pop() {
        for side in
            (3 * face..3 * face + 3).filter(|&side| mesh.topology().across[side].is_regular())
        {
            let far = across(side);
            let is_kept_apart =
                surface.side(side) == Side::SharpCrease && samplings[face] != Sampling::Noisy;
            if samplings[far] == Sampling::None
                && !is_kept_apart
                && area_around(far) < LEAST_PATCH * faces[face].area
            {
                samplings[far] = samplings[face];
                reached.push(far);
            }
        }
    }
    samplings
}
