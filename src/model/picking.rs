//! What the viewer says about one element.

use glam::DVec3;
use serde::{Deserialize, Serialize};

use super::FieldRef;
use super::Model;
use super::fields::{Field, Origin};
use super::statistics::extreme_elements;
use crate::geometry::{Plane, Principal, Quantity};
use crate::mesh::{EdgeId, Element, FaceId, VertexId};
use crate::model::pick::{Eye, Hit, Picker, centre_of};

/// A line of sight in model space, and what the pane that it goes through shows.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct PickQuery {
    pub origin: [f64; 3],
    pub direction: [f64; 3],
    /// `None` for an orthographic camera.
    pub eye: Option<[f64; 3]>,
    pub regions: Element,
    pub field: FieldRef,
    pub shows_data: bool,
    /// The section's, in the file's units.
    pub plane: Option<[f64; 4]>,
}

impl PickQuery {
    pub(super) fn plane(&self) -> Option<Plane> {
        self.plane.map(Plane)
    }
}

/// What a line of sight ends on.
pub(super) enum Seen {
    Surface(Hit),
    Cap(DVec3),
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PickResult {
    pub on: Element,
    pub index: usize,
    /// The file's number for a vertex or a face. An edge has none.
    pub file_index: Option<usize>,
    /// The file's numbers for its vertices.
    pub file_vertices: Vec<usize>,
    /// Its middle, in the file's units.
    pub position: [f64; 3],
    pub value: f64,
    /// The name of the category that the value stands for.
    pub label: Option<String>,
    /// In model space: where the line of sight met it, or else its middle.
    pub point: [f64; 3],
    /// In model space: the way that the surface faces there.
    pub normal: [f64; 3],
    /// k₁ and k₂, where the pane shows something of the curvature tensor.
    pub curvatures: Option<[f64; 2]>,
    /// Where the pane's data is a vector.
    pub vector: Option<[f64; 3]>,
}

impl Model {
    fn prepare_picking(&mut self, query: &PickQuery) {
        self.picker.get_or_insert_with(|| Picker::new(self.geometry.mesh())).cut = query.plane();
    }

    pub(super) fn seen(&mut self, query: &PickQuery) -> Option<Seen> {
        self.prepare_picking(query);
        let origin = self.placement.to_file(query.origin.into());
        let direction = DVec3::from(query.direction).normalize();
        let hit = self.picker.as_ref()?.cast(self.mesh(), origin, direction);
        if let Some(plane) = query.plane() {
            let distance = -plane.height(origin) / plane.normal().dot(direction);
            let point = origin + direction * distance;
            let comes_first = distance > 0.0 && distance < hit.map_or(f64::MAX, |hit| hit.distance);
            if comes_first && self.section(plane).caps(point) {
                return Some(Seen::Cap(point));
            }
        }
        hit.map(Seen::Surface)
    }

    pub fn pick(&mut self, query: &PickQuery) -> Option<PickResult> {
        let Seen::Surface(hit) = self.seen(query)? else { return None };
        let index = hit.element(self.mesh(), query.regions);
        let point = self.placement.to_model(hit.point).into();
        Some(PickResult { point, ..self.describe_element(query, index) })
    }

    /// The region with the least or the greatest value of the data that the pane shows.
    pub fn extreme(&mut self, query: &PickQuery, greatest: bool) -> Option<PickResult> {
        let index = extreme_elements(self.shown_values(query))?[usize::from(greatest)];
        Some(self.describe_element(query, index))
    }

    /// The parts of the border of a region that the eye sees, as pairs of points in model space.
    pub fn outline(&mut self, query: &PickQuery, on: Element, index: usize) -> Vec<DVec3> {
        self.prepare_picking(query);
        let (mesh, placement) = (self.mesh(), self.placement);
        let Some(picker) = self.picker.as_ref().filter(|_| index < mesh.count(on)) else {
            return Vec::new();
        };
        let eye = match query.eye {
            Some(eye) => Eye::Point(placement.to_file(eye.into())),
            None => Eye::Direction(query.direction.into()),
        };
        let seen = picker.visible_parts(mesh, &picker.outline(mesh, on, index), eye);
        seen.as_flattened().iter().map(|&point| placement.to_model(point)).collect()
    }

    /// The quantities of [`Quantity::ALL`] and all the data on one element: each one's name, value
    /// and label. Of the components of vectors and tensors, only one that is `shown` is listed.
    pub fn values_at(
        &mut self,
        on: Element,
        index: usize,
        shown: FieldRef,
    ) -> Vec<(&str, f64, Option<&str>)> {
        self.measure_with(shown.measure);
        let is_listed = |&(place, field): &(u32, &Field)| match field.origin {
            _ if field.on != on => false,
            Origin::Quantity(quantity) => Quantity::ALL.contains(&quantity),
            Origin::Component { .. } => shown.index == Some(place),
            _ => true,
        };
        let entries = self.current_fields().filter(is_listed).filter_map(|(place, field)| {
            let at = FieldRef { index: Some(place), ..shown };
            let value = *self.values(at).get(index)?;
            Some((&*field.name, value, self.label(at, value)))
        });
        entries.collect()
    }

    fn label(&self, field: FieldRef, value: f64) -> Option<&str> {
        Some(self.property(field)?.label(value)?.name())
    }

    /// The values that belong to the pane's regions, if there are any.
    fn shown_values(&mut self, query: &PickQuery) -> &[f64] {
        let PickQuery { field, regions, shows_data, .. } = *query;
        self.measure_with(field.measure);
        match regions {
            _ if regions == self.element_of(field) => self.values(field),
            Element::Vertex if shows_data => self.vertex_values(field),
            _ => &[],
        }
    }

    fn describe_element(&mut self, query: &PickQuery, index: usize) -> PickResult {
        let value = self.shown_values(query).get(index).copied().unwrap_or(f64::NAN);
        let (mesh, on) = (self.mesh(), query.regions);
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
        let shown = self.quantity(query.field).filter(|_| query.shows_data);
        let middle = centre_of(mesh, on, index);
        PickResult {
            on,
            index,
            file_index,
            file_vertices: vertices.into_iter().map(|vertex| mesh.file_vertex(vertex)).collect(),
            position: middle.into(),
            value,
            label: self.label(query.field, value).map(str::to_owned),
            point: self.placement.to_model(middle).into(),
            normal,
            curvatures: shown
                .filter(|_| self.is_from_tensor(query.field))
                .and_then(|_| self.curvatures(on, index)),
            vector: shown
                .filter(|shown| shown.components() > 1 && shown.on() == on)
                .map(|shown| self.geometry.values(shown).as_chunks().0[index])
                .or_else(|| {
                    let vectors =
                        self.vectors(query.field).filter(|_| self.element_of(query.field) == on);
                    vectors.map(|vectors| vectors(index).into())
                }),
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
