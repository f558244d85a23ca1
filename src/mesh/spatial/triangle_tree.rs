//! A search tree for millions of rays or closest points.
//!
//! Triangles are put in Morton order and split where their codes first differ. A node has four
//! children, whose boxes are tested at once in `f32`; triangles are tested in `f64`. It takes three
//! times the memory of a [`Bvh`](super::Bvh), and visits the nearest box first.

use glam::{DVec3, Vec3, Vec4};

use super::Ray;
use super::morton::arrange;
use crate::mesh::indexed::gather;
use crate::mesh::{Bounds, Mesh};
use crate::util::sort::{item, key};

const LEAF_SIZE: usize = 4;
/// Marks a child that is a leaf: `LEAF | first << 3 | count`. Any other is a node's number.
const LEAF: u32 = 1 << 31;
/// From this depth on, nodes are split evenly, so that a search's stack cannot overflow.
const UNEVEN_DEPTH: usize = 16;
const STACK_SIZE: usize = 96;
/// Outweighs the rounding of a box and of a query to `f32`, in diagonals.
const MARGIN: f32 = 4.0 * f32::EPSILON;

/// Its methods need the mesh that it was made from. Threads may share it.
pub(crate) struct TriangleTree {
    nodes: Vec<Node>,
    root: u32,
    items: Vec<Item>,
    /// Boxes are in units of the mesh's diagonal, from its centre.
    centre: DVec3,
    pub(super) per_diagonal: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Item {
    pub vertices: [u32; 3],
    pub face: u32,
}

pub(super) struct Node {
    /// The lowest and the highest x, y and z of each child.
    pub walls: [[Vec4; 3]; 2],
    children: [u32; 4],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RayHit {
    pub face: usize,
    /// From the ray's origin, in the file's units.
    pub distance: f64,
    /// The weight of each corner.
    pub barycentric: DVec3,
}

impl TriangleTree {
    pub fn new(mesh: &Mesh) -> Self {
        let bounds = mesh.bounds();
        let mut order: Vec<u64> = (0..mesh.face_count() as u64).collect();
        arrange(&mut order, bounds, |face| middle(mesh, face));
        let mut tree = Self {
            nodes: Vec::with_capacity(order.len() / 6),
            root: 0,
            items: Vec::with_capacity(order.len()),
            centre: bounds.centre().into(),
            per_diagonal: bounds.diagonal().max(f64::MIN_POSITIVE).recip(),
        };
        tree.root = tree.add(mesh, &mut order, 0).0;
        tree
    }

    /// The face in a place of the tree's order. Queries made in that order find the cache warm.
    pub fn face_at(&self, place: usize) -> usize {
        self.items[place].face as usize
    }

    /// The nearest hit strictly between two distances, on either side of a triangle.
    pub fn first_hit(&self, mesh: &Mesh, ray: &Ray, near: f64, far: f64) -> Option<RayHit> {
        self.cast(mesh, ray, [near, far], false)
    }

    /// Whether there is any hit strictly between two distances.
    #[cfg(any(test, feature = "unstable-viewer"))]
    pub fn is_blocked(&self, mesh: &Mesh, ray: &Ray, near: f64, far: f64) -> bool {
        self.cast(mesh, ray, [near, far], true).is_some()
    }

    fn cast(&self, mesh: &Mesh, ray: &Ray, [near, mut far]: [f64; 2], any: bool) -> Option<RayHit> {
        // A distant origin would lose too much in `f32`, so boxes are met from close by.
        let from_centre = self.to_tree(ray.origin);
        let skipped = (-from_centre.dot(ray.direction) - 0.5).max(near * self.per_diagonal);
        let origin = (from_centre + skipped * ray.direction).as_vec3().to_array().map(Vec4::splat);
        let steep = DVec3::splat(1e30);
        let reciprocal = ray.reciprocal.clamp(-steep, steep).as_vec3().to_array();
        let entry_wall = reciprocal.map(|along| usize::from(along < 0.0));
        let limit_of = |far: f64| (far * self.per_diagonal - skipped) as f32 + MARGIN;

        let entries = |node: &Node| {
            let to = |wall: usize, axis: usize| {
                (node.walls[wall & 1][axis] - origin[axis]) * reciprocal[axis]
            };
            let [x, y, z] = entry_wall;
            let enters = to(x, 0).max(to(y, 1)).max(to(z, 2).max(Vec4::ZERO));
            let leaves = to(x ^ 1, 0).min(to(y ^ 1, 1)).min(to(z ^ 1, 2));
            Vec4::select(enters.cmple(leaves), enters, Vec4::NAN)
        };
        let mut hit = None;
        self.search(limit_of(far), entries, |leaf| {
            for item in leaf {
                if let Some((distance, barycentric)) =
                    ray.crosses(gather(mesh.points(), item.vertices))
                    && distance > near
                    && distance < far
                {
                    far = distance;
                    hit = Some(RayHit { face: item.face as usize, distance, barycentric });
                }
            }
            if any && hit.is_some() { -1.0 } else { limit_of(far) }
        });
        hit
    }

    #[inline(always)]
    pub(super) fn to_tree(&self, point: DVec3) -> DVec3 {
        (point - self.centre) * self.per_diagonal
    }

    /// Visits leaves, nearer ones first, while their `reach` is within a limit that `visit` lowers.
    #[inline(always)]
    pub(super) fn search(
        &self,
        mut limit: f32,
        reach: impl Fn(&Node) -> Vec4,
        mut visit: impl FnMut(&[Item]) -> f32,
    ) {
        let mut stack = [(0.0, 0); STACK_SIZE];
        stack[0].1 = self.root;
        let mut height = 1;
        while height > 0 {
            height -= 1;
            let (distance, child) = stack[height];
            if distance > limit {
                continue;
            }
            if child & LEAF != 0 {
                let first = ((child ^ LEAF) >> 3) as usize;
                limit = visit(&self.items[first..first + (child & 7) as usize]);
                continue;
            }
            let node = &self.nodes[child as usize];
            let reaches = reach(node);
            let (floor, mut within) = (height, reaches.cmple(Vec4::splat(limit)).bitmask());
            let reaches = reaches.to_array();
            while within != 0 {
                let slot = within.trailing_zeros() as usize & 3;
                within &= within - 1;
                let mut place = height;
                while place > floor && stack[place - 1].0 < reaches[slot] {
                    stack[place] = stack[place - 1];
                    place -= 1;
                }
                stack[place] = (reaches[slot], node.children[slot]);
                height += 1;
            }
        }
    }

    /// Adds a subtree, and gives it as a child, with its box.
    fn add(&mut self, mesh: &Mesh, order: &mut [u64], depth: usize) -> (u32, [Vec3; 2]) {
        if order.len() <= LEAF_SIZE {
            return self.add_leaf(mesh, order);
        }
        crate::util::stop::check();
        // A detailed part in a vast scene may lie all in one cell.
        if key(order[0]) == key(order[order.len() - 1]) && depth < UNEVEN_DEPTH {
            let within = Bounds::of(order.iter().map(|&pair| middle(mesh, item(pair) as usize)));
            arrange(order, within, |face| middle(mesh, face));
        }
        let mut walls = [[[f32::INFINITY; 4]; 3], [[f32::NEG_INFINITY; 4]; 3]];
        let mut children = [LEAF; 4];
        let mut all = [Vec3::INFINITY, Vec3::NEG_INFINITY];
        let cuts = quarters(order, depth >= UNEVEN_DEPTH);
        for slot in (0..4).filter(|&slot| cuts[slot] < cuts[slot + 1]) {
            let (child, [min, max]) =
                self.add(mesh, &mut order[cuts[slot]..cuts[slot + 1]], depth + 1);
            children[slot] = child;
            for axis in 0..3 {
                (walls[0][axis][slot], walls[1][axis][slot]) = (min[axis], max[axis]);
            }
            all = [all[0].min(min), all[1].max(max)];
        }
        self.nodes.push(Node { walls: walls.map(|wall| wall.map(Vec4::from_array)), children });
        (self.nodes.len() as u32 - 1, all)
    }

    fn add_leaf(&mut self, mesh: &Mesh, order: &[u64]) -> (u32, [Vec3; 2]) {
        let child = LEAF | (self.items.len() as u32) << 3 | order.len() as u32;
        let mut bounds = Bounds::EMPTY;
        for &pair in order {
            let vertices = mesh.triangles()[item(pair) as usize];
            let [p, q, r] = gather(mesh.points(), vertices);
            bounds = bounds.with(p).with(q).with(r);
            self.items.push(Item { vertices, face: item(pair) });
        }
        let narrow = |corner| self.to_tree(corner).as_vec3();
        (child, [narrow(bounds.min) - MARGIN, narrow(bounds.max) + MARGIN])
    }
}

/// The middle of a triangle's box.
#[inline(always)]
fn middle(mesh: &Mesh, face: usize) -> DVec3 {
    let [p, q, r] = mesh.face_points(face);
    p.min(q).min(r).midpoint(p.max(q).max(r))
}

/// The bounds of up to four runs, made by splitting the longest until each would fit a leaf.
fn quarters(order: &[u64], evenly: bool) -> [usize; 5] {
    let mut cuts = [order.len(); 5];
    cuts[0] = 0;
    for runs in 1..4 {
        let longest = (0..runs).max_by_key(|&run| cuts[run + 1] - cuts[run]).unwrap_or(0);
        let run = &order[cuts[longest]..cuts[longest + 1]];
        if run.len() <= LEAF_SIZE {
            break;
        }
        let differing = key(run[0]) ^ key(run[run.len() - 1]);
        let first_half = match differing.checked_ilog2().filter(|_| !evenly) {
            Some(bit) => run.partition_point(|&pair| key(pair) >> bit & 1 == 0),
            None => run.len() / 2,
        };
        cuts.copy_within(longest + 1..4, longest + 2);
        cuts[longest + 1] = cuts[longest] + first_half;
    }
    cuts
}
