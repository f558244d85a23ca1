//! Sections and comparisons.

use std::path::PathBuf;

use baryview::Quantity;
use baryview::bindings::write_whole;
use baryview::geometry::Plane;
use baryview::look::{Look, Mark};
use baryview::mesh::Unit;
use baryview::model::Measure;
use numpy::IntoPyArray;
use pyo3::prelude::*;

use crate::content::Reference;
use crate::errors::{invalid, unwritable};
use crate::model::{Array, Model};
use crate::work::interruptibly;

/// Its points, and whether it is closed.
type Chain<'py> = (Array<'py, f64>, bool);

fn plane_of([a, b, c, d]: [f64; 4]) -> PyResult<Plane> {
    let cause = "it is four finite numbers a, b, c and d, of which a, b or c is not zero";
    Plane::new([a, b, c], d).ok_or_else(|| invalid("plane", cause))
}

/// Gives the length, the area, the range of d that meets the mesh, and the chains.
#[pyfunction]
pub fn section<'py>(
    py: Python<'py>,
    model: &Model,
    plane: [f64; 4],
) -> PyResult<(f64, f64, [f64; 2], Vec<Chain<'py>>)> {
    let plane = plane_of(plane)?;
    let (section, reach) = model
        .run(py, move |model| Ok((model.section(plane).clone(), plane.reach(model.mesh()))))?;
    let chains = section
        .chains()
        .iter()
        .map(|chain| (chain.points().as_flattened().to_vec().into_pyarray(py), chain.is_closed()));
    Ok((section.length(), section.area(), reach, chains.collect()))
}

#[pyfunction]
pub fn save_section(
    py: Python,
    model: &Model,
    plane: [f64; 4],
    path: PathBuf,
    as_svg: bool,
    unit: Option<&str>,
) -> PyResult<()> {
    let (plane, unit) =
        (plane_of(plane)?, Unit::ALL.iter().copied().find(|it| Some(it.name()) == unit));
    model.run(py, move |model| {
        let section = model.section(plane);
        write_whole(&path, |out| {
            if as_svg { section.write_svg(unit, out) } else { section.write_csv(out) }
        })
        .map_err(|error| unwritable(&path, error))
    })
}

/// Gives the figures as JSON, and each vertex's deviation.
#[pyfunction]
pub fn compare<'py>(
    py: Python<'py>,
    model: &Model,
    reference: Reference,
    tolerance: Option<f64>,
) -> PyResult<(String, Array<'py, f64>)> {
    let shared = model.shared.clone();
    let (figures, deviation) = interruptibly(py, move || {
        let compare = reference.prepare(None);
        shared.with(|model| {
            let (compared, doubts) = compare(model);
            let field = model.field_named("builtin:deviation", Measure::of(&Look::default()));
            let field = field.map_err(|error| invalid("reference", error))?;
            let within = model.marking(field, Mark::Within, tolerance);
            let deviation = model.geometry().values(Quantity::Deviation).to_vec();
            model.forget_reference();
            let figures =
                serde_json::json!({ "compared": compared, "within": within, "doubts": doubts });
            Ok((figures.to_string(), deviation))
        })
    })?;
    Ok((figures, deviation.into_pyarray(py)))
}
