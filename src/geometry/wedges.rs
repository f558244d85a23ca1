//! Corner normals, shared as far as creases allow.
//!
//! Only vertices on creases are walked round and [split](Split); the rest take their vertex normal.

use std::f64::consts::PI;

use glam::{DVec3, Vec3};

use super::context::Context;
use super::split::Split;
use super::triangle::{Triangle, angles, weight};
use crate::mesh::Mesh;
use crate::mesh::fans::Flaws;
use crate::mesh::topology::{Swing, Topology, side};
use crate::util::blocks::{collect, in_blocks};
use crate::util::clamp;

/// Methods that take a mesh need the one that the wedges were made from.
pub(crate) struct Wedges {
    split: Split,
    normals: Vec<[f32; 3]>,
}

#[cfg(any(feature = "unstable-viewer", test))]
impl Wedges {
    pub fn len(&self) -> usize {
        self.normals.len()
    }

    #[inline]
    pub fn vertex(&self, wedge: usize) -> u32 {
        self.split.vertex(wedge) as u32
    }

    /// Of unit length, always.
    pub fn normals(&self) -> &[[f32; 3]] {
        &self.normals
    }
}

impl Wedges {
    pub(super) fn of(split: Split, normals: Vec<[f32; 3]>) -> Self {
        Self { split, normals }
    }

    pub(super) fn new(context: Context, crease: f64) -> Self {
        let (mesh, sums) = (context.mesh, context.sums());
        let normals = collect(sums.len(), |vertex| narrow(sums[vertex].normal, [0.0, 0.0, 1.0]));
        let mut wedges = Self::of(Split::none(mesh), normals);
        let creases = Creases::new(mesh, crease);
        let Some(to_walk) = creases.vertices(mesh) else { return wedges };

        let mut walked = vec![false; 3 * mesh.face_count()];
        let mut has_wedge = vec![false; mesh.vertex_count()];
        let mut fan = Vec::new();
        for (corner, &vertex) in mesh.triangles().as_flattened().iter().enumerate() {
            if !to_walk[vertex as usize] || walked[corner] {
                continue;
            }
            if collect_fan(mesh.topology(), corner as u32, &mut fan) {
                // A closed fan must start at a crease, or its first wedge would be cut in two.
                let first_crease = creases.first_wedge_len(&fan) % fan.len();
                fan.rotate_left(first_crease);
            }
            fan.iter().for_each(|&corner| walked[corner as usize] = true);
            let mut rest = fan.as_slice();
            while !rest.is_empty() {
                let corners;
                (corners, rest) = rest.split_at(creases.first_wedge_len(rest));
                let is_further = std::mem::replace(&mut has_wedge[vertex as usize], true);
                let flaws = mesh.flaws()[vertex as usize];
                if is_further || !rest.is_empty() || may_have_several_fans(flaws) {
                    wedges.add(context, vertex, corners, is_further);
                }
            }
        }
        wedges.normals.shrink_to_fit();
        wedges
    }

    fn add(&mut self, context: Context, vertex: u32, corners: &[u32], is_further: bool) {
        let mut sum = DVec3::ZERO;
        for &corner in corners {
            let triangle = Triangle::of(context.mesh, corner as usize / 3);
            let (double_area, [a, b, _]) = (triangle.double_area, triangle.dots());
            let angle = angles(double_area, [a, b])[corner as usize % 3];
            sum +=
                triangle.normal_or_zero() * weight(context.options.weighting, double_area, angle);
        }
        let normal = narrow(sum, self.normals[vertex as usize]);
        if !is_further {
            self.normals[vertex as usize] = normal;
            return;
        }
        self.split.add(context.mesh, vertex, corners);
        self.normals.push(normal);
    }

    /// The three wedges of each triangle.
    pub fn triangles<'a>(&'a self, mesh: &'a Mesh) -> &'a [[u32; 3]] {
        self.split.triangles(mesh)
    }

    /// The normals after `passes` rounds of area-weighted averaging over each wedge's triangles.
    pub fn smoothed_normals(&self, mesh: &Mesh, passes: u32) -> Vec<[f32; 3]> {
        let mut normals = self.normals.clone();
        if passes == 0 {
            return normals;
        }
        // As shares of the whole, areas fit in an f32 whatever the unit.
        let scale = 1.0 / mesh.health().area;
        let share_of_area = |face| (Triangle::in_turn(mesh, face).area() * scale) as f32;
        let (triangles, areas) = (self.triangles(mesh), collect(mesh.face_count(), share_of_area));
        let mut sums = vec![Vec3::ZERO; normals.len()];
        for _ in 0..passes {
            in_blocks(triangles.len(), &mut |block| {
                let (normals, sums) = (normals.as_slice(), sums.as_mut_slice());
                for (&[a, b, c], &area) in triangles[block.clone()].iter().zip(&areas[block]) {
                    let normal = |wedge: u32| Vec3::from(normals[wedge as usize]);
                    let share = (normal(a) + normal(b) + normal(c)) * area;
                    sums[a as usize] += share;
                    sums[b as usize] += share;
                    sums[c as usize] += share;
                }
            });
            in_blocks(sums.len(), &mut |block| {
                for (normal, sum) in normals[block.clone()].iter_mut().zip(&mut sums[block]) {
                    *normal = narrow(std::mem::take(sum).as_dvec3(), *normal);
                }
            });
        }
        normals
    }
}

#[inline(always)]
fn narrow(direction: DVec3, otherwise: [f32; 3]) -> [f32; 3] {
    direction.try_normalize().map_or(otherwise, |unit| unit.as_vec3().to_array())
}

fn may_have_several_fans(flaws: Flaws) -> bool {
    flaws != Flaws::NONE && flaws != Flaws::BOUNDARY
}

/// Lists in order the corners that regular edges join to `start`, and says if they go right round.
fn collect_fan(topology: &Topology, start: u32, fan: &mut Vec<u32>) -> bool {
    fan.clear();
    fan.push(start);
    for forward in [false, true] {
        fan.reverse();
        let mut at = Swing { corner: start, forward };
        while let Some(step) = topology.swing(at).filter(|step| step.forward == forward) {
            if step.corner == start {
                return true;
            }
            fan.push(step.corner);
            at = step;
        }
    }
    false
}

struct Creases {
    /// NaN for a zero-area triangle.
    face_normals: Vec<Vec3>,
    /// The squared distance between unit normals beyond which they make a crease.
    limit: f32,
}

impl Creases {
    fn new(mesh: &Mesh, crease: f64) -> Self {
        let normal = |face| Triangle::in_turn(mesh, face).normal().as_vec3();
        // The margin keeps an edge of exactly the crease angle smooth, however it is rounded.
        let chord = 2.0 * (0.5 * clamp(crease, 0.0, PI)).sin() as f32 + 1e-6;
        Self { face_normals: collect(mesh.face_count(), normal), limit: chord * chord }
    }

    /// Whether each vertex may have several wedges, or `None` if none may.
    fn vertices(&self, mesh: &Mesh) -> Option<Vec<bool>> {
        let mut marks: Vec<bool> = mesh.flaws().iter().map(|&f| may_have_several_fans(f)).collect();
        in_blocks(mesh.face_count(), &mut |block| {
            let normals = self.face_normals.as_slice();
            for (face, sides) in (block.start..).zip(&mesh.topology().faces()[block]) {
                let sides = (3 * face as u32..).zip(sides);
                for (corner, across) in sides.filter(|(corner, across)| across.is_before(*corner)) {
                    let far = across.known_corner() as usize / 3;
                    let bend = normals[face].distance_squared(normals[far]);
                    if bend > self.limit || bend.is_nan() {
                        side(mesh.triangles(), corner)
                            .iter()
                            .for_each(|&v| marks[v as usize] = true);
                    }
                }
            }
        });
        marks.contains(&true).then_some(marks)
    }

    /// How many of the corners come before the first crease. A zero-area triangle is looked past, so
    /// that it neither makes a crease nor hides one.
    fn first_wedge_len(&self, corners: &[u32]) -> usize {
        let mut last = Vec3::NAN;
        let is_past_crease = |&corner: &u32| {
            let normal = self.face_normals[corner as usize / 3];
            !normal.is_nan()
                && std::mem::replace(&mut last, normal).distance_squared(normal) > self.limit
        };
        corners.iter().position(is_past_crease).unwrap_or(corners.len())
    }
}

#[cfg(test)]
mod tests {
    use crate::{Geometry, Sample};

    #[test]
    fn wedges_belong_to_their_corners_vertices_and_are_as_few_as_creases_allow() {
        let mesh = Sample::Icosahedron.build();
        for (degrees, count) in [(41.0f64, 60), (42.0, 12)] {
            let wedges = Geometry::new(&mesh).wedges(degrees.to_radians());
            assert_eq!((wedges.len(), wedges.normals().len()), (count, count));
            let corners = wedges.triangles(&mesh).as_flattened().iter();
            let vertices: Vec<u32> = corners.map(|&wedge| wedges.vertex(wedge as usize)).collect();
            assert_eq!(vertices, mesh.triangles().as_flattened());
            assert_eq!(std::ptr::eq(wedges.triangles(&mesh), mesh.triangles()), count == 12);
        }
    }
}
