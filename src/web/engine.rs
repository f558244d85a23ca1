//! Answering questions about a mesh, for the worker.

use std::io::{self, BufWriter, Write};

use js_sys::{Float64Array, Function, Uint8Array, Uint32Array};
use wasm_bindgen::prelude::*;

use super::mesh::WorkerMesh;
use super::{decode, to_js};
use crate::geometry::{Estimator, Plane, Quantity};
use crate::io::{Export, read_data};
use crate::look::{self, Look, Scene};
use crate::mesh::{Element, Mesh};
use crate::model::Measure;
use crate::model::PickQuery;
use crate::render::shown;

const EXPORT_PIECE_BYTES: usize = 1 << 20;

#[wasm_bindgen]
impl WorkerMesh {
    #[wasm_bindgen(js_name = fromArrays)]
    pub fn from_arrays(positions: &[f64], triangles: &[u32]) -> Result<Self, JsError> {
        Ok(Self::new("arrays", Mesh::new(positions.as_chunks().0, triangles.as_chunks().0)?))
    }

    /// Computes now the normals and curvatures that nearly everyone asks for.
    pub fn analyse(&self) {
        for quantity in [Quantity::Gaussian, Quantity::Mean] {
            self.model.geometry().values(quantity);
        }
    }

    /// Pairs of a name and its entry of `data` in `baryview info --json`.
    pub fn data(&self) -> JsValue {
        to_js(&self.model.data_infos().collect::<Vec<_>>())
    }

    #[wasm_bindgen(js_name = isZUp)]
    pub fn is_z_up(&self) -> bool {
        self.model.mesh().is_z_up()
    }

    pub fn positions(&self) -> Float64Array {
        self.model.mesh().positions().as_flattened().into()
    }

    pub fn triangles(&self) -> Uint32Array {
        self.model.mesh().triangles().as_flattened().into()
    }

    pub fn edges(&self) -> Uint32Array {
        self.model.mesh().edges().as_flattened().into()
    }

    #[wasm_bindgen(js_name = fileVertices)]
    pub fn file_vertices(&self) -> Vec<u32> {
        let mesh = self.model.mesh();
        mesh.vertex_ids().map(|vertex| mesh.file_vertex(vertex) as u32).collect()
    }

    #[wasm_bindgen(js_name = fileFaces)]
    pub fn file_faces(&self) -> Vec<u32> {
        let mesh = self.model.mesh();
        mesh.face_ids().map(|face| mesh.file_face(face) as u32).collect()
    }

    /// Measured as the pane of `query` does or, without one, as the other two say.
    pub fn values(
        &mut self,
        name: &str,
        query: Option<Vec<u8>>,
        estimator: Option<String>,
        scale: Option<String>,
        direction: Option<Vec<f64>>,
    ) -> Result<Vec<f32>, JsError> {
        let mut measure = match query {
            Some(_) => measure_of(query),
            None => measure_from(estimator, scale)?,
        };
        if let Some(given) = direction {
            let sound = given.try_into().ok().filter(|&it| Plane::new(it, 0.0).is_some());
            measure.direction =
                sound.ok_or_else(|| JsError::new("A direction is three numbers, not all zero."))?;
        }
        let field = self.model.field_named(name, measure)?;
        self.model.measure_with(field.measure);
        let values = match self.model.quantity(field) {
            Some(quantity) => self.model.geometry().values(quantity),
            None => self.model.values(field),
        };
        Ok(values.iter().map(|&value| (value as f32).clamp(f32::MIN, f32::MAX)).collect())
    }

    /// The length that a scale comes to on this mesh.
    pub fn scale(&mut self, scale: Option<String>, for_strokes: bool) -> Result<f64, JsError> {
        let scale = measure_from(None, scale)?.scale;
        self.model.measure_at(if for_strokes { scale.for_strokes() } else { scale });
        Ok(self.model.geometry().scale())
    }

    #[wasm_bindgen(js_name = outermostPoints)]
    pub fn outermost_points(&self) -> Vec<f64> {
        bytemuck::cast_slice(&self.model.outermost_points()).to_vec()
    }

    pub fn attach(&mut self, name: &str, on: &str, values: Vec<f64>) -> Result<(), JsError> {
        Ok(self.model.attach(name, element(on)?, values)?)
    }

    /// Attaches the columns of a table or another file of data, and says what came of it.
    #[wasm_bindgen(js_name = attachTable)]
    pub fn attach_table(
        &mut self,
        bytes: &[u8],
        file_name: &str,
        on: Option<String>,
    ) -> Result<JsValue, JsError> {
        let on = on.as_deref().map(element).transpose()?;
        let mut outcome = TableOutcome::default();
        match read_data(bytes, file_name, self.model.mesh(), on) {
            Ok(file) => {
                let named = |warning| format!("{file_name}: {warning}");
                outcome.notes = file.notes().to_vec();
                outcome.warnings = file.warnings().iter().map(named).collect();
                outcome.names = self.model.attach_columns(file.into_properties());
            }
            Err(error) => {
                outcome.candidates = error.candidates().to_vec();
                outcome.problem = Some(error.to_string());
            }
        }
        Ok(to_js(&outcome))
    }

    /// CSV for one kind of element, VTP for `vtp`, or else PLY, handed to `take` in pieces. With `bare`, it has
    /// no built-in quantities. What the pane of `query` shows is always among them, and is a PLY's
    /// `quality`.
    pub fn export(
        &mut self,
        on: Option<String>,
        bare: bool,
        has_edges: bool,
        query: Option<Vec<u8>>,
        take: Function,
    ) -> Result<(), JsError> {
        let pane = query.as_deref().map(decode::<PickQuery>);
        let shown = pane.filter(|pane| pane.shows_data).map(|pane| pane.field);
        self.model.measure_with(measure_of(query));
        let mut quantities = if bare { Vec::new() } else { Quantity::ALL.to_vec() };
        let named = shown.and_then(|shown| self.model.quantity(shown));
        quantities.extend(named.filter(|named| !quantities.contains(named)));
        let mut export =
            Export::new(self.model.geometry()).with_quantities(&quantities).with_edges(has_edges);
        if let Some(shown) = shown.filter(|&shown| !self.model.values(shown).is_empty()) {
            export = export.with_quality(self.model.element_of(shown), self.model.values(shown));
        }
        export = self.model.attached().fold(export, Export::with_property);
        let mut out = BufWriter::with_capacity(EXPORT_PIECE_BYTES, Pieces(take));
        match on.as_deref() {
            Some("vtp") => export.write_vtp(&mut out)?,
            Some(on) => export.write_csv(element(on)?, &mut out)?,
            None => export.write_ply(&mut out)?,
        }
        Ok(out.flush()?)
    }

    /// With the colours of one pane of `link`.
    #[wasm_bindgen(js_name = exportGlb)]
    pub fn export_glb(&mut self, link: &str, pane: usize, take: Function) -> Result<(), JsError> {
        let mut scene = Scene::default();
        scene.apply_link(link);
        let look = &scene.panes[pane.min(scene.panes.len() - 1)].look;
        Ok(shown::write_glb(&mut self.model, look, &mut Pieces(take))?)
    }

    pub fn histogram(&mut self, query: &[u8], low: f64, high: f64, bins: usize) -> Vec<f64> {
        self.model.histogram(decode::<PickQuery>(query).field, [low, high], bins)
    }

    pub fn pick(&mut self, query: &[u8]) -> JsValue {
        to_js(&self.model.pick(&decode(query)))
    }

    pub fn extreme(&mut self, query: &[u8], greatest: bool) -> JsValue {
        to_js(&self.model.extreme(&decode(query), greatest))
    }

    pub fn outline(&mut self, query: &[u8], on: &str, index: usize) -> Result<Vec<f64>, JsError> {
        let points = self.model.outline(&decode(query), element(on)?, index);
        Ok(bytemuck::cast_slice(&points).to_vec())
    }

    #[wasm_bindgen(js_name = valuesAt)]
    pub fn values_at(
        &mut self,
        query: Vec<u8>,
        on: &str,
        index: usize,
    ) -> Result<JsValue, JsError> {
        Ok(to_js(&self.model.values_at(element(on)?, index, decode::<PickQuery>(&query).field)))
    }
}

#[derive(Default, serde::Serialize)]
struct TableOutcome {
    names: Vec<String>,
    /// How the rows were matched, and what was passed over.
    notes: Vec<String>,
    warnings: Vec<String>,
    problem: Option<String>,
    /// What the table could belong to, if that is the problem.
    candidates: Vec<Element>,
}

/// Passes bytes straight to JavaScript: wasm memory that held a whole export would never shrink.
struct Pieces(Function);

impl Write for Pieces {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let taken = self.0.call1(&JsValue::NULL, &Uint8Array::from(bytes));
        taken.map(|_| bytes.len()).map_err(|_| io::ErrorKind::OutOfMemory.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn measure_of(query: Option<Vec<u8>>) -> Measure {
    let of_pane = query.map(|query| decode::<PickQuery>(&query).field.measure);
    of_pane.unwrap_or_else(|| Measure::of(&Look::default()))
}

fn measure_from(estimator: Option<String>, scale: Option<String>) -> Result<Measure, JsError> {
    let mut measure = Measure::of(&Look::default());
    if let Some(name) = estimator {
        measure.estimator = match Estimator::from_name(&name) {
            Some(Estimator::OneRing) => look::Estimator::OneRing,
            Some(Estimator::Tensor) => look::Estimator::Tensor,
            None => {
                return Err(JsError::new(&format!(
                    "The estimator is one-ring or tensor, not “{name}”."
                )));
            }
        };
    }
    if let Some(text) = scale {
        let refusal = |error| JsError::new(&format!("“{text}” is no scale: {error}."));
        measure.scale = text.parse().map_err(refusal)?;
    }
    Ok(measure)
}

fn element(name: &str) -> Result<Element, JsError> {
    match name {
        "vertex" => Ok(Element::Vertex),
        "edge" => Ok(Element::Edge),
        "face" => Ok(Element::Face),
        _ => {
            Err(JsError::new(&format!("Data is on a vertex, an edge or a face, not on “{name}”.")))
        }
    }
}
