//! The faces and creases that a contour can cross, in clusters by place and direction. A contour
//! lies only where the surface is seen edge on, so a frame skips most clusters.

use glam::{Vec3, Vec4};

use super::encoding::octahedral;
use crate::geometry::{NormalSmoother, Scale};
use crate::mesh::topology::side;
use crate::model::Model;
use crate::render::clusters::{Cluster, ClusterBounds, Extent};

/// Marks an entry as a face, and not a crease.
pub const FACE: u32 = u32::MAX;

const CELLS_ACROSS: usize = 4;
const DIRECTIONS_ACROSS: usize = 24;
/// Each cell has a last cluster for entries with no common direction.
const ANY_DIRECTION: usize = DIRECTIONS_ACROSS.pow(2);
const KEYS: usize = CELLS_ACROSS.pow(3) * (ANY_DIRECTION + 1);
/// The cosine of the widest angle between an entry's normals, if it is to have a direction.
const ALIKE: f32 = 0.97;
/// Normals are smoothed over at least this many times the usual side.
const LEAST_SMOOTHING: f64 = 0.7;

pub struct Contours {
    pub positions: Vec<Vec3>,
    pub normals: Vec<Vec3>,
    /// As [`DepictionLayer::ContourFaces`](crate::render::DepictionLayer::ContourFaces).
    pub entries: Vec<[u32; 4]>,
    pub clusters: Vec<Cluster>,
}

impl Contours {
    pub fn new(model: &mut Model) -> Self {
        model.measure_at(Scale::AUTO);
        let length = model.geometry().scale().max(LEAST_SMOOTHING * model.usual_side());
        let (mesh, surface) = (model.mesh(), model.geometry().surface());
        let share = (length / mesh.bounds().diagonal()) as f32;
        let normals = NormalSmoother::new(mesh, surface, false).normals(surface, share);
        let triangles = surface.triangles(mesh);

        let differ = |a: u32, b: u32| normals[a as usize] != normals[b as usize];
        let curved = triangles.iter().filter(|&&[a, b, c]| differ(a, b) || differ(b, c));
        let mut entries: Vec<_> = curved.map(|&[a, b, c]| [a, b, c, FACE]).collect();
        for (own, far) in
            (0..).zip(&mesh.topology().across).filter(|(own, far)| far.is_before(*own))
        {
            let ([a, b], [d, c]) = (side(triangles, own), side(triangles, far.known_corner()));
            let far_ends = if far.is_regular() { [c, d] } else { continue };
            if [a, b] != far_ends && (differ(a, c) || differ(b, d)) {
                entries.push([a, b, c, d]);
            }
        }
        let positions = model.wedge_positions();
        let mut contours = Self { positions, normals, entries, clusters: Vec::new() };
        contours.cluster();
        contours
    }

    fn key(&self, [a, b, c, _]: [u32; 4]) -> usize {
        let place = ((self.positions[a as usize] + 1.0) / 2.0 * CELLS_ACROSS as f32).as_usizevec3();
        let cell = place
            .to_array()
            .iter()
            .fold(0, |cell, &step| cell * CELLS_ACROSS + step.min(CELLS_ACROSS - 1));
        let [a, b, c] = [a, b, c].map(|wedge| self.normals[wedge as usize]);
        let mut direction = ANY_DIRECTION;
        if a.dot(b).min(a.dot(c)) > ALIKE {
            let square = (octahedral(a + b + c) + 1.0) / 2.0 * (DIRECTIONS_ACROSS as f32 - 0.001);
            direction = square.y as usize * DIRECTIONS_ACROSS + square.x as usize;
        }
        cell * (ANY_DIRECTION + 1) + direction
    }

    /// A counting sort, which also bounds each cluster's corners and their tangent planes.
    fn cluster(&mut self) {
        let keys: Vec<_> = self.entries.iter().map(|&entry| self.key(entry) as u32).collect();
        let mut clusters = vec![Cluster::new(ClusterBounds::EMPTY, 0); KEYS];
        for (entry, &key) in self.entries.iter().zip(&keys) {
            let cluster = &mut clusters[key as usize];
            cluster.faces += 1;
            for &wedge in entry.iter().filter(|&&wedge| wedge != FACE) {
                let (point, normal) =
                    (self.positions[wedge as usize], self.normals[wedge as usize]);
                let plane: Vec4 = normal.extend(-normal.dot(point));
                let corners = Extent::at(point.extend(1.0));
                cluster.hull =
                    cluster.hull.union(ClusterBounds { corners, planes: Extent::at(plane) });
            }
        }
        let starts = clusters
            .iter()
            .scan(0, |end, cluster| Some(std::mem::replace(end, *end + cluster.faces as usize)));
        let (mut starts, mut sorted) = (starts.collect::<Vec<_>>(), self.entries.clone());
        for (&entry, key) in self.entries.iter().zip(keys) {
            sorted[starts[key as usize]] = entry;
            starts[key as usize] += 1;
        }
        clusters.retain(|cluster| cluster.faces > 0);
        (self.entries, self.clusters) = (sorted, clusters);
    }
}
