//! The curvature tensor on the wedges of a surface, before it is smoothed.

use glam::{Vec3, Vec4};

use super::diffusion::{Pyramid, Value};
use super::faces::UnitBox;
use super::graph::Graph;
use super::integral::Integral;
use super::sorted::{Sorted, picked};
use super::surface::{FaceKind, Surface};
use crate::IS_SAMPLER;
use crate::mesh::Mesh;
use crate::util::blocks::{BLOCK, collect, in_blocks};
use crate::util::prefetch::{block_at, gather_in_turn, touch_each};

/// Over this many rings from a border, triangles count for less. Noise cancels between neighbours,
/// which those at a border lack.
const FADING_RINGS: u8 = 4;

/// In the unit box. Smaller areas are raised to it, so that nothing is divided by zero.
pub(super) const LEAST_AREA: f32 = 1e-20;

/// On the smoother's nodes.
pub(super) struct Densities {
    pub means: Vec<f32>,
    /// Empty if only the means were asked for.
    pub rest: [Vec<Vec4>; 2],
    pub smoother: Smoother,
}

pub(super) struct Smoother {
    pub pyramid: Pyramid,
    /// Each wedge's node, unless that has its number.
    node_of: Option<Vec<u32>>,
}

impl Smoother {
    /// From values on its nodes to smoothed ones on the wedges.
    pub fn smooth<T: Value>(&mut self, values: Vec<T>, variance: f32) -> Vec<T> {
        let smoothed = self.pyramid.smooth(values, variance);
        match &self.node_of {
            Some(nodes) if !IS_SAMPLER => picked(&smoothed, nodes),
            _ => smoothed,
        }
    }
}

impl Densities {
    /// `None` if no triangle takes part.
    pub fn new(
        mesh: &Mesh,
        surface: &Surface,
        takes_exact_faces: bool,
        means_only: bool,
    ) -> Option<Self> {
        let takes_part =
            |kind| kind == FaceKind::Sampled || kind == FaceKind::Exact && takes_exact_faces;
        if ![FaceKind::Sampled, FaceKind::Exact]
            .iter()
            .any(|&kind| takes_part(kind) && surface.has(kind))
        {
            return None;
        }
        let sorted = Sorted::new(mesh, surface);
        let (mesh, surface) = sorted.as_ref().map_or((mesh, surface), |it| (&it.mesh, &it.surface));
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
        let spreader = Spreader { triangles, areas: &areas, wedge_areas: pyramid.finest_areas() };
        let [means] = spreader.densities(move |face| [means[face]]);
        let rest = match means_only || IS_SAMPLER {
            true => Default::default(),
            false => spreader.densities(|face| {
                let integral = integrals.in_turn(face);
                (integral.tensor() * (areas[face] / integral.area.abs().max(LEAST_AREA))).rest
            }),
        };
        Some(Self {
            means,
            rest,
            smoother: Smoother { pyramid, node_of: sorted.map(|it| it.vertex_of) },
        })
    }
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

struct Spreader<'a> {
    triangles: &'a [[u32; 3]],
    /// How much each triangle counts: its area, faded near borders, or zero if it takes no part.
    areas: &'a [f32],
    wedge_areas: &'a [f32],
}

impl Spreader<'_> {
    /// Takes each triangle's integrals to densities on the wedges. That blurs by the size of the
    /// triangles, so the blur of doing it once more is taken off again.
    fn densities<T: Value, const N: usize>(
        &self,
        integrals: impl Fn(usize) -> [T; N],
    ) -> [Vec<T>; N] {
        let (triangles, areas) = (self.triangles, self.areas);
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
        let (triangles, wedge_areas) = (self.triangles, self.wedge_areas);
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
