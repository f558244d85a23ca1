//! Cuts the long triangles of a closed polyhedron into small, well-shaped ones of the same shape, so
//! that its curvature shows along its creases and not in patches across its faces.

use glam::DVec3;

use super::builder::indexed;
use crate::mesh::Mesh;

/// No edge that bends is left longer than `length`, and no other much longer.
pub(super) fn refine(mesh: &Mesh, length: f64) -> Mesh {
    let mut surface =
        Surface { points: mesh.points().to_vec(), stars: vec![Vec::new(); mesh.vertex_count()] };
    mesh.triangles().iter().for_each(|&triangle| surface.add(triangle));
    // Long edges go first, so that each new vertex lands in the middle of a large empty space.
    for factor in [16.0, 8.0, 4.0, 2.0, 1.0] {
        while surface.improve(f64::MAX, f64::MAX) {}
        while surface.improve(factor * length, f64::MAX) {}
        while surface.improve(f64::MAX, 1.5 * factor * length) {}
    }
    let stars = (0..).zip(&surface.stars);
    let triangles = stars.flat_map(|(a, star)| star.iter().map(move |&[b, c]| [a, b, c]));
    indexed(surface.points, &triangles.filter(|&[a, b, c]| a < b && a < c).collect::<Vec<_>>())
}

struct Surface {
    points: Vec<DVec3>,
    /// For each vertex, the other two corners of each of its triangles.
    stars: Vec<Vec<[u32; 2]>>,
}

impl Surface {
    fn add(&mut self, [a, b, c]: [u32; 3]) {
        for (vertex, others) in [(a, [b, c]), (b, [c, a]), (c, [a, b])] {
            self.stars[vertex as usize].push(others);
        }
    }

    fn remove(&mut self, [a, b, c]: [u32; 3]) {
        for (vertex, next) in [(a, b), (b, c), (c, a)] {
            self.stars[vertex as usize].retain(|others| others[0] != next);
        }
    }

    /// Flips flat edges towards a Delaunay triangulation, and halves edges that are longer than the
    /// limit for their kind. Returns whether anything changed.
    fn improve(&mut self, bent_limit: f64, flat_limit: f64) -> bool {
        let mut changed = false;
        for a in 0..self.points.len() as u32 {
            let mut place = 0;
            while let Some(&[b, left]) = self.stars[a as usize].get(place) {
                place += 1;
                if b < a {
                    continue;
                }
                let Some(&[right, _]) = self.stars[a as usize].iter().find(|others| others[1] == b)
                else {
                    continue;
                };
                let point = |vertex: u32| self.points[vertex as usize];
                let (p, q, l, r) = (point(a), point(b), point(left), point(right));
                let (left_normal, right_normal) = ((p - l).cross(q - l), (q - r).cross(p - r));
                let (left_size, right_size) = (left_normal.length(), right_normal.length());
                let is_flat = left_normal.dot(right_normal) > (1.0 - 1e-9) * left_size * right_size;
                let cotangents = (p - l).dot(q - l) / left_size + (p - r).dot(q - r) / right_size;
                let middle = self.points.len() as u32;
                let replacements: &[_] = if is_flat && cotangents < -1e-6 {
                    &[[left, a, right], [right, b, left]]
                } else if p.distance(q) > if is_flat { flat_limit } else { bent_limit } {
                    self.points.push(p.midpoint(q));
                    self.stars.push(Vec::new());
                    &[[left, a, middle], [a, right, middle], [right, b, middle], [b, left, middle]]
                } else {
                    continue;
                };
                self.remove([a, b, left]);
                self.remove([b, a, right]);
                replacements.iter().for_each(|&triangle| self.add(triangle));
                changed = true;
            }
        }
        changed
    }
}
