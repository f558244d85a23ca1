//! Diffusion to a given length, at a cost that does not grow with it.
//!
//! Values are smoothed a little, averaged into clusters, and so on up to clusters not much smaller
//! than the length; then they come down the same way. Amounts of diffusion are variances, which add.

use std::ops::{Add, Mul, Sub};

use super::clusters::{clusters, coarsen};
use super::graph::Graph;
use crate::util::blocks::{collect, in_blocks};
use crate::util::clamp;
use crate::util::parallel::in_parts;
use crate::util::sort::sort;

/// One number, or several that diffuse together.
pub(super) trait Value:
    Copy + Default + Send + Sync + Add<Output = Self> + Sub<Output = Self> + Mul<f32, Output = Self>
{
}

impl Value for f32 {}
impl Value for glam::Vec4 {}

/// The most of a link's area that a pass may exchange. Near a half, ripples would not die down.
const MOST_EXCHANGED: f32 = 0.42;

/// Passes before values go up a level and after they come down, so that clusters leave no trace.
const PASSES_EACH_WAY: f32 = 2.0;

/// Averaging over a cluster and handing the average back blurs as much as this many passes.
const PASSES_IN_CLUSTERING: f32 = 1.5;

/// A cluster's radius over the spacing of its nodes. It then has about five.
const GROWTH: f32 = 1.8;

/// Clusters of that radius lie no further apart than this.
const MOST_GROWTH: f32 = 2.1;

/// A graph whose links carry the weights of one pass.
pub(super) struct Level {
    pub graph: Graph,
    /// The usual length of a link, where links are short.
    spacing: f32,
    /// What one pass adds, where triangles are large or small.
    pub variance: f32,
    /// Each node's node in the next level, once there is one.
    cluster_of: Vec<u32>,
}

impl Level {
    fn new(mut graph: Graph, spacing: f32) -> Self {
        let variance = MOST_EXCHANGED * 0.9 * spacing * spacing;
        in_blocks(graph.len(), &mut |block| {
            for node in block {
                let (range, point) = (graph.range(node), graph.points[node]);
                let per_area = 1.0 / graph.areas[node];
                for link in &mut graph.links[range] {
                    let squared_length = graph.points[link.to as usize].distance_squared(point);
                    link.weight *= per_area * (variance / squared_length).min(MOST_EXCHANGED);
                }
            }
        });
        Self { graph, spacing, variance, cluster_of: Vec::new() }
    }

    fn coarser(&mut self) -> Self {
        let graph = &self.graph;
        let (cluster_of, count) = clusters(graph, GROWTH * self.spacing);
        let coarse = coarsen(graph, (&cluster_of, count), |node, link| {
            let squared_length =
                graph.points[link.to as usize].distance_squared(graph.points[node]);
            link.weight
                * graph.areas[node]
                * (squared_length / self.variance).max(1.0 / MOST_EXCHANGED)
        });
        self.cluster_of = cluster_of;
        // Large triangles have not been joined yet, and must not set the pace for the clusters.
        let spacing =
            clamp(short_spacing(&coarse), GROWTH * self.spacing, MOST_GROWTH * self.spacing);
        Self::new(coarse, spacing)
    }

    /// What going up to the next level and back adds: the passes, and the averaging over clusters.
    fn variance_of_a_visit(&self) -> f32 {
        (2.0 * PASSES_EACH_WAY + PASSES_IN_CLUSTERING) * self.variance
    }

    /// Diffuses by `variance`, in as few equal passes as will do.
    pub fn diffuse<T: Value>(&self, values: &mut Vec<T>, variance: f32) {
        let passes = (variance / self.variance - 1e-3).ceil().max(0.0);
        let strength = variance / self.variance / passes;
        let mut next = vec![T::default(); if passes > 0.0 { values.len() } else { 0 }];
        for _ in 0..passes as usize {
            let before = values.as_slice();
            in_parts(&mut next, 1 << 16, |first, part| {
                in_blocks(part.len(), &mut |block| {
                    for (node, after) in (first + block.start..).zip(&mut part[block]) {
                        let (own, mut flow) = (before[node], T::default());
                        for link in self.graph.links(node) {
                            flow = flow + (before[link.to as usize] - own) * link.weight;
                        }
                        *after = own + flow * strength;
                    }
                });
            });
            std::mem::swap(values, &mut next);
        }
    }
}

/// The lower quartile of the nodes' mean distances to their neighbours, from a sample.
fn short_spacing(graph: &Graph) -> f32 {
    let mut spacings = Vec::new();
    let linked = (0..graph.len()).filter(|&node| !graph.range(node).is_empty());
    for node in linked.step_by((graph.links.len() / 24_000) | 1) {
        let links = graph.links(node);
        let distance = |to: u32| graph.points[to as usize].distance(graph.points[node]);
        let total: f32 = links.iter().map(|link| distance(link.to)).sum();
        if total > 0.0 {
            spacings.push(u64::from((total / links.len() as f32).to_bits()));
        }
    }
    sort(&mut spacings);
    spacings.get(spacings.len() / 4).map_or(1.0, |&bits| f32::from_bits(bits as u32))
}

/// The levels that have been needed so far, finest first.
pub(super) struct Pyramid(Vec<Level>);

impl Pyramid {
    pub fn new(graph: Graph) -> Self {
        let spacing = short_spacing(&graph).max(1e-7);
        Self(vec![Level::new(graph, spacing)])
    }

    pub fn finest_areas(&self) -> &[f32] {
        &self.0[0].graph.areas
    }

    pub fn level(&mut self, height: usize) -> &Level {
        while self.0.len() <= height {
            let top = self.0.len() - 1;
            let coarser = self.0[top].coarser();
            self.0.push(coarser);
        }
        &self.0[height]
    }

    /// The area-weighted mean of the values in each cluster of the next level.
    pub fn average_up<T: Value>(&mut self, height: usize, values: &[T]) -> Vec<T> {
        let mut sums = vec![T::default(); self.level(height + 1).graph.len()];
        let (fine, coarse) = (&self.0[height], &self.0[height + 1]);
        in_blocks(values.len(), &mut |block| {
            for node in block {
                let cluster = fine.cluster_of[node] as usize;
                let share =
                    fine.graph.areas[node] / coarse.graph.areas[cluster].max(f32::MIN_POSITIVE);
                sums[cluster] = sums[cluster] + values[node] * share;
            }
        });
        sums
    }

    /// Twice the values diffused by `variance`, less those diffused by twice that. The difference
    /// cancels the leading part of the blur, so that features keep their height.
    pub fn smooth<T: Value>(&mut self, mut values: Vec<T>, variance: f32) -> Vec<T> {
        let (mut height, mut left) = (0, variance);
        while left >= self.level(height).variance_of_a_visit() {
            let level = self.level(height);
            level.diffuse(&mut values, PASSES_EACH_WAY * level.variance);
            left -= level.variance_of_a_visit();
            values = self.average_up(height, &values);
            height += 1;
        }
        let top = self.level(height);
        top.diffuse(&mut values, left);
        let mut further = values.clone();
        top.diffuse(&mut further, variance);
        values.iter_mut().zip(further).for_each(|(value, further)| *value = *value * 2.0 - further);
        for level in self.0[..height].iter().rev() {
            values = collect(level.graph.len(), |node| values[level.cluster_of[node] as usize]);
            level.diffuse(&mut values, PASSES_EACH_WAY * level.variance);
        }
        values
    }
}
