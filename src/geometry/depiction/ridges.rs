//! Ridge and valley lines, after Ohtake, Belyaev and Seidel (2004).

use std::collections::HashMap;

use glam::Vec3;

use super::{Shape, ShapePoint};
use crate::util::union_find::UnionFind;

/// The curvature, per feature size, at which a line has its full weight. It is rtsc's.
const FULL_CURVATURE: f32 = 0.1;
/// The share of that at which a line starts, with no weight.
const LEAST_SHARE: f32 = 0.5;
/// A line whose ∫ k ds is less than this is a crumb.
const LEAST_TURNING: f32 = 0.8;
/// A line shorter than this many times the scale is a crumb too.
const LEAST_LENGTH: f32 = 5.0;
/// The least −k″ / k across a line. On a cylinder k is level, and only noise has a maximum.
const LEAST_PEAKEDNESS: f32 = 10.0;
/// Longer sides are a CAD face's, and too coarse for third derivatives.
const LONGEST_SIDE: f32 = 0.2;
const SMOOTHING_PASSES: usize = 2;

pub(crate) struct RidgePoint {
    pub position: Vec3,
    pub normal: Vec3,
    /// From 0 to 1.
    pub weight: f32,
}

#[derive(Clone, Copy)]
struct Node {
    position: Vec3,
    normal: Vec3,
    /// Over the curvature that has full weight.
    strength: f32,
    peakedness: f32,
}

#[derive(Default)]
struct Graph {
    nodes: Vec<Node>,
    /// The node on each crossed edge, by its wedges.
    on_edges: HashMap<[u32; 2], u32>,
    segments: Vec<[u32; 2]>,
}

/// The two ends of each segment. `threshold` multiplies the curvature that a line needs.
pub(crate) fn ridge_lines(
    shape: &Shape,
    triangles: impl Iterator<Item = [u32; 3]>,
    valleys: bool,
    threshold: f32,
) -> Vec<[RidgePoint; 2]> {
    let full = FULL_CURVATURE * threshold.max(0.01);
    let point = |wedge: u32| {
        let point = shape.points[wedge as usize];
        if valleys { point.reversed() } else { point }
    };
    let mut graph = Graph::default();
    for [a, b, c] in triangles {
        let mut crossings = [[a, b], [b, c], [c, a]].into_iter().filter_map(|[from, to]| {
            let ends = [from.min(to), from.max(to)];
            let positions = ends.map(|wedge| shape.positions[wedge as usize]);
            let node = crossing(ends.map(point), positions, shape.feature_size, full)?;
            Some((ends, node))
        });
        if let (Some(first), Some(second), third) =
            (crossings.next(), crossings.next(), crossings.next())
        {
            graph.join(first, second, third);
        }
    }
    graph.drop_crumbs(full / shape.feature_size, shape.scale, threshold.min(1.0));
    (0..SMOOTHING_PASSES).for_each(|_| graph.smooth());
    let end = |node: u32| {
        let Node { position, normal, strength, .. } = graph.nodes[node as usize];
        let weight = ((strength - LEAST_SHARE) / (1.0 - LEAST_SHARE)).clamp(0.0, 1.0);
        RidgePoint { position, normal: if valleys { -normal } else { normal }, weight }
    };
    graph.segments.iter().map(|ends| ends.map(end)).collect()
}

/// Where k₁ is greatest along its own direction, if that is on this edge.
#[inline]
fn crossing(
    [from, to]: [ShapePoint; 2],
    [start, end]: [Vec3; 2],
    feature_size: f32,
    full: f32,
) -> Option<Node> {
    // The direction has no sign, but the gradient along it has.
    let [rising, falling] = [from, to].map(|point| point.direction * point.derivative.x);
    let side = end - start;
    if rising.dot(falling) >= 0.0 || (rising - falling).dot(side) <= 0.0 {
        return None;
    }
    let slopes = from.derivative.x.abs() + to.derivative.x.abs();
    let share = from.derivative.x.abs() / slopes;
    let [k1, k2] = from.curvatures.lerp(to.curvatures, share).to_array();
    let across = side.dot(from.direction).abs().max(0.25 * side.length());
    let node = Node {
        position: start.lerp(end, share),
        normal: from.normal.lerp(to.normal, share).normalize_or(from.normal),
        strength: k1 / full,
        peakedness: slopes / (across * feature_size * k1),
    };
    (k1 > k2.abs() && node.strength > LEAST_SHARE && side.length() < LONGEST_SIDE).then_some(node)
}

type Crossing = ([u32; 2], Node);

impl Graph {
    fn add(&mut self, (edge, node): Crossing) -> u32 {
        *self.on_edges.entry(edge).or_insert_with(|| {
            self.nodes.push(node);
            self.nodes.len() as u32 - 1
        })
    }

    /// Two crossings are joined to each other, and three to their middle.
    fn join(&mut self, first: Crossing, second: Crossing, third: Option<Crossing>) {
        let [a, b] = [self.add(first), self.add(second)];
        let Some(third) = third else { return self.segments.push([a, b]) };
        let (c, middle) = (self.add(third), self.nodes.len() as u32);
        let position = (first.1.position + second.1.position + third.1.position) / 3.0;
        self.nodes.push(Node { position, ..first.1 });
        self.segments.extend([[a, middle], [b, middle], [c, middle]]);
    }

    /// `curvature` is that of a node of strength 1. A `strictness` below 1 keeps more.
    fn drop_crumbs(&mut self, curvature: f32, scale: f32, strictness: f32) {
        let mut lines = UnionFind::new(self.nodes.len());
        for &[a, b] in &self.segments {
            lines.join(a, b);
        }
        let (count, labels) = lines.into_labels();
        let line_of = |node: u32| labels[node as usize] as usize / 2;
        let mut integrals = vec![Vec3::ZERO; count];
        for &[a, b] in &self.segments {
            let [from, to] = [a, b].map(|node| self.nodes[node as usize]);
            integrals[line_of(a)] += from.position.distance(to.position)
                * Vec3::new(1.0, from.strength * curvature, from.peakedness);
        }
        self.segments.retain(|&[a, _]| {
            let [length, turning, peakedness] = integrals[line_of(a)].to_array();
            length > LEAST_LENGTH * scale * strictness
                && turning > LEAST_TURNING * strictness
                && peakedness > LEAST_PEAKEDNESS * length
        });
    }

    /// Takes out the zigzag from edge to edge. Ends and forks stay.
    fn smooth(&mut self) {
        let mut sums = vec![(Vec3::ZERO, 0); self.nodes.len()];
        for &[a, b] in &self.segments {
            for (own, other) in [(a, b), (b, a)] {
                let (sum, count) = &mut sums[own as usize];
                (*sum, *count) = (*sum + self.nodes[other as usize].position, *count + 1);
            }
        }
        for (node, (sum, _)) in self.nodes.iter_mut().zip(sums).filter(|pair| pair.1.1 == 2) {
            node.position = node.position / 2.0 + sum / 4.0;
        }
    }
}
