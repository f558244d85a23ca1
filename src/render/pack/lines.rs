//! The layers that are drawn as line segments.

use glam::{DVec3, Vec3};

use super::encoding::{line_normal_bits, position_texel};
use super::steps::Unfinished;
use crate::geometry::{Principal, Scale, Spot, Streamlines};
use crate::look::{Highlight, Strokes};
use crate::mesh::topology::side;
use crate::mesh::{EdgeKind, Mesh};
use crate::model::Model;

/// Between strokes, as a share of the mesh's radius.
const SPACING: f64 = 0.02;

/// How far a segment of a stroke may be from the surface, as a share of the radius.
const MOST_SAG: f64 = 8e-5;

/// On a mesh with more area than this many spheres round it, strokes are spaced more widely, so
/// that their number has a limit.
const MOST_SPHERES: f64 = 4.0;

pub fn marked_edges(model: &Model, highlight: Highlight) -> Vec<u32> {
    let mesh = model.mesh();
    let mut words = Vec::new();
    for edge in mesh.edge_ids() {
        let non_manifold = match (mesh.edge_kind(edge), highlight) {
            (EdgeKind::Boundary, Highlight::Boundary | Highlight::Both) => false,
            (EdgeKind::NonManifold, Highlight::NonManifold | Highlight::Both) => true,
            _ => continue,
        };
        for end in mesh.edge_vertices(edge) {
            let position = model.placement().to_model(mesh.position(end).into());
            words.extend(position_texel(position, non_manifold.into()));
        }
    }
    words
}

pub fn creases(model: &Model) -> Vec<u32> {
    let (mesh, placement) = (model.mesh(), model.placement());
    let mut words = Vec::new();
    for own in model.geometry().surface().creases(mesh) {
        for (end, normal) in side(mesh.triangles(), own).into_iter().zip(normals_beside(mesh, own))
        {
            let position = placement.to_model(mesh.points()[end as usize]);
            words.extend(position_texel(position, line_normal_bits(normal)));
        }
    }
    words
}

/// Of the face that has the side, which is on its left, and of the face across it.
pub(super) fn normals_beside(mesh: &Mesh, side: u32) -> [Vec3; 2] {
    [side, mesh.topology().across[side as usize].known_corner()].map(|corner| {
        let [p, q, r] = mesh.face_points(corner as usize / 3);
        (q - p).cross(r - p).normalize_or(DVec3::Z).as_vec3()
    })
}

pub(super) fn start_strokes(model: &Model) -> Streamlines {
    Streamlines::new(stroke_spacing(model))
}

/// False once all are traced.
pub(super) fn advance_strokes(
    lines: &mut Streamlines,
    model: &mut Model,
    along: Strokes,
    scale: Scale,
) -> bool {
    model.measure_at(scale.for_strokes());
    let (mesh, tensors) = (model.mesh(), model.geometry().tensors());
    let direction = |at: Principal| -> Vec3 {
        let is_second = match along {
            Strokes::Off | Strokes::Direction1 => false,
            Strokes::Direction2 => true,
            Strokes::MostCurved => at.mean < 0.0,
            Strokes::LeastCurved => at.mean >= 0.0,
        };
        at.directions()[usize::from(is_second)]
    };
    let surface = model.geometry().surface();
    let field = &|face| tensors.on_corners(face).map(direction);
    let is_open = &|side| surface.face_across(mesh, side).is_some();
    lines.advance(mesh, field, is_open)
}

pub(super) fn strokes(
    model: &mut Model,
    along: Strokes,
    scale: Scale,
    begun: Option<Unfinished>,
) -> Vec<u32> {
    let mut traced = match begun {
        Some(Unfinished::Strokes(traced)) => traced,
        _ => start_strokes(model),
    };
    while advance_strokes(&mut traced, model, along, scale) {}
    let (mut lines, tensors) = (traced.lines, model.geometry().tensors());
    lines.iter_mut().for_each(|line| thin_out(line, model.placement().radius));
    segment_texels(model, &lines, |face| line_normal_bits(tensors.on_face(face).normal()))
}

/// Leaves out the points that a stroke runs nearly straight through, as each costs two triangles.
fn thin_out(line: &mut Vec<Spot>, radius: f64) {
    let mut kept = vec![0];
    for next in 2..line.len() {
        let last = kept[kept.len() - 1];
        let (start, chord) = (line[last].point, line[next].point - line[last].point);
        let strays = |spot: &Spot| {
            (spot.point - start).cross(chord).length() > MOST_SAG * radius * chord.length()
        };
        if chord.length() > SPACING * radius || line[last + 1..next].iter().any(strays) {
            kept.push(next - 1);
        }
    }
    kept.push(line.len() - 1);
    *line = kept.into_iter().map(|index| line[index]).collect();
}

/// In the file's units.
pub(super) fn stroke_spacing(model: &Model) -> f64 {
    let radius = model.placement().radius;
    let spheres = model.mesh().health().area / (4.0 * std::f64::consts::PI * radius.powi(2));
    SPACING * radius * (spheres / MOST_SPHERES).max(1.0).sqrt()
}

/// `fourth` gives the last word of a texel on a face.
pub(super) fn segment_texels(
    model: &Model,
    lines: &[Vec<Spot>],
    fourth: impl Fn(usize) -> u32,
) -> Vec<u32> {
    let ends = lines.iter().flat_map(|line| line.windows(2).flatten());
    ends.flat_map(|end| position_texel(model.placement().to_model(end.point), fourth(end.face)))
        .collect()
}
