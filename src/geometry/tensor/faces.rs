//! What the later steps need of each triangle, in single precision.

use glam::{DVec3, Vec3};

use crate::geometry::triangle::Triangle;
use crate::mesh::Mesh;
use crate::util::blocks::collect;

/// Coordinates in which the mesh is centred and its diagonal is 1, so that any unit fits an `f32`.
#[derive(Clone, Copy)]
pub(super) struct UnitBox {
    centre: DVec3,
    /// 1 / diagonal.
    pub factor: f64,
}

impl UnitBox {
    pub fn of(mesh: &Mesh) -> Self {
        let bounds = mesh.bounds();
        Self { centre: bounds.centre().into(), factor: 1.0 / bounds.diagonal() }
    }

    #[inline(always)]
    pub fn point(self, point: DVec3) -> Vec3 {
        self.vector(point - self.centre)
    }

    #[inline(always)]
    pub fn vector(self, vector: DVec3) -> Vec3 {
        (vector * self.factor).as_vec3()
    }
}

#[derive(Clone, Copy)]
pub(super) struct Face {
    /// Zero if the triangle has no area.
    pub normal: Vec3,
    /// In the unit box.
    pub area: f32,
}

impl Face {
    #[inline(always)]
    pub fn new(triangle: &Triangle, UnitBox { factor, .. }: UnitBox) -> Self {
        let area = (triangle.area() * factor * factor) as f32;
        Self { normal: triangle.normal_or_zero().as_vec3(), area }
    }
}

pub(super) fn faces(mesh: &Mesh) -> Vec<Face> {
    let unit_box = UnitBox::of(mesh);
    collect(mesh.face_count(), |face| Face::new(&Triangle::in_turn(mesh, face), unit_box))
}

/// Whether any of a triangle's wedges is marked.
#[inline(always)]
pub(super) fn is_any_of(wedges: [u32; 3], marks: &[bool]) -> bool {
    wedges.iter().any(|&wedge| marks[wedge as usize])
}
