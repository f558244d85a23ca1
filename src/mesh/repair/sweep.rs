//! Triangulates a large polygon in O(n log n) by one upward sweep, after Hertel and Mehlhorn (1983).
//!
//! Where the sweep line crosses the polygon it is in a bay, below which hangs a chain of corners
//! that are passed but not yet cut off. Each new corner cuts off all that it can see of its chain.
//! A corner that divides a bay is first joined to the bay's latest corner.

use glam::DVec2;

use super::bays::{Bay, Bays};
use super::polygons::turn;
use crate::util::prefetch::{block_at, touch};
use crate::util::sort::{item, key, pack, sort};

/// How far corners are moved inwards, as a share of the polygon's size, so that the two banks of a
/// slit to a hole do not coincide.
const INSET: f64 = 1e-11;

/// A rotation that leaves no side of an ordinary drawing level with the sweep line.
const ASKEW: DVec2 = DVec2::new(0.923_516_4, 0.383_559_2);

/// Appends triangles of the anticlockwise outline's corner numbers. Gives `None`, having appended
/// some, if it finds that the outline crosses itself.
pub(super) fn sweep(outline: &[DVec2], triangles: &mut Vec<[u32; 3]>) -> Option<()> {
    let end = triangles.len() + outline.len() - 2;
    let corners = cut_doubled_corners(outline, triangles);
    let count = Some(corners.len() as u32).filter(|&count| count >= 3)?;
    let neighbours = |corner: u32| [(corner + count - 1) % count, (corner + 1) % count];
    let place = |corner: u32| outline[corners[corner as usize] as usize];
    let inset = INSET * outline.iter().fold(0.0, |size, point| point.abs().max_element().max(size));
    let node = |corner: u32| {
        let links = neighbours(corner);
        let [before, after] = links.map(|other| (place(other) - place(corner)).normalize());
        Node {
            number: corners[corner as usize],
            place: place(corner),
            point: ASKEW
                .rotate(place(corner) + inset * (after - before).perp().normalize_or_zero()),
            is_passed: false,
            links,
        }
    };
    let mut chains = Chains { nodes: (0..count).map(node).collect(), triangles };

    let mut bays = Bays::default();
    let order = upward_order(&chains.nodes);
    for (step, &pair) in order.iter().enumerate() {
        if let Some(block) = block_at(&order, step) {
            let node = |corner: u32| &chains.nodes[corner as usize];
            let near = block.iter().flat_map(|&pair| neighbours(item(pair)));
            touch(
                near.map(|corner| node(corner).point.x.to_bits() ^ u64::from(node(corner).number)),
            );
        }
        let corner = item(pair);
        let [before, after] = neighbours(corner);
        let [a, b, c] = [before, corner, after].map(|corner| chains.node(corner).point);
        let is_convex = area(a, b, c) > 0.0;
        let is_left = |bay: &Bay| bay.top == corner || area(bay.side[0], bay.side[1], b) < 0.0;
        let found = bays.last_where(is_left);
        let opened = Bay { side: [b, a], top: before, latest: corner };
        chains.node(corner).is_passed = true;
        match [before, after].map(|other| chains.node(other).is_passed) {
            [false, false] if is_convex => bays.insert_after(found, opened),
            [false, false] => {
                let latest = std::mem::replace(&mut bays.at(found?).latest, corner);
                let twin = chains.divide(latest, corner)?;
                bays.insert_after(found, Bay { latest: twin, ..opened });
                chains.cut(twin, AFTER, false);
            }
            [true, false] => bays.at(found?).latest = corner,
            _ if bays.at(found?).top != corner => return None,
            [false, true] => *bays.at(found?) = opened,
            [true, true] => {
                bays.remove(found?);
                if is_convex {
                    chains.cut(corner, AFTER, true);
                } else {
                    bays.at(bays.last_where(is_left)?).latest = corner;
                }
            }
        }
        chains.cut(corner, BEFORE, false);
        chains.cut(corner, AFTER, false);
    }
    (triangles.len() == end).then_some(())
}

/// Cuts off each corner that is at the same place as the one before it, and lists the rest.
fn cut_doubled_corners(outline: &[DVec2], triangles: &mut Vec<[u32; 3]>) -> Vec<u32> {
    let mut count = outline.len() as u32;
    while count > 3 && outline[count as usize - 1] == outline[0] {
        count -= 1;
        triangles.push([count - 1, count, 0]);
    }
    let mut corners = vec![0];
    for corner in 1..count {
        let before = corners[corners.len() - 1];
        if outline[corner as usize] == outline[before as usize] {
            triangles.push([before, corner, (corner + 1) % count]);
        } else {
            corners.push(corner);
        }
    }
    corners
}

/// The corners from lowest to highest, each as the item of a pair.
fn upward_order(nodes: &[Node]) -> Vec<u64> {
    let height = |corner: u32| {
        let bits = nodes[corner as usize].point.y.to_bits();
        if bits >> 63 == 0 { bits | 1 << 63 } else { !bits }
    };
    let mut order: Vec<u64> = (0..nodes.len() as u32).map(|c| pack(key(height(c)), c)).collect();
    sort(&mut order);
    for level in order.chunk_by_mut(|&a, &b| key(a) == key(b)) {
        level.iter_mut().for_each(|pair| *pair = pack(item(height(item(*pair))), item(*pair)));
        sort(level);
    }
    order
}

/// Twice the triangle's area, negative if it is clockwise.
#[inline]
fn area(a: DVec2, b: DVec2, c: DVec2) -> f64 {
    (b - a).perp_dot(c - a)
}

const BEFORE: usize = 0;
const AFTER: usize = 1;

/// A corner's place in what is left of the polygon. Node `n` is corner `n`, until twins follow.
#[derive(Clone, Copy)]
struct Node {
    /// The corner's number in the outline, and where it is there.
    number: u32,
    place: DVec2,
    /// Where the sweep sees it: inset and askew.
    point: DVec2,
    is_passed: bool,
    links: [u32; 2],
}

struct Chains<'a> {
    nodes: Vec<Node>,
    triangles: &'a mut Vec<[u32; 3]>,
}

impl Chains<'_> {
    fn node(&mut self, node: u32) -> &mut Node {
        &mut self.nodes[node as usize]
    }

    /// Cuts off the passed corners on one side of `from`: those that it sees, or `all`.
    fn cut(&mut self, from: u32, way: usize, all: bool) {
        loop {
            let near = self.node(from).links[way];
            let far = self.node(near).links[way];
            let nodes = if way == AFTER { [from, near, far] } else { [far, near, from] };
            let ear = nodes.map(|node| &self.nodes[node as usize]);
            if far == from || ear.iter().any(|node| !node.is_passed) {
                return;
            }
            let [a, b, c] = ear.map(|node| node.place);
            let is_straight = turn(a, b, c) == 0 && (b - a).dot(c - b) > 0.0;
            if !all && (is_straight || area(ear[0].point, ear[1].point, ear[2].point) <= 0.0) {
                return;
            }
            self.triangles.push(ear.map(|node| node.number));
            self.node(from).links[way] = far;
            self.node(far).links[1 - way] = from;
        }
    }

    /// Joins two nodes, which stay to the left of the cut, and returns the twin of `high` on its right.
    fn divide(&mut self, low: u32, high: u32) -> Option<u32> {
        let (low_twin, high_twin) = (self.nodes.len() as u32, self.nodes.len() as u32 + 1);
        let (after, before) = (self.node(low).links[AFTER], self.node(high).links[BEFORE]);
        if self.node(after).links[BEFORE] != low {
            return None;
        }
        for (node, links) in [(low, [high_twin, after]), (high, [before, low_twin])] {
            self.nodes.push(Node { links, ..self.nodes[node as usize] });
        }
        self.node(after).links[BEFORE] = low_twin;
        self.node(before).links[AFTER] = high_twin;
        self.node(low).links[AFTER] = high;
        self.node(high).links[BEFORE] = low;
        Some(high_twin)
    }
}
