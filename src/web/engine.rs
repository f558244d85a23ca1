//! Reading files and answering questions about a mesh, for the worker.

use std::io::{self, BufWriter, Write};

use js_sys::{Float64Array, Function, Uint8Array, Uint32Array};
use wasm_bindgen::prelude::*;

use super::model::Model;
use super::{decode, to_js};
use crate::geometry::{Estimator, Quantity};
use crate::io::table::read_table;
use crate::io::{Export, Reader};
use crate::look::{self, Look};
use crate::mesh::{Element, Mesh};
use crate::render::Measure;
use crate::study::Sighting;

const EXPORT_PIECE_BYTES: usize = 1 << 20;

#[wasm_bindgen]
pub struct Reading(Reader);

#[wasm_bindgen]
impl Reading {
    #[wasm_bindgen(constructor)]
    pub fn new(name: &str, size: Option<f64>) -> Self {
        let reader = Reader::new().with_name(name);
        Self(match size {
            Some(size) => reader.with_size(size as u64),
            None => reader,
        })
    }

    pub fn push(&mut self, chunk: &[u8]) -> Result<(), JsError> {
        Ok(self.0.push(chunk)?)
    }

    pub fn finish(self) -> Result<Model, JsError> {
        let file = self.0.finish()?;
        Ok(Model::new(file.format().name(), file.into_mesh()))
    }
}

#[wasm_bindgen]
impl Model {
    #[wasm_bindgen(js_name = fromArrays)]
    pub fn from_arrays(positions: &[f64], triangles: &[u32]) -> Result<Self, JsError> {
        Ok(Self::new("arrays", Mesh::new(positions.as_chunks().0, triangles.as_chunks().0)?))
    }

    /// Computes now the normals and curvatures that nearly everyone asks for.
    pub fn analyse(&self) {
        for quantity in [Quantity::Gaussian, Quantity::Mean] {
            self.study.geometry().values(quantity);
        }
    }

    pub fn positions(&self) -> Float64Array {
        self.study.mesh().positions().as_flattened().into()
    }

    pub fn triangles(&self) -> Uint32Array {
        self.study.mesh().triangles().as_flattened().into()
    }

    pub fn edges(&self) -> Uint32Array {
        self.study.mesh().edges().as_flattened().into()
    }

    #[wasm_bindgen(js_name = fileVertices)]
    pub fn file_vertices(&self) -> Vec<u32> {
        let mesh = self.study.mesh();
        mesh.vertex_ids().map(|vertex| mesh.file_vertex(vertex) as u32).collect()
    }

    #[wasm_bindgen(js_name = fileFaces)]
    pub fn file_faces(&self) -> Vec<u32> {
        let mesh = self.study.mesh();
        mesh.face_ids().map(|face| mesh.file_face(face) as u32).collect()
    }

    /// Measured as the pane of `sighting` does or, without one, as the other two say.
    pub fn values(
        &mut self,
        name: &str,
        sighting: Option<Vec<u8>>,
        estimator: Option<String>,
        scale: Option<String>,
    ) -> Result<Vec<f32>, JsError> {
        let measure = match sighting {
            Some(_) => measure_of(sighting),
            None => measure_from(estimator, scale)?,
        };
        let field = self.study.field_named(name, measure)?;
        self.study.measure_with(field.measure);
        let values = match self.study.quantity(field) {
            Some(quantity) => self.study.geometry().values(quantity),
            None => self.study.values(field),
        };
        Ok(values.iter().map(|&value| (value as f32).clamp(f32::MIN, f32::MAX)).collect())
    }

    /// The length that a scale comes to on this mesh.
    pub fn scale(&mut self, scale: Option<String>, for_strokes: bool) -> Result<f64, JsError> {
        let scale = measure_from(None, scale)?.scale;
        self.study.measure_at(if for_strokes { scale.for_strokes() } else { scale });
        Ok(self.study.geometry().scale())
    }

    #[wasm_bindgen(js_name = outermostPoints)]
    pub fn outermost_points(&self) -> Vec<f64> {
        bytemuck::cast_slice(&self.study.outermost_points()).to_vec()
    }

    pub fn attach(&mut self, name: &str, on: &str, values: Vec<f64>) -> Result<(), JsError> {
        Ok(self.study.attach(name, element(on)?, values)?)
    }

    /// Attaches the columns of a CSV or text file, and says what came of it.
    #[wasm_bindgen(js_name = attachTable)]
    pub fn attach_table(
        &mut self,
        bytes: &[u8],
        file_name: &str,
        on: Option<String>,
    ) -> Result<JsValue, JsError> {
        let on = on.as_deref().map(element).transpose()?;
        let mut outcome = TableOutcome::default();
        match read_table(bytes, file_name, self.study.mesh(), on) {
            Ok(table) => {
                outcome.notes = table.notes;
                for column in table.columns {
                    let name = self.study.name_for_column(&column.name, column.on);
                    self.study.attach(&name, column.on, column.values)?;
                    outcome.names.push(name);
                }
            }
            Err(error) => {
                outcome.candidates = error.candidates().to_vec();
                outcome.problem = Some(error.to_string());
            }
        }
        Ok(to_js(&outcome))
    }

    /// CSV for one kind of element, or else PLY, handed to `take` in pieces. With `bare`, it has
    /// no built-in quantities. What the pane of `sighting` shows is always among them, and is a PLY's
    /// `quality`.
    pub fn export(
        &mut self,
        on: Option<String>,
        bare: bool,
        has_edges: bool,
        sighting: Option<Vec<u8>>,
        take: Function,
    ) -> Result<(), JsError> {
        let pane = sighting.as_deref().map(decode::<Sighting>);
        let shown = pane.filter(|pane| pane.shows_data).map(|pane| pane.field);
        self.study.measure_with(measure_of(sighting));
        let mut quantities = if bare { Vec::new() } else { Quantity::ALL.to_vec() };
        let named = shown.and_then(|shown| self.study.quantity(shown));
        quantities.extend(named.filter(|named| !quantities.contains(named)));
        let mut export =
            Export::new(self.study.geometry()).with_quantities(&quantities).with_edges(has_edges);
        if let Some(shown) = shown.filter(|&shown| !self.study.values(shown).is_empty()) {
            export = export.with_quality(self.study.element_of(shown), self.study.values(shown));
        }
        for (name, on, values) in self.study.attached() {
            export = export.with_column(name, on, values);
        }
        let mut out = BufWriter::with_capacity(EXPORT_PIECE_BYTES, Pieces(take));
        match on {
            Some(on) => export.write_csv(element(&on)?, &mut out)?,
            None => export.write_ply(&mut out)?,
        }
        Ok(out.flush()?)
    }

    pub fn histogram(&mut self, sighting: &[u8], low: f64, high: f64, bins: usize) -> Vec<f64> {
        self.study.histogram(decode::<Sighting>(sighting).field, [low, high], bins)
    }

    pub fn pick(&mut self, sighting: &[u8]) -> JsValue {
        to_js(&self.study.pick(&decode(sighting)))
    }

    pub fn extreme(&mut self, sighting: &[u8], greatest: bool) -> JsValue {
        to_js(&self.study.extreme(&decode(sighting), greatest))
    }

    pub fn outline(
        &mut self,
        sighting: &[u8],
        on: &str,
        index: usize,
    ) -> Result<Vec<f64>, JsError> {
        let points = self.study.outline(&decode(sighting), element(on)?, index);
        Ok(bytemuck::cast_slice(&points).to_vec())
    }

    #[wasm_bindgen(js_name = valuesAt)]
    pub fn values_at(
        &mut self,
        sighting: Vec<u8>,
        on: &str,
        index: usize,
    ) -> Result<JsValue, JsError> {
        Ok(to_js(&self.study.values_at(element(on)?, index, measure_of(Some(sighting)))))
    }
}

#[derive(Default, serde::Serialize)]
struct TableOutcome {
    names: Vec<String>,
    /// How the rows were matched, and what was passed over.
    notes: Vec<String>,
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

fn measure_of(sighting: Option<Vec<u8>>) -> Measure {
    let of_pane = sighting.map(|sighting| decode::<Sighting>(&sighting).field.measure);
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
