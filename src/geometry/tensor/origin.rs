//! Tells the components that were designed, as in CAD, from those that were sampled, as by a scanner.

use super::faces::{Face, UnitBox};
use super::rounding::Rounding;
use crate::geometry::triangle::Triangle;
use crate::mesh::Mesh;
use crate::util::blocks::{collect, in_blocks};
use crate::util::union_find::UnionFind;

/// The distance between unit normals that are 30° apart.
const SHARP: f32 = 0.517;

/// From 0.2° to 16°.
const GENTLE: std::ops::Range<f32> = 0.003..0.28;

const FEWEST_VOXEL_TRIANGLES: f32 = 300.0;

/// A triangle is slender if it is this many times as long as it is high.
const SLENDER: f32 = 12.0;

/// A component with fewer triangles and many sharp edges is a polyhedron.
const FEW: f32 = 61.0;

/// With more triangles, all of a size, a component gains nothing from being taken as exact.
const MANY: f32 = 2000.0;

/// The most triangles of a component that are looked at.
const SURVEYED: u64 = 20_000;

#[derive(Clone, Copy, Default)]
struct Survey {
    count: f32,
    sharp_sides: f32,
    gentle_sides: f32,
    area: f64,
    squared_areas: f64,
    slender_area: f64,
    /// Of triangles in one plane with a neighbour.
    coplanar_area: f64,
    /// Of those in one plane with every neighbour that is not across a sharp edge.
    planar_area: f64,
}

impl Survey {
    fn is_designed(&self) -> bool {
        let is_angular = self.sharp_sides > 0.1 * 3.0 * self.count;
        if self.count < FEW && is_angular || self.slender_area > 0.2 * self.area {
            return true;
        }
        let is_even = self.squared_areas * f64::from(self.count) < 1.6 * self.area * self.area;
        // Voxels meet flat or at a few wide angles. A plain tube is as even and as angular.
        let has_arcs = self.gentle_sides > 0.15 * 3.0 * self.count;
        match is_even {
            true if is_angular && self.count > FEWEST_VOXEL_TRIANGLES && !has_arcs => false,
            // Marching cubes and grids make many flat quadrilaterals, but no planes.
            true if self.count > MANY => self.planar_area > 0.05 * self.area,
            _ => self.coplanar_area > 0.05 * self.area,
        }
    }
}

/// Whether each triangle is in a designed component, or `None` if none is.
pub(super) fn designed_faces(mesh: &Mesh, rounding: Rounding) -> Option<Vec<bool>> {
    let (count, labels) = components(mesh);
    let component = |face: usize| labels.get(face).map_or(0, |&label| label as usize >> 1);
    let unit_box = UnitBox::of(mesh);
    let mut surveys = vec![Survey::default(); count];
    let mut sizes = vec![0usize; count];
    in_blocks(mesh.face_count(), &mut |block| block.for_each(|face| sizes[component(face)] += 1));
    // Shares are all that is needed, so a large component is surveyed in part.
    let is_surveyed = |face: usize| {
        let scattered = (face as u32).wrapping_mul(0x9e37_79b9);
        u64::from(scattered) * sizes[component(face)] as u64 <= SURVEYED << 32
    };
    let face_of = |face: usize| Face::new(&Triangle::of(mesh, face), unit_box);
    in_blocks(mesh.face_count(), &mut |block| {
        for face in block.filter(|&face| is_surveyed(face)) {
            let Face { normal, area } = face_of(face);
            let points = mesh.face_points(face);
            let lengths = Triangle::new(points).sides.map(|side| unit_box.vector(side).length());
            let error = (rounding.near(points[0]) * unit_box.factor) as f32;
            let (mut flattest, mut sharpest, mut tolerance) = (f32::MAX, 0.0f32, 0.0);
            let mut is_creased_or_flat = true;
            let survey = &mut surveys[component(face)];
            for (across, length) in mesh.topology().faces()[face].iter().zip(lengths) {
                let Some(far) = across.corner().map(|far| face_of(far as usize / 3)) else {
                    continue;
                };
                let bend = normal.distance(far.normal);
                survey.sharp_sides += f32::from(bend > SHARP);
                survey.gentle_sides += f32::from(GENTLE.contains(&bend));
                sharpest = sharpest.max(bend);
                is_creased_or_flat &=
                    bend > SHARP || bend <= 0.3 * error * length * (1.0 / area + 1.0 / far.area);
                if bend < flattest {
                    (flattest, tolerance) = (bend, error * length * (1.0 / area + 1.0 / far.area));
                }
            }
            // On a fine mesh rounding can hide a bend, so a flat side counts only beside a much
            // sharper one, or where all three are flat.
            let is_coplanar = flattest <= tolerance.min(0.02 * sharpest) || sharpest <= tolerance;
            let longest = lengths[0].max(lengths[1]).max(lengths[2]);
            let is_slender = longest * longest > SLENDER * 2.0 * area;
            let area = f64::from(area);
            survey.count += 1.0;
            survey.area += area;
            survey.squared_areas += area * area;
            survey.slender_area += if is_slender { area } else { 0.0 };
            survey.coplanar_area += if is_coplanar { area } else { 0.0 };
            survey.planar_area += if is_creased_or_flat && flattest <= SHARP { area } else { 0.0 };
        }
    });
    let designed: Vec<bool> = surveys.iter().map(Survey::is_designed).collect();
    designed.contains(&true).then(|| collect(mesh.face_count(), |face| designed[component(face)]))
}

/// As [`UnionFind::into_labels`], but with no labels if there is one component.
fn components(mesh: &Mesh) -> (usize, Vec<u32>) {
    if mesh.health().components == 1 {
        return (1, Vec::new());
    }
    joined_faces(mesh, &|_| true)
}

/// Labels the sets of triangles that are joined by the regular sides that pass the test.
pub(super) fn joined_faces(mesh: &Mesh, joins: &dyn Fn(usize) -> bool) -> (usize, Vec<u32>) {
    let mut sets = UnionFind::new(mesh.face_count());
    let across = &mesh.topology().across;
    in_blocks(across.len(), &mut |block| {
        for side in block {
            if across[side].is_before(side as u32) && across[side].is_regular() && joins(side) {
                sets.join(side as u32 / 3, across[side].known_corner() / 3);
            }
        }
    });
    sets.into_labels()
}
