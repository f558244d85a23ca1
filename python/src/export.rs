//! The repaired mesh and its numbers, as files.

use std::io::{self, Write};
use std::path::PathBuf;

use baryview::Quantity;
use baryview::bindings::{check_output, check_stop, loses_shape_in_32_bits, write_whole};
use baryview::io::{Export, write_glb, write_stl};
use baryview::mesh::Element;
use baryview::model;
use baryview::render::shown;
use pyo3::prelude::*;

use crate::content::{Column, with_columns};
use crate::errors::{invalid, unwritable};
use crate::looks::link_of;
use crate::model::{Model, element_name, element_named};
use crate::values::{Options, check_room};
use crate::work::interruptibly;

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Request {
    path: PathBuf,
    format: String,
    quantities: Option<Vec<String>>,
    on: Option<String>,
    edges: bool,
    /// For a GLB's colours.
    look: Option<String>,
}

impl Request {
    fn named_quantities(&self) -> PyResult<Option<Vec<Quantity>>> {
        let find = |name: &String| match Quantity::from_name(name) {
            Some(Quantity::Deviation) => {
                Err(invalid("quantities", "give the deviation that compare() finds as data"))
            }
            Some(quantity) => Ok(quantity),
            None => Err(invalid("quantities", format!("there is none named “{name}”"))),
        };
        self.quantities.as_ref().map(|names| names.iter().map(find).collect()).transpose()
    }

    /// What a CSV has a row for.
    fn rows(&self, named: &[Quantity], model: &model::Model) -> Element {
        let asked = self.on.as_deref().and_then(element_named);
        let of_data = model.attached().next().map(|data| data.on());
        asked.or(named.first().map(|it| it.on())).or(of_data).unwrap_or(Element::Vertex)
    }

    fn holds(&self, element: Element, rows: Element) -> bool {
        match &*self.format {
            "csv" => element == rows,
            "ply" | "vtp" => element != Element::Edge || self.edges,
            _ => false,
        }
    }
}

/// Gives what the caller should be warned of.
#[pyfunction]
pub fn export(
    py: Python,
    model: &Model,
    columns: Vec<Column>,
    options: Options,
    request: Request,
) -> PyResult<Vec<String>> {
    let (measure, named) = (options.measure()?, request.named_quantities()?);
    let link = request.look.as_deref().map(|look| link_of(Some(look))).transpose()?;
    let shared = model.shared.clone();
    interruptibly(py, move || {
        let Request { path, format, .. } = &request;
        check_output(path).map_err(|error| unwritable(path, error))?;
        let mut model = with_columns(&shared, columns)?;
        if format == "glb" {
            let write = |out: &mut dyn Write| match &link {
                Some(link) => shown::write_glb(&mut model, &link.scene.panes[0].look, out),
                None => write_glb(model.mesh(), out),
            };
            return write_whole(path, write).map(|()| vec![]).map_err(|it| unwritable(path, it));
        }

        let rows = request.rows(named.as_deref().unwrap_or_default(), &model);
        let misfit = |name: &str, on| {
            let kind = element_name(on);
            let cause =
                format!("“{name}” has a value for each {kind}, which this file cannot hold");
            (!request.holds(on, rows)).then_some(cause)
        };
        if let Some(cause) = named.iter().flatten().find_map(|it| misfit(it.name(), it.on())) {
            return Err(invalid("quantities", cause));
        }
        let left_out = model.attached().filter_map(|data| misfit(data.name(), data.on()));
        let mut doubts: Vec<_> = left_out.map(|why| format!("{why}, and was left out.")).collect();
        if format == "stl" && loses_shape_in_32_bits(model.mesh()) {
            doubts.push(
                "STL's 32-bit numbers move these vertices noticeably. PLY keeps them.".into(),
            );
        }

        let quantities = named.as_deref().unwrap_or(Quantity::ALL);
        model.measure_with(measure);
        check_room(&mut model, quantities)?;
        let export = Export::new(model.geometry()).with_quantities(quantities);
        let export = model.attached().fold(export.with_edges(request.edges), Export::with_property);
        let write = |out: &mut dyn Write| match &**format {
            "csv" => export.write_csv(rows, Stoppable(out)),
            "ply" => export.write_ply(Stoppable(out)),
            "vtp" => export.write_vtp(Stoppable(out)),
            _ => write_stl(model.mesh(), Stoppable(out)),
        };
        write_whole(path, write).map_err(|error| unwritable(path, error))?;
        Ok(doubts)
    })
}

struct Stoppable<'a>(&'a mut dyn Write);

impl Write for Stoppable<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        check_stop();
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
