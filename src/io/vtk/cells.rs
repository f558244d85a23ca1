//! From a list of cells to faces: the flat cells themselves, and the outer faces of the solid ones.

use super::dataset::Surface;
use super::shapes::{POLYGON, Shape};
use crate::io::decode::reserved;
use crate::io::error::Cause;
use crate::io::read::{Omission, Result};

#[derive(Default)]
pub(super) struct Cells {
    pub types: Vec<u8>,
    /// Where each cell ends in `points`.
    pub ends: Vec<u32>,
    pub points: Vec<u32>,
}

/// A face without its winding: its lowest corner, and what tells it from others that have that one.
type Key = (u32, [u32; 3]);

impl Cells {
    /// Checks that the cells follow one another and fill `points`.
    pub fn new(types: Vec<u8>, ends: Vec<u32>, points: Vec<u32>) -> Result<Self> {
        if types.len() != ends.len() {
            return Err(Cause::Malformed("the cells and their types differ in number").into());
        } else if !ends.is_sorted() || ends.last().map_or(0, |&end| end as usize) != points.len() {
            return Err(Cause::Malformed("the cells' offsets do not fit their points").into());
        }
        Ok(Self { types, ends, points })
    }

    pub fn append(&mut self, other: Self) {
        if self.types.is_empty() {
            return *self = other;
        }
        let before = self.points.len() as u32;
        self.types.extend(other.types);
        self.ends.extend(other.ends.iter().map(|end| before + end));
        self.points.extend(other.points);
    }

    pub fn points_of(&self, cell: usize) -> &[u32] {
        let start = cell.checked_sub(1).map_or(0, |earlier| self.ends[earlier]);
        &self.points[start as usize..self.ends[cell] as usize]
    }

    pub fn add_faces(&self, surface: &mut Surface) -> Result {
        if self.are_all_triangles() && !surface.may_hide_cells() {
            return surface.add_triangles(&self.points);
        }
        let outer = self.outer_faces(surface)?;
        let (mut next_face, mut next_outer) = (0, outer.iter().map(|face| face.1).peekable());
        let mut keys: Vec<Key> = outer.iter().map(|face| face.0).collect();
        keys.sort_unstable();
        let mut face = Vec::new();
        for (cell, &cell_type) in self.types.iter().enumerate() {
            let (shape, points) = (Shape::of(cell_type), self.points_of(cell));
            if surface.is_hidden(cell) {
                continue;
            }
            face.clear();
            match shape {
                Shape::Empty => {}
                Shape::Points => surface.mesh.omissions.add(Omission::Points),
                Shape::Line => surface.tally.has_lines = true,
                Shape::Unknown => surface.tally.unknown_cells += 1,
                Shape::Strip => add_strip(points, cell, surface)?,
                Shape::Polygon => face.extend_from_slice(points),
                Shape::QuadraticPolygon => face.extend_from_slice(&points[..points.len() / 2]),
                Shape::Flat(places) => {
                    check_count(cell_type, points, places.len())?;
                    face.extend(places.iter().map(|&place| points[usize::from(place)]));
                    drop_repeated_corners(&mut face);
                }
                Shape::Solid(..) | Shape::Polyhedron => {
                    let mut centre = None;
                    each_face(cell_type, points, &mut face, &mut |face| {
                        next_face += 1;
                        if next_outer.next_if_eq(&(next_face - 1)).is_none() {
                            return Ok(());
                        }
                        let centre =
                            centre.get_or_insert_with(|| surface.centre(&corners(shape, points)));
                        surface.add_outer_face(face, *centre, cell)
                    })?;
                    face.clear();
                }
            }
            surface.tally.has_higher_order |=
                Shape::is_higher_order(cell_type) && !matches!(shape, Shape::Line | Shape::Unknown);
            // Mesh generators list a volume's boundary again, as flat cells.
            if !keys.is_empty() && face.len() >= 3 && keys.binary_search(&key(&face)).is_ok() {
                surface.tally.covering_cells += 1;
            } else if !face.is_empty() {
                surface.add_face(&face, cell)?;
            }
        }
        Ok(())
    }

    fn are_all_triangles(&self) -> bool {
        self.types.iter().all(|&cell_type| cell_type == POLYGON)
            && (1..).zip(&self.ends).all(|(count, &end)| u64::from(end) == 3 * count)
    }

    /// The faces that only one solid has, each with its number among all the solids' faces, in order.
    ///
    /// Faces are put in a bucket for their lowest corner, so only a few are ever sorted together.
    fn outer_faces(&self, surface: &Surface) -> Result<Vec<(Key, u32)>> {
        let is_solid = |&t: &u8| matches!(Shape::of(t), Shape::Solid(..) | Shape::Polyhedron);
        if !self.types.iter().any(is_solid) {
            return Ok(Vec::new());
        }
        let each_key = |take: &mut dyn FnMut(Key)| {
            let mut face = Vec::new();
            for cell in (0..self.types.len()).filter(|&cell| !surface.is_hidden(cell)) {
                each_face(self.types[cell], self.points_of(cell), &mut face, &mut |face| {
                    surface.check_points(face)?;
                    take(key(face));
                    Ok(())
                })?;
            }
            Result::Ok(())
        };
        let mut starts = reserved(surface.point_count + 1)?;
        starts.resize(surface.point_count + 1, 0_u32);
        each_key(&mut |(lowest, _)| starts[lowest as usize] += 1)?;
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut faces = reserved(total as usize)?;
        faces.resize(total as usize, ([0; 3], 0));
        let mut number = 0;
        each_key(&mut |(lowest, rest)| {
            starts[lowest as usize] -= 1;
            faces[starts[lowest as usize] as usize] = (rest, number);
            number += 1;
        })?;

        let mut outer = Vec::new();
        for (lowest, ends) in (0..).zip(starts.windows(2)) {
            let bucket = &mut faces[ends[0] as usize..ends[1] as usize];
            bucket.sort_unstable();
            let single = bucket.chunk_by(|a, b| a.0 == b.0).filter(|same| same.len() == 1);
            outer.extend(single.map(|same| ((lowest, same[0].0), same[0].1)));
        }
        outer.sort_unstable_by_key(|face| face.1);
        Ok(outer)
    }
}

/// Every second triangle is turned over. One that repeats a point only joins two strips.
fn add_strip(points: &[u32], cell: usize, surface: &mut Surface) -> Result {
    for (index, corners) in points.windows(3).enumerate() {
        let [a, b, c] = [corners[index % 2], corners[1 - index % 2], corners[2]];
        if a != b && b != c && c != a {
            surface.add_face(&[a, b, c], cell)?;
        }
    }
    Ok(())
}

fn check_count(cell_type: u8, points: &[u32], corners: usize) -> Result {
    let count = points.len();
    if count == corners || (count > corners && Shape::is_higher_order(cell_type)) {
        return Ok(());
    }
    Err(Cause::Invalid(format!("a cell of type {cell_type} has {count} points")).into())
}

/// Solvers write a triangle as a quadrilateral, and a wedge as a hexahedron, by repeating points.
fn drop_repeated_corners(face: &mut Vec<u32>) {
    face.dedup();
    if face.len() > 1 && face.first() == face.last() {
        face.pop();
    }
}

/// Calls `take` with each face of a solid that has not collapsed. `face` is only a buffer.
fn each_face(
    cell_type: u8,
    points: &[u32],
    face: &mut Vec<u32>,
    take: &mut dyn FnMut(&mut [u32]) -> Result,
) -> Result {
    let mut offer = |face: &mut Vec<u32>| {
        drop_repeated_corners(face);
        let taken = if face.len() >= 3 { take(face) } else { Ok(()) };
        face.clear();
        taken
    };
    match Shape::of(cell_type) {
        Shape::Solid(corners, faces) => {
            check_count(cell_type, points, corners)?;
            faces.iter().try_for_each(|places| {
                face.extend(places.iter().map(|&place| points[usize::from(place)]));
                offer(face)
            })
        }
        Shape::Polyhedron => {
            let misfit = || Cause::Malformed("a polyhedron's faces do not fit their counts");
            let (&count, mut rest) = points.split_first().ok_or_else(misfit)?;
            for _ in 0..count {
                face.extend_from_slice(take_counted(&mut rest).ok_or_else(misfit)?);
                offer(face)?;
            }
            if rest.is_empty() { Ok(()) } else { Err(misfit().into()) }
        }
        _ => Ok(()),
    }
}

/// Takes a count and so many numbers off `list`.
pub(super) fn take_counted<'a>(list: &mut &'a [u32]) -> Option<&'a [u32]> {
    let count = *list.split_off_first()?;
    list.split_off(..count as usize)
}

/// The points whose mean is inside a solid.
fn corners(shape: Shape, points: &[u32]) -> Vec<u32> {
    if let Shape::Solid(count, _) = shape {
        return points[..count].to_vec();
    }
    let mut faces = &points[1..];
    std::iter::from_fn(|| take_counted(&mut faces)).flatten().copied().collect()
}

/// It is exact up to four corners. Beyond that, the others are summed up in a hash.
fn key(face: &[u32]) -> Key {
    let mut lowest = [u32::MAX; 4];
    for mut corner in face.iter().copied() {
        for slot in &mut lowest {
            (*slot, corner) = (corner.min(*slot), corner.max(*slot));
        }
    }
    if face.len() > 4 {
        let mixed =
            |&corner: &u32| (u64::from(corner) + 1).pow(2).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        lowest[3] = (face.iter().map(mixed).fold(0, u64::wrapping_add) >> 32) as u32 | 1 << 31;
    }
    (lowest[0], [lowest[1], lowest[2], lowest[3]])
}
