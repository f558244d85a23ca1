//! Splits each face of n corners into n − 2 triangles that keep all its sides and its winding.

use glam::{DVec2, DVec3};

use super::ears::EarClipper;
use super::sweep::sweep;
use super::working_mesh::{Origin, WorkingMesh};
use crate::IS_SAMPLER;
use crate::mesh::{MAX_TRIANGLES, MeshError};

/// Ear clipping copes with any outline. Above this size it is slower than the sweep, and takes only
/// an outline that crosses itself.
const FEW_CORNERS: usize = 128;

pub(super) fn triangulate(
    working: &mut WorkingMesh,
    mut corners: Vec<u32>,
    face_ends: Vec<u32>,
) -> Result<(), MeshError> {
    let faces = || {
        let starts = [0].iter().chain(&face_ends);
        starts.zip(&face_ends).map(|(&start, &end)| start as usize..end as usize)
    };
    let count = match face_ends.is_empty() {
        true => corners.len() / 3,
        false => faces().map(|face| face.len().saturating_sub(2)).sum(),
    };
    match count {
        0 => return Err(MeshError::NoFaces),
        1..=MAX_TRIANGLES => {}
        _ => return Err(MeshError::TooManyTriangles),
    }
    let places: Vec<u32> = if working.origin == Origin::Corner {
        (0..corners.len() as u32).collect()
    } else {
        Vec::new()
    };
    if face_ends.is_empty() {
        working.origins = places.as_chunks().0.to_vec();
        corners.truncate(3 * count);
        corners.shrink_to_fit();
        working.triangles = bytemuck::try_cast_vec(corners)
            .unwrap_or_else(|(_, corners): (_, Vec<u32>)| corners.as_chunks().0.to_vec());
        return Ok(());
    }

    working.triangles.reserve_exact(count);
    working.file_faces.reserve_exact(count);
    let mut splitter = Splitter::default();
    let labels = if places.is_empty() { &corners } else { &places };
    for (number, face) in (0..).zip(faces()) {
        match labels[face.clone()] {
            [] | [_] | [_, _] => working.report.short_faces += 1,
            [a, b, c] => working.triangles.push([a, b, c]),
            ref labels => {
                working.report.polygons += 1;
                splitter.split(&working.points, &corners[face], labels, &mut working.triangles);
            }
        }
        working.file_faces.resize(working.triangles.len(), number);
    }
    if !places.is_empty() {
        let vertices = |places: &[u32; 3]| places.map(|place| corners[place as usize]);
        let triangles = working.triangles.iter().map(vertices).collect();
        working.origins = std::mem::replace(&mut working.triangles, triangles);
    }
    Ok(())
}

/// Working space, kept from one polygon to the next.
#[derive(Default)]
struct Splitter {
    outline: Vec<DVec2>,
    ears: EarClipper,
}

impl Splitter {
    /// Appends triangles made of the `labels` of the polygon's corners.
    fn split(
        &mut self,
        points: &[DVec3],
        polygon: &[u32],
        labels: &[u32],
        triangles: &mut Vec<[u32; 3]>,
    ) {
        let origin = points[polygon[0] as usize];
        let spoke = |vertex: u32| points[vertex as usize] - origin;
        let mut normal = DVec3::ZERO;
        for side in polygon[1..].windows(2) {
            normal += spoke(side[0]).cross(spoke(side[1]));
        }
        if let Some(normal) = normal.try_normalize() {
            let (x, y) = normal.any_orthonormal_pair();
            self.outline.clear();
            self.outline
                .extend(polygon.iter().map(|&v| DVec2::new(spoke(v).dot(x), spoke(v).dot(y))));
            let first = triangles.len();
            if !can_be_fanned(&self.outline) {
                self.split_concave(triangles);
                for corner in triangles[first..].as_flattened_mut() {
                    *corner = labels[*corner as usize];
                }
                return;
            }
        }
        triangles.extend(labels[1..].windows(2).map(|side| [labels[0], side[0], side[1]]));
    }

    /// Appends triangles of the outline's corner numbers.
    fn split_concave(&mut self, triangles: &mut Vec<[u32; 3]>) {
        let first = triangles.len();
        if !IS_SAMPLER && self.outline.len() > FEW_CORNERS {
            if sweep(&self.outline, triangles).is_some()
                && all_face_up(&self.outline, &triangles[first..])
            {
                return;
            }
            triangles.truncate(first);
            level_longest_side(&mut self.outline);
        }
        self.ears.clip(&self.outline, triangles);
    }
}

/// The sweep does not notice every crossing, but one that it misses turns a triangle over.
fn all_face_up(outline: &[DVec2], triangles: &[[u32; 3]]) -> bool {
    let (mut total, mut overturned) = (0.0, 0.0);
    for triangle in triangles {
        let [a, b, c] = triangle.map(|corner| outline[corner as usize]);
        let area = (b - a).perp_dot(c - b);
        (total, overturned) = (total + area, overturned - area.min(0.0));
    }
    overturned <= 1e-9 * total
}

/// The thinnest ears lie along that side, and boxes fit the corners beside them best when it is level.
fn level_longest_side(outline: &mut [DVec2]) {
    let sides = outline.windows(2).map(|side| side[1] - side[0]);
    let longer = |a: DVec2, b: DVec2| if b.length_squared() > a.length_squared() { b } else { a };
    let along = sides.fold(outline[0] - outline[outline.len() - 1], longer).normalize_or(DVec2::X);
    outline.iter_mut().for_each(|point| *point = DVec2::new(along.x, -along.y).rotate(*point));
}

/// How the path a, b, c turns: 1 to the left, −1 to the right, and 0 if it is straight but for
/// rounding.
#[inline]
pub(super) fn turn(a: DVec2, b: DVec2, c: DVec2) -> i32 {
    let (before, after) = (b - a, c - b);
    let sine = before.perp_dot(after);
    let is_straight = sine * sine <= 1e-20 * before.length_squared() * after.length_squared();
    if is_straight { 0 } else { sine.signum() as i32 }
}

/// Whether the anticlockwise outline is convex, and no triangle of its fan would be flat.
fn can_be_fanned(outline: &[DVec2]) -> bool {
    let last = outline.len() - 1;
    turn(outline[last], outline[0], outline[1]) >= 0
        && (1..last).all(|corner| {
            let (here, after) = (outline[corner], outline[corner + 1]);
            turn(outline[corner - 1], here, after) >= 0 && turn(outline[0], here, after) > 0
        })
}
