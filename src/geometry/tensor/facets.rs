//! Facets: connected triangles that lie in one plane, as far as rounding lets one tell.

use glam::{DVec3, Vec3};

use super::faces::{Face, UnitBox};
use super::rounding::Rounding;
use crate::geometry::triangle::Triangle;
use crate::mesh::Mesh;
use crate::util::blocks::in_blocks;
use crate::util::sort::{item, pack, sort};

/// In the unit box.
#[derive(Clone, Copy)]
pub(super) struct Facet {
    pub normal: Vec3,
    pub centroid: Vec3,
    pub area: f32,
    pub perimeter: f32,
    pub triangles: u32,
}

pub(super) struct Facets {
    pub facets: Vec<Facet>,
    /// The facet of each triangle, or `NONE` in a sampled component.
    pub of_face: Vec<u32>,
}

pub(super) const NONE: u32 = u32::MAX;

/// The plane through the triangles that a facet has so far.
#[derive(Default)]
struct Fit {
    /// Twice the area, as a vector.
    cross: DVec3,
    moment: DVec3,
    double_area: f64,
    /// From the first triangle's first corner, as the moment is.
    reach: f64,
}

impl Fit {
    fn add(&mut self, [p, q, r]: [DVec3; 3]) {
        let cross = (q - p).cross(r - p);
        self.cross += cross;
        self.double_area += cross.length();
        self.moment += (p + q + r) * (cross.length() / 3.0);
        self.reach = self.reach.max(p.length()).max(q.length()).max(r.length());
    }

    fn centroid(&self) -> DVec3 {
        self.moment / self.double_area.max(f64::MIN_POSITIVE)
    }

    /// The plane's tilt is known less well the narrower it is, and matters more far from it.
    fn holds(&self, point: DVec3, error: f64) -> bool {
        let offset = point - self.centroid();
        let leverage = (offset.length() * self.reach / self.double_area).min(20.0);
        offset.dot(self.cross).abs() <= error * (1.5 + leverage) * self.double_area
    }
}

impl Facets {
    /// Grows each facet from its largest triangle. Every new vertex is tested against the whole
    /// facet's plane, so a facet cannot creep round a gentle curve or along slivers.
    pub fn new(mesh: &Mesh, faces: &[Face], designed: &[bool], rounding: Rounding) -> Self {
        let by_area = (0..faces.len()).filter(|&face| designed[face]);
        let mut by_area: Vec<u64> =
            by_area.map(|face| pack(!faces[face].area.to_bits(), face as u32)).collect();
        sort(&mut by_area);

        let unit_box = UnitBox::of(mesh);
        let (mut facets, mut of_face) = (Vec::new(), vec![NONE; faces.len()]);
        let mut members = Vec::new();
        in_blocks(by_area.len(), &mut |block| {
            for seed in by_area[block].iter().map(|&packed| item(packed) as usize) {
                if of_face[seed] != NONE {
                    continue;
                }
                let origin = mesh.face_points(seed)[0];
                let points = |face| mesh.face_points(face).map(|point| point - origin);
                let mut fit = Fit::default();
                fit.add(points(seed));
                of_face[seed] = facets.len() as u32;
                members.clear();
                members.push(seed);
                let mut done = 0;
                while let Some(&member) = members.get(done) {
                    done += 1;
                    for across in mesh.topology().faces()[member] {
                        let far = across.known_corner() as usize;
                        if !across.is_regular() || of_face[far / 3] != NONE {
                            continue;
                        }
                        let corners = points(far / 3);
                        let apex = corners[far % 3];
                        let error = rounding.near(origin).max(rounding.near(origin + apex));
                        if fit.holds(apex, error) && !folds_back(corners, fit.cross, error) {
                            fit.add(corners);
                            of_face[far / 3] = of_face[seed];
                            members.push(far / 3);
                        }
                    }
                }
                let mut perimeter = 0.0;
                for &member in &members {
                    let squares = Triangle::of(mesh, member).squared_lengths;
                    for (across, square) in mesh.topology().faces()[member].iter().zip(squares) {
                        let far = across.corner().map(|far| of_face[far as usize / 3]);
                        perimeter += if far == Some(of_face[seed]) { 0.0 } else { square.sqrt() };
                    }
                }
                facets.push(Facet {
                    area: (0.5 * fit.double_area * unit_box.factor * unit_box.factor) as f32,
                    perimeter: (perimeter * unit_box.factor) as f32,
                    normal: fit.cross.normalize_or_zero().as_vec3(),
                    centroid: unit_box.point(origin + fit.centroid()),
                    triangles: members.len() as u32,
                });
            }
        });
        Self { facets, of_face }
    }
}

/// Whether a triangle that is more than a sliver faces the other way.
fn folds_back(corners: [DVec3; 3], direction: DVec3, error: f64) -> bool {
    let triangle = Triangle::new(corners);
    let longest = triangle.squared_lengths.into_iter().fold(0.0, f64::max).sqrt();
    triangle.double_area > 4.0 * error * longest && triangle.normal().dot(direction) < 0.0
}
