//! Ambient occlusion, by casting rays a few at a time.
//!
//! Small triangles have it on their wedges, and each large one on a [`Chart`] of its own. Nothing
//! depends on the view, so it holds still while the mesh turns, and tiles of a picture agree.

mod chart;
mod denoise;
mod rays;

use glam::{DVec3, Vec2, Vec3};

use self::chart::Chart;
use self::rays::{ROUNDS, Rays, Sample};
use crate::geometry::{Geometry, Wedges};
use crate::mesh::Mesh;
use crate::mesh::spatial::TriangleTree;
use crate::util::parallel::in_parts;

/// Between a chart's samples, unless there would then be too many.
const SPACING: f32 = 0.012;
const MOST_CHART_SAMPLES: usize = 150_000;
/// A triangle is large if a side is this many spacings long.
const LARGE: f32 = 3.5;
const CREASE_DEGREES: f64 = 40.0;
/// How far samples stay from a triangle's sides, where another face may stand on it.
const INSET: f32 = 2e-5;
/// Marks a face's entry as the place of its chart.
const HAS_CHART: u32 = 1 << 31;

/// Its methods need the mesh that it was made from.
pub(crate) struct Occlusion {
    tree: TriangleTree,
    wedges: Wedges,
    /// With their faces, in order.
    charts: Vec<(usize, Chart)>,
    spacing: f32,
    /// Those of the wedges, and then of the charts.
    samples: Vec<Sample>,
    rays: Rays,
    /// The round that is under way, and its next sample.
    round: usize,
    next: usize,
}

impl Occlusion {
    /// Model space has its origin at `centre`, and `radius` as its unit. Unless the mesh `is_solid`,
    /// back faces get their own occlusion.
    pub fn new(geometry: &Geometry<Mesh>, centre: DVec3, radius: f64, is_solid: bool) -> Self {
        let (mesh, wedges) = (geometry.mesh(), geometry.wedges(CREASE_DEGREES.to_radians()));
        let corners = |face| mesh.face_points(face).map(|p| ((p - centre) / radius).as_vec3());
        let (charts, spacing) = charts(mesh.face_count(), corners);

        let mut samples = vec![Sample::default(); wedges.len()];
        let mut large = charts.iter().peekable();
        for (face, own) in wedges.triangles(mesh).iter().enumerate() {
            let normals = own.map(|wedge| Vec3::from(wedges.normals()[wedge as usize]));
            if let Some((_, chart)) = large.next_if(|(large, _)| *large == face) {
                samples.extend(chart.samples().map(|at| sample_on(corners(face), normals, at)));
                continue;
            }
            for corner in 0..3 {
                let sample = &mut samples[own[corner] as usize];
                if !sample.is_used() {
                    let origin = sample_on(corners(face), normals, Vec3::AXES[corner]).origin;
                    *sample = Sample::new(origin, normals[corner], normals[corner]);
                }
            }
        }
        let used = samples.iter().filter(|sample| sample.is_used()).count();
        let rays = Rays::new(used, centre, radius, !is_solid);
        Self {
            tree: TriangleTree::new(mesh),
            wedges,
            charts,
            spacing,
            samples,
            rays,
            round: 0,
            next: 0,
        }
    }

    /// The share of all rays that have been cast.
    pub fn progress(&self) -> f64 {
        let [before, after] = [self.round, self.round + 1].map(Rays::share_before);
        before + (after - before) * self.next as f64 / self.samples.len() as f64
    }

    /// Casts about so many rays. True if that ends a round, and so improves the [table](Self::table).
    pub fn advance(&mut self, mesh: &Mesh, rays: usize) -> bool {
        if self.round == ROUNDS {
            return false;
        }
        let count =
            (rays / self.rays.in_round(self.round)).clamp(1, self.samples.len() - self.next);
        let (tree, pattern, round, next) = (&self.tree, &self.rays, self.round, self.next);
        in_parts(&mut self.samples[next..][..count], 256, |first, part| {
            for (index, sample) in (next + first..).zip(part).filter(|pair| pair.1.is_used()) {
                pattern.cast(mesh, tree, sample, index, round);
            }
        });
        self.next = (next + count) % self.samples.len();
        self.round += usize::from(self.next == 0);
        self.next == 0
    }

    /// Each entry has a word for the front and one for the back. The faces' entries come first: their
    /// corners' values in ten bits each, or where their chart starts. That has a header, and then a
    /// float for each sample.
    pub fn table(&self, mesh: &Mesh) -> Vec<[u32; 2]> {
        let (on_wedges, on_charts) = self.samples.split_at(self.wedges.len());
        let values = self.smoothed(mesh, on_wedges);
        let pack = |wedges: &[u32; 3]| {
            let [a, b, c] = wedges.map(|wedge| (values[wedge as usize] * 1023.0 + 0.5).as_uvec2());
            [a.x | b.x << 10 | c.x << 20, a.y | b.y << 10 | c.y << 20]
        };
        let mut table: Vec<_> = self.wedges.triangles(mesh).iter().map(pack).collect();
        let mut on_charts = denoise::denoised(on_charts, self.spacing).into_iter();
        for &(face, chart) in &self.charts {
            table[face] = [HAS_CHART | table.len() as u32, 0];
            table.push(chart.header());
            let values = on_charts.by_ref().take(chart.len());
            table.extend(values.map(|value| value.to_array().map(f32::to_bits)));
        }
        table
    }

    /// Neighbours cast different rays, so averaging them makes up for a fine mesh's few.
    fn smoothed(&self, mesh: &Mesh, samples: &[Sample]) -> Vec<Vec2> {
        let weighted =
            |sample: &Sample| sample.openness().extend(1.0) * f32::from(sample.is_used());
        let mut sums: Vec<_> = samples.iter().map(weighted).collect();
        let passes = if self.round == 0 { 0 } else { self.rays.smoothing_passes() };
        for _ in 0..passes {
            let before = std::mem::replace(&mut sums, vec![Vec3::ZERO; samples.len()]);
            for wedges in self.wedges.triangles(mesh) {
                let sum: Vec3 = wedges.iter().map(|&wedge| before[wedge as usize]).sum();
                wedges.iter().for_each(|&wedge| sums[wedge as usize] += sum);
            }
        }
        sums.iter().map(|sum| sum.truncate() / sum.z.max(1.0)).collect()
    }
}

/// Also gives their spacing.
fn charts(faces: usize, corners: impl Fn(usize) -> [Vec3; 3]) -> (Vec<(usize, Chart)>, f32) {
    let sides = |face| {
        let [p, q, r] = corners(face);
        (face, Vec3::new(q.distance(r), r.distance(p), p.distance(q)))
    };
    let is_large = |sides: Vec3, spacing: f32| sides.max_element() > LARGE * spacing;
    let mut large: Vec<_> =
        (0..faces).map(sides).filter(|face| is_large(face.1, SPACING)).collect();
    let mut spacing = SPACING;
    loop {
        let charts = large.iter().map(|&(face, sides)| (face, Chart::new(sides, spacing)));
        if charts.clone().map(|(_, chart)| chart.len()).sum::<usize>() <= MOST_CHART_SAMPLES {
            return (charts.collect(), spacing);
        }
        spacing *= 1.2;
        large.retain(|face| is_large(face.1, spacing));
    }
}

fn sample_on([p, q, r]: [Vec3; 3], [a, b, c]: [Vec3; 3], weights: Vec3) -> Sample {
    let span = (q - p).cross(r - p);
    let least_height = span.length() / p.distance(q).max(q.distance(r)).max(r.distance(p));
    let at = weights.lerp(Vec3::ONE / 3.0, (3.0 * INSET / least_height).min(0.1));
    let normal = (a * at.x + b * at.y + c * at.z).normalize_or(a);
    Sample::new(p * at.x + q * at.y + r * at.z, normal, span.normalize_or(normal))
}
