//! Quantities and data as arrays.

use baryview::Quantity;
use baryview::bindings::values_of;
use baryview::geometry::{Plane, Scale};
use baryview::look::Scene;
use baryview::mesh::Property;
use baryview::model::{self, Measure};
use numpy::IntoPyArray;
use pyo3::prelude::*;

use crate::errors::{invalid, no_room};
use crate::model::{Array, Model, element_name};

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Options {
    area: String,
    weighting: String,
    estimator: String,
    smooth: u32,
    scale: String,
    direction: [f64; 3],
}

impl Options {
    /// With the options that a link can hold in full.
    fn scene(&self) -> PyResult<Scene> {
        let mut scene = Scene::default();
        for (key, value) in
            [("area", &self.area), ("weighting", &self.weighting), ("estimator", &self.estimator)]
        {
            scene.set(key, value).map_err(|why| invalid(key, format!("{why}, not “{value}”")))?;
        }
        Ok(scene)
    }

    pub fn measure(&self) -> PyResult<Measure> {
        let Self { smooth, direction, .. } = *self;
        if Plane::new(direction, 0.0).is_none() {
            return Err(invalid("direction", "it is three finite numbers, not all zero"));
        }
        let scale = parse_scale(&self.scale)?;
        Ok(Measure { smooth, scale, direction, ..Measure::of(&self.scene()?.panes[0].look) })
    }
}

fn parse_scale(text: &str) -> PyResult<Scale> {
    text.parse().map_err(|why| invalid("scale", format!("{why}, not “{text}”")))
}

/// Gives the values, their kind of element, and the quantity's name unless they are data.
#[pyfunction]
pub fn values<'py>(
    py: Python<'py>,
    model: &Model,
    name: String,
    options: Options,
) -> PyResult<(Array<'py, f64>, &'static str, Option<&'static str>)> {
    let measure = options.measure()?;
    let (values, on, quantity) = model.run(py, move |model| {
        let field = model.field_named(&name, measure).map_err(|_| unknown(model, &name))?;
        model.measure_with(measure);
        let quantity = model.quantity(field);
        check_room(model, quantity.as_slice())?;
        let values = match quantity {
            Some(quantity) => values_of(model.geometry(), quantity),
            None => model.property(field).map(tuples).unwrap_or_default(),
        };
        Ok((values, model.element_of(field), quantity))
    })?;
    Ok((values.into_pyarray(py), element_name(on), quantity.map(Quantity::name)))
}

/// The components of each element in turn.
fn tuples(property: &Property) -> Vec<f64> {
    let of_element = |at| property.components().iter().map(move |part| part.values()[at]);
    match property.components() {
        [] => property.values().to_vec(),
        _ => (0..property.values().len()).flat_map(of_element).collect(),
    }
}

fn unknown(model: &model::Model, name: &str) -> PyErr {
    let names: Vec<_> = model.facts().fields.into_iter().map(|field| field.0).collect();
    let names = names.join(", ");
    invalid("name", format!("there is no quantity or data named “{name}”. There are: {names}"))
}

pub fn check_room(model: &mut model::Model, quantities: &[Quantity]) -> PyResult<()> {
    match quantities.iter().any(|quantity| quantity.uses_tensor(model.geometry().options())) {
        true => model.check_room_for_tensor().map_err(no_room),
        false => Ok(()),
    }
}

/// Whether data may not have this name.
#[pyfunction]
pub fn is_reserved(name: &str) -> bool {
    name.starts_with("builtin:") || Quantity::ALL.iter().any(|quantity| quantity.name() == name)
}

#[pyfunction]
pub fn scale(py: Python, model: &Model, scale: &str) -> PyResult<f64> {
    let scale = parse_scale(scale)?;
    model.run(py, move |model| {
        model.check_room_for_tensor().map_err(no_room)?;
        model.measure_at(scale);
        Ok(model.geometry().scale())
    })
}
