//! A mesh as the viewer holds it: with its quantities, the user's data, statistics and picking.

mod data;
mod facts;
mod fields;
mod hull;
mod inspection;
mod memory;
mod percentile;
pub mod pick;
mod picking;
mod statistics;
mod vectors;

use glam::{DVec3, Vec3};

pub use facts::{FieldKind, FieldRef, Measure, MeshFacts, unit};
pub use fields::{DataError, FieldInfo};
pub use inspection::{CompareOptions, Compared, Findings, Marking, measurement_text};
pub use memory::NoRoomForTensor;
pub use picking::{PickQuery, PickResult};

use crate::IS_SAMPLER;
use crate::geometry::Geometry;
use crate::mesh::{Mesh, Unit};
use crate::model::pick::Picker;

pub struct Model {
    geometry: Geometry<Mesh>,
    placement: Placement,
    fields: Vec<fields::Field>,
    /// The edge or face data last averaged to the vertices: one for each pane, the latest last.
    averaged: Vec<(FieldRef, Vec<f64>)>,
    picker: Option<Picker>,
    has_room_for_tensor: bool,
    inspection: inspection::Inspection,
}

/// Model space is the file's, moved and scaled so that the mesh fills the unit ball. Only then is
/// it narrowed to `f32`, so that survey coordinates and microns both keep their shape.
#[derive(Clone, Copy, Debug)]
pub struct Placement {
    centre: DVec3,
    pub radius: f64,
}

impl Placement {
    fn of(mesh: &Mesh) -> Self {
        let centre = DVec3::from(mesh.bounds().centre());
        let distances = mesh.points().iter().map(|point| point.distance_squared(centre));
        let radius = distances.fold(0.0, |most, next| if next > most { next } else { most }).sqrt();
        Self { centre, radius: radius.max(f64::MIN_POSITIVE) }
    }

    pub fn to_model(self, file_point: DVec3) -> DVec3 {
        (file_point - self.centre) * self.radius.recip()
    }

    pub fn to_file(self, model_point: DVec3) -> DVec3 {
        model_point * self.radius + self.centre
    }
}

impl Model {
    pub fn new(mesh: Mesh) -> Self {
        let (placement, fields) = (Placement::of(&mesh), fields::built_in());
        let mut model = Self {
            geometry: Geometry::new(mesh),
            placement,
            fields,
            averaged: Vec::new(),
            picker: None,
            has_room_for_tensor: false,
            inspection: Default::default(),
        };
        if !IS_SAMPLER {
            model.add_file_data();
        }
        model
    }

    pub fn mesh(&self) -> &Mesh {
        self.geometry.mesh()
    }

    pub fn geometry(&self) -> &Geometry<Mesh> {
        &self.geometry
    }

    pub fn placement(&self) -> Placement {
        self.placement
    }

    /// The side of a triangle of the mean area, if it were equilateral, in the file's units.
    pub(crate) fn usual_side(&self) -> f64 {
        (self.mesh().health().area / self.mesh().face_count() as f64 * 4.0 / 3f64.sqrt()).sqrt()
    }

    /// Of each wedge of the surface that the mesh stands for, in model space.
    pub(crate) fn wedge_positions(&self) -> Vec<Vec3> {
        let position = |vertex| self.placement.to_model(self.mesh().points()[vertex]).as_vec3();
        self.geometry.surface().vertices().map(position).collect()
    }

    /// See [`MeshFacts::solid`].
    pub fn is_solid(&self) -> bool {
        let health = self.mesh().health();
        health.volume.is_some() && health.nonmanifold_edges == 0
    }

    pub fn facts(&self) -> MeshFacts {
        let mesh = self.mesh();
        MeshFacts {
            solid: self.is_solid(),
            centre: self.placement.centre.into(),
            radius: self.placement.radius,
            size: mesh.health().size,
            unit: mesh.unit().map_or("", Unit::symbol).into(),
            is_z_up: mesh.is_z_up(),
            reference: self.inspection.fingerprint(),
            has_vertex_colours: mesh.vertex_colours().is_some(),
            has_corner_colours: mesh.corner_colours().is_some(),
            has_face_colours: mesh.face_colours().is_some(),
            has_textures: !mesh.images().is_empty(),
            fields: self
                .fields
                .iter()
                .map(|field| (field.name.clone(), field.on, self.kind_of(field)))
                .collect(),
        }
    }
}
