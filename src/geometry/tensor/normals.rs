//! The normal of each wedge.
//!
//! A chord of a plane, a sphere or a cylinder is at right angles to the sum of the normals at its
//! ends, and that of any other smooth surface nearly so. Every edge of a CAD export is a chord of
//! one face, so this holds right up to a crease or a jump in curvature, where an average of the
//! triangles' normals does not.

use std::f32::consts::TAU;

use glam::{Mat2, Vec2, Vec3, Vec4};

use super::creases::Side;
use super::faces::{UnitBox, is_any_of};
use super::facets::{Facets, NONE};
use super::graph::Graph;
use super::inner;
use super::strips::Strips;
use super::surface::{FaceKind, Surface};
use crate::geometry::triangle::{Triangle, angles};
use crate::mesh::Mesh;
use crate::mesh::topology::side;
use crate::util::blocks::{collect, in_blocks};
use crate::util::prefetch::{touch_each, touch_points};

const MOST_SWEEPS: usize = 40;

/// A normal that would turn by less than this, in radians, is left alone.
const SETTLED: f32 = 1e-4;

// How much a normal counts in its neighbours' fits. The average over a whole fan counts 1.
const TRUST_IN_PLANES: f32 = 2.0;
/// A border's normal gains up to this much as it is fitted.
const TRUST_ONCE_FITTED: f32 = 0.1;

/// How strongly a normal keeps to its average, where a chord pulls with 1.
const KEEPING: f32 = 0.3;

// A weight is halved at each of these angles, in radians.
/// From the average: it straddled a jump in curvature.
const RELEASING_TURN: f32 = 0.01;
/// Between a chord's normals: the rule is less exact the further they turn.
const DOUBTFUL_TURN: f32 = 0.1;
/// Of a chord that still does not fit after the first sweeps.
const DOUBTFUL_MISFIT: f32 = 0.015;

/// Averages the triangles' normals, and gives the angle that each wedge spans too.
///
/// Where vertices are exact, the weights are Max's (1999), which are right on a sphere. Noise would
/// rule those, so elsewhere they are the angles.
pub(super) fn averaged(mesh: &Mesh, surface: &Surface) -> (Vec<Vec3>, Vec<f32>) {
    let (triangles, count) = (surface.split.triangles(mesh), surface.split.len());
    let per_square = UnitBox::of(mesh).factor.powi(2);
    // Each normal with its span.
    let mut sums = vec![Vec4::ZERO; count];
    mesh.in_spatial_blocks(&mut |faces, vertices| {
        let sums = sums.as_mut_slice();
        touch_points(mesh.points(), vertices.as_flattened());
        touch_each(vertices.as_flattened(), |wedge| sums[wedge].x.to_bits());
        for face in faces.iter().map(|&face| face as usize) {
            let triangle = Triangle::of(mesh, face);
            let ([a, b, c], double_area) = (triangle.dots(), triangle.double_area);
            let angles = angles(double_area, [a, b]);
            let weights = if surface.kind(face) == FaceKind::Exact {
                let [a, b, c] = triangle.squared_lengths.map(|square| square * per_square);
                [b * c, c * a, a * b].map(|squares| (double_area * per_square / squares).min(1e30))
            } else {
                // A triangle with an angle near 180° may face any way.
                let obtuseness = -a.min(b).min(c);
                let trust = if obtuseness > 5.0 * double_area {
                    5.0 * double_area / obtuseness
                } else {
                    1.0
                };
                angles.map(|angle| angle * trust * trust)
            };
            let normal = triangle.normal_or_zero().as_vec3();
            for (corner, &wedge) in triangles[face].iter().enumerate() {
                sums[wedge as usize] +=
                    (normal * weights[corner] as f32).extend(angles[corner] as f32);
            }
        }
    });
    let sums = sums.as_slice();
    (
        collect(count, |wedge| sums[wedge].truncate().normalize_or_zero()),
        collect(count, |wedge| sums[wedge].w),
    )
}

/// The surface's averaged normals, with those on borders and on exact faces fitted to their chords.
/// Between two strips the normal is halfway. A plane has its own normal, and gives it to the faces that are tangent to it.
pub(super) fn fitted(
    mesh: &Mesh,
    surface: &Surface,
    spans: &[f32],
    design: Option<&(Facets, Strips)>,
) -> Vec<Vec3> {
    let (triangles, mut normals) = (surface.split.triangles(mesh), surface.normals.clone());
    let (mut trust, mut is_free) = (vec![1.0; normals.len()], vec![false; normals.len()]);
    for wedge in surface.on_border.iter().map(|&wedge| wedge as usize) {
        (trust[wedge], is_free[wedge]) = ((spans[wedge] / TAU).min(1.0).powi(3), true);
    }
    let facets = design.map(|design| &design.0);
    if let Some((facets, strips)) = design {
        let of_kind = |kind| (0..triangles.len()).filter(move |&face| surface.kind(face) == kind);
        for face in of_kind(FaceKind::Exact) {
            for wedge in triangles[face] {
                is_free[wedge as usize] = true;
            }
        }
        for own in of_kind(FaceKind::Exact).flat_map(|face| 3 * face..3 * face + 3) {
            let Some(far) = surface.face_across(mesh, own) else { continue };
            let [a, b] = [own / 3, far].map(|face| facets.of_face[face] as usize);
            for wedge in side(triangles, own as u32).into_iter().filter(|_| strips.is_step(a, b)) {
                normals[wedge as usize] =
                    (facets.facets[a].normal + facets.facets[b].normal).normalize();
                (trust[wedge as usize], is_free[wedge as usize]) = (1.0, false);
            }
        }
        for face in of_kind(FaceKind::Plane) {
            let mut pin = |wedge: u32| {
                normals[wedge as usize] = facets.facets[facets.of_face[face] as usize].normal;
                (trust[wedge as usize], is_free[wedge as usize]) = (TRUST_IN_PLANES, false);
            };
            triangles[face].into_iter().for_each(&mut pin);
            for own in (3 * face..3 * face + 3).filter(|&own| surface.side(own) == Side::Tangent) {
                let far = mesh.topology().across[own].known_corner();
                if surface.kind(far as usize / 3) != FaceKind::Plane {
                    side(triangles, far).into_iter().for_each(&mut pin);
                }
            }
        }
    }
    let around = facets.map(|facets| inner::facets_around(mesh, surface, facets, spans));
    for (wedge, _) in around.iter().flatten().enumerate().filter(|pair| *pair.1 != NONE) {
        (trust[wedge], is_free[wedge]) = (0.0, false);
    }
    let takes_part =
        collect(triangles.len(), |face| f32::from(is_any_of(triangles[face], &is_free)));
    let graph = Graph::of_wedges(mesh, surface, &takes_part);
    let mut normals =
        Fit { graph: &graph, averages: &surface.normals, normals, trust }.solve(&is_free);
    if let Some((facets, around)) = facets.zip(around) {
        inner::interpolate(mesh, surface, facets, &around, (&graph.points, &mut normals));
    }
    normals
}

/// How far the unit chord between two wedges is from being at right angles to their normals' sum.
#[inline(always)]
pub(super) fn misfit(chord: Vec3, normals: [Vec3; 2]) -> f32 {
    (normals[0] + normals[1]).dot(chord)
}

/// Chords alone would let a row of facets bulge in and out by turns. So each normal also keeps to its
/// average, as far as that is trusted.
struct Fit<'a> {
    graph: &'a Graph,
    averages: &'a [Vec3],
    normals: Vec<Vec3>,
    trust: Vec<f32>,
}

impl Fit<'_> {
    /// Gauss-Seidel sweeps, over only the normals whose neighbours have moved.
    fn solve(mut self, is_free: &[bool]) -> Vec<Vec3> {
        let (mut is_due, first_trust) = (is_free.to_vec(), self.trust.clone());
        for sweep in 0..MOST_SWEEPS {
            if !is_due.contains(&true) {
                break;
            }
            in_blocks(is_due.len(), &mut |block| {
                for node in block {
                    if !std::mem::take(&mut is_due[node]) {
                        continue;
                    }
                    let step = self.step(node, first_trust[node], sweep >= 4);
                    if step.length() > SETTLED && step.is_finite() {
                        self.normals[node] =
                            (self.normals[node] + step.clamp_length_max(0.3)).normalize();
                        is_due[node] = true;
                        for link in self.graph.links(node) {
                            is_due[link.to as usize] = is_free[link.to as usize];
                        }
                    }
                    let trust = &mut self.trust[node];
                    *trust = trust.max((1.5 * *trust).min(TRUST_ONCE_FITTED));
                }
            });
        }
        self.normals
    }

    /// The turn that best fits one normal to its chords, by weighted least squares.
    fn step(&self, node: usize, trust: f32, doubts_misfits: bool) -> Vec3 {
        let falling = |square: f32, halved_at: f32| 1.0 / (1.0 + square / (halved_at * halved_at));
        let normal = self.normals[node];
        if normal == Vec3::ZERO {
            return normal;
        }
        let (u, v) = normal.any_orthonormal_pair();
        let in_plane = |vector: Vec3| Vec2::new(vector.dot(u), vector.dot(v));
        let back = self.averages[node] - normal;
        let keeping = KEEPING * trust * falling(back.length_squared(), RELEASING_TURN) + 1e-6;
        let (mut matrix, mut pull) = (Mat2::IDENTITY * keeping, in_plane(back) * keeping);
        for far in self.graph.links(node).iter().map(|link| link.to as usize) {
            let chord = (self.graph.points[far] - self.graph.points[node]).normalize_or_zero();
            let misfit = misfit(chord, [normal, self.normals[far]]);
            let weight = self.trust[far]
                * falling(normal.distance_squared(self.normals[far]), DOUBTFUL_TURN)
                * if doubts_misfits { falling(misfit * misfit, DOUBTFUL_MISFIT) } else { 1.0 };
            let chord = in_plane(chord);
            matrix += Mat2::from_cols(chord * chord.x, chord * chord.y) * weight;
            pull -= chord * (weight * misfit);
        }
        let turn = matrix.inverse() * pull;
        u * turn.x + v * turn.y
    }
}
