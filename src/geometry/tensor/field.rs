//! The curvature tensor on the wedges of a surface, smoothed to one scale.

use std::sync::OnceLock;

use glam::{Vec3, Vec4};

use super::automatic;
use super::diffusion::{Pyramid, Value};
use super::faces::UnitBox;
use super::graph::Graph;
use super::integral::Integral;
use super::sorted::Sorted;
use super::surface::{FaceKind, Surface};
use crate::IS_SAMPLER;
use crate::geometry::Scale;
use crate::mesh::Mesh;
use crate::util::blocks::{BLOCK, collect, in_blocks};
use crate::util::prefetch::{block_at, gather_in_turn, touch_each};

/// Over this many rings from a border, triangles count for less. Noise cancels between neighbours,
/// which those at a border lack.
const FADING_RINGS: u8 = 4;

/// In the unit box. Smaller areas are raised to it, so that nothing is divided by zero.
pub(super) const LEAST_AREA: f32 = 1e-20;

/// In the unit box. Methods need the mesh and the surface that it was made from.
pub(crate) struct TensorField {
    /// Exact faces have no noise to remove, so only a scale that was asked for smooths them.
    pub(super) smooths_exact_faces: bool,
    pub(super) variance: f32,
    pub(super) means: Vec<f32>,
    rest: OnceLock<[Vec<Vec4>; 2]>,
}

impl TensorField {
    /// Unless `means_only`, it makes the [rest](Self::rest) too, while it has the smoother.
    pub fn new(mesh: &Mesh, surface: &Surface, scale: Scale, means_only: bool) -> Self {
        let Some(sorted) = Sorted::new(mesh, surface) else {
            return Self::in_given_order(mesh, surface, scale, means_only);
        };
        let field = Self::in_given_order(&sorted.mesh, &sorted.surface, scale, means_only);
        let rest = field.rest.into_inner().map(|rest| rest.map(|half| sorted.on_wedges(&half)));
        Self {
            means: sorted.on_wedges(&field.means),
            rest: rest.map(OnceLock::from).unwrap_or_default(),
            ..field
        }
    }

    fn in_given_order(mesh: &Mesh, surface: &Surface, scale: Scale, means_only: bool) -> Self {
        let diagonal = mesh.bounds().diagonal();
        let share = scale.length_on(diagonal).map(|length| length / diagonal);
        let mut field = Self {
            smooths_exact_faces: share.is_some_and(|share| share > 0.0),
            variance: share.map_or(0.0, |share| (share * share) as f32),
            means: Vec::new(),
            rest: OnceLock::new(),
        };
        if let Some((mut smoother, integrals)) = Smoother::new(mesh, surface, &field) {
            let [means] = smoother.densities(|face| [integrals[face]]);
            drop(integrals);
            if share.is_none() {
                let variance = automatic::variance(&mut smoother.pyramid, &means);
                field.variance = variance.max(scale.least_share().powi(2));
            }
            field.means = smoother.pyramid.smooth(means, field.variance);
            if !means_only && !IS_SAMPLER {
                field.rest = smoother.rest(field.variance).into();
            }
        }
        field
    }

    /// The scale, as a share of the diagonal.
    pub fn share(&self) -> f64 {
        f64::from(self.variance).sqrt()
    }

    /// About how much memory it holds.
    #[cfg(feature = "unstable-viewer")]
    pub fn bytes(&self) -> usize {
        self.means.len() * if self.rest.get().is_some() { 36 } else { 4 }
    }

    /// The rest of each wedge's [`Tensor`](super::integral::Tensor). The smoother is made again for
    /// it, as that is far larger than the means, which are all that most pictures need.
    pub(super) fn rest(&self, mesh: &Mesh, surface: &Surface) -> &[Vec<Vec4>; 2] {
        let in_given_order = |mesh: &Mesh, surface: &Surface| {
            let smoother = Smoother::new(mesh, surface, self).map(|(smoother, _)| smoother);
            smoother.map(|mut smoother| smoother.rest(self.variance)).unwrap_or_default()
        };
        self.rest.get_or_init(|| match Sorted::new(mesh, surface) {
            Some(sorted) => {
                in_given_order(&sorted.mesh, &sorted.surface).map(|half| sorted.on_wedges(&half))
            }
            None => in_given_order(mesh, surface),
        })
    }
}

struct Smoother<'a> {
    integrals: Integrals<'a>,
    /// How much each triangle counts: its area, faded near borders, or zero if it takes no part.
    areas: Vec<f32>,
    pyramid: Pyramid,
}

#[derive(Clone, Copy)]
struct Integrals<'a> {
    mesh: &'a Mesh,
    triangles: &'a [[u32; 3]],
    normals: &'a [Vec3],
    unit_box: UnitBox,
}

impl Integrals<'_> {
    /// For a loop that takes all triangles in order.
    #[inline(always)]
    fn in_turn(self, face: usize) -> Integral {
        let Self { mesh, triangles, normals, unit_box } = self;
        if let Some(block) = block_at(triangles, face) {
            touch_each(block.as_flattened(), |wedge| normals[wedge].y.to_bits());
        }
        let ([p, q, r], [a, b, c]) =
            (gather_in_turn(mesh.points(), mesh.triangles(), face), triangles[face]);
        let sides = [unit_box.vector(q - p), unit_box.vector(r - p)];
        Integral::new(sides, [normals[a as usize], normals[b as usize], normals[c as usize]])
    }
}

impl<'a> Smoother<'a> {
    /// Also gives each triangle's integral of mean curvature. `None` if no triangle takes part.
    fn new(mesh: &'a Mesh, surface: &'a Surface, field: &TensorField) -> Option<(Self, Vec<f32>)> {
        let takes_part = |kind| {
            kind == FaceKind::Sampled || kind == FaceKind::Exact && field.smooths_exact_faces
        };
        if ![FaceKind::Sampled, FaceKind::Exact]
            .iter()
            .any(|&kind| takes_part(kind) && surface.has(kind))
        {
            return None;
        }
        let triangles = surface.split.triangles(mesh);
        let integrals =
            Integrals { mesh, triangles, normals: &surface.normals, unit_box: UnitBox::of(mesh) };
        let rings = rings_from_borders(surface, triangles);
        let (mut areas, mut means) = (vec![0.0; triangles.len()], vec![0.0; triangles.len()]);
        in_blocks(triangles.len(), &mut |block| {
            for face in block.filter(|&face| takes_part(surface.kind(face))) {
                let mut fade = 1.0;
                if !rings.is_empty() {
                    let rings: u8 =
                        triangles[face].iter().map(|&wedge| rings[wedge as usize]).sum();
                    fade = f32::from(rings.max(1)) / f32::from(3 * FADING_RINGS);
                }
                let integral = integrals.in_turn(face);
                areas[face] = fade * integral.area.abs().max(LEAST_AREA);
                means[face] = fade * integral.mean();
            }
        });
        let pyramid = Pyramid::new(Graph::of_wedges(mesh, surface, &areas));
        Some((Self { integrals, areas, pyramid }, means))
    }

    fn rest(&mut self, variance: f32) -> [Vec<Vec4>; 2] {
        let halves = self.densities(|face| {
            let integral = self.integrals.in_turn(face);
            (integral.tensor() * (self.areas[face] / integral.area.abs().max(LEAST_AREA))).rest
        });
        halves.map(|half| self.pyramid.smooth(half, variance))
    }

    /// Takes each triangle's integrals to densities on the wedges. That blurs by the size of the
    /// triangles, so the blur of doing it once more is taken off again.
    fn densities<T: Value, const N: usize>(
        &self,
        integrals: impl Fn(usize) -> [T; N],
    ) -> [Vec<T>; N] {
        let (triangles, areas) = (self.integrals.triangles, self.areas.as_slice());
        self.spread(integrals).map(|once| {
            let [mut values] = self.spread(|face| {
                let [a, b, c] = triangles[face];
                [(once[a as usize] + once[b as usize] + once[c as usize]) * (areas[face] / 3.0)]
            });
            values.iter_mut().zip(once).for_each(|(twice, once)| *twice = once * 2.0 - *twice);
            values
        })
    }

    #[inline(always)]
    fn spread<T: Value, const N: usize>(&self, integrals: impl Fn(usize) -> [T; N]) -> [Vec<T>; N] {
        let (triangles, wedge_areas) = (self.integrals.triangles, self.pyramid.finest_areas());
        let mut all_sums = [(); N].map(|_| vec![T::default(); wedge_areas.len()]);
        in_blocks(triangles.len(), &mut |block| {
            // Adding up apart from the long work lets the waits for memory overlap.
            let mut parts = [[T::default(); N]; BLOCK];
            for (part, face) in
                parts.iter_mut().zip(block.clone()).filter(|pair| self.areas[pair.1] > 0.0)
            {
                *part = integrals(face);
            }
            for (which, sums) in all_sums.iter_mut().enumerate() {
                for (wedges, part) in triangles[block.clone()].iter().zip(&parts) {
                    for &wedge in wedges {
                        sums[wedge as usize] = sums[wedge as usize] + part[which];
                    }
                }
            }
        });
        for sums in &mut all_sums {
            in_blocks(sums.len(), &mut |block| {
                for (sum, area) in sums[block.clone()].iter_mut().zip(&wedge_areas[block]) {
                    *sum = *sum * (1.0 / (3.0 * area).max(f32::MIN_POSITIVE));
                }
            });
        }
        all_sums
    }
}

/// For each wedge, up to [`FADING_RINGS`]. Empty if there is no border.
fn rings_from_borders(surface: &Surface, triangles: &[[u32; 3]]) -> Vec<u8> {
    if IS_SAMPLER || surface.on_border.is_empty() {
        return Vec::new();
    }
    let mut rings = collect(surface.split.len(), |_| FADING_RINGS);
    surface.on_border.iter().for_each(|&wedge| rings[wedge as usize] = 0);
    for ring in 1..FADING_RINGS {
        in_blocks(triangles.len(), &mut |block| {
            for wedges in &triangles[block] {
                if wedges.iter().any(|&wedge| rings[wedge as usize] == ring - 1) {
                    for wedge in *wedges {
                        rings[wedge as usize] = rings[wedge as usize].min(ring);
                    }
                }
            }
        });
    }
    rings
}
