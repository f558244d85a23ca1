//! What the viewer says about one element.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::Study;
use super::fields::Field;
use super::statistics::extreme_elements;
use crate::geometry::{Principal, Quantity};
use crate::mesh::{EdgeId, Element, FaceId, VertexId};
use crate::pick::{Eye, Picker, centre_of};
use crate::render::{FieldRef, Measure};

/// A line of sight in model space, and what the pane that it goes through shows.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Sighting {
    pub origin: [f64; 3],
    pub direction: [f64; 3],
    /// `None` for an orthographic camera.
    pub eye: Option<[f64; 3]>,
    pub regions: Element,
    pub field: FieldRef,
    pub shows_data: bool,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Probe {
    pub on: Element,
    pub index: usize,
    /// The file's number for a vertex or a face. An edge has none.
    pub file_index: Option<usize>,
    /// The file's numbers for its vertices.
    pub file_vertices: Vec<usize>,
    /// Its middle, in the file's units.
    pub position: [f64; 3],
    pub value: f64,
    /// In model space: where the line of sight met it, or else its middle.
    pub point: [f64; 3],
    /// In model space: the way that the surface faces there.
    pub normal: [f64; 3],
    /// k₁ and k₂, where the pane shows something of the curvature tensor.
    pub curvatures: Option<[f64; 2]>,
    /// Where the pane's data is a vector.
    pub vector: Option<[f64; 3]>,
}

impl Study {
    fn prepare_picking(&mut self) {
        self.picker.get_or_insert_with(|| Picker::new(self.geometry.mesh()));
    }

    pub fn pick(&mut self, sighting: &Sighting) -> Option<Probe> {
        self.prepare_picking();
        let origin = self.placement.to_file(sighting.origin.into());
        let hit = self.picker.as_ref()?.cast(self.mesh(), origin, sighting.direction.into())?;
        let index = hit.element(self.mesh(), sighting.regions);
        let point = self.placement.to_model(hit.point).into();
        Some(Probe { point, ..self.probe(sighting, index) })
    }

    /// The region with the least or the greatest value of the data that the pane shows.
    pub fn extreme(&mut self, sighting: &Sighting, greatest: bool) -> Option<Probe> {
        let index = extreme_elements(self.shown_values(sighting))?[usize::from(greatest)];
        Some(self.probe(sighting, index))
    }

    /// The parts of the border of a region that the eye sees, as pairs of points in model space.
    pub fn outline(&mut self, sighting: &Sighting, on: Element, index: usize) -> Vec<DVec3> {
        self.prepare_picking();
        let (mesh, placement) = (self.mesh(), self.placement);
        let Some(picker) = self.picker.as_ref().filter(|_| index < mesh.count(on)) else {
            return Vec::new();
        };
        let eye = match sighting.eye {
            Some(eye) => Eye::Point(placement.to_file(eye.into())),
            None => Eye::Direction(sighting.direction.into()),
        };
        let seen = picker.visible_parts(mesh, &picker.outline(mesh, on, index), eye);
        seen.as_flattened().iter().map(|&point| placement.to_model(point)).collect()
    }

    /// The quantities of [`Quantity::ALL`] and all the data on one element, by name.
    pub fn values_at(&mut self, on: Element, index: usize, measure: Measure) -> Vec<(&str, f64)> {
        self.measure_with(measure);
        let value =
            |field| self.values(FieldRef { index: Some(field), measure }).get(index).copied();
        let is_cheap = |field: &Field| {
            field.quantity().is_none_or(|quantity| Quantity::ALL.contains(&quantity))
        };
        let fields = self.current_fields().filter(|(_, field)| field.on == on && is_cheap(field));
        fields.filter_map(|(place, field)| Some((&*field.name, value(place)?))).collect()
    }

    /// The values that belong to the pane's regions, if there are any.
    fn shown_values(&mut self, sighting: &Sighting) -> &[f64] {
        let Sighting { field, regions, shows_data, .. } = *sighting;
        self.measure_with(field.measure);
        match regions {
            _ if regions == self.element_of(field) => self.values(field),
            Element::Vertex if shows_data => self.vertex_values(field),
            _ => &[],
        }
    }

    fn probe(&mut self, sighting: &Sighting, index: usize) -> Probe {
        let value = self.shown_values(sighting).get(index).copied().unwrap_or(f64::NAN);
        let (mesh, on) = (self.mesh(), sighting.regions);
        let (file_index, vertices, normal) = match on {
            Element::Vertex => {
                let vertex = VertexId::new(index);
                (
                    Some(mesh.file_vertex(vertex)),
                    vec![vertex],
                    self.geometry.vertex_normals()[vertex],
                )
            }
            Element::Edge => {
                let edge = EdgeId::new(index);
                (None, mesh.edge_vertices(edge).into(), self.geometry.edge_normal(edge))
            }
            Element::Face => {
                let face = FaceId::new(index);
                (
                    Some(mesh.file_face(face)),
                    mesh.face_vertices(face).into(),
                    self.geometry.face_normal(face),
                )
            }
        };
        let shown = self.quantity(sighting.field).filter(|_| sighting.shows_data);
        let middle = centre_of(mesh, on, index);
        Probe {
            on,
            index,
            file_index,
            file_vertices: vertices.into_iter().map(|vertex| mesh.file_vertex(vertex)).collect(),
            position: middle.into(),
            value,
            point: self.placement.to_model(middle).into(),
            normal,
            curvatures: shown
                .filter(|_| self.is_from_tensor(sighting.field))
                .and_then(|_| self.curvatures(on, index)),
            vector: shown
                .filter(|shown| shown.components() > 1 && shown.on() == on)
                .map(|shown| self.geometry.values(shown).as_chunks().0[index]),
        }
    }

    fn curvatures(&self, on: Element, index: usize) -> Option<[f64; 2]> {
        match on {
            Element::Face => {
                let Principal { mean, spread, .. } = self.geometry.tensors().on_face(index);
                Some([mean + spread, mean - spread])
            }
            Element::Vertex if Quantity::K1.uses_tensor(self.geometry.options()) => {
                Some([Quantity::K1, Quantity::K2].map(|k| self.geometry.values(k)[index]))
            }
            _ => None,
        }
    }
}
