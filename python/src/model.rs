//! A repaired mesh, with what has been measured on it.

use std::sync::{Arc, Mutex, PoisonError};

use baryview::bindings::{Companion, check_stop};
use baryview::io::Info;
use baryview::look::Look;
use baryview::mesh::{Element, Mesh};
use baryview::model::{self, Measure};
use numpy::{IntoPyArray, PyArray1};
use pyo3::prelude::*;

use crate::content::Column;
use crate::work::interruptibly;

pub type Array<'py, T> = Bound<'py, PyArray1<T>>;

/// What a mesh was read from. A view opens these bytes, so it has the same elements and textures.
#[derive(Default)]
pub struct Source {
    pub bytes: Vec<u8>,
    pub companions: Vec<Companion>,
}

#[pyclass(frozen, module = "baryview._native")]
pub struct Model {
    pub shared: Shared,
    format: &'static str,
    source: Source,
}

/// Threads take turns with it, and wait without the GIL.
#[derive(Clone)]
pub struct Shared(Arc<Mutex<model::Model>>);

impl Shared {
    pub fn with<T>(&self, work: impl FnOnce(&mut model::Model) -> T) -> T {
        // Work that was stopped has left the model whole.
        let mut model = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        check_stop();
        work(&mut model)
    }

    pub fn copy_of_mesh(&self) -> Mesh {
        self.with(|model| model.mesh().clone())
    }
}

impl Model {
    pub fn new(mesh: Mesh, format: &'static str, source: Source) -> Self {
        Self { shared: Shared(Arc::new(Mutex::new(model::Model::new(mesh)))), format, source }
    }

    pub fn run<T: Send + 'static>(
        &self,
        py: Python,
        work: impl FnOnce(&mut model::Model) -> PyResult<T> + Send + 'static,
    ) -> PyResult<T> {
        let shared = self.shared.clone();
        interruptibly(py, move || shared.with(work))
    }

    fn array<'py, T: numpy::Element + 'static>(
        &self,
        py: Python<'py>,
        make: fn(&Mesh) -> Vec<T>,
    ) -> PyResult<Array<'py, T>> {
        Ok(self.run(py, move |model| Ok(make(model.mesh())))?.into_pyarray(py))
    }
}

#[pymethods]
impl Model {
    /// As JSON.
    fn info(&self, py: Python) -> PyResult<String> {
        let format = self.format;
        self.run(py, move |model| {
            let mut info = serde_json::json!(Info::new(format, model.mesh()));
            info["data"] = serde_json::json!(model.data_infos().collect::<Vec<_>>());
            let mesh = model.mesh();
            info["original"] = [mesh.file_vertex_count(), mesh.file_face_count()].into();
            Ok(info.to_string())
        })
    }

    fn positions<'py>(&self, py: Python<'py>) -> PyResult<Array<'py, f64>> {
        self.array(py, |mesh| mesh.positions().as_flattened().to_vec())
    }

    fn triangles<'py>(&self, py: Python<'py>) -> PyResult<Array<'py, i64>> {
        self.array(py, |mesh| widened(mesh.triangles().as_flattened()))
    }

    fn edges<'py>(&self, py: Python<'py>) -> PyResult<Array<'py, i64>> {
        self.array(py, |mesh| widened(mesh.edges().as_flattened()))
    }

    fn original_vertices<'py>(&self, py: Python<'py>) -> PyResult<Array<'py, i64>> {
        self.array(py, |mesh| mesh.vertex_ids().map(|it| mesh.file_vertex(it) as i64).collect())
    }

    fn original_faces<'py>(&self, py: Python<'py>) -> PyResult<Array<'py, i64>> {
        self.array(py, |mesh| mesh.face_ids().map(|it| mesh.file_face(it) as i64).collect())
    }

    /// What became of each original vertex; −1 if it was dropped.
    fn repaired_vertices<'py>(&self, py: Python<'py>) -> PyResult<Array<'py, i64>> {
        self.array(py, |mesh| {
            let repaired = (0..mesh.file_vertex_count()).map(|number| mesh.vertex_of_file(number));
            repaired.map(|vertex| vertex.map_or(-1, |it| it.index() as i64)).collect()
        })
    }

    fn has_field(&self, py: Python, name: String) -> PyResult<bool> {
        let measure = Measure::of(&Look::default());
        self.run(py, move |model| Ok(model.field_named(&name, measure).is_ok()))
    }

    /// Keeps a file's data, and gives the doubts about it.
    fn attach(&self, py: Python, column: Column) -> PyResult<Vec<String>> {
        self.run(py, move |model| column.attach_to(model))
    }

    fn source(&self) -> (&[u8], &[Companion]) {
        (&self.source.bytes, &self.source.companions)
    }
}

fn widened(indices: &[u32]) -> Vec<i64> {
    indices.iter().map(|&index| index.into()).collect()
}

const ELEMENTS: [&str; 3] = ["vertex", "edge", "face"];

pub fn element_name(element: Element) -> &'static str {
    ELEMENTS[element as usize]
}

pub fn element_named(name: &str) -> Option<Element> {
    [Element::Vertex, Element::Edge, Element::Face].into_iter().find(|&it| element_name(it) == name)
}
