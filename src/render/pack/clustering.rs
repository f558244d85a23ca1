//! Sorts the faces into [`Cluster`]s, by where they are and which way they point.
//!
//! A GPU shades a vertex once only for faces that follow each other closely. So neighbours in the
//! file stay together in short runs, and a rough surface, whose runs point every way, stays in the
//! file's order. A file in no order is taken in its spatial order instead.

use glam::{Vec2, Vec3, Vec3A, Vec4, Vec4Swizzles};

use super::encoding::octahedral;
use crate::mesh::Mesh;
use crate::model::Model;
use crate::render::clusters::{CELLS_ACROSS, Cluster, ClusterBounds, Extent};
use crate::util::blocks::{BLOCK, collect};

/// The octahedral square of normals has this many directions along each side.
const DIRECTIONS_ACROSS: usize = 16;
/// Each cell has a last cluster for faces with no common direction.
const ANY_DIRECTION: usize = DIRECTIONS_ACROSS.pow(2);
const KEYS: usize = CELLS_ACROSS.pow(3) * (ANY_DIRECTION + 1);

/// Fewer cost less than the further calls that would draw them from near to far.
const FACES_WORTH_ORDERING: usize = 20_000;

const RUN: usize = 8;
const _: () = assert!(BLOCK.is_multiple_of(RUN) && KEYS <= u16::MAX as usize);
/// How far a run's normals may differ along an axis, for it to have a direction: about 25°.
const SMOOTH_SPREAD: f32 = 0.45;
/// The sine of an angle below which rounding decides which way a sliver faces.
const SLIVER: f32 = 1e-4;
const ANY_PLANE: Extent = Extent { min: Vec4::NEG_ONE, max: Vec4::ONE };

pub struct Clustering {
    /// The key of each face's cluster, in spatial order.
    keys: Vec<u16>,
    /// By key, which is the order of drawing.
    clusters: Vec<Cluster>,
}

impl Clustering {
    pub fn new(model: &Model) -> Self {
        let (mesh, placement) = (model.mesh(), model.placement());
        let points = mesh.points();
        let points = collect(points.len(), |vertex| placement.to_model(points[vertex]).as_vec3a());
        let grid = Grid::new(model);
        let mut clustering = Self {
            keys: Vec::with_capacity(mesh.face_count()),
            clusters: vec![Cluster::new(ClusterBounds::EMPTY, 0); KEYS],
        };
        mesh.in_spatial_blocks(&mut |_, triangles| {
            let mut hulls = [ClusterBounds::EMPTY; BLOCK];
            for (hull, &[a, b, c]) in hulls.iter_mut().zip(triangles) {
                *hull = face_hull(points[a as usize], points[b as usize], points[c as usize]);
            }
            for run in hulls[..triangles.len()].chunks(RUN) {
                let whole = run.iter().fold(ClusterBounds::EMPTY, |whole, &face| whole.union(face));
                if grid.is_compact(&whole) {
                    clustering.add(grid.key(&whole), whole, run.len());
                } else {
                    run.iter().for_each(|face| clustering.add(grid.key(face), *face, 1));
                }
            }
        });
        if mesh.face_count() >= FACES_WORTH_ORDERING {
            for (key, cluster) in (0..).zip(&mut clustering.clusters) {
                cluster.cell = key / (ANY_DIRECTION as u32 + 1);
            }
        }
        clustering
    }

    #[inline(always)]
    fn add(&mut self, key: usize, hull: ClusterBounds, faces: usize) {
        let cluster = &mut self.clusters[key];
        cluster.hull = cluster.hull.union(hull);
        cluster.faces += faces as u32;
        self.keys.extend(std::iter::repeat_n(key as u16, faces));
    }

    pub fn clusters(&self) -> impl Iterator<Item = &Cluster> {
        self.clusters.iter().filter(|cluster| cluster.faces > 0)
    }

    /// Each face's `entry`, in the order of drawing.
    pub fn arrange<const N: usize>(
        &self,
        mesh: &Mesh,
        entry: impl Fn(usize) -> [u32; N],
    ) -> Vec<u32> {
        let mut end = 0;
        let start = |cluster: &Cluster| {
            end += cluster.faces;
            end - cluster.faces
        };
        let mut places: Vec<u32> = self.clusters.iter().map(start).collect();
        let mut entries = vec![[0; N]; self.keys.len()];
        let mut keys = self.keys.iter();
        mesh.in_spatial_blocks(&mut |faces, _| {
            for (&face, &key) in faces.iter().zip(&mut keys) {
                let place = &mut places[usize::from(key)];
                entries[*place as usize] = entry(face as usize);
                *place += 1;
            }
        });
        entries.into_flattened()
    }
}

#[inline(always)]
fn face_hull(a: Vec3A, b: Vec3A, c: Vec3A) -> ClusterBounds {
    let corners = Extent { min: a.min(b).min(c).extend(1.0), max: a.max(b).max(c).extend(1.0) };
    let normal = (b - a).cross(c - a);
    let double_area = normal.length();
    let is_sliver = double_area <= SLIVER * Vec3A::from_vec4(corners.size()).length_squared();
    let plane = normal.extend(-normal.dot(a)) / double_area;
    ClusterBounds { corners, planes: if is_sliver { ANY_PLANE } else { Extent::at(plane) } }
}

struct Grid {
    /// Cells to a unit of model space, along each axis. The box is centred on the origin.
    scale: Vec4,
    /// Only a solid has its back faces culled.
    has_directions: bool,
}

impl Grid {
    fn new(model: &Model) -> Self {
        let bounds = model.mesh().bounds();
        // A flat mesh is not cut into layers, which would part its neighbours for nothing.
        let size = ((bounds.max - bounds.min) / model.placement().radius).as_vec3a();
        let scale = CELLS_ACROSS as f32 / size.max(Vec3A::splat(0.5));
        Self { scale: scale.extend(0.0), has_directions: model.is_solid() }
    }

    #[inline(always)]
    fn is_compact(&self, hull: &ClusterBounds) -> bool {
        (hull.corners.size() * self.scale).cmplt(Vec4::splat(0.5)).all()
    }

    #[inline(always)]
    fn key(&self, hull: &ClusterBounds) -> usize {
        let place = hull.corners.middle() * self.scale + CELLS_ACROSS as f32 / 2.0;
        let step = |along: f32, steps: usize| (along as usize).min(steps - 1);
        let cell = [place.x, place.y, place.z]
            .iter()
            .fold(0, |cell, &along| cell * CELLS_ACROSS + step(along, CELLS_ACROSS));

        let is_smooth = hull.planes.size().xyz().cmplt(Vec3::splat(SMOOTH_SPREAD)).all();
        let direction = if self.has_directions && is_smooth {
            let square = octahedral(hull.planes.middle().xyz());
            let Vec2 { x, y } = (square + 1.0) * (DIRECTIONS_ACROSS as f32 / 2.0);
            step(y, DIRECTIONS_ACROSS) * DIRECTIONS_ACROSS + step(x, DIRECTIONS_ACROSS)
        } else {
            ANY_DIRECTION
        };
        cell * (ANY_DIRECTION + 1) + direction
    }
}
