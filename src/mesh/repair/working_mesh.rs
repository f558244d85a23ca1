//! The mesh while it is being repaired, and the steps that drop or merge its elements.

use glam::DVec3;

use super::report::Report;
use crate::mesh::indexed::gather;
use crate::mesh::source::{DROPPED, Source};
use crate::mesh::topology::Topology;
use crate::util::blocks::{any, in_blocks};
use crate::util::prefetch::touch_points;
use crate::util::union_find::UnionFind;

/// Beyond this a coordinate counts as infinite, because the square of an area could overflow.
const LARGEST_COORDINATE: f64 = 1e60;

/// What the file attaches to a corner must be found again after merging, splitting and rewinding.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Unneeded,
    /// The corner's vertex in the file, recorded only once vertices are merged.
    Vertex,
    /// The corner's place among all corners of the file.
    Corner,
}

pub(super) struct WorkingMesh {
    pub points: Vec<DVec3>,
    pub triangles: Vec<[u32; 3]>,
    /// The file's number for each triangle; empty while that is its own.
    pub file_faces: Vec<u32>,
    pub origin: Origin,
    /// Empty, or the origin of each corner of each triangle.
    pub origins: Vec<[u32; 3]>,
    pub report: Report,
    /// The sets of vertices that are to become one, once there is any.
    merged: Option<UnionFind>,
}

impl WorkingMesh {
    pub fn new(mut points: Vec<DVec3>) -> Self {
        points.shrink_to_fit();
        Self {
            points,
            triangles: Vec::new(),
            file_faces: Vec::new(),
            origin: Origin::Unneeded,
            origins: Vec::new(),
            report: Report::default(),
            merged: None,
        }
    }

    /// Drops triangles with a non-finite corner or a repeated vertex.
    pub fn drop_unusable_triangles(&mut self) {
        let is_finite = |point: &DVec3| point.abs().cmple(DVec3::splat(LARGEST_COORDINATE)).all();
        if any(&self.points, |point| !is_finite(point)) {
            let finite: Vec<bool> = self.points.iter().map(is_finite).collect();
            self.report.non_finite_triangles =
                self.drop_triangles(&|_, corners| corners.iter().any(|&v| !finite[v as usize]));
        }
        if any(&self.triangles, |&corners| repeats_vertex(corners)) {
            self.report.folded_triangles =
                self.drop_triangles(&|_, corners| repeats_vertex(corners));
        }
    }

    pub fn collapse_zero_length_edges(&mut self) {
        let mut edges = Vec::new();
        in_blocks(self.triangles.len(), &mut |block| {
            find_zero_length_edges(&self.points, &self.triangles[block], &mut edges);
            for [from, to] in edges.drain(..) {
                self.report.zero_length_edges += usize::from(self.merge(from, to));
            }
        });
        if self.report.zero_length_edges > 0 {
            self.apply_merges();
        }
    }

    /// Notes that two vertices are one. Returns false if that was known.
    pub fn merge(&mut self, a: u32, b: u32) -> bool {
        self.merged.get_or_insert_with(|| UnionFind::new(self.points.len())).join(a, b)
    }

    /// Points the triangles at the survivors of merges, and drops those that collapse.
    pub fn apply_merges(&mut self) {
        let Some(merged) = &mut self.merged else { return };
        if self.origin == Origin::Vertex && self.origins.is_empty() {
            self.origins.clone_from(&self.triangles);
        }
        for vertex in self.triangles.as_flattened_mut() {
            *vertex = merged.root(*vertex);
        }
        self.report.collapsed_triangles +=
            self.drop_triangles(&|_, corners| repeats_vertex(corners));
    }

    /// Makes `topology` that of the triangles as they now are.
    pub fn connect(&self, topology: &mut Topology) {
        // The old one is freed before the new one is built.
        *topology = Topology::default();
        *topology = Topology::new(&self.triangles, self.points.len());
    }

    /// Returns how many were dropped.
    pub fn drop_triangles(&mut self, unwanted: &dyn Fn(usize, [u32; 3]) -> bool) -> usize {
        let count = self.triangles.len();
        let Some(first) = (0..count).find(|&face| unwanted(face, self.triangles[face])) else {
            return 0;
        };
        if self.file_faces.is_empty() {
            self.file_faces = (0..count as u32).collect();
        }
        let mut kept = first;
        for face in first + 1..count {
            if !unwanted(face, self.triangles[face]) {
                self.triangles[kept] = self.triangles[face];
                self.file_faces[kept] = self.file_faces[face];
                if !self.origins.is_empty() {
                    self.origins[kept] = self.origins[face];
                }
                kept += 1;
            }
        }
        self.triangles.truncate(kept);
        self.triangles.shrink_to_fit();
        self.file_faces.truncate(kept);
        self.file_faces.shrink_to_fit();
        self.origins.truncate(kept);
        count - kept
    }

    /// Whether each vertex is a corner of some triangle.
    pub fn used_vertices(&self) -> Vec<bool> {
        let mut used = vec![false; self.points.len()];
        in_blocks(self.triangles.len(), &mut |block| {
            let used = used.as_mut_slice();
            self.triangles[block].as_flattened().iter().for_each(|&v| used[v as usize] = true);
        });
        used
    }

    /// Closes the gaps that unused and merged vertices leave, and records the new numbers.
    pub fn drop_unused_vertices(&mut self, source: &mut Source) {
        let used = self.used_vertices();
        if !any(&used, |&used| !used) {
            return;
        }
        let kept = used.iter().filter(|&&used| used).count();
        let mut renumbered = vec![DROPPED; used.len()];
        source.file_vertices.reserve_exact(kept);
        for (vertex, &is_used) in used.iter().enumerate() {
            let survivor = self.merged.as_mut().map_or(vertex, |m| m.root(vertex as u32) as usize);
            if is_used {
                renumbered[vertex] = source.file_vertices.len() as u32;
                self.points[source.file_vertices.len()] = self.points[vertex];
                source.file_vertices.push(vertex as u32);
            } else if survivor == vertex {
                self.report.unused_vertices += 1;
            } else {
                renumbered[vertex] = renumbered[survivor];
            }
        }
        self.points.truncate(kept);
        self.points.shrink_to_fit();
        for vertex in self.triangles.as_flattened_mut() {
            *vertex = renumbered[*vertex as usize];
        }
        source.vertices_of_file = renumbered;
    }
}

fn find_zero_length_edges(points: &[DVec3], triangles: &[[u32; 3]], edges: &mut Vec<[u32; 2]>) {
    touch_points(points, triangles.as_flattened());
    for &[a, b, c] in triangles {
        let [p, q, r] = gather(points, [a, b, c]);
        if p == q || q == r || r == p {
            let sides = [([a, b], p == q), ([b, c], q == r), ([c, a], r == p)];
            edges.extend(sides.iter().filter(|side| side.1).map(|side| side.0));
        }
    }
}

#[inline(always)]
fn repeats_vertex([a, b, c]: [u32; 3]) -> bool {
    (a == b) | (b == c) | (c == a)
}
