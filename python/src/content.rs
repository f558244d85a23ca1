//! A mesh with the data and the reference of one picture or export.

use baryview::bindings::Placing;
use baryview::io::read_data;
use baryview::mesh::Unit;
use baryview::model::{self, Compared};
use pyo3::prelude::*;

use crate::errors::invalid;
use crate::model::{Model, Shared, element_named};

/// `Column` in `_data.py`.
#[derive(FromPyObject)]
pub struct Column {
    name: String,
    on: Option<String>,
    is_file: bool,
    payload: Vec<u8>,
}

impl Column {
    /// Gives the doubts about a file's data.
    pub fn attach_to(self, model: &mut model::Model) -> PyResult<Vec<String>> {
        let Self { name, on, is_file, payload } = self;
        let on = on.as_deref().and_then(element_named);
        if let Some(on) = on.filter(|_| !is_file) {
            let values = payload.as_chunks().0.iter().copied().map(f64::from_le_bytes).collect();
            model.attach(&name, on, values).map_err(|error| invalid("data", error))?;
            return Ok(Vec::new());
        }
        let file = read_data(&payload, &name, model.mesh(), on);
        let file = file.map_err(|error| invalid("data", error))?;
        let doubts = file.warnings().iter().map(|doubt| format!("{name}: {doubt}")).collect();
        model.attach_columns(file.into_properties());
        Ok(doubts)
    }
}

/// `Reference` in `_comparison.py`.
#[derive(FromPyObject)]
pub struct Reference {
    #[pyo3(from_py_with = shared)]
    model: Shared,
    align: bool,
    scale: Option<f64>,
}

fn shared(model: &Bound<PyAny>) -> PyResult<Shared> {
    Ok(model.cast::<Model>()?.get().shared.clone())
}

impl Reference {
    /// The mesh is copied, so that no thread ever holds two models. Also gives the doubts.
    pub fn prepare(
        self,
        unit: Option<Unit>,
    ) -> impl FnOnce(&mut model::Model) -> (Compared, Vec<String>) {
        let mesh = self.model.copy_of_mesh();
        let placing = Placing { align: self.align, reference_scale: self.scale };
        move |model| placing.compare(model, &mesh, unit, "reference_scale=")
    }
}

/// A copy, since a mesh does not keep the data of one call.
pub fn with_columns(shared: &Shared, columns: Vec<Column>) -> PyResult<model::Model> {
    let mut model = model::Model::new(shared.copy_of_mesh());
    for column in columns {
        column.attach_to(&mut model)?;
    }
    Ok(model)
}
