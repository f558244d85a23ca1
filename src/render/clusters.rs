//! Leaving out the faces that cannot be seen, before the GPU spends anything on them.
//!
//! Faces are drawn in clusters that lie close together and, on a solid, point the same way. A frame
//! skips each cluster that is out of view or faces away: cluster culling (Haar and Aaltonen 2015),
//! but with clusters few and large enough to test on the CPU, as WebGL2 has no compute shaders.
//! The rest are drawn from near to far, so that the depth test spares the shading of what is hidden.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use glam::{DMat4, DVec4, Vec4};

use crate::look::{PaneCamera, Rect};

/// The mesh's bounding box has this many cells along each axis. It is a power of two.
pub const CELLS_ACROSS: usize = 4;
/// Fewer hidden faces than this cost less than the extra draw call that would skip them.
const LEAST_SKIP: u32 = 256;
/// In model space: room for the GPU's rounding.
const MARGIN: f64 = 1e-5;

/// A box in four dimensions.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub struct Extent {
    pub min: Vec4,
    pub max: Vec4,
}

impl Extent {
    pub const EMPTY: Self = Self { min: Vec4::INFINITY, max: Vec4::NEG_INFINITY };

    #[inline(always)]
    pub fn at(point: Vec4) -> Self {
        Self { min: point, max: point }
    }

    #[inline(always)]
    pub fn union(self, other: Self) -> Self {
        Self { min: self.min.min(other.min), max: self.max.max(other.max) }
    }

    #[inline(always)]
    pub fn size(&self) -> Vec4 {
        self.max - self.min
    }

    #[inline(always)]
    pub fn middle(&self) -> Vec4 {
        self.min.midpoint(self.max)
    }

    /// Whether `other` has a positive product with anything in the box.
    fn reaches(&self, other: DVec4) -> bool {
        (self.min.as_dvec4() * other).max(self.max.as_dvec4() * other).element_sum() > -MARGIN
    }
}

/// What bounds some faces, in model space.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub struct ClusterBounds {
    /// Their corners, as (x, y, z, 1).
    pub corners: Extent,
    /// Their planes, as (n, −n · p): positive on the front side.
    pub planes: Extent,
}

impl ClusterBounds {
    pub const EMPTY: Self = Self { corners: Extent::EMPTY, planes: Extent::EMPTY };

    #[inline(always)]
    pub fn union(self, other: Self) -> Self {
        Self { corners: self.corners.union(other.corners), planes: self.planes.union(other.planes) }
    }
}

/// Faces that follow each other in the order of drawing.
#[repr(C)]
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
pub struct Cluster {
    pub hull: ClusterBounds,
    pub faces: u32,
    /// The cell that they are in, with x as its highest digit and z as its lowest. Zero where
    /// the order does not matter.
    pub cell: u32,
    padding: [u32; 2],
}

impl Cluster {
    pub fn new(hull: ClusterBounds, faces: u32) -> Self {
        Self { hull, faces, cell: 0, padding: [0; 2] }
    }
}

/// What one rectangle of a pane can see, in model space.
pub struct ClusterCuller {
    /// The planes through the rectangle's sides, positive inside.
    sides: [DVec4; 4],
    /// A cluster must have a plane that faces each of these. The eye is at infinity in an
    /// orthographic view.
    faced: [Option<DVec4>; 2],
    /// A section's plane.
    cut: Option<DVec4>,
    /// The bits of a cell's number to flip, for the nearest to come first.
    cell_flips: usize,
}

impl ClusterCuller {
    pub fn new(camera: &PaneCamera, rectangle: Rect, culls_backs: bool) -> Self {
        let view_from_model = camera.view_from_model();
        let backwards = view_from_model.row(2).with_w(0.0);
        let eye = if camera.perspective { camera.eye().extend(1.0) } else { backwards };
        Self::of(camera.clip_from_view(rectangle) * view_from_model, culls_backs.then_some(eye))
    }

    /// Keeps the clusters that have both fronts and backs towards the eye.
    pub fn for_contours(camera: &PaneCamera, rectangle: Rect) -> Self {
        let culler = Self::new(camera, rectangle, true);
        let [eye, _] = culler.faced;
        Self { faced: [eye, eye.map(|eye| -eye)], ..culler }
    }

    /// For a distant light, whose depth grows away from it.
    pub fn for_light(clip_from_model: DMat4, culls_backs: bool) -> Self {
        Self::of(clip_from_model, culls_backs.then_some(-clip_from_model.row(2).with_w(0.0)))
    }

    fn of(clip_from_model: DMat4, eye: Option<DVec4>) -> Self {
        let [x, y, depth, w] = [0, 1, 2, 3].map(|row| clip_from_model.row(row));
        let sides = [w + x, w - x, w + y, w - y].map(|side| side / side.truncate().length());
        let flips = |along: f64| if along < 0.0 { CELLS_ACROSS - 1 } else { 0 };
        let cell_flips =
            (flips(depth.x) * CELLS_ACROSS + flips(depth.y)) * CELLS_ACROSS + flips(depth.z);
        Self { sides, faced: [eye, None], cut: None, cell_flips }
    }

    /// Also leaves out what is all on the positive side of a plane.
    pub fn with_cut(self, cut: Option<DVec4>) -> Self {
        Self { cut, ..self }
    }

    pub fn may_see(&self, hull: &ClusterBounds) -> bool {
        self.faced.iter().flatten().all(|&eye| hull.planes.reaches(eye))
            && self.cut.is_none_or(|cut| hull.corners.reaches(-cut))
            && self.sides.iter().all(|&side| hull.corners.reaches(side))
    }

    /// The ranges of faces to draw, cell by cell from the nearest.
    pub fn ranges(&self, clusters: impl Iterator<Item = Cluster>) -> Vec<Range<u32>> {
        let mut by_cell = [const { Vec::<Range<u32>>::new() }; CELLS_ACROSS.pow(3)];
        let mut end = 0;
        for cluster in clusters {
            let start = end;
            end += cluster.faces;
            if self.may_see(&cluster.hull) {
                let ranges = &mut by_cell[cluster.cell as usize ^ self.cell_flips];
                match ranges.last_mut() {
                    Some(last) if start - last.end < LEAST_SKIP => last.end = end,
                    _ => ranges.push(start..end),
                }
            }
        }
        by_cell.concat()
    }
}

/// Firefox's WebGL2 draws nothing, and says nothing, past 30 million vertices in one draw. This is
/// a whole number of triangles and of segments.
const LONGEST_DRAW: u32 = 24_000_000;

/// Cuts a range of vertices into draws that every browser takes.
pub fn short_draws(vertices: Range<u32>) -> impl Iterator<Item = Range<u32>> {
    let end = vertices.end;
    vertices.step_by(LONGEST_DRAW as usize).map(move |start| start..end.min(start + LONGEST_DRAW))
}
