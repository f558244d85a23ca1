//! Puts a sample together from rings and polygons.

use std::f64::consts::TAU;
use std::ops::Range;

use glam::DVec3;

use crate::mesh::Mesh;
use crate::mesh::raw::RawMesh;

#[derive(Default)]
pub(super) struct Builder(RawMesh);

/// A closed loop of vertices, evenly spread in angle.
#[derive(Clone)]
pub(super) struct Ring {
    vertices: Range<u32>,
    /// Where the first vertex is, in steps.
    offset: f64,
}

impl Builder {
    /// Adds `count` vertices, each at the place that `point` gives for its angle.
    pub fn ring(&mut self, count: u32, offset: f64, point: &dyn Fn(f64) -> DVec3) -> Ring {
        let start = self.0.positions.len() as u32;
        let angles = (0..count).map(|step| TAU * (f64::from(step) + offset) / f64::from(count));
        self.0.positions.extend(angles.map(point));
        Ring { vertices: start..start + count, offset }
    }

    /// Fills the band between two rings. Seen from the front, their angles grow anticlockwise and
    /// `inner` lies within `outer`. A ring of one vertex is a pole.
    pub fn stitch(&mut self, inner: &Ring, outer: &Ring) {
        let (mut i, mut o) = (0, 0);
        while i < inner.sides() || o < outer.sides() {
            let along_outer =
                i == inner.sides() || o < outer.sides() && outer.middle(o) < inner.middle(i);
            let (a, b) = (inner.vertex(i), outer.vertex(o));
            *if along_outer { &mut o } else { &mut i } += 1;
            self.0.corners.extend([
                a,
                b,
                if along_outer { outer.vertex(o) } else { inner.vertex(i) },
            ]);
            self.0.end_face(3);
        }
    }

    /// Stitches each ring to the next.
    pub fn stitch_all(&mut self, rings: &[Ring]) {
        rings.windows(2).for_each(|pair| self.stitch(&pair[0], &pair[1]));
    }

    /// Adds a face with vertices of its own, in either winding, for [`Self::weld`] to join up.
    pub fn polygon(&mut self, points: &[DVec3]) {
        let start = self.0.positions.len() as u32;
        self.0.positions.extend(points);
        self.0.corners.extend(start..start + points.len() as u32);
        self.0.end_face(points.len());
    }

    /// Adds the quadrilaterals between two paths of equal length.
    pub fn strip(&mut self, a: &[DVec3], b: &[DVec3]) {
        for (a, b) in a.windows(2).zip(b.windows(2)) {
            self.polygon(&[a[0], a[1], b[1], b[0]]);
        }
    }

    pub fn finish(self) -> Mesh {
        Mesh::from_raw(self.0).unwrap_or_else(|_| unreachable!("every sample has triangles"))
    }

    /// Lets repair join and orient the pieces, and gives the result as a mesh that needed none.
    pub fn weld(self) -> Mesh {
        let welded = self.finish();
        indexed(welded.points().to_vec(), welded.triangles())
    }
}

pub(super) fn indexed(positions: Vec<DVec3>, triangles: &[[u32; 3]]) -> Mesh {
    Builder(RawMesh { positions, corners: triangles.as_flattened().to_vec(), ..RawMesh::default() })
        .finish()
}

impl Ring {
    fn count(&self) -> u32 {
        self.vertices.len() as u32
    }

    fn sides(&self) -> u32 {
        if self.count() == 1 { 0 } else { self.count() }
    }

    fn vertex(&self, step: u32) -> u32 {
        self.vertices.start + step % self.count()
    }

    /// How far round the middle of a side is, in turns.
    fn middle(&self, side: u32) -> f64 {
        (f64::from(side) + self.offset + 0.5) / f64::from(self.count())
    }
}
