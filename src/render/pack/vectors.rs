//! Vector data as line segments: arrows, or strokes that follow it over the surface.

use std::collections::HashMap;

use glam::{DVec3, IVec3};

use super::encoding::position_texel;
use super::lines::{segment_texels, stroke_spacing};
use crate::geometry::streamlines;
use crate::look::LONGEST_ARROW;
use crate::mesh::{EdgeId, Element, FaceId, VertexId};
use crate::model::pick::centre_of;
use crate::model::{FieldRef, Model};

/// Between arrows, in spacings of strokes.
const ARROW_SPACING: f64 = 2.5;
/// The length of an arrow's head, and half its width, as shares of the arrow's length.
const HEAD: [f64; 2] = [0.3, 0.12];
/// The share of the arrows that are shorter than the longest. The rest are cut to that length.
const UNCUT: f64 = 0.95;

pub fn segments(model: &Model, field: FieldRef, as_arrows: bool) -> Vec<u32> {
    let Some(vectors) = model.vectors(field) else { return Vec::new() };
    (if as_arrows { arrows } else { strokes })(model, model.element_of(field), &vectors)
}

/// They follow the part of the vector that lies in the surface, and end at a border or a sharp edge.
fn strokes(model: &Model, on: Element, vectors: &dyn Fn(usize) -> DVec3) -> Vec<u32> {
    /// Where less of a unit vector than this lies in the surface, its direction there is noise.
    const LEAST_IN_SURFACE: f64 = 0.05;
    let (mesh, geometry) = (model.mesh(), model.geometry());
    let field = |face: usize| {
        let corners = match on {
            Element::Vertex => mesh.triangles()[face].map(|vertex| vectors(vertex as usize)),
            Element::Face => [vectors(face); 3],
            Element::Edge => {
                [mesh.face_edges()[face].iter().map(|&e| vectors(e as usize)).sum(); 3]
            }
        };
        let (corners, normal) =
            (corners.map(DVec3::normalize_or_zero), normal_of(model, Element::Face, face));
        let lies_in_surface =
            corners.iter().any(|unit| unit.cross(normal).length() > LEAST_IN_SURFACE);
        corners.map(|unit| if lies_in_surface { unit } else { DVec3::NAN }.as_vec3())
    };
    let is_open = |side: usize| {
        let across = mesh.topology().across[side];
        let normal = |side: usize| DVec3::from(geometry.face_normal(FaceId::new(side / 3)));
        across.is_regular() && normal(side).dot(normal(across.known_corner() as usize)) > 0.5
    };
    segment_texels(model, &streamlines(mesh, &field, &is_open, stroke_spacing(model)), |_| 0)
}

/// An arrow stands on an element and shows that one's own vector. Its length is proportional to the
/// magnitude.
fn arrows(model: &Model, on: Element, vectors: &dyn Fn(usize) -> DVec3) -> Vec<u32> {
    let (mesh, placement) = (model.mesh(), model.placement());
    let spacing = ARROW_SPACING * stroke_spacing(model) / placement.radius;
    let place = |element: usize| placement.to_model(centre_of(mesh, on, element));
    let has_arrow = |&element: &usize| vectors(element).try_normalize().is_some();
    let chosen = spread((0..mesh.count(on)).filter(has_arrow).map(|at| (at, place(at))), spacing);

    let mut sizes: Vec<f64> = chosen.iter().map(|&element| vectors(element).length()).collect();
    sizes.sort_unstable_by(f64::total_cmp);
    let Some(&full_size) = sizes.get((sizes.len() as f64 * UNCUT) as usize) else {
        return Vec::new();
    };
    // Few arrows have room to be long.
    let room = (mesh.health().area / chosen.len() as f64).sqrt() / placement.radius;
    let longest = (1.1 * room).min(LONGEST_ARROW);

    let mut words = Vec::new();
    for element in chosen {
        let arrow = (vectors(element) / full_size).clamp_length_max(1.0) * longest;
        let normal = normal_of(model, on, element);
        // One that points into the surface would be hidden, so it ends there instead.
        let steepness = arrow.normalize_or_zero().dot(normal);
        let tail = place(element) - if steepness < -0.15 { arrow } else { DVec3::ZERO };
        let (tip, neck) = (tail + arrow, tail + arrow * (1.0 - HEAD[0]));
        let across = arrow.cross(normal).try_normalize();
        let across =
            across.unwrap_or_else(|| arrow.normalize_or(DVec3::Z).any_orthonormal_vector());
        let (beside, above) = (across * arrow.length() * HEAD[1], across.cross(arrow) * HEAD[1]);
        // A head that lies in the surface is flat. One that stands out is seen from all sides.
        let starts = [tail, neck + beside, neck - beside, neck + above, neck - above];
        for &start in &starts[..if steepness.abs() > 0.5 { 5 } else { 3 }] {
            words.extend([start, tip].into_iter().flat_map(|end| position_texel(end, 0)));
        }
    }
    words
}

/// Takes each element in turn that is at least `spacing` from those already taken.
fn spread(elements: impl Iterator<Item = (usize, DVec3)>, spacing: f64) -> Vec<usize> {
    let (mut grid, mut taken) = (HashMap::<IVec3, Vec<DVec3>>::new(), Vec::new());
    // Neighbours in the file are mostly neighbours in space, so the last one in the way often is again.
    let mut blocker = DVec3::INFINITY;
    for (element, point) in elements {
        let is_near = |other: &DVec3| other.distance_squared(point) < spacing * spacing;
        if is_near(&blocker) {
            continue;
        }
        let cell = (point / spacing).floor().as_ivec3();
        let around = (13..40).map(|at| cell + IVec3::new(at % 3, at / 3 % 3, at / 9 % 3) - 1);
        match around.filter_map(|cell| grid.get(&cell)).flatten().copied().find(is_near) {
            Some(near) => blocker = near,
            None => {
                grid.entry(cell).or_default().push(point);
                taken.push(element);
            }
        }
    }
    taken
}

fn normal_of(model: &Model, on: Element, index: usize) -> DVec3 {
    let geometry = model.geometry();
    let normal = match on {
        Element::Vertex => geometry.vertex_normals()[VertexId::new(index)],
        Element::Edge => geometry.edge_normal(EdgeId::new(index)),
        Element::Face => geometry.face_normal(FaceId::new(index)),
    };
    DVec3::from(normal).normalize_or_zero()
}
